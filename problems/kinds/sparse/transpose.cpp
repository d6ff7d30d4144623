#include "problems/kinds/sparse/matrices.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method unsorted{"transposed-unsorted",
                          {"只交换了 i 和 j 而没有重新排序", "swapped i and j without sorting again"},
                          {"转置后的表也要按行号排序。", "The transposed table must be in row order too."}};
constexpr Method unswapped{
    "transposed-unswapped",
    {"只按列重排而没有交换 i 和 j", "sorted by column without swapping i and j"},
    {"M 的 (i,j,v) 在转置中是 (j,i,v)。", "(i,j,v) of M is (j,i,v) of its transpose."}};

class Transpose : public Exercise {
 public:
  explicit Transpose(const Params& params)
      : matrix_(read_matrix(params)),
        base_(params.number("base")),
        transposed_(core::fast_transpose(matrix_)) {}

  void state(Document& statement) const override {
    show_triplets(statement, "M", matrix_, base_);
    statement.add(indices_from(base_).then(
        {"按行优先的顺序写出 M 的转置的三元组表（不含表头）。",
         "Give the triplet table of M's transpose in row-major order, without a header."}));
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
