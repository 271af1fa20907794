package dev.errc.processor.write.java;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.errc.processor.write.SourceFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;

/** Turns a type into the text of its file. JavaPoet chooses the imports and the layout. */
final class SourceText {
  private SourceText() {}

  static SourceFile of(TypeSpec type, Target target) {
    return of(type, target, Set.of());
  }

  /**
   * The file of a type that has members which JavaPoet does not know to hide other types.
   *
   * <p>Say that the base class has a member type {@code Map}. A parameter must then be a {@code
   * java.util.Map.Entry}. JavaPoet's {@code alwaysQualify} does not do that for a nested type, nor
   * for any type of the file's own package. It does it for whatever a type declared in the file
   * hides. So each name is declared as an empty type at the end, and those are cut from the text.
   *
   * @param hidingNames the names of such members: inherited types, and constants
   */
  static SourceFile of(TypeSpec type, Target target, Set<String> hidingNames) {
    String packageName = target.origin().packageName();
    String text = text(type, packageName, hidingNames);
    List<String> unimportable = target.unimportable(importsOf(text));
    if (!unimportable.isEmpty()) {
      Set<String> hidden = new HashSet<>(hidingNames);
      unimportable.forEach(name -> hidden.add(name.substring(name.lastIndexOf('.') + 1)));
      text = text(qualifyingSupertypes(type, unimportable), packageName, hidden);
    }
    return new SourceFile(type.name(), ascii(text));
  }

  private static List<String> importsOf(String text) {
    return text.lines()
        .takeWhile(line -> !line.startsWith("/**"))
        .filter(line -> line.startsWith("import "))
        .map(line -> line.substring("import ".length(), line.length() - 1))
        .toList();
  }

  /** A type's members hide nothing in its own head, so JavaPoet would still import these. */
  private static TypeSpec qualifyingSupertypes(TypeSpec type, List<String> unimportable) {
    TypeSpec.Builder qualifying = type.toBuilder();
    List<TypeName> supertypes = new ArrayList<>(type.superinterfaces());
    supertypes.add(type.superclass());
    for (TypeName supertype : supertypes) {
      if (supertype instanceof ClassName name
          && unimportable.contains(name.topLevelClassName().canonicalName())) {
        qualifying.alwaysQualify(name.simpleName());
      }
    }
    return qualifying.build();
  }

  private static String text(TypeSpec type, String packageName, Set<String> hidingNames) {
    TypeSpec.Builder declared = type.toBuilder();
    hidingNames.forEach(name -> declared.addType(TypeSpec.interfaceBuilder(name).build()));
    String text =
        JavaFile.builder(packageName, declared.build())
            .skipJavaLangImports(true)
            .build()
            .toString();
    if (!hidingNames.isEmpty()) {
      String first = "\n  interface " + hidingNames.iterator().next() + " {";
      text = text.substring(0, text.lastIndexOf(first)) + "}\n";
    }
    return text;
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
