#include <algorithm>

#include "problems/answers/shapes/matrix.hpp"
#include "problems/kinds/sparse/matrices.hpp"

namespace dsdrill::kinds {
namespace {

using core::Triplet;

constexpr Method zero_lines_dropped{
    "zero-lines-dropped",
    {"漏掉了全零的行或列", "dropped the rows or columns of zeros"},
    {"矩阵的大小由题目给出，不由三元组决定。", "The size comes from the question, not from the triplets."}};

class ToMatrix : public Exercise {
 public:
  explicit ToMatrix(const Params& params) : matrix_(read_matrix(params)), base_(params.number("base")) {}

  void state(Document& statement) const override {
    show_triplets(statement, "M", matrix_, base_);
    statement.add(indices_from(base_).then({"写出完整的矩阵 M。", "Write out M in full."}));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {Matrix{core::to_dense(matrix_)}}; }

  void explain(Document& solution) const override {
    solution.add(hints()[0]);
    solution.add(triplets_by_line(matrix_, base_, core::Order::row));
    solution.add(MatrixFigure{"M", core::to_dense(matrix_)});
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {tr(
        "先写出 {0} 行 {1} 列的零矩阵，左上角是 ({2},{2})；再把每个 v 填到第 i 行第 j 列。",
        "Start with {0} rows of {1} zeros, the top left being ({2},{2}). Then put each v in row i, column j.",
        matrix_.rows, matrix_.columns, base_)};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    core::Sparse shifted{matrix_.rows, matrix_.columns,
                         counted_from(base_ == 1 ? 1 : -1, matrix_.triplets).entries};
    std::erase_if(shifted.triplets, [&](const Triplet& t) {
      return t.row < 0 || t.column < 0 || t.row >= matrix_.rows || t.column >= matrix_.columns;
    });
    core::Dense filled = core::to_dense(matrix_);
    std::erase_if(
        filled, [](const auto& row) { return std::ranges::all_of(row, [](Int cell) { return cell == 0; }); });
    std::vector<Mistake> all{{other_base(base_), Matrix{core::to_dense(shifted)}, main_mistake},
                             {&indices_swapped, Matrix{core::to_dense(core::fast_transpose(matrix_))}}};
    if (!filled.empty()) all.push_back({&zero_lines_dropped, Matrix{filled}});
    return all;
  }

 private:
  core::Sparse matrix_;
  Int base_;
};

}  // namespace

Kind triplets_matrix() {
  return {
      .name = "triplets-matrix",
      .title = {"由三元组还原矩阵", "the matrix of a triplet table"},
      .levels = matrix_levels,
      .parameters = {matrix_parameter, base_parameter(Role::skill)},
      .draw = draw_matrix,
      .make = make_exercise<ToMatrix>,
  };
}

}  // namespace dsdrill::kinds
