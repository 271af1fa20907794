package dev.errc.cli.write;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.errc.cli.model.Plan;
import dev.errc.cli.model.Source;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Writes an interface for the generated enum to inherit what a companion cannot give it: nested
 * types, and interfaces with type arguments.
 */
final class BridgeWriter {
  private BridgeWriter() {}

  /** Nothing if the enum has neither. */
  static Optional<String> write(Plan plan, Mover mover) {
    Table table = plan.table();
    Source source = table.source();
    JavaFile file = new JavaFile(table);
    List<String> members = new ArrayList<>();
    for (BodyDeclaration<?> member : table.type().getMembers()) {
      if (member instanceof TypeDeclaration<?> nested && !nested.isPrivate()) {
        Edits edits = mover.edits(nested);
        nested.getModifiers().stream()
            .filter(each -> each.getKeyword() == Modifier.Keyword.PROTECTED)
            .forEach(edits::remove);
        nested
            .findAll(
                Modifier.class,
                each ->
                    each.getKeyword() == Modifier.Keyword.PRIVATE
                        && isUsedOutside(each, nested, table))
            .forEach(edits::remove);
        members.add(
            file.comments(CompanionWriter.commentsAbove(nested, table), 1)
                + file.member(
                    nested, edits.apply(source.start(nested), source.endWithComment(nested)))
                + "\n");
      }
    }
    String parents =
        plan.members().interfaces().stream()
            .filter(BridgeWriter::mustExtend)
            .map(mover::text)
            .collect(joining(", "));
    if (members.isEmpty() && parents.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        file.around(
            "/** What {@link %s} inherits. */\n%sinterface %s%s {%s}\n"
                .formatted(
                    table.name(),
                    table.isPublic() ? "public " : "",
                    plan.bridgeName(),
                    parents.isEmpty() ? "" : " extends " + parents,
                    members.isEmpty() ? "" : "\n" + String.join("\n", members)),
            true));
  }

  /** The declaration lists the other interfaces itself, as class literals. */
  static boolean mustExtend(ClassOrInterfaceType parent) {
    return parent.getTypeArguments().isPresent();
  }

  /** The enum could use its nested types' private members, but the companion cannot. */
  private static boolean isUsedOutside(Modifier modifier, TypeDeclaration<?> nested, Table table) {
    Node member = modifier.getParentNode().orElseThrow();
    List<String> names =
        member instanceof FieldDeclaration field
            ? field.getVariables().stream().map(VariableDeclarator::getNameAsString).toList()
            : member instanceof NodeWithSimpleName<?> named
                ? List.of(named.getNameAsString())
                : List.of();
    return table.type().getChildNodes().stream()
        .anyMatch(
            other ->
                !Syntax.isSame(other, nested)
                    && names.stream().anyMatch(name -> Syntax.mentions(other, name)));
  }
}
