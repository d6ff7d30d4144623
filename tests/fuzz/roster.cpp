#include "generator/roster/roster.hpp"

#include <set>

#include "common/sheets/xls_strings.hpp"
#include "tests/fuzz/invariants.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace dsdrill;
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  // Chance would never get as far as this in a binary workbook.
  xls_shared_strings({bytes.substr(0, size / 2), bytes.substr(size / 2)});
  try {
    const Roster read = parse_roster(std::string(bytes));
    fuzz::require(!read.papers.empty());
    std::set<std::string> files;
    for (const Set::Paper& paper : read.papers) {
      fuzz::require(safe_file_name(paper.id) == paper.id && files.insert(lower(paper.id)).second);
      fuzz::require(std::ranges::none_of(to_u32(paper.name + paper.group), is_control));
    }
    for (const Text& line : read.account) fuzz::require(std::ranges::none_of(to_u32(line.en), is_control));
  } catch (const InputError& refusal) {
    fuzz::require(std::ranges::none_of(to_u32(refusal.what()), is_control));
  }
  return 0;
}
