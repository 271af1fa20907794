#include "ShopCatalog.hpp"

__attribute__((visibility("default"))) std::error_code from_library() {
  return shop::StorageErrc::timed_out;
}
