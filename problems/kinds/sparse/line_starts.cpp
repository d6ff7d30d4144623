
#include "problems/answers/shapes/table.hpp"
#include "problems/kinds/sparse/matrices.hpp"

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
constexpr Method empty_line_zero{"empty-line-zero",
                                 {"给没有非零元的行（列）写了 0", "written 0 for an empty row or column"},
                                 {"它取下一个空位，与后一行（列）的起点相同。",
                                  "It takes the next free place, the same as the line after it."}};
constexpr Method counts_for_starts{
    "counts-for-starts",
    {"写的是个数而不是起始位置", "given the counts instead of the starts"},
    {"把个数依次累加才是起始位置。", "The starts are the running totals of the counts."}};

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
    if (order_ == Order::row) {
      statement.say(
          "M 按行优先存为三元组表，表中位置从 {} 开始（无表头）。"
          "求 rpos：每一行的第一个非零元在表中的位置；没有非零元的行取下一个空位。",
          "M is kept as a row-major triplet table whose places count from {} (there is no header). "
          "Give rpos: for each row, the place of its first non-zero; "
          "a row without any takes the next free place.",
          base_);
    } else {
      statement.say(
          "对 M 作快速转置。求 num（M 每一列的非零元个数）和 cpot（放入任何元素之前，"
          "每一列的第一个非零元在转置的三元组表中的位置）。"
          "表中位置从 {} 开始（无表头），没有非零元的列取下一个空位。",
          "M is to be transposed by the fast method. "
          "Give num, the non-zeros in each column of M, and cpot, "
          "where each column's first non-zero goes in the transposed table, before any is placed. "
          "Places count from {} (there is no header), "
          "and a column without any takes the next free place.",
          base_);
    }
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
    for (std::size_t k = 0; k < counts_.size(); ++k) {
      ends[k] += counts_[k];
      if (counts_[k] == 0) zeroed[k] = 0;
    }
    std::vector<Mistake> all{
        {other_base(base_), table(name(), core::starts(counts_, 1 - base_)), main_mistake, part},
        {&after_placing, table(name(), ends), main_mistake, part},
        {&empty_line_zero, table(name(), zeroed), main_mistake, part},
        {&counts_for_starts, table(name(), counts_), false, part},
        {&other_lines, table(name(), core::starts(crosswise, base_)), false, part}};
    if (part == 1) all.push_back({&other_lines, table("num", crosswise)});
    return all;
  }

  [[nodiscard]] Text why(Int part, Int cell) const override {
    if (order_ == Order::column && part == 0)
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
  [[nodiscard]] std::string_view name() const { return order_ == Order::row ? "rpos" : "cpot"; }
  [[nodiscard]] std::vector<Int> counts(Order order) const {
    return order == Order::row ? core::row_counts(matrix_) : core::column_counts(matrix_);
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

}  // namespace

Kind fast_transpose() {
  return {
      .name = "fast-transpose",
      .title = {"快速转置的 num 和 cpot", "num and cpot of the fast transpose"},
      .levels = matrix_levels,
      .parameters = {matrix_parameter, base_parameter(Role::skill)},
      .draw = draw_matrix,
      .make = make_exercise<LineStarts, Order::column>,
      .has_choice_form = false,
  };
}

Kind row_starts() {
  return {
      .name = "row-starts",
      .title = {"各行的起始位置 rpos", "where each row starts (rpos)"},
      .levels = matrix_levels,
      .parameters = {matrix_parameter, base_parameter(Role::skill)},
      .draw = draw_matrix,
      .make = make_exercise<LineStarts, Order::row>,
  };
}

}  // namespace dsdrill::kinds
