package dev.errc.processor.write.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.export.CppNames;
import dev.errc.processor.model.export.Exports.Comment;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.CRC32;

/**
 * The frame that a domain and a set of conditions share in C++: an enum, its category, and what
 * makes {@code <system_error>} accept them.
 *
 * <p>A block is in the namespace of its own Java package, has its own include guard, and does not
 * depend on the catalog. So the headers of two catalogs share one definition of what they both
 * have.
 */
final class CppBlock {
  /** One name of the enum. */
  record Enumerator(String name, int value, Comment comment) {}

  private final GeneratedName type;
  private final GeneratedName category;

  /** "code" or "condition", as in the standard library's names. */
  private final String concept;

  private final String categoryName;
  private final Comment comment;
  private final List<Enumerator> enumerators = new ArrayList<>();
  private final CRC32 checksum = new CRC32();
  private final Lines members = new Lines().indent();
  private final Lines privateMembers = new Lines().indent();

  CppBlock(
      GeneratedName type,
      GeneratedName category,
      String concept,
      String categoryName,
      Comment comment) {
    this.type = type;
    this.category = category;
    this.concept = concept;
    this.categoryName = categoryName;
    this.comment = comment;
    addToVersion(type.qualified(), categoryName);
  }

  void add(Enumerator enumerator) {
    enumerators.add(enumerator);
    addToVersion(enumerator.name(), enumerator.value());
  }

  /**
   * Adds to the checksum that tells two versions of a block apart. It takes what was declared and
   * not the code or comments written for it, so that headers from different releases of errc agree.
   */
  void addToVersion(Object... facts) {
    checksum.update(List.of(facts).toString().getBytes(UTF_8));
  }

  /** The names in the block that its declaration chose. */
  List<String> names() {
    List<String> names = new ArrayList<>(CppNames.namespaceParts(type.packageName()));
    names.addAll(List.of(CppNames.type(type), CppNames.type(category)));
    enumerators.forEach(enumerator -> names.add(enumerator.name()));
    return names;
  }

  /** Where the category's public functions go. */
  Lines members() {
    return members;
  }

  Lines privateMembers() {
    return privateMembers;
  }

  /**
   * Writes a switch over {@code value} that returns an expression. Cases that return the same one
   * share it.
   */
  static void writeSwitch(Lines out, Map<Enumerator, String> cases, String otherwise) {
    Map<String, List<Enumerator>> groups = new LinkedHashMap<>();
    cases.forEach(
        (label, result) -> groups.computeIfAbsent(result, first -> new ArrayList<>()).add(label));
    groups.remove(otherwise);
    out.indent().add("switch (value) {").indent();
    groups.forEach(
        (result, labels) -> {
          labels.forEach(label -> out.add("case %d:  // %s", label.value(), label.name()));
          out.add("  return %s;", result);
        });
    out.add("default:\n  return %s;", otherwise).outdent().add("}").outdent();
  }

  void writeTo(Lines out) {
    String guard = guardOf(type.qualified());
    long version = checksum.getValue();
    out.add("#ifndef %s\n#define %s 0x%08xu", guard, guard, version);
    inNamespace(out, type.packageName(), this::writeDefinitions);
    out.add(
        """
        namespace std {
        template <>
        struct is_error_%s_enum<%s> : true_type {};
        }  // namespace std
        #elif %s != 0x%08xu
        #error "An earlier header has another version of %s. Generate both from the same declaration."
        #endif
        """,
        concept, CppNames.qualified(type), guard, version, type.qualified());
    out.blank();
  }

  /** Makes the block's names members of the catalog's namespace too. */
  void writeUsings(Lines out, String catalogPackage) {
    if (!type.packageName().equals(catalogPackage)) {
      inNamespace(
          out,
          catalogPackage,
          lines -> {
            for (String name :
                List.of(
                    CppNames.type(type), CppNames.type(category), CppNames.accessor(category))) {
              lines.add("using %s;", CppNames.within(type.packageName(), name));
            }
          });
    }
  }

  /** A macro's name. Underscores are marked, so that a_b.C and a.b.C get different ones. */
  private static String guardOf(String qualifiedName) {
    return "ERRC_"
        + qualifiedName.replace("_", "_1").replace('.', '_').replaceAll("[^\\p{L}\\w]", "_2");
  }

  private void writeDefinitions(Lines out) {
    String name = CppNames.type(type);
    out.comment(comment.text());
    out.add("enum class%s %s : int {", deprecation(comment), name).indent();
    for (Enumerator enumerator : withWindowsSpellings()) {
      out.comment(enumerator.comment().text());
      out.add(
          "%s%s = %d,", enumerator.name(), deprecation(enumerator.comment()), enumerator.value());
    }
    out.outdent().add("};").blank();
    out.add(
        """
        /** The category of %1$s. Its one object is %3$s(). */
        class ERRC_SHARED %2$s final : public std::error_category {
         public:
          const char* name() const noexcept override { return %4$s; }
        """,
        name, CppNames.type(category), CppNames.accessor(category), CppText.literal(categoryName));
    out.blank()
        .addText(members.toString())
        .blank()
        .add(" private:")
        .addText(privateMembers.toString());
    out.add(
        """
        };

        %5$sERRC_SHARED inline const %2$s& %3$s() noexcept {
          static const ::dev::errc::detail::Immortal<%2$s> category;
          return category.object;
        }

        inline std::error_%4$s make_error_%4$s(%1$s value) noexcept {
          return {static_cast<int>(value), %3$s()};
        }
        """,
        name,
        CppNames.type(category),
        CppNames.accessor(category),
        concept,
        (deprecation(comment) + " ").stripLeading());
  }

  /**
   * A program cannot name an enumerator while that is a macro, so it gets a second name. This is no
   * part of the version, since a header without it describes the same errors.
   */
  private List<Enumerator> withWindowsSpellings() {
    Set<String> taken = new HashSet<>();
    enumerators.forEach(enumerator -> taken.add(enumerator.name()));
    List<Enumerator> all = new ArrayList<>();
    for (Enumerator enumerator : enumerators) {
      all.add(enumerator);
      if (WindowsMacros.has(enumerator.name())) {
        String why = "Another name of " + enumerator.name() + ", which is a macro of windows.h.";
        all.add(
            new Enumerator(
                Names.claim(enumerator.name(), taken),
                enumerator.value(),
                new Comment(why, enumerator.comment().deprecation())));
      }
    }
    return all;
  }

  private static String deprecation(Comment comment) {
    return comment.deprecation() == null
        ? ""
        : " [[deprecated(" + CppText.literal(comment.deprecation().replace('\0', ' ')) + ")]]";
  }

  private static void inNamespace(Lines out, String packageName, Consumer<Lines> body) {
    String namespace = CppNames.namespace(packageName);
    if (!namespace.isEmpty()) {
      out.add("namespace %s {", namespace);
    }
    body.accept(out.blank());
    out.blank();
    if (!namespace.isEmpty()) {
      out.add("}  // namespace %s", namespace).blank();
    }
  }
}
