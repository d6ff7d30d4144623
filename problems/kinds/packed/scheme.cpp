#include "problems/kinds/packed/scheme.hpp"

#include "common/lists.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method not_mirrored{
    "not-mirrored",
    {"没有换到对称位置就套用了公式", "applied the formula without mirroring the cell"},
    {"不在所存三角中的元素，要先交换 i 和 j。", "For a cell outside the kept triangle, swap i and j first."}};
constexpr Method mirrored_constant{
    "constant-mirrored",
    {"把三角矩阵当成对称矩阵了", "treated a triangular matrix as symmetric"},
    {"另一半是常数，共用最后一个单元。", "Its other half is the constant, which has the last slot."}};
constexpr Method constant_as_kept{
    "constant-as-kept",
    {"对常数区的元素也套用了三角的公式", "applied the triangle's formula to a constant cell"},
    mirrored_constant.remedy};
constexpr Method used_other_triangle{"other-triangle",
                                     {"用了另一个三角的公式", "used the other triangle's formula"},
                                     {"先看清所存的各行（列）是逐渐变长还是逐渐变短。",
                                      "See first whether the kept rows or columns grow or shrink."}};
constexpr Method kept_other_triangle{"other-triangle",
                                     {"当成存的是另一个三角了", "worked as if the other triangle were kept"},
                                     used_other_triangle.remedy};
constexpr Method other_series{
    "other-series",
    {"把渐长和渐短的各行（列）弄反了", "confused growing rows or columns with shrinking ones"},
    used_other_triangle.remedy};
constexpr Method place_from_edge{
    "place-from-edge",
    {"在本行（列）内从矩阵的边上数起了", "counted along the row or column from the edge of the matrix"},
    {"要从本行（列）第一个所存的元素数起，它前面的位置不存。",
     "Count from the first element that is kept there; the places before it are not stored."}};
constexpr Method place_from_diagonal{
    "place-from-diagonal",
    {"在本行（列）内从主对角线数起了", "counted along the row or column from the diagonal"},
    {"本行（列）所存的元素不是从主对角线开始的。", "What is kept of it does not start at the diagonal."}};
constexpr Method place_reversed{
    "place-reversed",
    {"把行（列）内的位移减反了", "subtracted the wrong way round along the row or column"},
    {"越靠后的元素，位移应当越大。", "The further along an element is, the more come before it."}};

/// The elements in `count` whole lines, which are a triangle's if `growing` says which way they go.
std::optional<Amount> whole_lines(const Scheme& scheme, TermSlips slips, const Amount& count, const Amount& n,
                                  bool growing) {
  if (slips.has(not_packed)) return count * n;
  if (scheme.shape == core::Shape::band) {
    Amount padded = count * (2 * scheme.width + 1);
    if (slips.has(band_padded)) return padded;
    if (scheme.layout == nullptr) return padded - core::triangular_number(scheme.width);
    if (count.constant() < 0 || count.constant() > n.constant()) return std::nullopt;
    return scheme.layout->cells_before(count.constant());
  }
  const Amount ends = growing != slips.has(other_series) ? count + 1 : n * 2 - count + 1;
  const Amount sum = Amount::half_product(count, slips.has(diagonal_forgotten) ? ends - 2 : ends);
  return slips.has(series_not_halved) ? sum * 2 : sum;
}

}  // namespace

std::vector<TermSlip> Scheme::slips(bool other_half) const {
  using S = TermSlip;
  if (other_half && is_triangular(shape)) {
    return {{&mirrored_constant, S::mirror, S::main},
            {&constant_as_kept, S::mirror, S::usual},
            {&diagonal_forgotten, S::lines, S::usual},
            {&not_packed, S::lines, S::usual}};
  }
  std::vector<TermSlip> all{
      {&other_order, S::order, S::main},        {other_base(base), S::base, S::main},
      {&one_line_too_many, S::lines, S::usual}, {&not_packed, S::length | S::order, S::usual},
      {&whole_lines_only, S::place, S::usual},  {&one_line_too_few, S::lines, S::rare}};
  if (other_half) all.insert(all.begin(), {&not_mirrored, S::mirror, S::main});
  if (shape == core::Shape::band) {
    append(all, {{&band_padded, S::length, S::usual},
                 {&place_from_edge, S::place, S::rare},
                 {&place_from_diagonal, S::place, S::rare},
                 {&place_reversed, S::place, S::rare}});
    return all;
  }
  append(all, {{&used_other_triangle, S::length | S::order, S::usual},
               {&other_series, S::length | S::order, S::rare},
               {&series_not_halved, S::lines, S::rare}});
  if (layout != nullptr && is_symmetric(shape))
    all.push_back({&kept_other_triangle, S::length | S::order | S::mirror, S::usual});
  if (!other_half) all.push_back({&indices_exchanged, S::mirror, S::rare});
  if (lines_grow(shape, order)) {
    all.push_back({&place_from_diagonal, S::place, S::rare});
  } else {
    append(all, {{&place_from_edge, S::place, S::usual},
                 {&place_reversed, S::place, S::rare},
                 {&diagonal_forgotten, S::lines, S::rare}});
  }
  return all;
}

std::optional<Scheme::Before> Scheme::before(TermSlips slips, Amount i, Amount j, const Amount& n,
                                             bool other_half) const {
  const bool as_kept = slips.has(not_mirrored) || slips.has(constant_as_kept) || slips.has(one_case_only);
  if (other_half && is_triangular(shape) && !as_kept && !slips.has(mirrored_constant)) {
    if (slips.has(not_packed)) return Before{n * n, 0};
    return Before{Amount::half_product(n, slips.has(diagonal_forgotten) ? n - 1 : n + 1), 0};
  }
  if (other_half && !as_kept) std::swap(i, j);
  if (slips.has(indices_exchanged) || slips.has(kept_other_triangle)) std::swap(i, j);
  const core::Order used = slips.has(other_order) ? core::opposite(order) : order;
  const bool growing =
      lines_grow(shape, used) != (slips.has(used_other_triangle) || slips.has(kept_other_triangle));
  const Amount line = (used == core::Order::row ? i : j) - base_after(slips, base);
  const Amount along = (used == core::Order::row ? j : i) - base_after(slips, base);

  const Int miscount = Int{slips.has(one_line_too_many) ? 1 : 0} - Int{slips.has(one_line_too_few) ? 1 : 0};
  std::optional<Amount> lines = whole_lines(*this, slips, line + miscount, n, growing);
  if (!lines) return std::nullopt;

  // Where the kept part of the line starts.
  Amount first = growing ? Amount() : line;
  if (shape == core::Shape::band) {
    first = line - width;
    if (layout != nullptr && !slips.has(band_padded)) first = std::max<Int>(0, first.constant());
  }
  if (slips.has(not_packed) || slips.has(place_from_edge)) first = 0;
  if (slips.has(place_from_diagonal)) first = line;
  return Before{std::move(*lines), (slips.has(place_reversed) ? line * 2 - along : along) - first};
}

}  // namespace dsdrill::kinds
