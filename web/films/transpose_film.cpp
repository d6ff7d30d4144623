#include <algorithm>

#include "web/films/film.hpp"

namespace dsdrill::web {
namespace {

/// Three rounds: a step to count each triplet, one to start each column, and one to place each triplet.
class TransposeRun {
 public:
  explicit TransposeRun(const TransposeMotion& motion)
      : matrix_(motion.matrix),
        base_(motion.base),
        size_(std::ssize(matrix_.triplets)),
        num_(core::column_counts(matrix_)),
        cpot_(core::starts(num_, base_)),
        transposed_(core::fast_transpose(matrix_)) {
    for (const auto& [row, column, value] : matrix_.triplets)
      places_.push_back(std::ranges::find(transposed_.triplets, core::Triplet{column, row, value}) -
                        transposed_.triplets.begin());
  }

  [[nodiscard]] Int steps() const { return 2 * size_ + matrix_.columns; }

  [[nodiscard]] std::optional<Int> astray(const Stray& stray) const {
    const std::optional<Int> at = stray.first_difference();
    if (!at) return std::nullopt;
    const Cells key = stray.key.grid();
    if (stray.key.layout() == Layout::tuples) {
      const Int place = *at - (std::ssize(key.rows) - size_);  // a header may come first
      const Int triplet = std::ranges::find(places_, std::max<Int>(place, 0)) - places_.begin();
      return std::min(size_ + matrix_.columns + triplet, steps() - 1);
    }
    const Int column = std::min(*at, matrix_.columns - 1);
    if (key.rows[0] != num_) return size_ + column;
    // The step that completes the count of that column.
    Int last = std::max<Int>(0, size_ - 1);
    for (Int k = 0; k < size_; ++k) last = matrix_.triplets[k].column == column ? k : last;
    return last;
  }

  Frame operator()(Int step) const {
    const Int columns = matrix_.columns;
    const Int counted_so_far = std::min(step + 1, size_);
    const Int placed = std::max<Int>(0, step + 1 - size_ - columns);
    std::vector<Int> counts(columns);
    std::vector<Int> free_places = cpot_;
    for (Int k = 0; k < counted_so_far; ++k) ++counts[matrix_.triplets[k].column];
    for (Int k = 0; k + 1 < placed; ++k) ++free_places[matrix_.triplets[k].column];
    Strip num = Strip::of("num", counts, columns);
    Strip cpot = Strip::of("cpot", free_places, step + 1 - size_);

    Frame frame;
    Int triplet = -1;
    if (step < size_) {
      triplet = step;
      const Int column = matrix_.triplets[triplet].column;
      num.paint(column, Tone::current);
      frame.counters = {{"① 数每列的个数", "① count each column"}};
      frame.caption =
          tr("{0} 在第 {1} 列，num[{1}] 加 1，成为 {2}。", "{0} is in column {1}, so num[{1}] rises to {2}.",
             spelled(matrix_.triplets[triplet]), column + base_, counts[column]);
    } else if (placed == 0) {
      const Int column = step - size_;
      num.paint(column - 1, Tone::source);
      cpot.paint(column - 1, Tone::source).paint(column, Tone::current);
      frame.counters = {{"② 求每列的起点", "② find where each starts"}};
      frame.caption = start_account(column);
    } else {
      triplet = placed - 1;
      const core::Triplet& moved = matrix_.triplets[triplet];
      cpot.paint(moved.column, Tone::source);
      frame.counters = {{"③ 逐个放到位", "③ place each triplet"}};
      frame.caption = tr(
          "cpot[{column}] = {place}，所以 {from} 换成 {to} 放在位置 {place}，随后 cpot[{column}] 加 1。",
          "cpot[{column}] = {place}, so {from} goes to place {place} as {to}, and cpot[{column}] then rises by 1.",
          arg("column", moved.column + base_), arg("place", places_[triplet] + base_),
          arg("from", spelled(moved)), arg("to", spelled(transposed_.triplets[places_[triplet]])));
    }
    add_table(frame, "M", matrix_, counting(0, size_), triplet);
    frame.strips.insert(frame.strips.end(), {Strip::indices("col", base_, columns).set_apart(), num, cpot});
    add_table(frame, "T", transposed_, {places_.begin(), places_.begin() + placed},
              placed > 0 ? places_[triplet] : -1);
    return frame;
  }

 private:
  [[nodiscard]] std::string spelled(const core::Triplet& triplet) const {
    return fmt::format("({},{},{})", triplet.row + base_, triplet.column + base_, triplet.value);
  }

  [[nodiscard]] Text start_account(Int column) const {
    if (column == 0)
      return tr("最左一列从头放起：cpot[{0}] = {0}。", "The first column starts the table: cpot[{0}] = {0}.",
                base_);
    const std::string sum =
        fmt::format("cpot[{0}] = cpot[{1}] + num[{1}] = {2} + {3} = {4}", column + base_, column + base_ - 1,
                    cpot_[column - 1], num_[column - 1], cpot_[column]);
    return tr("{}。", "{}.", sum);
  }

  void add_table(Frame& frame, std::string name, const core::Sparse& table, const std::vector<Int>& filled,
                 Int current) const {
    const std::vector<Int> blank(size_);
    Strip i = Strip::of("i", blank, 0);
    Strip j = Strip::of("j", blank, 0);
    Strip v = Strip::of("v", blank, 0);
    for (const Int k : filled) {
      i.cells[k] = std::to_string(table.triplets[k].row + base_);
      j.cells[k] = std::to_string(table.triplets[k].column + base_);
      v.cells[k] = std::to_string(table.triplets[k].value);
    }
    Strip head = Strip::indices(std::move(name), base_, size_);
    head.apart = !frame.strips.empty();
    frame.strips.push_back(head);
    for (Strip* strip : {&i, &j, &v}) frame.strips.push_back(strip->paint(current, Tone::current));
  }

  core::Sparse matrix_;
  Int base_;
  Int size_;
  std::vector<Int> num_;
  std::vector<Int> cpot_;
  core::Sparse transposed_;
  std::vector<Int> places_;  ///< of each triplet in the transposed table, from 0
};

}  // namespace

Film film_of(const TransposeMotion& motion, const std::optional<Stray>& stray) {
  const TransposeRun run(motion);
  return {run.steps(), stray ? run.astray(*stray) : std::nullopt, run};
}

}  // namespace dsdrill::web
