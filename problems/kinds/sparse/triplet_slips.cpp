#include "problems/kinds/sparse/triplet_slips.hpp"

#include <algorithm>
#include <cstdlib>

#include "common/lists.hpp"

namespace dsdrill::kinds {
namespace {

using core::Triplet;

constexpr Method out_of_order{
    "triplets-out-of-order", {"没有把三元组排好顺序", "left the triplets out of order"}, column_order.remedy};

/// A slip in one triplet could be any of a dozen; the right triplets and no others are no accident.
constexpr double chance_of_one_slip = 0.08;
constexpr double chance_of_a_whole_list = 0.001;

std::string triplet_text(const Triplet& triplet) { return Triplets{{triplet}}.spell(); }

std::vector<Triplet> those_not_in(std::vector<Triplet> triplets, const std::vector<Triplet>& others) {
  std::erase_if(triplets, [&](const Triplet& triplet) { return contains(others, triplet); });
  return triplets;
}

std::optional<Finding> one_index_shifted(const Triplets& key, const Triplets& given) {
  for (const bool rows : {true, false}) {
    for (const Int shift : {-1, 1}) {
      Triplets shifted = key;
      for (Triplet& triplet : shifted.entries) (rows ? triplet.row : triplet.column) += shift;
      if (key.entries.size() < 2 || !shifted.same(given)) continue;
      return Finding{
          &one_index_off,
          tr("每个{}下标都{} 1，其余都对。", "Every {} index is too {} by 1, and the rest is right.",
             line_phrase(rows ? core::Order::row : core::Order::column),
             shift > 0 ? Phrase{"大了", "large"} : Phrase{"小了", "small"}),
          chance_of_a_whole_list};
    }
  }
  return std::nullopt;
}

}  // namespace

std::vector<Triplet> without_signs(std::vector<Triplet> triplets) {
  for (Triplet& triplet : triplets) triplet.value = std::abs(triplet.value);
  return triplets;
}

std::vector<Finding> examine_triplets(const Triplets& key, const Triplets& given, const Method& exchanged) {
  if (std::ranges::is_permutation(key.entries, given.entries)) {
    const auto [wanted, got] = std::ranges::mismatch(key.entries, given.entries);
    if (wanted == key.entries.end()) return {};
    return {{&out_of_order,
             tr("三元组都对，但 {} 应排在 {} 前面。", "The triplets are right, but {} belongs before {}.",
                triplet_text(*wanted), triplet_text(*got)),
             chance_of_a_whole_list}};
  }
  if (const auto shifted = one_index_shifted(key, given)) return {*shifted};

  const std::vector<Triplet> missing = those_not_in(key.entries, given.entries);
  const std::vector<Triplet> extra = those_not_in(given.entries, key.entries);
  constexpr std::size_t most_explained = 3;
  if (extra.size() > most_explained) return {};
  std::vector<Finding> found;
  std::size_t replaced = 0;
  for (const Triplet& stray : extra) {
    const auto meant = [&](const Method& method, const Triplet& right) {
      if (!contains(missing, right)) return false;
      found.push_back({&method,
                       tr("{} 被写成了 {}。", "{} has become {}.", triplet_text(right), triplet_text(stray)),
                       chance_of_one_slip});
      ++replaced;
      return true;
    };
    if (stray.value == 0) {
      // Where the cell does hold something, the 0 is a wrong value and not a zero that was kept.
      const auto is_its_cell = [&](const Triplet& right) {
        return right.row == stray.row && right.column == stray.column;
      };
      if (std::ranges::any_of(key.entries, is_its_cell)) continue;
      found.push_back({&zeros_listed, tr("{} 的值是 0。", "The value of {} is 0.", triplet_text(stray)),
                       chance_of_a_whole_list});
    } else if (!meant(exchanged, {stray.column, stray.row, stray.value}) && stray.value > 0) {
      meant(sign_dropped, {stray.row, stray.column, -stray.value});
    }
  }
  for (Finding& finding : found) finding.whole = found.size() == extra.size() && replaced == missing.size();
  return found;
}

bool in_row_order(std::span<const Triplet> triplets) {
  return std::ranges::is_sorted(triplets, {},
                                [](const Triplet& one) { return std::pair(one.row, one.column); });
}

bool fits_matrix(std::span<const Triplet> triplets, Int rows, Int columns, Int base) {
  return std::ranges::all_of(triplets, [&](const Triplet& one) {
    const auto same_cell = [&](const Triplet& other) {
      return other.row == one.row && other.column == one.column;
    };
    return one.row >= base && one.row < rows + base && one.column >= base && one.column < columns + base &&
           std::ranges::count_if(triplets, same_cell) == 1;
  });
}

}  // namespace dsdrill::kinds
