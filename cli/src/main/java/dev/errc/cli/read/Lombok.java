package dev.errc.cli.read;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import dev.errc.cli.model.Report;
import dev.errc.cli.model.Source;
import dev.errc.cli.model.Symbols;
import dev.errc.cli.model.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Writes into an enum what Lombok would, so that the rest of the importer sees plain Java. */
final class Lombok {
  private final EnumDeclaration type;
  private final List<VariableDeclarator> fields = new ArrayList<>();

  /** Each with a tab for a level of indentation. */
  private final List<String> members = new ArrayList<>();

  private Lombok(EnumDeclaration type) {
    this.type = type;
  }

  /** The source with those members at the enum's end, where they move no line of a report. */
  static Source writeOut(Source source, EnumDeclaration type, Report report) {
    Lombok lombok = new Lombok(type);
    List<AnnotationExpr> marks = new ArrayList<>(type.getAnnotations());
    for (FieldDeclaration field : type.getFields()) {
      marks.addAll(field.getAnnotations());
      field.getVariables().forEach(variable -> lombok.addAccessors(field, variable));
    }
    lombok.addConstructor(
        "AllArgsConstructor", each -> each.getInitializer().isEmpty() || !isFinal(fieldOf(each)));
    lombok.addConstructor(
        "RequiredArgsConstructor",
        each ->
            each.getInitializer().isEmpty()
                && (isFinal(fieldOf(each)) || find(fieldOf(each), "NonNull").isPresent()));
    lombok.addToString();
    for (AnnotationExpr mark : marks) {
      if (Table.isWrittenOut(mark)
          && setting(
                  mark,
                  "onMethod_?|prefix|lazy|of|exclude|callSuper|includeFieldNames|onlyExplicitlyIncluded|name|rank")
              .isPresent()) {
        report.decide(
            source.placeOf(mark),
            "The settings of "
                + mark
                + " were not followed. Correct what it became in the companion.");
      }
    }
    if (lombok.members.isEmpty()) {
      return source;
    }
    String outer = source.indentationAt(source.start(type));
    String added =
        lombok.members.stream()
            .map(member -> "\n\n" + member.replaceAll("(?m)^", "\t"))
            .collect(joining())
            .replace("\t", source.indentationIn(type))
            .replace("\n", "\n" + outer);
    int end = source.end(type) - 1;
    String start =
        source.text().substring(0, end).stripTrailing()
            + (type.getMembers().isEmpty() ? "\n;" : "");
    return SourceRoot.parse(
        source.file(),
        start + added + "\n" + source.text().substring(end),
        source.charset(),
        source.lineEnd());
  }

  /** A field's modifier, which is empty for the package. */
  static String accessOf(FieldDeclaration field) {
    String own = field.getAccessSpecifier().asString();
    return (!own.isEmpty() || find(field, "PackagePrivate").isPresent())
        ? own
        : access(nearest(field, "FieldDefaults", "level").orElse("NONE"));
  }

  static boolean isFinal(FieldDeclaration field) {
    return field.isFinal()
        || (find(field, "NonFinal").isEmpty()
            && nearest(field, "FieldDefaults", "makeFinal").orElse("").equals("true"));
  }

  private static String access(String level) {
    return level.matches("PUBLIC|PROTECTED|PRIVATE") ? level.toLowerCase(Locale.ROOT) : "";
  }

  private void addAccessors(FieldDeclaration field, VariableDeclarator variable) {
    String name = variable.getNameAsString();
    String own = variable.getTypeAsString();
    boolean isFluent = nearest(field, "Accessors", "fluent").orElse("").equals("true");
    boolean isChained =
        nearest(field, "Accessors", "chain").map("true"::equals).orElse(isFluent)
            && !field.isStatic();
    String property =
        (own.equals("boolean") && name.matches("is\\p{Lu}.*"))
            ? name.substring(2)
            : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    String getter = isFluent ? name : (own.equals("boolean") ? "is" : "get") + property;
    String setter = isFluent ? name : "set" + property;
    modifiers(field, "Getter", getter, 0)
        .ifPresent(
            start ->
                members.add("%s%s %s() {\n\treturn %s;\n}".formatted(start, own, getter, name)));
    modifiers(field, "Setter", setter, 1)
        .filter(start -> !isFinal(field))
        .ifPresent(
            start ->
                members.add(
                    "%s%s %s(%s %s) {\n\t%s.%5$s = %5$s;%s\n}"
                        .formatted(
                            start,
                            isChained ? type.getName() : "void",
                            setter,
                            own,
                            name,
                            field.isStatic() ? type.getName() : "this",
                            isChained ? "\n\treturn this;" : "")));
    if (!field.isStatic()) {
      fields.add(variable);
    }
  }

  /** The modifiers of an accessor, if Lombok writes it. */
  private Optional<String> modifiers(
      FieldDeclaration field, String mark, String method, int parameters) {
    boolean exists =
        type.getMethods().stream()
            .anyMatch(
                each ->
                    each.getNameAsString().equalsIgnoreCase(method)
                        && each.getParameters().size() == parameters);
    return find(field, mark)
        .or(() -> find(type, mark).filter(ofType -> !field.isStatic()))
        .map(found -> setting(found, "value").orElse("PUBLIC"))
        .filter(level -> !exists && !level.equals("NONE"))
        .map(level -> (access(level) + (field.isStatic() ? " static " : " ")).stripLeading());
  }

  private void addConstructor(String mark, Predicate<VariableDeclarator> isTaken) {
    List<VariableDeclarator> taken = fields.stream().filter(isTaken).toList();
    if (find(type, mark).isPresent()) {
      members.add(
          taken.stream()
                  .map(each -> each.getType() + " " + each.getName())
                  .collect(joining(", ", type.getName() + "(", ") {\n"))
              + taken.stream()
                  .map(each -> "\tthis.%1$s = %1$s;\n".formatted(each.getName()))
                  .collect(joining())
              + "}");
    }
  }

  private void addToString() {
    if (find(type, "ToString").isEmpty() || !type.getMethodsBySignature("toString").isEmpty()) {
      return;
    }
    List<String> parts = new ArrayList<>();
    for (VariableDeclarator field : fields) {
      String name = field.getNameAsString();
      String read =
          type.getMethods().stream()
              .filter(
                  each ->
                      each.getParameters().isEmpty()
                          && each.getNameAsString().equalsIgnoreCase("get" + name))
              .map(each -> each.getName() + "()")
              .findFirst()
              .orElse(name);
      if (find(fieldOf(field), "Exclude").isEmpty()) {
        parts.add(
            name
                + "=\" + "
                + (field.getType().isArrayType()
                    ? "java.util.Arrays.toString(" + read + ")"
                    : read));
      }
    }
    String owner =
        Symbols.around(type).stream()
            .map(each -> each.getName() + ".")
            .reduce("", (inner, outer) -> outer + inner);
    String rest = parts.isEmpty() ? "" : " + \"(" + String.join(" + \", ", parts) + " + \")\"";
    members.add(
        "public String toString() {\n\treturn \""
            + owner
            + type.getName()
            + ".\" + name()"
            + rest
            + ";\n}");
  }

  private static FieldDeclaration fieldOf(VariableDeclarator variable) {
    return (FieldDeclaration) variable.getParentNode().orElseThrow();
  }

  /** The nearest setting counts: the field's own, and then those of the types around it. */
  private static Optional<String> nearest(FieldDeclaration field, String mark, String name) {
    return Stream.<BodyDeclaration<?>>concat(Stream.of(field), Symbols.around(field).stream())
        .flatMap(level -> find(level, mark).flatMap(found -> setting(found, name)).stream())
        .findFirst();
  }

  private static Optional<AnnotationExpr> find(BodyDeclaration<?> declaration, String name) {
    return declaration.getAnnotations().stream()
        .filter(mark -> mark.getName().getIdentifier().equals(name))
        .findFirst();
  }

  /** The value of the setting whose name matches, without a qualifier such as AccessLevel. */
  private static Optional<String> setting(AnnotationExpr mark, String pattern) {
    Optional<Node> value =
        (mark instanceof SingleMemberAnnotationExpr single && pattern.equals("value"))
            ? Optional.of(single.getMemberValue())
            : mark.findFirst(MemberValuePair.class, pair -> pair.getNameAsString().matches(pattern))
                .map(MemberValuePair::getValue);
    return value.map(given -> given.toString().replaceFirst(".*\\.", ""));
  }
}
