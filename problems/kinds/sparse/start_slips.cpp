#include "problems/kinds/sparse/start_slips.hpp"

#include <algorithm>

namespace dsdrill::kinds {
namespace {

constexpr Method empty_line_counted{
    "empty-line-counted",
    {"给没有非零元的行（列）也留了一个位置", "kept a place for an empty row or column"},
    {"它在三元组表中不占位置。", "It takes no place in the triplet table."}};
constexpr Method line_miscounted{
    "line-miscounted",
    {"数错了一行（列）的非零元", "miscounted the non-zeros of one row or column"},
    {"这个差错会带到后面的每一项。", "The error is carried into every entry after it."}};

/// One cell fits a cause by luck now and then, and each that is carried from it makes that rarer.
constexpr double chance_at_one_cell = 0.1;
constexpr double chance_when_carried = 0.015;

}  // namespace

std::vector<Int> start_slips(const std::vector<Int>& counts, const Table& given, std::vector<Int> wrong) {
  // The first cell is not worked out but given, so a table that starts elsewhere is not one slip.
  if (wrong.empty() || wrong[0] == 0) return wrong;
  std::erase_if(wrong, [&](Int k) { return given.cells[k] == given.cells[k - 1] + counts[k - 1]; });
  return wrong;
}

std::vector<Finding> examine_starts(const std::vector<Int>& counts, const Table& key, const Table& given) {
  const std::vector<Int>& cells = given.cells;
  std::vector<Int> wrong;
  for (Int k = 0; k < std::ssize(cells); ++k) {
    if (cells[k] != key.cells[k]) wrong.push_back(k);
  }
  const std::vector<Int> slips = start_slips(counts, given, wrong);
  constexpr std::size_t most_slips = 2;
  if (slips.size() > most_slips) return {};

  const auto cell = [&](Int k) { return fmt::format("{}[{}]", key.name, k + key.first); };
  std::vector<Finding> found;
  for (const Int k : slips) {
    if (counts[k] == 0 && (cells[k] == 0 || (k > 0 && cells[k] == cells[k - 1]))) {
      found.push_back(
          {cells[k] == 0 ? &empty_line_zero : &empty_line_previous,
           tr("下标为 {index} 的{line}没有非零元，它前面共有 {before} 个，所以 {cell} = {start}。",
              "The {line} numbered {index} is empty and the non-zeros before it number {before}, so {cell} = {start}.",
              arg("index", k + key.first), arg("line", key.indexed_by),
              arg("before", key.cells[k] - key.first), arg("cell", cell(k)), arg("start", key.cells[k])),
           chance_at_one_cell});
      continue;
    }
    if (k == 0) continue;
    const Int step = cells[k] - cells[k - 1];
    const bool last = k + 1 == std::ssize(cells);
    const bool carried = !last && cells[k + 1] == cells[k] + counts[k];
    const bool kept_a_place = counts[k - 1] == 0 && step == 1;
    if (step < 0 || !(carried || (last && kept_a_place))) continue;
    found.push_back(
        {kept_a_place ? &empty_line_counted : &line_miscounted,
         tr("从 {from} 到 {to} 你加了 {step}，而下标为 {index} 的{line}有 {count} 个非零元。",
            "From {from} to {to} you add {step}, but the non-zeros in {line} {index} number {count}.",
            arg("from", cell(k - 1)), arg("to", cell(k)), arg("step", step), arg("index", k - 1 + key.first),
            arg("line", key.indexed_by), arg("count", counts[k - 1])),
         carried && slips.size() == 1 ? chance_when_carried : chance_at_one_cell});
  }
  if (found.size() < slips.size()) return {};
  return found;
}

}  // namespace dsdrill::kinds
