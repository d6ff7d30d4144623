#include "problems/kinds/counting/terms.hpp"

namespace dsdrill::kinds {

Terms Terms::after(TermSlips slips, Amount lines, Amount place, Amount start, Int size) {
  if (slips.has(whole_lines_only)) place = 0;
  if (slips.has(itself_counted)) place = place + 1;
  if (slips.has(place_one_short)) place = place - 1;
  if (slips.has(start_forgotten)) start = 0;
  if (slips.has(size_forgotten)) size = 1;
  return {std::move(lines), std::move(place), std::move(start), slips.has(size_on_place_only) ? 1 : size,
          slips.has(size_on_lines_only) ? 1 : size};
}

std::string Terms::worked(bool address) const {
  const auto times = [](Int size) { return size == 1 ? "" : fmt::format(" × {}", size); };
  const std::string rest = added(place.constant());
  std::string bytes = lines.text() + times(lines_size) + (rest.empty() ? "" : rest + times(place_size));
  if (lines_size == place_size && lines_size > 1 && !rest.empty())
    bytes = fmt::format("({}{}){}", lines.text(), rest, times(lines_size));
  if (!address || start == Amount()) return bytes + added(start.constant());
  return start.text() + (bytes.starts_with('-') ? " - " + bytes.substr(1) : " + " + bytes);
}

TermNames TermNames::of_index(core::Order order) {
  return {tr("前面各{0}的元素数", "the count of the earlier {0}s", line_phrase(order)),
          tr("本{0}中它前面的元素数", "the count before it in its own {0}", line_phrase(order)),
          {"B 的起始下标", "B's first index"}};
}

TermNames TermNames::of_address(core::Order order) {
  TermNames names = of_index(order);
  names.start = {"首地址", "the start address"};
  names.address = true;
  return names;
}

Int base_after(TermSlips slips, Int base) {
  if (slips.has(counted_from_0) || slips.has(both_from_0)) return 0;
  return slips.has(counted_from_1) || slips.has(both_from_1) ? 1 : base;
}

Int array_base_after(TermSlips slips, Int array_base) {
  const bool other = slips.has(other_array_base) || slips.has(both_from_0) || slips.has(both_from_1);
  if (!other) return array_base;
  return array_base == 0 ? 1 : 0;
}

void add_index_slips(std::vector<TermSlip>& slips, std::optional<Int> base, Int array_base) {
  using S = TermSlip;
  slips.push_back({&other_array_base, S::start, S::main});
  if (base == array_base)
    slips.push_back({base == 1 ? &both_from_0 : &both_from_1, S::base | S::start, S::usual});
  // One more for B from 0, or one less for B from 1, is just the other start of B.
  if (array_base != 0) slips.push_back({&itself_counted, S::place | S::start, S::usual});
  if (array_base != 1) slips.push_back({&place_one_short, S::place | S::start, S::rare});
}

void add_address_slips(std::vector<TermSlip>& slips, bool has_start, Int size) {
  using S = TermSlip;
  if (has_start) slips.push_back({&start_forgotten, S::start, S::main});
  slips.push_back({&itself_counted, S::place, S::usual});
  slips.push_back({&place_one_short, S::place, S::rare});
  if (size == 1) return;
  slips.push_back({&size_forgotten, S::size, S::main});
  slips.push_back({&size_on_lines_only, S::size, S::rare});
  slips.push_back({&size_on_place_only, S::size, S::rare});
}

}  // namespace dsdrill::kinds
