#pragma once

#include "problems/kinds/conventions.hpp"

/// A special matrix and the way it is packed: shared by the kinds about packed matrices.
namespace dsdrill::kinds {

inline constexpr Int largest_order = 1'000'000;
inline constexpr Phrase slots_caption{"各元素在 B 中的下标：", "Each element's index in B:"};

constexpr Parameter shape_parameter(std::string_view words = "symmetric lower upper tridiagonal band") {
  return {.name = "shape",
          .about = {"矩阵的类型", "the kind of matrix"},
          .role = Role::convention,
          .words = words};
}

constexpr Parameter stored_parameter() {
  return {.name = "stored",
          .about = {"对称矩阵存哪个三角；省略则为下三角",
                    "which triangle of a symmetric matrix is kept; lower if left out"},
          .role = Role::convention,
          .words = "lower upper",
          .optional = true};
}

inline constexpr Parameter n_parameter =
    number_parameter("n", {"矩阵的阶", "the matrix's order"}, 1, largest_order);
inline constexpr Parameter width_parameter = number_parameter(
    "width", {"带状矩阵主对角线每侧的对角线数", "a band's diagonals on each side of the main one"}, 0,
    largest_order, true);

/// Throws ParameterError if `stored` contradicts `shape`.
core::Shape read_shape(const Params& params, std::string_view stored);
/// 0 unless it is a band. Throws ParameterError if it is missing or contradicts `shape` or `n`.
Int read_width(const Params& params);

/// "an n-order symmetric matrix A", with what it is if that needs saying.
Text matrix_named(core::Shape shape, Int width, const std::string& n);
/// What is kept, in what order, and where the indices start. Without an `array_base` there is no B.
Text packing_stated(core::Shape shape, Int width, const std::string& n, core::Order order, Int base,
                    std::optional<Int> array_base);

/// Draws `shape` to suit any pinned `stored`, and `stored` for a symmetric one. When easy, a triangle
/// is the one whose lines grow; when hard, the one whose lines shrink.
void draw_shape(Draw& draw, core::Order order, std::string_view untriangular);

/// A packing with its size and bases, as the kinds about one cell have it.
struct Packing {
  Packing(const Params& params, Int first_slot);

  [[nodiscard]] core::PackedLayout in_other_order() const {
    return {layout.shape(), core::opposite(layout.order()), layout.n(), width};
  }
  [[nodiscard]] bool has(core::Cell cell) const {
    return cell.i >= 0 && cell.j >= 0 && cell.i < layout.n() && cell.j < layout.n();
  }
  /// Of counting up to a kept cell: a triangle's lines one by one, and a band's all at once.
  [[nodiscard]] Int work(core::Cell cell) const {
    return 3 + (layout.shape() == core::Shape::band ? 0 : layout.along_lines(cell).i);
  }
  /// The element in a cell that counts from 0, as the question calls it.
  [[nodiscard]] std::string name(core::Cell cell) const;

  [[nodiscard]] Text stated() const;
  /// How many elements each line keeps.
  [[nodiscard]] Text line_lengths() const;
  /// "1 + 2 + ... + 6 = 21": the elements of the lines before one.
  [[nodiscard]] std::string sum_before(Int line) const;
  /// Adds the picture, if the matrix is small enough to draw.
  void picture(Document& solution, core::Cell target, Phrase caption) const;
  [[nodiscard]] PackedFigure figure(core::Cell target) const { return {layout, base, array_base, target}; }

  Int width;
  core::PackedLayout layout;
  Int base;
  Int array_base;
};

/// Draws all of a Packing but `array-base`, at least `least_n` in order.
void draw_packing(Draw& draw, Int least_n);
/// A kept cell whose line is far enough in for the work to be alike for a whole class.
core::Cell draw_kept_cell(Random& random, const core::PackedLayout& layout, bool off_diagonal);

inline constexpr Method band_padded{
    "band-padded",
    {"把开头较短的行（列）也按整行（列）算了", "counted the short first rows or columns as full"},
    {"带的两端不留空位，那里的元素较少。", "There is no padding, so the band's ends hold fewer elements."}};
inline constexpr Method diagonal_forgotten{"diagonal-forgotten",
                                           {"没有算主对角线", "left out the diagonal"},
                                           {"主对角线上的元素也要存。", "Its elements are stored too."}};
inline constexpr Method series_not_halved{
    "series-not-halved",
    {"求和时没有除以 2", "not halved the sum of the series"},
    {"等差数列之和 = (首项 + 末项) × 项数 / 2。", "A series sums to (first + last) × terms / 2."}};
inline constexpr Method not_packed{
    "not-packed",
    {"按未压缩的矩阵计算了", "worked as if the whole matrix were stored"},
    {"每行（列）只数真正存储的元素。", "Count only the elements that each row or column really keeps."}};

}  // namespace dsdrill::kinds
