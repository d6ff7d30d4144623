#include "problems/render/picture.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

constexpr std::string_view white = "#fff";
constexpr std::string_view grey = "#e8e8e8";
constexpr std::string_view green = "#d5efd9";
constexpr std::string_view red = "#f6b9b3";
constexpr std::string_view blue = "#dce9f9";
constexpr std::string_view gold = "#ffd970";
constexpr std::string_view ink = "#1c1c1c";
constexpr std::string_view faint = "#777";
constexpr Int side = 24;

class Canvas {
 public:
  void label(Int x, Int y, std::string_view text, std::string_view colour = faint, Int size = 11) {
    picture_.strokes.emplace_back(Picture::Label{x, y, std::string(text), colour, size});
    reach(x + columns(text) * size / 3, y + size);
  }

  void box(Int x, Int y, std::string_view fill, std::string_view text, Int width = side,
           std::string_view colour = ink) {
    picture_.strokes.emplace_back(Picture::Box{x, y, width, side, fill});
    if (!text.empty()) label(x + width / 2, y + side / 2, text, colour, 13);
    reach(x + width, y + side);
  }

  void arrow(Int x, Int y, Int to_x, Int to_y, bool bold, bool headed = true) {
    picture_.strokes.emplace_back(Picture::Arrow{x, y, to_x, to_y, bold, headed});
  }

  [[nodiscard]] Picture finished(std::string_view description) {
    picture_.description = description;
    return std::move(picture_);
  }

 private:
  void reach(Int x, Int y) {
    picture_.width = std::max(picture_.width, x + 2);
    picture_.height = std::max(picture_.height, y + 2);
  }

  Picture picture_;
};

/// Neighbouring lines differ in colour, in the matrix and in its array.
std::string_view stripe(const core::PackedLayout& layout, core::Cell cell) {
  return layout.along_lines(cell).i % 2 == 0 ? blue : green;
}

void draw_legend(Canvas& canvas, Int x, Int y, Lang lang) {
  for (const auto& [fill, meaning] : {std::pair{green, Phrase{"相同", "equal"}},
                                      {red, {"失配", "mismatch"}},
                                      {grey, {"不再比较", "skipped"}}}) {
    canvas.box(x, y, fill, meaning.in(lang), 80);
    x += 88;
  }
}

void draw_packed_array(Canvas& canvas, const PackedFigure& figure, Int left) {
  constexpr Int cell = 42;
  constexpr Int per_row = 8;
  const core::PackedLayout& layout = figure.layout;
  canvas.label(left - 12, 18 + side / 2, "B", ink, 13);
  for (Int slot = 0; slot < layout.size(); ++slot) {
    const Int x = left + slot % per_row * cell;
    const Int y = 18 + slot / per_row * (side + 15);
    const auto held = layout.cell(slot);
    const bool asked = figure.target && layout.slot(*figure.target) == slot;
    const std::string_view fill = held ? stripe(layout, *held) : grey;
    canvas.label(x + cell / 2, y - 7, std::to_string(slot + figure.array_base), faint, 10);
    canvas.box(x, y, asked ? gold : fill,
               held ? fmt::format("{},{}", held->i + figure.base, held->j + figure.base) : "c", cell);
  }
}

}  // namespace

Picture picture_of(const AlignmentFigure& figure, Lang lang) {
  constexpr Int left = 30;
  Canvas canvas;
  canvas.label(12, 16 + side / 2, "S", ink, 13);
  for (Int i = 0; i < std::ssize(figure.text); ++i) {
    canvas.label(left + i * side + side / 2, 8, std::to_string(i + figure.base));
    canvas.box(left + i * side, 16, white, shown_letter(figure.text[i]));
  }
  Int y = 20;
  Int number = 0;

  for (const core::Pass& pass : figure.passes) {
    y += side + 4;
    canvas.label(12, y + side / 2, std::to_string(++number));
    const Int last = pass.last_j();
    for (Int j = 0; j < std::ssize(figure.pattern); ++j) {
      std::string_view fill = j < pass.first_j ? grey : green;
      if (j == last && pass.mismatch) fill = red;
      const Int x = left + (pass.offset + j) * side;
      canvas.box(x, y, j > last ? white : fill, shown_letter(figure.pattern[j]), side,
                 j > last ? "#aaa" : ink);
      if (j == last && pass.mismatch) canvas.label(x + side - 4, y + 5, "×", ink, 9);
    }
  }
  if (std::ranges::any_of(figure.passes, &core::Pass::mismatch))
    draw_legend(canvas, left, y + side + 10, lang);
  return canvas.finished(Phrase{"模式串在主串下方滑动", "The pattern sliding under the text"}.in(lang));
}

Picture picture_of(const PackedFigure& figure, Lang lang) {
  const core::PackedLayout& layout = figure.layout;
  Canvas canvas;
  for (Int i = 0; i < layout.n(); ++i) {
    canvas.label(22 + i * side + side / 2, 9, std::to_string(i + figure.base));
    canvas.label(10, 18 + i * side + side / 2, std::to_string(i + figure.base));
    for (Int j = 0; j < layout.n(); ++j) {
      const auto slot = layout.slot({i, j});
      const bool stored = layout.stores({i, j});
      const bool asked = figure.target && (figure.target == core::Cell{i, j} ||
                                           (stored && slot == layout.slot(*figure.target)));
      const std::string_view fill = stored ? stripe(layout, {i, j}) : white;
      canvas.box(22 + j * side, 18 + i * side, asked ? gold : fill,
                 slot && (stored || asked) ? std::to_string(*slot + figure.array_base) : "");
    }
  }
  draw_packed_array(canvas, figure, 22 + layout.n() * side + 36);
  return canvas.finished(Phrase{"矩阵及其压缩后的数组", "The matrix beside its packed array"}.in(lang));
}

Picture picture_of(const CrossListFigure& figure, Lang lang) {
  constexpr Int node = 62;
  constexpr Int across = 82;
  constexpr Int down = 46;
  const auto x_of = [](Int column) { return 60 + column * across; };
  const auto y_of = [](Int row) { return 1 + (row + 1) * down; };
  const auto chosen = [&](core::Order order, Int line) { return figure.along == order && figure.at == line; };

  Canvas canvas;
  std::vector<Int> row_end(figure.matrix.rows, 37);
  std::vector<Int> column_end(figure.matrix.columns, y_of(-1) + side);
  for (Int row = 0; row < figure.matrix.rows; ++row) {
    canvas.box(1, y_of(row), chosen(core::Order::row, row) ? gold : grey,
               fmt::format("i={}", row + figure.base), 36);
  }
  for (Int column = 0; column < figure.matrix.columns; ++column) {
    canvas.box(x_of(column), y_of(-1), chosen(core::Order::column, column) ? gold : grey,
               fmt::format("j={}", column + figure.base), node);
  }
  for (const auto& [row, column, value] : figure.matrix.triplets) {
    const bool in_row = chosen(core::Order::row, row);
    const bool in_column = chosen(core::Order::column, column);
    canvas.arrow(row_end[row], y_of(row) + side / 2, x_of(column), y_of(row) + side / 2, in_row);
    canvas.arrow(x_of(column) + node / 2, column_end[column], x_of(column) + node / 2, y_of(row), in_column);
    canvas.box(x_of(column), y_of(row), in_row || in_column ? gold : blue,
               fmt::format("{},{},{}", row + figure.base, column + figure.base, value), node);
    row_end[row] = x_of(column) + node;
    column_end[column] = y_of(row) + side;
  }
  for (Int row = 0; row < figure.matrix.rows; ++row)
    canvas.label(row_end[row] + 7, y_of(row) + side / 2, "∧");
  for (Int column = 0; column < figure.matrix.columns; ++column)
    canvas.label(x_of(column) + node / 2, column_end[column] + 8, "∧");
  return canvas.finished(Phrase{"十字链表", "The cross list"}.in(lang));
}

Picture picture_of(const NodesFigure& figure, Lang lang) {
  constexpr Int gap = 20;
  Int field = side;
  Int most_fields = 0;
  for (const NodesFigure::Node& node : figure.nodes) {
    most_fields = std::max<Int>(most_fields, std::ssize(node.fields));
    for (const std::string& text : node.fields) field = std::max<Int>(field, 8 * columns(text) + 8);
  }
  const Int left = 8 * columns(figure.label) + gap + 8;
  const auto x_of = [&](const NodesFigure::Node& node) {
    return left + node.column * (most_fields * field + gap);
  };
  const auto y_of = [&](const NodesFigure::Node& node) { return 1 + node.row * (side + gap); };

  Canvas canvas;
  if (!figure.nodes.empty()) {
    const Int y = y_of(figure.nodes[0]) + side / 2;
    canvas.label((left - gap) / 2, y, figure.label, ink, 13);
    canvas.arrow(left - gap, y, x_of(figure.nodes[0]), y, false);
  }
  for (const NodesFigure::Node& node : figure.nodes) {
    for (Int k = 0; k < std::ssize(node.fields); ++k)
      canvas.box(x_of(node) + k * field, y_of(node), k == 0 ? blue : white, node.fields[k], field);
  }
  for (const NodesFigure::Arrow& arrow : figure.arrows) {
    const NodesFigure::Node& from = figure.nodes[arrow.from];
    const NodesFigure::Node& to = figure.nodes[arrow.to];
    const Int x = x_of(from) + arrow.field * field + field / 2;
    const Int y = y_of(from) + side / 2;
    if (to.column == from.column) {
      canvas.arrow(x, y, x, y_of(to), false);
      continue;
    }
    if (to.row != from.row) canvas.arrow(x, y, x, y_of(to) + side / 2, false, false);
    canvas.arrow(x, y_of(to) + side / 2, x_of(to), y_of(to) + side / 2, false);
  }
  return canvas.finished(Phrase{"链式存储结构", "The linked nodes"}.in(lang));
}

}  // namespace dsdrill
