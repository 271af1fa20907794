package dev.errc.processor.write.java;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.errc.processor.write.SourceFile;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * Prints the specs of one type as a source file. It is the only class that turns specs into text.
 *
 * <p>JavaPoet's own {@code JavaFile} would print the file twice to find its imports, which for
 * thousands of errors is most of the processor's time. It also cannot put public members first, or
 * keep a short comment or an annotation on one line. So this class lays out the members, and leaves
 * their code to JavaPoet. For that reason a code block takes a type as a literal from {@link
 * TypeNames}, where {@code $T} would give its full name.
 */
final class JavaPrinter {
  private static final int LINE_WIDTH = 100;
  private static final String INDENT = "  ";

  private final TypeNames names;
  private final StringBuilder out = new StringBuilder();

  /** Writers share the comments and bodies that are the same for many errors. */
  private final IdentityHashMap<CodeBlock, String> printedBlocks = new IdentityHashMap<>();

  private String indent = "";
  private boolean isAtStartOfBody = true;

  private JavaPrinter(TypeNames names) {
    this.names = names;
  }

  static SourceFile print(TypeSpec type, TypeNames names) {
    JavaPrinter printer = new JavaPrinter(names);
    printer.type(type);
    return new SourceFile(type.name(), ascii(names.header() + printer.out));
  }

  private void type(TypeSpec type) {
    boolean isEnum = type.kind() == TypeSpec.Kind.ENUM;
    startMember(type.javadoc(), type.annotations());
    StringBuilder head =
        modifiers(type.modifiers()).append(isEnum ? "enum " : "class ").append(type.name());
    if (!isEnum && !type.superclass().equals(ClassName.OBJECT)) {
      head.append(" extends ").append(names.of(type.superclass()));
    }
    String separator = " implements ";
    for (TypeName parent : type.superinterfaces()) {
      head.append(separator).append(names.of(parent));
      separator = ", ";
    }
    open(head.toString());
    if (isEnum) {
      constants(type.enumConstants());
    }
    members(type, true);
    members(type, false);
    close();
  }

  private void constants(Map<String, TypeSpec> constants) {
    int left = constants.size();
    for (Map.Entry<String, TypeSpec> constant : constants.entrySet()) {
      startMember(constant.getValue().javadoc(), constant.getValue().annotations());
      line(constant.getKey() + (--left == 0 ? ";" : ","));
    }
    if (constants.isEmpty()) {
      line(";");
    }
  }

  /** Prints the public members, or the others. Within a kind they keep their writer's order. */
  private void members(TypeSpec type, boolean arePublic) {
    for (FieldSpec field : type.fieldSpecs()) {
      if (field.modifiers().contains(PUBLIC) == arePublic) {
        field(field);
      }
    }
    for (MethodSpec method : type.methodSpecs()) {
      if (method.modifiers().contains(PUBLIC) == arePublic) {
        method(method, type.name());
      }
    }
    for (TypeSpec nested : type.typeSpecs()) {
      if (nested.modifiers().contains(PUBLIC) == arePublic) {
        type(nested);
      }
    }
  }

  private void field(FieldSpec field) {
    startMember(field.javadoc(), field.annotations());
    StringBuilder text =
        modifiers(field.modifiers())
            .append(names.of(field.type()))
            .append(' ')
            .append(field.name());
    if (!field.initializer().isEmpty()) {
      text.append(" = ").append(printed(field.initializer()));
    }
    lines("", text.append(';').toString());
  }

  private void method(MethodSpec method, String typeName) {
    startMember(method.javadoc(), method.annotations());
    StringBuilder head = modifiers(method.modifiers());
    for (TypeVariableName variable : method.typeVariables()) {
      head.append('<').append(variable.name()).append("> ");
    }
    head.append(
        method.isConstructor() ? typeName : names.of(method.returnType()) + " " + method.name());
    List<String> parameters = parameters(method);
    String oneLine = head + "(" + String.join(", ", parameters) + ")";
    if (method.code().isEmpty()) {
      line(oneLine + " {}");
      return;
    } else if (parameters.isEmpty() || indent.length() + oneLine.length() + 2 <= LINE_WIDTH) {
      open(oneLine);
    } else {
      String next = "\n" + indent + INDENT + INDENT;
      open(head + "(" + next + String.join("," + next, parameters) + ")");
    }
    lines("", printed(method.code()));
    close();
  }

  private List<String> parameters(MethodSpec method) {
    List<String> texts = new ArrayList<>();
    for (ParameterSpec parameter : method.parameters()) {
      String type = names.of(parameter.type());
      if (method.varargs() && texts.size() == method.parameters().size() - 1) {
        type = type.substring(0, type.length() - "[]".length()) + "...";
      }
      texts.add(type + " " + parameter.name());
    }
    return texts;
  }

  private void startMember(CodeBlock javadoc, List<AnnotationSpec> annotations) {
    if (!isAtStartOfBody) {
      out.append('\n');
    }
    if (!javadoc.isEmpty()) {
      String text = printed(javadoc).strip();
      if (text.indexOf('\n') < 0) {
        line("/** " + text + " */");
      } else {
        line("/**");
        lines(" *", text);
        line(" */");
      }
    }
    for (AnnotationSpec annotation : annotations) {
      line(names.of(annotation));
    }
  }

  private static StringBuilder modifiers(Set<Modifier> modifiers) {
    StringBuilder text = new StringBuilder();
    for (Modifier modifier : modifiers) {
      text.append(modifier).append(' ');
    }
    return text;
  }

  private String printed(CodeBlock block) {
    String text = printedBlocks.get(block);
    if (text == null) {
      text = block.toString();
      printedBlocks.put(block, text);
    }
    return text;
  }

  private void open(String head) {
    line(head + " {");
    indent += INDENT;
    isAtStartOfBody = true;
  }

  private void close() {
    indent = indent.substring(INDENT.length());
    line("}");
  }

  private void line(String text) {
    out.append(indent).append(text).append('\n');
    isAtStartOfBody = false;
  }

  /** Prints each line of a text at the current depth, behind the margin of a comment if given. */
  private void lines(String margin, String text) {
    for (int start = 0; start < text.length(); ) {
      int end = text.indexOf('\n', start);
      String line = text.substring(start, end < 0 ? text.length() : end);
      line(margin.isEmpty() || line.isEmpty() ? margin + line : margin + " " + line);
      start += line.length() + 1;
    }
  }

  /** A Unicode escape means the same in a name, a literal and a comment, under any encoding. */
  private static String ascii(String source) {
    if (source.equals(new String(source.getBytes(US_ASCII), US_ASCII))) {
      return source; // The usual case. The JDK tests for it far faster than the loop below.
    }
    StringBuilder ascii = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c > '~') {
        ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        ascii.append(c);
      }
    }
    return ascii.toString();
  }
}
