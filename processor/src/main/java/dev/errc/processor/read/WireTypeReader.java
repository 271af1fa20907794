package dev.errc.processor.read;

import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.export.WireType;
import dev.errc.processor.model.export.WireType.Form;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Works out, from a parameter's type, what the runtime will send for it. */
final class WireTypeReader {
  /** A type can hold itself, as in {@code class Tree extends ArrayList<Tree>}. */
  private static final int MAX_DEPTH = 8;

  private static final WireType TEXT = new WireType(Form.TEXT, true, null);
  private static final WireType JSON = new WireType(Form.JSON, true, null);

  private final Compilation compilation;

  WireTypeReader(Compilation compilation) {
    this.compilation = compilation;
  }

  WireType read(TypeMirror type) {
    WireType exact = exact(type, 0);
    return exact == null ? TEXT : exact;
  }

  /** Null if JSON has no form for some part. The whole argument then travels as its text. */
  private @Nullable WireType exact(@Nullable TypeMirror type, int depth) {
    if (type == null || depth > MAX_DEPTH) {
      return JSON;
    }
    return switch (Parameter.kindOf(type)) {
      case WILDCARD -> exact(((WildcardType) type).getExtendsBound(), depth);
      case ARRAY -> holding(Form.LIST, ((ArrayType) type).getComponentType(), depth);
      case ERROR -> TEXT; // An enum or an exception that this compile is about to generate.
      case DECLARED -> declared((DeclaredType) type, depth);
      default -> type.getKind().isPrimitive() ? new WireType(scalar(type), false, null) : JSON;
    };
  }

  private @Nullable WireType declared(DeclaredType type, int depth) {
    if (compilation.isA(type, Collection.class)) {
      return holding(Form.LIST, argumentOf(type, Collection.class, 0), depth);
    } else if (compilation.isA(type, Optional.class)) {
      return holding(Form.OPTIONAL, argumentOf(type, Optional.class, 0), depth);
    } else if (compilation.isA(type, Map.class)) {
      return mayBeName(argumentOf(type, Map.class, 0))
          ? holding(Form.MAP, argumentOf(type, Map.class, 1), depth)
          : null;
    } else if (compilation.isA(type, Map.Entry.class)) {
      return null;
    }
    Form form = scalar(type);
    boolean isOpen = form == Form.TEXT && (canHold(type, Long.class) || canHold(type, List.class));
    return isOpen ? JSON : new WireType(form, true, null);
  }

  private @Nullable WireType holding(Form form, @Nullable TypeMirror content, int depth) {
    WireType inner = exact(content, depth + 1);
    return inner == null ? null : new WireType(form, true, inner);
  }

  private Form scalar(TypeMirror type) {
    return switch (compilation.erasedName(type)) {
      case "boolean", "java.lang.Boolean" -> Form.BOOLEAN;
      case "byte", "short", "int", "java.lang.Byte", "java.lang.Short", "java.lang.Integer" ->
          Form.INT;
      case "long", "java.lang.Long" -> Form.LONG;
      case "float", "double", "java.lang.Float", "java.lang.Double" -> Form.DOUBLE;
      default -> Form.TEXT;
    };
  }

  /** Whether keys of this type can be the names of a JSON object: only text and enums can. */
  private boolean mayBeName(@Nullable TypeMirror key) {
    TypeMirror bound =
        key != null && key.getKind() == TypeKind.WILDCARD
            ? ((WildcardType) key).getExtendsBound()
            : key;
    return bound == null
        || Parameter.kindOf(bound) == TypeKind.ERROR
        || compilation.isA(bound, Enum.class)
        || canHold(bound, String.class);
  }

  private boolean canHold(TypeMirror type, Class<?> value) {
    return compilation.isSubtype(compilation.typeOf(value).asType(), type);
  }

  /** A type argument that a type gives to its ancestor. Null if the type is raw. */
  private @Nullable TypeMirror argumentOf(TypeMirror type, Class<?> ancestor, int position) {
    if (compilation.erasedName(type).equals(ancestor.getCanonicalName())) {
      List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
      return arguments.isEmpty() ? null : arguments.get(position);
    }
    for (TypeMirror parent : compilation.types().directSupertypes(type)) {
      if (compilation.isA(parent, ancestor)) {
        return argumentOf(parent, ancestor, position);
      }
    }
    return null;
  }
}
