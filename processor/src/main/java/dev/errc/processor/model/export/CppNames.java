package dev.errc.processor.model.export;

import dev.errc.processor.model.Domain;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Resource;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The names that declarations have in C++. Users' programs spell them, so a word that is added to a
 * list here renames something in a header that worked.
 */
public final class CppNames {
  private static final Set<String> KEYWORDS =
      words(
          """
          alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t
          char32_t char8_t class co_await co_return co_yield compl concept const const_cast consteval
          constexpr constinit continue contract_assert decltype default delete do double dynamic_cast
          else enum explicit export extern false float for friend goto if inline int long mutable
          namespace new noexcept not not_eq nullptr operator or or_eq private protected public
          register reinterpret_cast requires return short signed sizeof static static_assert
          static_cast struct switch template this thread_local throw true try typedef typeid typename
          typeof union unsigned using virtual void volatile wchar_t while xor xor_eq
          """);

  /** Lower-case macros of the C and POSIX headers, of compilers, of Windows and of Qt. */
  private static final Set<String> MACROS =
      words(
          """
          assert cdecl complex d_fileno emit environ errno far foreach forever h_addr h_errno hyper
          i386 ifa_broadaddr ifa_dstaddr ifc_buf ifc_req ifr_addr ifr_bandwidth ifr_broadaddr ifr_data
          ifr_dstaddr ifr_flags ifr_hwaddr ifr_ifindex ifr_map ifr_metric ifr_mtu ifr_name ifr_netmask
          ifr_newname ifr_qlen ifr_slave interface linux major math_errhandling max min minor mips
          near offsetof pascal s6_addr s6_addr16 s6_addr32 s_addr sa_handler sa_sigaction
          sched_priority setjmp si_addr si_addr_lsb si_arch si_band si_call_addr si_fd si_int si_lower
          si_overrun si_pid si_pkey si_ptr si_status si_stime si_syscall si_timerid si_uid si_upper
          si_utime si_value sigev_notify_attributes sigev_notify_function signals slots small sparc
          st_atime st_ctime st_mtime stderr stdin stdout sun unix va_arg va_copy va_end va_start
          """);

  /** A namespace cannot share its name with a function or a struct of the C library. */
  private static final Set<String> GLOBALS =
      words(Resource.beside(CppNames.class, "c-globals.txt").replaceAll("#.*", ""));

  private CppNames() {}

  /** {@code TIMED_OUT} gives {@code timed_out}, and {@code DELETE} gives {@code delete_}. */
  public static String enumerator(String constant) {
    return unreserved(Names.constant(constant).toLowerCase(Locale.ROOT));
  }

  /** The enum or class, without its namespace. */
  public static String type(GeneratedName name) {
    return name.packageName().isEmpty() ? global(name.simpleName()) : scope(name.simpleName());
  }

  /** Such as {@code ::shop::StorageErrc}. */
  public static String qualified(GeneratedName name) {
    return within(name.packageName(), type(name));
  }

  public static String within(String packageName, String name) {
    return (packageName.isEmpty() ? "" : "::" + namespace(packageName)) + "::" + name;
  }

  /** Such as {@code com::example::shop}. Empty for the unnamed package. */
  public static String namespace(String packageName) {
    return String.join("::", namespaceParts(packageName));
  }

  public static List<String> namespaceParts(String packageName) {
    if (packageName.isEmpty()) {
      return List.of();
    }
    List<String> parts = List.of(packageName.split("\\.", -1));
    return Stream.concat(
            Stream.of(global(parts.get(0))), parts.stream().skip(1).map(CppNames::scope))
        .toList();
  }

  /** The class of the category that a set of conditions has in C++ alone. */
  public static GeneratedName categoryOf(GeneratedName conditions) {
    return new GeneratedName(conditions.packageName(), conditions.simpleName() + Domain.CATEGORY);
  }

  /** {@code StorageCategory} gives {@code storage_category}. */
  public static String accessor(GeneratedName category) {
    return enumerator(Names.constant(category.simpleName()));
  }

  /** Whether C++ takes the name: an identifier by Unicode's rules, in the normal form C. */
  public static boolean isIdentifier(String name) {
    // C++ uses the identifier characters that stay such in the compatibility form too.
    return Normalizer.isNormalized(name, Normalizer.Form.NFC)
        && hasIdentifierCharacters(name)
        && hasIdentifierCharacters(Normalizer.normalize(name, Normalizer.Form.NFKC));
  }

  private static boolean hasIdentifierCharacters(String name) {
    return (name.startsWith("_") || Character.isUnicodeIdentifierStart(name.codePointAt(0)))
        && name.codePoints()
            .allMatch(
                point ->
                    Character.isUnicodeIdentifierPart(point)
                        && !Character.isIdentifierIgnorable(point));
  }

  private static String global(String name) {
    return GLOBALS.contains(name) ? name + "_" : scope(name);
  }

  /** A scope named std would hide the real one, and C keeps names in capitals for its macros. */
  private static String scope(String name) {
    return name.equals("std") || name.matches("[A-Z][A-Z0-9_]*") ? name + "_" : unreserved(name);
  }

  private static String unreserved(String name) {
    if (name.startsWith("__")) {
      // Compilers keep such names for themselves, but end none of them in three underscores.
      return name.replaceFirst("_*$", "___");
    }
    return KEYWORDS.contains(name) || MACROS.contains(name) ? name + "_" : name;
  }

  private static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+", -1));
  }
}
