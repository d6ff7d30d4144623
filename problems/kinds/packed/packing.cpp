#include "problems/kinds/packed/packing.hpp"

#include <algorithm>

namespace dsdrill::kinds {

using core::Shape;

Shape read_shape(const Params& params, std::string_view stored) {
  const std::string& shape = params.text("shape");
  if (shape == "symmetric") return stored == "upper" ? Shape::symmetric_upper : Shape::symmetric_lower;
  if (!stored.empty() && stored != shape) {
    throw ParameterError(
        "stored",
        tr("stored={} 与 shape={} 矛盾：stored 只用于对称矩阵。请删去它。",
           "stored={} contradicts shape={}: stored is for symmetric matrices. Remove it.", stored, shape));
  }
  if (shape == "lower") return Shape::lower;
  return shape == "upper" ? Shape::upper : Shape::band;
}

Int read_width(const Params& params) {
  if (params.is("shape", "band")) {
    if (!params.has("width"))
      throw ParameterError("shape", {"shape=band 需要 width。请加上，如 width=2。",
                                     "shape=band needs a width. Add one, such as width=2."});
    if (params.number("width") >= params.number("n"))
      throw ParameterError("width", {"width 应小于 n。", "width must be less than n."});
    return params.number("width");
  }
  const bool tridiagonal = params.is("shape", "tridiagonal");
  if (params.has("width") && !(tridiagonal && params.is("width", "1"))) {
    throw ParameterError(
        "width", tr("width 与 shape={} 矛盾：width 只用于 band。请删去它。",
                    "width contradicts shape={}: it is for band only. Remove it.", params.text("shape")));
  }
  return tridiagonal ? 1 : 0;
}

Text matrix_named(Shape shape, Int width, const std::string& n) {
  if (shape == Shape::lower)
    return tr("A 是 {} 阶下三角矩阵，主对角线上方全是同一个常数。",
              "A is a lower triangular matrix of order {}, with one constant everywhere above the diagonal.",
              n);
  if (shape == Shape::upper)
    return tr("A 是 {} 阶上三角矩阵，主对角线下方全是同一个常数。",
              "A is an upper triangular matrix of order {}, with one constant everywhere below the diagonal.",
              n);
  if (shape != Shape::band) return tr("A 是 {} 阶对称矩阵。", "A is a symmetric matrix of order {}.", n);
  if (width == 1) return tr("A 是 {} 阶三对角矩阵。", "A is a tridiagonal matrix of order {}.", n);
  return tr("A 是 {} 阶带状矩阵，|i-j| > {} 的元素全为 0。",
            "A is a band matrix of order {}, zero wherever |i-j| > {}.", n, width);
}

Text packing_stated(Shape shape, Int width, const std::string& n, core::Order order, Int base,
                    std::optional<Int> array_base) {
  Text text = matrix_named(shape, width, n);
  const Phrase into = array_base ? Phrase{"存入一维数组 B", " in the array B"} : Phrase{"连续存放", ""};
  if (shape == Shape::band) {
    text.then(tr("把带内的元素按{}{}，不留空位。",
                 "The elements of its band are stored in {} order{}, with no padding.", order_phrase(order),
                 into));
  } else {
    text.then(tr("把它的{half}三角（含主对角线）按{order}{into}{constant}。",
                 "Its {half} triangle, diagonal included, is stored in {order} order{into}{constant}.",
                 arg("half", keeps_lower(shape) ? Phrase{"下", "lower"} : Phrase{"上", "upper"}),
                 arg("order", order_phrase(order)), arg("into", into),
                 arg("constant", is_triangular(shape) ? Phrase{"，常数存在最后", ", followed by the constant"}
                                                      : Phrase{})));
  }
  if (!array_base)
    return text.then(tr("A 的行、列下标从 {} 开始。", "Rows and columns count from {}.", base));
  return text.then(tr("A 的行、列下标从 {} 开始，B 的下标从 {} 开始。",
                      "Rows and columns count from {}, and B from {}.", base, *array_base));
}

void draw_shape(Draw& draw, core::Order order, std::string_view untriangular) {
  const std::string growing = order == core::Order::row ? "lower" : "upper";
  const std::string shrinking = order == core::Order::row ? "upper" : "lower";
  const std::string triangles = draw.by_level<std::string>(growing, "lower upper", shrinking);
  std::string shapes = "symmetric symmetric " + triangles;
  if (!untriangular.empty()) shapes.append(" ").append(untriangular);
  if (draw.word("shape", draw.pinned("stored") ? "symmetric" : shapes) == "symmetric")
    draw.word("stored", triangles);
}

Packing::Packing(const Params& params, Int first_slot)
    : width(read_width(params)),
      layout(read_shape(params, params.text("stored")), order_named(params.text("order")), params.number("n"),
             width),
      base(params.number("base")),
      array_base(first_slot) {}

std::string Packing::name(core::Cell cell) const { return element(cell.i + base, cell.j + base); }

Text Packing::stated() const {
  return packing_stated(layout.shape(), width, std::to_string(layout.n()), layout.order(), base, array_base);
}

Text Packing::line_lengths() const {
  std::vector<Int> lengths;
  for (Int line = 0; line < std::min(layout.n(), std::clamp<Int>(width + 2, 3, 6)); ++line)
    lengths.push_back(layout.span(line).extent());
  return tr("各{0}依次存 {1}{2} 个元素。", "The {0}s keep {1}{2} elements.", line_phrase(layout.order()),
            join(lengths, ", "), std::ssize(lengths) < layout.n() ? ", …" : "");
}

std::string Packing::sum_before(Int line) const {
  constexpr Int most_terms = 7;
  const auto length = [&](Int k) { return layout.span(k).extent(); };
  const Int total = layout.cells_before(line);
  if (line <= 1) return std::to_string(total);
  if (layout.shape() != Shape::band && line > most_terms) {
    return fmt::format("{0} + {1} + … + {2} = ({0} + {2}) × {3} / 2 = {4}", length(0), length(1),
                       length(line - 1), line, total);
  }
  // A band's full lines are one product.
  std::vector<std::string> terms;
  for (Int k = 0, run = 1; k < line; k += run) {
    if (std::ssize(terms) > most_terms) return fmt::format("{} + … = {}", join(terms, " + "), total);
    for (run = 1; k + run < line && length(k + run) == length(k);) ++run;
    terms.push_back(run == 1 ? std::to_string(length(k)) : fmt::format("{} × {}", length(k), run));
  }
  return fmt::format("{} = {}", join(terms, " + "), total);
}

void Packing::picture(Document& solution, core::Cell target, Phrase caption) const {
  constexpr Int largest_drawn = 12;
  if (layout.n() > largest_drawn) return;
  solution.add(Text(caption));
  solution.add(figure(target));
}

core::Cell draw_kept_cell(Random& random, const core::PackedLayout& layout, bool off_diagonal) {
  // Up to this order the lines are counted by hand, so no more than `most_counted` come before the cell.
  constexpr Int largest_counted = 30;
  constexpr Int most_counted = 15;
  const Int n = layout.n();
  const bool band = layout.shape() == Shape::band;
  // A band's last lines are short, and a shrinking triangle's last is only its diagonal.
  Int last = std::max<Int>(0, n - (band ? layout.span(0).extent() : (layout.span(0).extent() > 1 ? 2 : 1)));
  Int first = n / 2;
  if (!band && n <= largest_counted) {
    first = std::min<Int>(first, most_counted / 2);
    last = std::min(last, most_counted);
  }
  const Int line = random.between(std::min(first, last), last);
  const core::Bounds span = layout.span(line);
  // On a band's diagonal the two orders agree.
  if ((!off_diagonal && !band) || span.extent() == 1)
    return layout.along_lines({line, random.between(span.low, span.high)});
  const Int place = random.between(span.low, span.high - 1);
  return layout.along_lines({line, place < line ? place : place + 1});
}

void draw_packing(Draw& draw, Int least_n) {
  const core::Order order = order_named(draw.word("order"));
  draw.base();
  if (draw.pinned("width")) draw.word("shape", "band");
  draw_shape(draw, order, draw.by_level("", "tridiagonal tridiagonal", "band"));
  if (draw.params.is("shape", "band"))
    least_n = std::max(least_n, draw.number("width", draw.random.between(2, 3)) + 2);
  const Int n = draw.params.is("shape", "tridiagonal") && !draw.easy()
                    ? 10 * draw.random.between(2, 10)
                    : draw.within({6, 10}, {9, 12}, {13, 30});
  draw.number("n", std::min(std::max(n, least_n), largest_order));
}

}  // namespace dsdrill::kinds
