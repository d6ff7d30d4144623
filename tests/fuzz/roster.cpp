#include "generator/roster/roster.hpp"

#include <set>

#include "tests/fuzz/invariants.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace dsdrill;
  try {
    const Roster read = parse_roster({reinterpret_cast<const char*>(data), size});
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
