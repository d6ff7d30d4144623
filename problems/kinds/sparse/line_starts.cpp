#include <algorithm>

#include "common/lists.hpp"
#include "problems/answers/shapes/matrix.hpp"
#include "problems/answers/shapes/table.hpp"
#include "problems/kinds/sparse/matrices.hpp"
#include "problems/kinds/sparse/start_slips.hpp"

namespace dsdrill::kinds {
namespace {

using core::Order;

constexpr Method other_lines{"rows-for-columns",
                             {"把行和列弄反了", "counted rows for columns, or the reverse"},
                             {"num、cpot 按 M 的列统计，rpos 按 M 的行统计。",
                              "num and cpot go by M's columns, and rpos by its rows."}};
constexpr Method after_placing{
    "starts-after-placing",
    {"写的是放完元素之后的位置", "given the places after the entries are put in"},
    {"起始位置只累加前面各行（列）的个数，不含自己。", "A start adds up the lines before it, not its own."}};
constexpr Method own_count_added{
    "own-count-added",
    {"每一步加的是本行（列）的个数", "added each line's own count to the start before"},
    {"应加上一行（列）的个数。", "Add the count of the line before."}};
constexpr Method counts_for_starts{
    "counts-for-starts",
    {"写的是个数而不是起始位置", "given the counts instead of the starts"},
    {"把个数依次累加才是起始位置。", "The starts are the running totals of the counts."}};
constexpr Method index_for_place{
    "index-for-place",
    {"写的是第一个非零元在矩阵中的下标", "given the first non-zero's index in the matrix"},
    {"要写的是它在三元组表中的位置。", "What is asked for is its place in the triplet table."}};

/// num and cpot go by columns, and rpos is the same by rows.
class LineStarts : public Exercise {
 public:
  LineStarts(const Params& params, Order order)
      : matrix_(read_matrix(params)),
        base_(params.number("base")),
        order_(order),
        counts_(counts(order)),
        starts_(core::starts(counts_, base_)) {}

  void state(Document& statement) const override {
    show_matrix(statement, matrix_, base_);
    Text asked;
    if (order_ == Order::row) {
      asked = tr(
          "M 按行优先存为三元组表，表中位置从 {} 开始（无表头）。rpos 记录每一行的第一个非零元在表中的位置。",
          "M is kept as a row-major triplet table whose places count from {} (there is no header). "
          "For each row, rpos holds the place of its first non-zero.",
          base_);
    } else {
      asked = tr(
          "对 M 作快速转置。num 记录 M 每一列的非零元个数；cpot 记录每一列的第一个非零元在转置的三元组表中的位置，"
          "表中位置从 {} 开始（无表头）。",
          "M is to be transposed by the fast method. num counts the non-zeros in each column of M, and cpot "
          "holds the place of each column's first non-zero in the transposed table, whose places count from {} "
          "(there is no header).",
          base_);
    }
    if (contains(counts_, 0))
      asked.then(tr("没有非零元的{0}，其 {1} 与下一{0}的相同{2}。",
                    "An empty {0}'s {1} is the same as the next {0}'s{2}.", line_phrase(order_), name(),
                    counts_.back() == 0 ? Phrase{"；排在最后的，取表尾之后的那个位置",
                                                 "; for one at the end it is the place just after the table"}
                                        : Phrase{}));
    statement.add(
        asked.then(order_ == Order::row
                       ? statement.asking({"求 rpos。", "Give rpos."}, {"rpos 是（　）。", "Which is rpos?"})
                       : Text("求放入任何元素之前的 num 和 cpot。",
                              "Give num and cpot as they are before any entry is placed.")));
  }

  [[nodiscard]] std::vector<Answer> answers() const override {
    if (order_ == Order::row) return {table(name(), starts_)};
    return {table("num", counts_), table(name(), starts_)};
  }

  void explain(Document& solution) const override {
    solution.add(hints()[0]);
    solution.add(triplets_by_line(matrix_, base_, order_));
    solution.add(hints()[1]);
    solution.add(Grid(Grid::Heads::left)
                     .row(line_phrase(order_), counting(base_, std::ssize(counts_)))
                     .row("num", counts_)
                     .row(std::string(name()), starts_));
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {tr("先数出每一{}的非零元个数 num。", "First count the non-zeros of each {}: num.",
               line_phrase(order_)),
            tr("{0}[{1}] = {1}，此后 {0}[k] = {0}[k-1] + num[k-1]。",
               "{0}[{1}] = {1}, and from there {0}[k] = {0}[k-1] + num[k-1].", name(), base_)};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    const Int part = order_ == Order::row ? 0 : 1;
    const std::vector<Int> crosswise = counts(core::opposite(order_));
    std::vector<Int> ends = starts_;
    std::vector<Int> zeroed = starts_;
    std::vector<Int> copied = starts_;
    std::vector<Int> own_added = starts_;
    for (std::size_t k = 0; k < counts_.size(); ++k) {
      ends[k] += counts_[k];
      if (counts_[k] == 0) zeroed[k] = 0;
      if (counts_[k] == 0 && k > 0) copied[k] = copied[k - 1];
      if (k > 0) own_added[k] = own_added[k - 1] + counts_[k];
    }
    std::vector<Mistake> all{
        {other_base(base_), table(name(), core::starts(counts_, 1 - base_)), main_mistake, part},
        {&after_placing, table(name(), ends), main_mistake, part},
        {&empty_line_zero, table(name(), zeroed), main_mistake, part},
        {&empty_line_previous, table(name(), copied), false, part},
        {&own_count_added, table(name(), own_added), false, part},
        {&counts_for_starts, table(name(), counts_), false, part},
        {&other_lines, table(name(), core::starts(crosswise, base_)), false, part}};
    if (part == 1) all.push_back({&other_lines, table("num", crosswise)});
    return all;
  }

  [[nodiscard]] std::vector<Finding> examine(Int part, const Answer& given) const override {
    if (is_num(part)) return {};
    if (const std::optional<double> chance = chance_of_first_indices(given.as<Table>().cells))
      return {{&index_for_place, {}, *chance}};
    return examine_starts(counts_, table(name(), starts_), given.as<Table>());
  }

  [[nodiscard]] std::vector<Int> slips(Int part, const Answer& given, std::vector<Int> wrong) const override {
    return is_num(part) ? wrong : start_slips(counts_, given.as<Table>(), wrong);
  }

  [[nodiscard]] std::vector<Answer> guesses(Int part) const override {
    std::vector<Int> cells(counts_.size(), 1);
    for (Int k = 0; k < std::ssize(cells) && !is_num(part); ++k) cells[k] = base_ + 2 * k;
    return {table(name(), cells)};
  }

  [[nodiscard]] bool possible(const Answer& option) const override {
    const std::vector<Int>& cells = option.as<Table>().cells;
    return cells.size() == counts_.size() && cells[0] >= base_ &&
           std::ranges::max(cells) <= std::ssize(matrix_.triplets) + base_;
  }

  [[nodiscard]] bool well_formed(const Answer& option) const override {
    const std::vector<Int>& cells = option.as<Table>().cells;
    return cells[0] == base_ && std::ranges::is_sorted(cells);
  }

  [[nodiscard]] Int work() const override { return std::ssize(counts_) + std::ssize(matrix_.triplets); }

  [[nodiscard]] std::optional<Motion> motion(Int /*part*/) const override {
    if (order_ == Order::row) return std::nullopt;
    return TransposeMotion{matrix_, base_};
  }

  [[nodiscard]] Text why(Int part, Int cell) const override {
    if (is_num(part))
      return tr("下标为 {} 的列有 {} 个非零元。", "The non-zeros in column {} number {}.", cell + base_,
                counts_[cell]);
    return tr("它前面各{0}共有 {1} 个非零元，位置从 {2} 开始。",
              "The {0}s before it hold {1} in all, and places count from {2}.", line_phrase(order_),
              starts_[cell] - base_, base_);
  }

  [[nodiscard]] Phrase part_name(Int part) const override {
    return part == 0 ? Phrase{"num", "num"} : Phrase{name(), name()};
  }

  [[nodiscard]] std::optional<Answer> follow(Int /*part*/, const Answer& earlier) const override {
    const Table& num = earlier.as<Table>();
    if (!num.is_attempt_at(counts(order_).size())) return std::nullopt;
    return table(name(), core::starts(num.cells, base_));
  }

 private:
  [[nodiscard]] bool is_num(Int part) const { return order_ == Order::column && part == 0; }
  [[nodiscard]] std::string_view name() const { return order_ == Order::row ? "rpos" : "cpot"; }
  [[nodiscard]] std::vector<Int> counts(Order order) const {
    return order == Order::row ? core::row_counts(matrix_) : core::column_counts(matrix_);
  }
  /// If each line that has a non-zero is given the index of its first: how likely that is by luck.
  [[nodiscard]] std::optional<double> chance_of_first_indices(const std::vector<Int>& cells) const {
    constexpr double of_one_cell = 0.25;
    const core::Sparse by_lines = order_ == Order::row ? matrix_ : core::fast_transpose(matrix_);
    double chance = 1;
    for (std::size_t k = 0; k < counts_.size(); ++k) {
      if (counts_[k] == 0) continue;
      if (cells[k] != by_lines.triplets[starts_[k] - base_].column + base_) return std::nullopt;
      if (cells[k] != starts_[k]) chance *= of_one_cell;
    }
    // One cell that fits so is more likely a slip.
    return chance < of_one_cell ? std::optional(chance) : std::nullopt;
  }
  [[nodiscard]] Table table(std::string_view called, std::vector<Int> cells) const {
    return {.cells = std::move(cells),
            .style = Table::Style::cells,
            .name = called,
            .first = base_,
            .most = std::ssize(matrix_.triplets) + 1,
            .indexed_by = line_phrase(order_)};
  }

  core::Sparse matrix_;
  Int base_;
  Order order_;
  std::vector<Int> counts_;
  std::vector<Int> starts_;
};

/// With enough lines that a class does not share a few tables.
template <Order order>
void draw_lines(Draw& draw) {
  draw.base();
  const Int lines = draw.by_level(5, 6, 7);
  const Int across = draw.within({3, 3}, {4, 5}, {6, 6});
  const Int nonzeros = draw.within({5, 6}, {7, 8}, {9, 11});
  const bool rows = order == Order::row;
  draw.text("matrix", Matrix{random_matrix(draw.random, rows ? lines : across, rows ? across : lines,
                                           nonzeros, draw.by_level(9, 19, 39))}
                          .spell());
}

constexpr Phrase line_levels{"易：表有 5 项，5–6 个非零元；中：6 项，7–8 个；难：7 项，9–11 个",
                             "easy: a table of 5 for 5-6 non-zeros; medium: 6 for 7-8; hard: 7 for 9-11"};

}  // namespace

Kind fast_transpose() {
  return {
      .name = "fast-transpose",
      .title = {"快速转置的 num 和 cpot", "num and cpot of the fast transpose"},
      .levels = line_levels,
      .parameters = {matrix_parameter, base_parameter(Role::skill)},
      .draw = draw_lines<Order::column>,
      .make = make_exercise<LineStarts, Order::column>,
      .has_choice_form = false,
  };
}

Kind row_starts() {
  return {
      .name = "row-starts",
      .title = {"各行的起始位置 rpos", "where each row starts (rpos)"},
      .levels = line_levels,
      .parameters = {matrix_parameter, base_parameter(Role::skill)},
      .draw = draw_lines<Order::row>,
      .make = make_exercise<LineStarts, Order::row>,
  };
}

}  // namespace dsdrill::kinds
