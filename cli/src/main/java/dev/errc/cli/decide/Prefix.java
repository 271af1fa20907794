package dev.errc.cli.decide;

import com.github.javaparser.ast.body.TypeDeclaration;
import dev.errc.cli.model.Refusal;
import dev.errc.cli.model.Rules;
import dev.errc.cli.model.Syntax;
import dev.errc.cli.model.Table;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the start of the new types' names: the first that means something and is free. */
final class Prefix {
  private static final String SUFFIX =
      "(?:Errors?|Err|Exception)?(?:Codes?|Msg|Messages?|Status|Types?)?(?:Enum|Constants)?$";

  /** Parts of a package that say nothing of the project. */
  private static final String GENERIC =
      "org|com|net|dev|edu|gov|apache|github|errors?|exceptions?|enums?|constants?|commons?|models?|api|spi|codes?|results?|core|utils?|base|internal|impl|v\\d+|[a-z]{1,2}";

  private Prefix() {}

  static String choose(Table table, @Nullable String given) {
    if (given != null) {
      if (!Rules.isIdentifier(given)) {
        throw new Refusal("\"" + given + "\" is no Java name. Give --prefix one such as Shop.");
      }
      return given;
    }
    String own = table.name().replaceFirst(SUFFIX, "");
    String project =
        Stream.of(table.source().packageName().split("\\.", -1))
            .filter(part -> part.matches("[a-z][a-z0-9]+") && !part.matches(GENERIC))
            .reduce((first, second) -> second)
            .map(Rules::type)
            .orElse("App");
    return (own.length() < 2
            ? Stream.of(project)
            : Rules.key(own).contains(Rules.key(project))
                ? Stream.of(own)
                : Stream.of(own, project + own))
        .filter(prefix -> isFree(table, prefix))
        .findFirst()
        .orElseGet(
            () ->
                Syntax.free(
                    (own.length() > 1 ? own : project) + "Code", prefix -> isFree(table, prefix)));
  }

  /** The exception counts too, since the next step of a migration generates it. */
  private static boolean isFree(Table table, String prefix) {
    return Stream.of("Errors", "Errc", "Category", "Exception")
        .map(suffix -> prefix + suffix)
        .noneMatch(name -> exists(table, name));
  }

  private static boolean exists(Table table, String name) {
    if (name.equals(table.name())) {
      return !name.endsWith("Errors"); // The declaration then ends in ErrorDomain.
    }
    Optional<TypeDeclaration<?>> found = table.symbols().type(name, table.type());
    if (found.isPresent()) {
      // The declaration of an earlier import is one to overwrite.
      return !(found.get().isAnnotationPresent("ErrorDomain")
          && table
              .symbols()
              .sourceOf(found.get())
              .text()
              .matches("(?s).*\\b" + Pattern.quote(table.name()) + "\\b.*"));
    }
    return table.source().mentions(name)
        || Class.forName(Object.class.getModule(), "java.lang." + name) != null;
  }
}
