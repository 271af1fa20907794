package dev.errc.cli;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import java.util.Optional;

/**
 * Writes into a parsed enum what Lombok would, so that the rest of the importer sees plain Java.
 */
final class Lombok {
  private Lombok() {}

  /** Adds the getters, and gives the fields their access. */
  static void expand(EnumDeclaration type) {
    String level = find(type, "FieldDefaults").flatMap(mark -> setting(mark, "level")).orElse("");
    for (FieldDeclaration field : type.getFields()) {
      if (field.isStatic()) {
        continue;
      }
      boolean hasOwnAccess =
          field.isPrivate()
              || field.isProtected()
              || field.isPublic()
              || find(field, "PackagePrivate").isPresent();
      if (!hasOwnAccess) {
        field.setPrivate(level.equals("PRIVATE")).setPublic(level.equals("PUBLIC"));
      }
      boolean hasGetter =
          find(field, "Getter")
              .or(() -> find(type, "Getter"))
              .filter(mark -> !setting(mark, "value").orElse("").equals("NONE"))
              .isPresent();
      for (VariableDeclarator variable : field.getVariables()) {
        String name = isFluent(field) ? variable.getNameAsString() : beanName(variable);
        if (hasGetter && type.getMethodsBySignature(name).isEmpty()) {
          addGetter(type, name, variable);
        }
      }
    }
  }

  /** Whether the importer does all that this annotation asks of Lombok. */
  static boolean isUnderstood(AnnotationExpr mark) {
    return switch (mark.getName().getIdentifier()) {
      case "Getter" -> setting(mark, "onMethod_?").isEmpty();
      case "Accessors" -> setting(mark, "prefix").isEmpty();
      case "FieldDefaults", "PackagePrivate", "NonFinal" -> true;
      default -> mark.getName().getIdentifier().endsWith("ArgsConstructor");
    };
  }

  /** Adds a public method that returns a field. Reports place it on the field's line. */
  static void addGetter(EnumDeclaration type, String name, VariableDeclarator field) {
    type.addMethod(name)
        .setPublic(true)
        .setType(field.getType().clone())
        .setBody(
            new BlockStmt().addStatement(new ReturnStmt(new NameExpr(field.getNameAsString()))))
        .setRange(field.getRange().orElse(null));
  }

  private static String beanName(VariableDeclarator field) {
    String name = field.getNameAsString();
    boolean isBoolean = field.getTypeAsString().equals("boolean");
    return (isBoolean && name.matches("is\\p{Lu}.*"))
        ? name
        : (isBoolean ? "is" : "get") + Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** The nearest setting counts: the field's own, and then those of the types around it. */
  private static boolean isFluent(FieldDeclaration field) {
    for (Node level = field; level != null; level = level.getParentNode().orElse(null)) {
      if (level instanceof BodyDeclaration<?> declaration) {
        Optional<String> fluent =
            find(declaration, "Accessors").flatMap(mark -> setting(mark, "fluent"));
        if (fluent.isPresent()) {
          return fluent.get().equals("true");
        }
      }
    }
    return false;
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
