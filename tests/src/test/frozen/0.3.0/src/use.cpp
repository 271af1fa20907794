#include "ShopCatalog.hpp"

#include <cassert>

int main() {
  std::error_code code = shop::StorageErrc::no_such_key;
  const shop::StorageCategory& category = shop::storage_category();
  assert(code == shop::StorageErrc::object_not_found && code.category() == category);
  assert(code.message() == "No object {key} in bucket {bucket}");
  assert(category.id(code.value()) == "STO-0001" && category.id(77) == "STO-0077");
  assert(code == dev::errc::ErrorKind::not_found);
  assert(code.default_error_condition().category() == dev::errc::error_kind_category());

  code = shop::make_error_code(shop::DriverErrc::closed);
  assert(code == shop::FaultCondition::transient && code != shop::FaultCondition::overloaded);
  assert(code == shop::make_error_condition(shop::PagerCondition::urgent));
  assert(std::error_condition(shop::FaultCondition::transient).category() == shop::fault_condition_category());
  assert(static_cast<int>(shop::FaultCondition::transient) == 1691857514);

  assert(std::error_code(shop::ResultCode::order_not_found).category() == shop::order_category());
  assert(std::error_code(shop::PlainErrc::delete_).value() == 2001);
}
