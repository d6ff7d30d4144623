#include "grader/sheet/sheet.hpp"

#include "grader/sheet/parse_sheet.hpp"
#include "tests/fuzz/invariants.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace dsdrill;
  try {
    const Sheet sheet = parse_sheet(to_utf8(to_u32({reinterpret_cast<const char*>(data), size})), {9, {3}});
    fuzz::require(!sheet.answers.empty());
    fuzz::require(
        std::ranges::none_of(to_u32(sheet.set + sheet.paper + sheet.student + sheet.name), is_control));
  } catch (const InputError& refusal) {
    fuzz::require(std::ranges::none_of(to_u32(refusal.what()), is_control));
  }
  return 0;
}
