package dev.errc.processor.write.java;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.errc.processor.model.Declaration;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Origin;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/**
 * Spells types for one generated file, and collects the imports that this takes. The first type to
 * ask for a simple name gets it, and any other of that name is spelled in full.
 */
final class TypeNames {
  private final Origin origin;
  private final Set<String> memberTypes;

  /** The package of the type that each simple name stands for. */
  private final Map<String, String> packages = new HashMap<>();

  /** Most parameters of a large domain share a few types. */
  private final IdentityHashMap<TypeName, String> spelled = new IdentityHashMap<>();

  /** Takes the simple names of the file's nested and inherited types, which hide all others. */
  TypeNames(Declaration declaration, Set<String> memberTypes) {
    this.origin = declaration.origin();
    this.memberTypes = memberTypes;
    for (GeneratedName name : declaration.generatedNames()) {
      packages.put(name.simpleName(), name.packageName());
    }
  }

  /** A top-level class. */
  String of(Class<?> type) {
    return topLevel(type.getPackageName(), type.getSimpleName());
  }

  String of(GeneratedName name) {
    return topLevel(name.packageName(), name.simpleName());
  }

  String of(TypeName type) {
    String text = spelled.get(type);
    if (text == null) {
      text = spell(type);
      spelled.put(type, text);
    }
    return text;
  }

  String of(AnnotationSpec annotation) {
    Map<String, List<CodeBlock>> members = annotation.members();
    StringJoiner arguments = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (Map.Entry<String, List<CodeBlock>> member : members.entrySet()) {
      boolean isOnlyValue = members.size() == 1 && member.getKey().equals("value");
      StringJoiner values =
          member.getValue().size() == 1 ? new StringJoiner("") : new StringJoiner(", ", "{", "}");
      for (CodeBlock value : member.getValue()) {
        values.add(value.toString());
      }
      arguments.add((isOnlyValue ? "" : member.getKey() + " = ") + values);
    }
    return "@" + of(annotation.type()) + arguments;
  }

  /** The package and import declarations for all that was spelled. */
  String header() {
    Set<String> imports = new TreeSet<>();
    for (Map.Entry<String, String> type : packages.entrySet()) {
      if (!List.of("", "java.lang", origin.packageName()).contains(type.getValue())) {
        imports.add("import " + type.getValue() + "." + type.getKey() + ";\n");
      }
    }
    return (origin.packageName().isEmpty() ? "" : "package " + origin.packageName() + ";\n\n")
        + String.join("", imports)
        + (imports.isEmpty() ? "" : "\n");
  }

  private String spell(TypeName type) {
    if (type instanceof ClassName name) {
      return named(name, type.annotations());
    } else if (type instanceof ParameterizedTypeName generic) {
      return parameterized(generic);
    } else if (type instanceof ArrayTypeName) {
      // The brackets of the outermost array come first.
      StringBuilder brackets = new StringBuilder();
      TypeName element = type;
      for (; element instanceof ArrayTypeName array; element = array.componentType()) {
        brackets.append(array.isAnnotated() ? " " + marks(array.annotations()) : "").append("[]");
      }
      return of(element) + brackets;
    } else if (type instanceof WildcardTypeName wildcard) {
      return marks(type.annotations()) + "?" + bound(wildcard);
    }
    return marks(type.annotations()) + type.withoutAnnotations();
  }

  private String bound(WildcardTypeName wildcard) {
    if (!wildcard.lowerBounds().isEmpty()) {
      return " super " + of(wildcard.lowerBounds().get(0));
    }
    TypeName upper = wildcard.upperBounds().get(0);
    return upper.equals(ClassName.OBJECT) ? "" : " extends " + of(upper);
  }

  private String parameterized(ParameterizedTypeName type) {
    List<AnnotationSpec> annotations = type.rawType().annotations();
    ParameterizedTypeName outer = type.enclosingType();
    String raw =
        outer == null
            ? named(type.rawType(), annotations.isEmpty() ? type.annotations() : annotations)
            : of(outer) + "." + marks(type.annotations()) + type.rawType().simpleName();
    StringJoiner arguments = new StringJoiner(", ", "<", ">").setEmptyValue("");
    for (TypeName argument : type.typeArguments()) {
      arguments.add(of(argument));
    }
    return raw + arguments;
  }

  /** A type annotation goes before the last part of a name, as in {@code Map.@Nullable Entry}. */
  private String named(ClassName name, List<AnnotationSpec> annotations) {
    ClassName outer = name.enclosingClassName();
    String qualifier =
        outer != null
            ? of(outer) + "."
            : claims(name.packageName(), name.simpleName()) ? "" : name.packageName() + ".";
    return qualifier + marks(annotations) + name.simpleName();
  }

  private String marks(List<AnnotationSpec> annotations) {
    StringBuilder marks = new StringBuilder();
    for (AnnotationSpec annotation : annotations) {
      marks.append(of(annotation)).append(' ');
    }
    return marks.toString();
  }

  private String topLevel(String packageName, String simpleName) {
    return claims(packageName, simpleName) ? simpleName : packageName + "." + simpleName;
  }

  /** Whether the type goes by its simple name in this file. */
  private boolean claims(String packageName, String simpleName) {
    if (packageName.isEmpty()) {
      return true; // It has no other name.
    }
    // A file of the default package imports nothing, since that could hide one of its own types.
    boolean mayBeSimple =
        packageName.equals("java.lang")
            ? !origin.hiddenTypes().contains(simpleName)
            : !origin.packageName().isEmpty();
    if (!mayBeSimple || memberTypes.contains(simpleName)) {
      return false;
    }
    String holder = packages.putIfAbsent(simpleName, packageName);
    return holder == null || holder.equals(packageName);
  }
}
