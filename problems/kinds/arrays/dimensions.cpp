#include "problems/kinds/arrays/dimensions.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "problems/kinds/arrays/indices.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method lows_swapped{
    "lower-bounds-swapped",
    {"把两维的下界用反了", "swapped the two lower bounds"},
    {"每个下标减去的是它自己那一维的下界。", "Each index goes with its own dimension's lower bound."}};
constexpr Method lows_taken_as_1{
    "lower-bounds-taken-as-1", {"把下界都当成了 1", "taken every lower bound for 1"}, lows_ignored.remedy};
constexpr Method one_low_ignored{
    "place-lower-bound-ignored",
    {"在行（列）内没有减去下界", "not taken the lower bound from the index along the row or column"},
    lows_ignored.remedy};
constexpr Method low_sign_lost{
    "lower-bound-sign-lost",
    {"减负的下界时弄错了符号", "lost the sign of a negative lower bound"},
    {"减去负数，就是加上它的绝对值。", "To take a negative bound from an index, add its size."}};

bool all_start_at(const std::vector<core::Bounds>& bounds, Int low) {
  return std::ranges::all_of(bounds, [&](core::Bounds one) { return one.low == low; });
}

}  // namespace

Amount extent_after(TermSlips slips, Int low, const Amount& extent) {
  if (slips.has(high_as_extent)) return extent + (low - 1);
  return slips.has(extent_short) ? extent - 1 : extent;
}

void add_extent_slips(std::vector<TermSlip>& slips, const std::vector<core::Bounds>& bounds,
                      TermSlip::Rarity rarity) {
  slips.push_back({&extent_short, TermSlip::length, rarity});
  const bool positive = std::ranges::all_of(bounds, [](core::Bounds one) { return one.high > 0; });
  if (positive && !all_start_at(bounds, 0) && !all_start_at(bounds, 1))
    slips.push_back({&high_as_extent, TermSlip::length, static_cast<TermSlip::Rarity>(rarity + 1)});
}

void add_line_slips(std::vector<TermSlip>& slips) {
  using S = TermSlip;
  append(slips, {{&wrong_length, S::length, S::usual},
                 {&one_line_too_many, S::lines, S::usual},
                 {&whole_lines_only, S::place, S::usual},
                 {&one_line_too_few, S::lines, S::rare},
                 {&indices_exchanged, S::order, S::rare}});
}

Terms dimension_terms(TermSlips slips, std::span<const Dimension> dimensions, core::Order order, Amount start,
                      Int size) {
  const Int last = std::ssize(dimensions) - 1;
  const bool by_rows = (order == core::Order::row) != slips.has(other_order);
  // The k-th slowest dimension, or for one who confuses two dimensions, the other.
  const auto slowest = [&](Int k, bool confused) -> const Dimension& {
    return dimensions[by_rows != confused ? k : last - k];
  };
  const auto steps = [&](Int k) {
    Int low = base_after(slips, slowest(k, slips.has(lows_swapped)).low);
    if (slips.has(low_sign_lost)) low = std::abs(low);
    if (slips.has(lows_ignored) || (k == last && slips.has(one_low_ignored))) low = 0;
    return slowest(k, slips.has(indices_exchanged)).index - (slips.has(lows_taken_as_1) ? 1 : low);
  };
  Amount lines = Int{slips.has(one_line_too_many) ? 1 : 0} - Int{slips.has(one_line_too_few) ? 1 : 0};
  for (Int k = 0; k < last; ++k) {
    const Dimension& faster = slowest(k + 1, slips.has(wrong_length));
    lines = (lines + steps(k)) * extent_after(slips, faster.low, faster.extent);
  }
  return Terms::after(slips, std::move(lines), steps(last), std::move(start), size);
}

StoredArray::StoredArray(const Params& params, std::vector<core::Bounds> bounds)
    : bounds_(std::move(bounds)), order_(order_named(params.text("order"))), addressing_(params, lows()) {}

std::vector<Int> StoredArray::lows() const { return mapped(bounds_, &core::Bounds::low); }

std::vector<TermSlip> StoredArray::term_slips() const {
  using S = TermSlip;
  std::vector<TermSlip> slips;
  if (bounds_.size() > 1) slips.push_back({&other_order, S::order, S::main});
  const bool from_0 = all_start_at(bounds_, 0);
  slips.push_back({from_0 ? &counted_from_1 : &lows_ignored, S::base, S::main});
  addressing_.add_slips(slips);
  if (bounds_.size() > 1) add_extent_slips(slips, bounds_, S::usual);
  if (bounds_.size() == 2) {
    if (bounds_[0].low != bounds_[1].low) slips.push_back({&lows_swapped, S::base, S::usual});
    add_line_slips(slips);
  }
  if (std::ranges::min(lows()) < 0) slips.push_back({&low_sign_lost, S::base, S::rare});
  if (!from_0 && !all_start_at(bounds_, 1)) {
    slips.push_back({&lows_taken_as_1, S::base, S::rare});
    slips.push_back({&one_low_ignored, S::base | S::place, S::rare});
  }
  return slips;
}

TermNames StoredArray::term_names() const {
  TermNames names = TermNames::of_address(order_);
  if (bounds_.size() != 2) {
    names.lines = {"较慢的各维跨过的元素数", "the count that the slower indices pass over"};
    names.place = {"最快的一维跨过的元素数", "the count that the fastest index passes over"};
  }
  return names;
}

Text StoredArray::stated() const {
  return tr("数组 {}（各维给出下标的下界和上界）按{}存放（{}变化最快）。",
            "The array {} (each range gives the first and last index) is stored in {} order, the {} running fastest.",
            declared(bounds_), order_phrase(order_),
            order_ == core::Order::row ? Phrase{"最后一个下标", "last index"}
                                       : Phrase{"第一个下标", "first index"})
      .then(addressing_.stated(indexed(lows())));
}

Text StoredArray::lengths_told() const {
  const std::vector<Int> extents = mapped(bounds_, &core::Bounds::extent);
  if (extents.size() != 2)
    return tr("各维的长度依次是 {}。", "The lengths of the dimensions are {}.", join(extents, ", "));
  return tr("A 有 {rows} 行 {columns} 列，每{line} {length} 个元素。",
            "A is {rows} by {columns}, so a {line} holds {length}.", arg("rows", extents[0]),
            arg("columns", extents[1]), arg("line", line_phrase(order_)),
            arg("length", extents[order_ == core::Order::row ? 1 : 0]));
}

std::string StoredArray::loc_equation(const std::vector<std::string>& index) const {
  const Int count = std::ssize(bounds_);
  const auto dimension = [&](Int k) { return order_ == core::Order::row ? k : count - 1 - k; };
  std::vector<std::string> terms;
  for (Int k = 0; k < count; ++k) {
    const Int d = dimension(k);
    const bool bare = bounds_[d].low == 0;
    std::string term = bare ? index[d] : fmt::format("({}{})", index[d], added(-bounds_[d].low));
    for (Int faster = k + 1; faster < count; ++faster)
      term += fmt::format(" × {}", bounds_[dimension(faster)].extent());
    terms.push_back(std::move(term));
  }
  const std::string before = join(terms, " + ");
  return fmt::format("LOC({}) = {} + {}", join(index, ","), loc(lows()),
                     addressing_.size() == 1 ? before : fmt::format("[{}] × {}", before, addressing_.size()));
}

}  // namespace dsdrill::kinds
