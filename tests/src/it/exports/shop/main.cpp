#include "c_headers.hpp"

#include "AdminCatalog.hpp"
#include "ShopCatalog.hpp"
#include "ShopCatalog.hpp"

using dev::errc::ErrorKind;

std::error_code from_library();

// It is made before any category, and so is destroyed after where they would be.
static struct Last {
  ~Last() { puts(std::error_code(shop::StorageErrc::refused).category().name()); }
} last;

int main() {
  std::error_code code = shop::StorageErrc::object_not_found;
  assert(code.category() == shop::storage_category());
  assert(code.category().name() == std::string("storage"));
  assert(code.message() == "No object {key} in bucket {bucket}");
  assert(code == shop::StorageErrc::no_such_key);
  assert(code == ErrorKind::not_found && code.default_error_condition() == ErrorKind::not_found);
  assert(code != shop::FaultCondition::transient && code != std::errc::timed_out);
  assert(shop::storage_category().id(code.value()) == "STO-0001");

  std::error_code slow = from_library();
  assert(slow == shop::FaultCondition::transient && slow != shop::FaultCondition::overloaded);
  assert(slow == std::errc::timed_out && slow == shop::PosixCondition::timed_out);
  assert(slow != std::errc::no_such_file_or_directory);  // That has the same number.
  assert(slow == ErrorKind::deadline_exceeded);
#ifndef TWO_COPIES
  assert(slow == shop::StorageErrc::timed_out);
#else
  assert(slow != shop::StorageErrc::timed_out);
#endif

  // What two catalogs share is one type, and a condition of one takes in codes of the other.
  static_assert(std::is_same_v<shop::FaultCondition, admin::FaultCondition>);
  assert(std::error_code(admin::SystemErrc::restarting) == shop::FaultCondition::transient);
  assert(slow == admin::PagerCondition::urgent && code != admin::PagerCondition::urgent);
  assert(std::error_code(99, admin::system_category()) == admin::PagerCondition::urgent);
  assert(std::error_code(1, std::system_category()) != admin::PagerCondition::urgent);
  assert(std::error_code() != ErrorKind::unknown);
}
