#pragma once

#include "problems/kinds/conventions.hpp"

/// A special matrix and the way it is packed: shared by the kinds about packed matrices.
namespace dsdrill::kinds {

inline constexpr Int largest_order = 1'000'000;
inline constexpr Int largest_drawn = 12;

constexpr Parameter shape_parameter(Role role = Role::convention,
                                    std::string_view words = "symmetric lower upper tridiagonal band") {
  return {.name = "shape", .about = {"矩阵的类型", "the kind of matrix"}, .role = role, .words = words};
}

constexpr Parameter stored_parameter(Role role = Role::convention) {
  return {.name = "stored",
          .about = {"对称矩阵存哪个三角；省略则为 lower",
                    "which triangle of a symmetric matrix is kept; lower if left out"},
          .role = role,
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

/// The same kind of matrix with its other triangle kept.
core::Shape other_triangle(core::Shape shape);

/// "an n-order symmetric matrix A", with what it is if that needs saying.
Text matrix_named(core::Shape shape, Int width, const std::string& n);
/// What is kept, in what order, and where the indices start.
Text packing_stated(core::Shape shape, Int width, const std::string& n, core::Order order, Int base,
                    Int array_base);

/// Draws `shape` to suit any pinned `stored`, and `stored` for a symmetric one. When easy, a triangle
/// is the one whose lines grow; when hard, the one whose lines shrink.
void draw_shape(Draw& draw, core::Order order, std::string_view untriangular);

/// A packing with its size and bases, as packed-index and packed-inverse have it.
struct Packing {
  explicit Packing(const Params& params);

  [[nodiscard]] core::PackedLayout in_other_order() const {
    return {layout.shape(), core::opposite(layout.order()), layout.n(), width};
  }
  /// The element in a cell that counts from 0, as the question calls it.
  [[nodiscard]] std::string name(core::Cell cell) const;

  [[nodiscard]] Text stated() const;
  /// How many elements each line keeps.
  [[nodiscard]] Text line_lengths() const;
  /// "1 + 2 + ... + 6 = 21": the elements of the lines before one.
  [[nodiscard]] std::string sum_before(Int line) const;
  /// Adds the picture, if the matrix is small enough to draw.
  void picture(Document& solution, core::Cell target) const;
  /// The matrix filling B.
  [[nodiscard]] std::optional<Motion> motion(core::Cell target) const;

  Int width;
  core::PackedLayout layout;
  Int base;
  Int array_base;
};

/// Draws all of a Packing, at least `least_n` in order.
void draw_packing(Draw& draw, Int least_n);

inline constexpr Method not_mirrored{
    "not-mirrored",
    {"没有换到对称位置就套用了公式", "applied the formula without mirroring the cell"},
    {"不在所存三角中的元素，要先交换 i 和 j。", "For a cell outside the kept triangle, swap i and j first."}};
inline constexpr Method mirrored_constant{
    "constant-mirrored",
    {"把三角矩阵当成对称矩阵了", "treated a triangular matrix as symmetric"},
    {"另一半是常数，共用最后一个单元。", "Its other half is the constant, which has the last slot."}};
inline constexpr Method used_other_triangle{"other-triangle",
                                            {"用了另一个三角的公式", "used the other triangle's formula"},
                                            {"先看清所存的各行（列）是逐渐变长还是逐渐变短。",
                                             "See first whether the kept rows or columns grow or shrink."}};
inline constexpr Method not_packed{
    "not-packed",
    {"按未压缩的矩阵计算了", "worked as if the whole matrix were stored"},
    {"每行（列）只数真正存储的元素。", "Count only the elements that each row or column really keeps."}};

}  // namespace dsdrill::kinds
