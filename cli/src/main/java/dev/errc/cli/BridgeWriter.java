package dev.errc.cli;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.printer.DefaultPrettyPrinter;
import com.github.javaparser.printer.configuration.DefaultConfigurationOption;
import com.github.javaparser.printer.configuration.DefaultPrinterConfiguration;
import com.github.javaparser.printer.configuration.Indentation;
import dev.errc.ErrorCode;
import dev.errc.processor.model.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes the interface that keeps an old enum's callers compiling. It has the enum's interfaces,
 * methods, constants and nested types, and the generated enum inherits them all.
 */
final class BridgeWriter {
  private static final DefaultPrettyPrinter PRINTER =
      new DefaultPrettyPrinter(
          new DefaultPrinterConfiguration()
              .addOption(
                  new DefaultConfigurationOption(
                      DefaultPrinterConfiguration.ConfigOption.INDENTATION,
                      new Indentation(Indentation.IndentType.SPACES, 2))));

  private final Conversion conversion;
  private final Table table;
  private final EnumDeclaration type;
  private final Report report;
  private final MethodCarrier carrier;
  private final List<String> members = new ArrayList<>();
  private boolean keepsInterfaces = true;

  private BridgeWriter(Conversion conversion, EnumDeclaration type, Report report) {
    this.conversion = conversion;
    this.table = conversion.table();
    this.type = type;
    this.report = report;
    this.carrier = new MethodCarrier(conversion);
  }

  /** Nothing if there is nothing to keep, as for a class of constants. */
  static Optional<String> write(Conversion conversion, Report report) {
    return conversion
        .table()
        .type()
        .toEnumDeclaration()
        .flatMap(type -> new BridgeWriter(conversion, type, report).write());
  }

  private Optional<String> write() {
    addFields();
    addMethods();
    for (Columns.Attribute attribute : conversion.columns().attributes) {
      members.add("  " + attribute.type() + " " + attribute.method() + "();\n");
    }
    conversion.columns().switched.forEach(this::addSwitch);
    for (BodyDeclaration<?> member : type.getMembers()) {
      member.ifTypeDeclaration(
          nested ->
              members.add(
                  PRINTER
                      .print(nested.clone().setPrivate(false))
                      .indent(2)
                      .replaceAll("(?m) +$", "")));
    }
    List<String> parents = new ArrayList<>();
    type.getImplementedTypes().stream()
        .filter(parent -> keepsInterfaces)
        .forEach(parent -> parents.add(parent.toString()));
    String oldNames = oldNames();
    if (!oldNames.isEmpty()) {
      parents.add(table.name() + "OldNames");
    }
    if (members.isEmpty() && parents.isEmpty()) {
      return Optional.empty();
    }
    String rest =
        parents.stream().map(parent -> ", " + parent).collect(joining())
            + " {\n"
            + String.join("\n", members)
            + "}\n"
            + oldNames;
    boolean isNameTaken =
        table.name().equals("ErrorCode") || Pattern.compile("\\bErrorCode\\b").matcher(rest).find();
    List<String> imports = new ArrayList<>(table.source().importsFor(rest));
    imports.removeIf(line -> line.startsWith("import lombok."));
    if (!isNameTaken) {
      imports.add("import dev.errc.ErrorCode;");
    }
    String head =
        "/** What callers know of the hand-written "
            + table.name()
            + ". Delete each part once they have moved. */\n"
            + (table.isPublic() ? "public " : "")
            + "interface "
            + conversion.bridgeName()
            + " extends "
            + (isNameTaken ? "dev.errc." : "")
            + "ErrorCode";
    return Optional.of(JavaText.file(table.source(), imports, head + rest));
  }

  private void addFields() {
    for (FieldDeclaration field : type.getFields()) {
      for (VariableDeclarator variable : field.getVariables()) {
        String name = variable.getNameAsString();
        Optional<Value> constant = carrier.constantOf(name).filter(value -> field.isStatic());
        if (!field.isPrivate() && constant.isPresent()) {
          members.add(
              "  "
                  + variable.getTypeAsString()
                  + " "
                  + name
                  + " = "
                  + constant.get().source()
                  + ";\n");
        } else if (!field.isPrivate() && (field.isPublic() || !field.isStatic())) {
          String instead = conversion.columns().expressions.get(name);
          decide(
              variable,
              "The field "
                  + name
                  + " was not carried"
                  + (instead == null ? "." : ". Code that reads it can use " + instead + "."));
        }
        for (AnnotationExpr mark : field.getAnnotations()) {
          if (!field.isStatic() && mark.getName().getIdentifier().matches("JsonValue|JsonKey")) {
            moveToGetter(mark, variable);
          } else {
            reportLost(mark, "the field " + name);
          }
        }
      }
    }
    type.getAnnotations().stream()
        .filter(mark -> !mark.getName().getIdentifier().equals("Deprecated"))
        .forEach(mark -> reportLost(mark, "the enum"));
  }

  /** Puts a field's annotation on its getter. If the bridge would have none, it gets one. */
  private void moveToGetter(AnnotationExpr mark, VariableDeclarator field) {
    if (getterOf(field).isEmpty()) {
      Set<String> taken = new HashSet<>(Columns.ENUM_METHODS);
      type.getMethods().forEach(method -> taken.add(method.getNameAsString()));
      conversion.columns().attributes.forEach(attribute -> taken.add(attribute.method()));
      Lombok.addGetter(type, Names.claim(field.getNameAsString() + "ForJson", taken), field);
    }
    MethodDeclaration getter = getterOf(field).orElseThrow();
    if (carrier.body(getter, Set.of()).isEmpty()) {
      reportLost(mark, "the field " + field.getName());
    } else if (!getter.isAnnotationPresent(mark.getName().getIdentifier())) {
      getter.addAnnotation(mark.clone());
    }
  }

  /** A method that only returns this field, and that the bridge itself will implement. */
  private Optional<MethodDeclaration> getterOf(VariableDeclarator field) {
    String pattern = "(this\\.)?" + Pattern.quote(field.getNameAsString());
    return type.getMethods().stream()
        .filter(method -> !method.isPrivate() && !isSupplied(method) && !isTheEnumsOwn(method))
        .filter(method -> method.getTypeAsString().equals(field.getTypeAsString()))
        .filter(
            method -> EnumReader.resultOf(method).map(Node::toString).orElse("").matches(pattern))
        .findFirst();
  }

  private void reportLost(AnnotationExpr mark, String owner) {
    if (!Lombok.isUnderstood(mark)
        && !mark.getName().getIdentifier().matches("Override|SuppressWarnings")) {
      decide(mark, "The annotation @" + mark.getName() + " of " + owner + " was not carried.");
    }
  }

  private void addMethods() {
    // A method that calls a lost one is lost too, so go round until no more are.
    Set<String> lost = new HashSet<>();
    for (int before = -1; before < lost.size(); ) {
      before = lost.size();
      for (MethodDeclaration method : type.getMethods()) {
        if (!isSupplied(method)
            && !isTheEnumsOwn(method)
            && (method.isStatic() || carrier.body(method, lost).isEmpty())) {
          lost.add(method.getNameAsString());
        }
      }
    }
    for (MethodDeclaration method : type.getMethods()) {
      // The generated enum implements these itself, without the old annotations.
      if (isSupplied(method) || isTheEnumsOwn(method)) {
        method.getAnnotations().forEach(mark -> reportLost(mark, method.getName() + "()"));
      }
    }
    // These come first, because they decide whether the others still override anything.
    type.getMethods().stream()
        .filter(BridgeWriter::isTheEnumsOwn)
        .forEach(method -> addColliding(method, carrier.body(method, lost)));
    for (MethodDeclaration method :
        type.getMethods().stream().filter(each -> !isTheEnumsOwn(each)).toList()) {
      Optional<BlockStmt> body = method.isStatic() ? Optional.empty() : carrier.body(method, lost);
      if (body.isPresent() && !isSupplied(method)) {
        members.add(printed(method, body.get()));
      } else if (body.isEmpty() && !method.isPrivate()) {
        addLost(method);
      }
    }
  }

  /** Whether an attribute gives the enum this very method. */
  private boolean isSupplied(MethodDeclaration method) {
    return method.getParameters().isEmpty()
        && conversion.columns().attributes.stream()
            .anyMatch(attribute -> attribute.method().equals(method.getNameAsString()));
  }

  private static Optional<java.lang.reflect.Method> ownMethod(MethodDeclaration method) {
    List<String> parameters =
        method.getParameters().stream()
            .map(each -> each.getTypeAsString() + (each.isVarArgs() ? "[]" : ""))
            .toList();
    return Stream.of(ErrorCode.class, Object.class)
        .flatMap(owner -> Stream.of(owner.getMethods()))
        .filter(own -> own.getName().equals(method.getNameAsString()))
        .filter(
            own ->
                Stream.of(own.getParameterTypes())
                    .map(Class::getSimpleName)
                    .toList()
                    .equals(parameters))
        .findFirst();
  }

  private static boolean isTheEnumsOwn(MethodDeclaration method) {
    return ownMethod(method).isPresent();
  }

  /** A method that the generated enum has already, which no interface can replace. */
  private void addColliding(MethodDeclaration method, Optional<BlockStmt> body) {
    java.lang.reflect.Method own = ownMethod(method).orElseThrow();
    String name = method.getNameAsString();
    boolean hasSameType = own.getReturnType().getSimpleName().equals(method.getTypeAsString());
    if (!hasSameType
        || body.filter(
                block -> block.toString().replaceAll("\\s", "").equals("{return" + name + "();}"))
            .isEmpty()) {
      decide(
          method,
          "The method "
              + name
              + "() was not carried. The generated enum has one of its own, which may give something else.");
    }
    if (type.getImplementedTypes().isNonEmpty() && own.getDeclaringClass() == ErrorCode.class) {
      if (hasSameType) {
        members.add("  @Override\n  " + method.getDeclarationAsString(false, false) + ";\n");
      } else if (method.isPublic()) {
        keepsInterfaces = false;
        decide(
            method,
            "The enum's interfaces were not carried, because "
                + name
                + "() returns another type in errc. Rename that method.");
      }
    }
  }

  private void addLost(MethodDeclaration method) {
    String name =
        "The " + (method.isStatic() ? "static " : "") + "method " + method.getName() + "()";
    boolean mayBeRequired =
        !method.isStatic() && method.isPublic() && type.getImplementedTypes().isNonEmpty();
    if (mayBeRequired) {
      members.add(
          printed(
              method,
              new BlockStmt()
                  .addStatement("throw new UnsupportedOperationException(\"Not imported\");")));
      decide(
          method,
          name
              + " was not carried. An interface may need it, so the bridge has one that throws. Write its body.");
    } else {
      decide(
          method,
          name
              + " was not carried. Move it to another class"
              + (method.isStatic() ? ", or use find(int) or valueOf()." : "."));
    }
  }

  private String printed(MethodDeclaration method, BlockStmt body) {
    String annotations =
        method.getAnnotations().stream()
            .filter(mark -> !mark.getNameAsString().equals("Override") || keepsInterfaces)
            .map(mark -> mark + "\n")
            .collect(joining());
    String variables =
        method.getTypeParameters().isEmpty()
            ? ""
            : method.getTypeParameters().stream()
                .map(Node::toString)
                .collect(joining(", ", "<", "> "));
    String text =
        annotations
            + (method.isPrivate() ? "private " : "default ")
            + variables
            + method.getDeclarationAsString(false, true)
            + " "
            + PRINTER.print(body);
    return JavaText.comments(table.source().javadocOf(method), "  ") + text.indent(2);
  }

  private void addSwitch(String column, String method) {
    Map<String, List<String>> cases = new LinkedHashMap<>();
    for (Entry entry : conversion.entries()) {
      cases
          .computeIfAbsent(entry.row().get(column).source(), first -> new ArrayList<>())
          .add(JavaText.literal(entry.constant()));
    }
    StringBuilder text =
        new StringBuilder(
            "default "
                + table.typeOf(column)
                + " "
                + method
                + "() {\n  return switch (name()) {\n");
    cases.forEach(
        (value, names) ->
            text.append("    case " + String.join(",\n        ", names) + " -> " + value + ";\n"));
    text.append(
        "    default -> throw new IllegalStateException(name() + \" has no "
            + column
            + "\");\n  };\n}");
    members.add(text.toString().indent(2));
  }

  /** Fields for the constants that were not in capitals. */
  private String oldNames() {
    String fields =
        conversion.entries().stream()
            .filter(
                entry ->
                    conversion.keepsName()
                        && entry.alias().isEmpty()
                        && !entry.constant().equals(entry.row().name()))
            .map(
                entry ->
                    "  %1$s %2$s = %1$s.%3$s;\n"
                        .formatted(table.name(), entry.row().name(), entry.constant()))
            .collect(joining());
    return fields.isEmpty()
        ? ""
        : "\n/** Apart from the bridge, which Java initializes before the enum has its constants. */\ninterface "
            + table.name()
            + "OldNames {\n"
            + fields
            + "}\n";
  }

  private void decide(Node node, String text) {
    report.decide(table.source().placeOf(node), text);
  }
}
