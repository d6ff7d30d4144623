#include <algorithm>

#include "problems/answers/shapes/matrix.hpp"
#include "problems/kinds/sparse/triplet_slips.hpp"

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
    statement.add(indices_from(base_).then(statement.asking({"写出完整的矩阵 M。", "Write out M in full."},
                                                            {"矩阵 M 是（　）。", "Which matrix is M?"})));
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
    core::Dense filled = core::to_dense(matrix_);
    std::erase_if(
        filled, [](const auto& row) { return std::ranges::all_of(row, [](Int cell) { return cell == 0; }); });
    std::vector<Mistake> all{{other_base(base_), misplaced(1, 1), main_mistake},
                             {&one_index_off, misplaced(1, 0)},
                             {&one_index_off, misplaced(0, 1)},
                             {&indices_swapped, Matrix{core::to_dense(core::fast_transpose(matrix_))}}};
    if (!filled.empty()) all.push_back({&zero_lines_dropped, Matrix{filled}});
    return all;
  }

  [[nodiscard]] std::vector<Finding> examine(Int /*part*/, const Answer& given) const override {
    if (!has_its_size(given.as<Matrix>().rows)) return {};
    return examine_triplets(counted_from(base_, matrix_.triplets),
                            counted_from(base_, core::to_sparse(given.as<Matrix>().rows).triplets));
  }

  [[nodiscard]] bool possible(const Answer& option) const override {
    const core::Dense& rows = option.as<Matrix>().rows;
    // Nobody believes in a matrix that has lost many of the values.
    return has_its_size(rows) && 3 * core::to_sparse(rows).triplets.size() >= 2 * matrix_.triplets.size();
  }

  [[nodiscard]] Int work() const override { return std::ssize(matrix_.triplets); }

 private:
  [[nodiscard]] bool has_its_size(const core::Dense& rows) const {
    return std::ssize(rows) == matrix_.rows &&
           std::ranges::all_of(rows, [&](const auto& row) { return std::ssize(row) == matrix_.columns; });
  }

  /// With the rows, the columns or both read in the other base. What then lies outside is lost.
  [[nodiscard]] Matrix misplaced(Int rows, Int columns) const {
    const Int way = base_ == 1 ? 1 : -1;
    core::Sparse shifted{matrix_.rows, matrix_.columns, {}};
    for (const auto& [row, column, value] : matrix_.triplets) {
      const Triplet moved{row + way * rows, column + way * columns, value};
      if (fits_matrix({&moved, 1}, matrix_.rows, matrix_.columns, 0)) shifted.triplets.push_back(moved);
    }
    return {core::to_dense(shifted)};
  }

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
      .takes_data = false,
  };
}

}  // namespace dsdrill::kinds
