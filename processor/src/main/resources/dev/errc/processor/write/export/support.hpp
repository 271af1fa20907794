#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <system_error>
#include <type_traits>

// Every header from errc has this part, and the first one that is included defines it.
#ifndef ERRC_SHARED

// Lets the dynamic linker keep one category for all shared libraries, also under -fvisibility=hidden.
#if defined(__GNUC__) && !defined(_WIN32)
#define ERRC_SHARED __attribute__((visibility("default")))
#else
#define ERRC_SHARED
#endif

namespace dev::errc::detail {

/** Holds an object that is never destroyed, so that codes still work while the program exits. */
template <typename T>
union ERRC_SHARED Immortal {
  constexpr Immortal() : object() {}
  ~Immortal() {}
  T object;
};

/** It compares categories by name too, because each shared library may have its own copy of one. */
inline bool is_one_of(const std::error_condition& condition,
                      std::initializer_list<std::error_condition> candidates) noexcept {
  for (const std::error_condition& candidate : candidates) {
    if (candidate.value() == condition.value() &&
        (candidate.category() == condition.category() ||
         std::string_view(candidate.category().name()) == condition.category().name())) {
      return true;
    }
  }
  return false;
}

/** Whether the code is of a domain. Its kind tells it from a standard category of the same name. */
inline bool is_in(const std::error_code& code, std::string_view domain) noexcept {
  return code.category().name() == domain &&
         code.default_error_condition().category().name() == std::string_view("dev.errc.ErrorKind");
}

/** Whether the code is of a domain, and has one of these numbers. */
inline bool is_in(const std::error_code& code, std::string_view domain,
                  std::initializer_list<int> numbers) noexcept {
  for (int number : numbers) {
    if (number == code.value()) {
      return is_in(code, domain);
    }
  }
  return false;
}

/** The id of a number, as Java's %d, %x or %X gives it with leading zeros up to a width. */
inline std::string spell(std::string_view before, int number, char conversion, std::size_t width,
                         std::string_view after) {
  const bool negative = conversion == 'd' && number < 0;
  const unsigned base = conversion == 'd' ? 10u : 16u;
  const std::string_view digits = conversion == 'X' ? "0123456789ABCDEF" : "0123456789abcdef";
  unsigned rest = negative ? 0u - static_cast<unsigned>(number) : static_cast<unsigned>(number);
  std::string reversed;
  do {
    reversed += digits[rest % base];
    rest /= base;
  } while (rest != 0 || reversed.size() + (negative ? 1u : 0u) < width);
  std::string id(before);
  id += negative ? "-" : "";
  id += std::string(reversed.rbegin(), reversed.rend());
  id += after;
  return id;
}

}  // namespace dev::errc::detail
#endif  // ERRC_SHARED
