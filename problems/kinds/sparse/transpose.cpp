#include "problems/kinds/sparse/triplet_slips.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method unsorted{"transposed-unsorted",
                          {"只交换了 i 和 j 而没有重新排序", "swapped i and j without sorting again"},
                          {"转置后的表也要按行号排序。", "The transposed table must be in row order too."}};
constexpr Method unswapped{
    "transposed-unswapped",
    {"只按列重排而没有交换 i 和 j", "sorted by column without swapping i and j"},
    {"M 的 (i,j,v) 在转置中是 (j,i,v)。", "(i,j,v) of M is (j,i,v) of its transpose."}};
constexpr Method one_unswapped{"one-triplet-unswapped",
                               {"漏换了个别三元组的 i 和 j", "left i and j unswapped in a triplet"},
                               unswapped.remedy};

class Transpose : public Exercise {
 public:
  explicit Transpose(const Params& params)
      : matrix_(read_matrix(params)),
        base_(params.number("base")),
        transposed_(core::fast_transpose(matrix_)) {}

  void state(Document& statement) const override {
    show_triplets(statement, "M", matrix_, base_);
    statement.add(indices_from(base_).then(statement.asking(
        {"按行优先的顺序写出 M 的转置的三元组表（不含表头）。",
         "Give the triplet table of M's transpose in row-major order, without a header."},
        {"按行优先的顺序存储，M 的转置的三元组表（不含表头）是（　）。",
         "Which is the triplet table of M's transpose in row-major order, without a header?"})));
  }

  [[nodiscard]] std::vector<Answer> answers() const override {
    return {counted_from(base_, transposed_.triplets)};
  }

  void explain(Document& solution) const override {
    solution.add(hints()[0]);
    Grid grid = triplets_by_line(matrix_, base_, core::Order::column);
    const Grid after = triplets_by_line(transposed_, base_, core::Order::row);
    grid.rows[0].emplace_back("交换 i 和 j", "i and j swapped");
    for (std::size_t row = 1; row < grid.rows.size(); ++row) grid.rows[row].push_back(after.rows[row][1]);
    solution.add(std::move(grid));
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {{"M 的列就是转置的行：按列号从小到大取出三元组（同列的保持原顺序），再交换 i 和 j。",
             "M's columns are its transpose's rows. "
             "Take the triplets column by column, keeping their order within each, and swap i and j."}};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    return {{&unsorted, counted_from(base_, swapped(matrix_.triplets)), main_mistake},
            {&unswapped, counted_from(base_, by_columns(matrix_.triplets)), main_mistake},
            {other_base(base_), counted_from(1 - base_, transposed_.triplets)},
            {&header_added, with_header(transposed_, counted_from(base_, transposed_.triplets))}};
  }

  [[nodiscard]] std::vector<Finding> examine(Int /*part*/, const Answer& given) const override {
    return examine_triplets(counted_from(base_, transposed_.triplets), given.as<Triplets>(), one_unswapped);
  }

  [[nodiscard]] std::vector<Answer> guesses(Int /*part*/) const override {
    return {counted_from(base_, matrix_.triplets), counted_from(base_, swapped(matrix_.triplets))};
  }

  [[nodiscard]] bool possible(const Answer& option) const override {
    const std::vector<core::Triplet>& entries = option.as<Triplets>().entries;
    // Which of M's two sides is the transpose's height is part of the question.
    return entries.size() == matrix_.triplets.size() &&
           (fits_matrix(entries, matrix_.columns, matrix_.rows, base_) ||
            fits_matrix(entries, matrix_.rows, matrix_.columns, base_));
  }

  [[nodiscard]] bool well_formed(const Answer& option) const override {
    return in_row_order(option.as<Triplets>().entries);
  }

  [[nodiscard]] Int work() const override { return std::ssize(matrix_.triplets); }

  [[nodiscard]] std::optional<Motion> motion(Int /*part*/) const override {
    return TransposeMotion{matrix_, base_};
  }

 private:
  core::Sparse matrix_;
  Int base_;
  core::Sparse transposed_;
};

}  // namespace

Kind transpose() {
  return {
      .name = "transpose",
      .title = {"转置的三元组表", "the triplets of the transpose"},
      .levels = matrix_levels,
      .parameters = {matrix_parameter, base_parameter(Role::skill)},
      .draw = draw_matrix,
      .make = make_exercise<Transpose>,
  };
}

}  // namespace dsdrill::kinds
