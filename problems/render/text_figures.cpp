#include "problems/render/text_figures.hpp"

#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "common/text/wrap.hpp"
#include "problems/render/columns.hpp"

namespace dsdrill::terminal {
namespace {

std::string inset(std::string_view margin) { return std::string(margin) + "  "; }

/// Lines that are written on at any place.
class Slate {
 public:
  void write(Int line, Int column, std::string_view text) {
    if (line >= std::ssize(lines_)) lines_.resize(line + 1);
    std::vector<std::string>& cells = lines_[line];
    cells.resize(std::max<Int>(std::ssize(cells), column + columns(text)), " ");
    std::fill_n(cells.begin() + column, columns(text), "");
    if (columns(text) > 0) cells[column] = text;
    width_ = std::max<Int>(width_, std::ssize(cells));
  }

  [[nodiscard]] Int width() const { return width_; }

  [[nodiscard]] std::string text(std::string_view margin) const {
    std::string out;
    for (const auto& cells : lines_) add_line(out, margin, join(cells, ""));
    return out;
  }

 private:
  std::vector<std::vector<std::string>> lines_;  ///< a cell for each column
  Int width_ = 0;
};

Slate nodes_drawn(const NodesFigure& figure) {
  Int field = 2;  // with the bar before it
  Int most_fields = 0;
  for (const NodesFigure::Node& node : figure.nodes) {
    most_fields = std::max<Int>(most_fields, std::ssize(node.fields));
    for (const std::string& text : node.fields) field = std::max<Int>(field, columns(text) + 1);
  }
  const auto x_of = [&](const NodesFigure::Node& node) {
    return columns(figure.label) + 3 + node.column * (most_fields * field + 3);
  };
  const auto end_of = [&](const NodesFigure::Node& node) {
    return x_of(node) + std::ssize(node.fields) * field;
  };

  Slate slate;
  if (!figure.nodes.empty()) slate.write(3 * figure.nodes[0].row, 0, figure.label + " ->");
  for (const NodesFigure::Node& node : figure.nodes) {
    for (Int k = 0; k < std::ssize(node.fields); ++k) {
      slate.write(3 * node.row, x_of(node) + k * field, k == 0 ? "[" : "|");
      slate.write(3 * node.row, x_of(node) + k * field + 1, node.fields[k]);
    }
    slate.write(3 * node.row, end_of(node), "]");
  }
  for (const NodesFigure::Arrow& arrow : figure.arrows) {
    const NodesFigure::Node& from = figure.nodes[arrow.from];
    const NodesFigure::Node& to = figure.nodes[arrow.to];
    const Int x = x_of(from) + arrow.field * field + 1;
    slate.write(3 * from.row, x, "*");
    for (Int line = 3 * from.row + 1; line < 3 * to.row; ++line) slate.write(line, x, "|");
    if (to.column == from.column) {
      slate.write(3 * to.row - 1, x, "v");
      continue;
    }
    const Int start = to.row == from.row ? end_of(from) + 1 : x;
    for (Int at = start; at < x_of(to); ++at) slate.write(3 * to.row, at, at + 1 < x_of(to) ? "-" : ">");
  }
  return slate;
}

std::string nodes_listed(NodesFigure figure, std::string_view margin) {
  for (const auto& [from, field, to] : figure.arrows)
    figure.nodes[from].fields[field] = fmt::format("#{}", to + 1);
  std::string out;
  add_line(out, margin, figure.label + " -> #1");
  Int number = 0;
  for (const NodesFigure::Node& node : figure.nodes)
    add_line(out, margin, fmt::format("#{} [{}]", ++number, join(node.fields, "|")));
  return out;
}

}  // namespace

std::string draw(const Grid& grid, Lang lang, std::string_view margin) {
  const Rows rows = mapped(grid.rows, [&](const std::vector<Text>& cells) {
    return mapped(cells, [&](const Text& cell) { return unbreakable(cell.in(lang)); });
  });
  return grid.heads == Grid::Heads::top ? table(rows, inset(margin)) : strip(rows, inset(margin), 2);
}

std::string draw_matrix(std::string_view lead, const core::Dense& matrix, std::string_view margin) {
  Rows rows;
  for (const auto& numbers : matrix) {
    rows.emplace_back().reserve(numbers.size() + 2);
    rows.back().push_back(pad_right(rows.size() == (matrix.size() + 1) / 2 ? lead : "", columns(lead)) + "|");
    for (const Int number : numbers) rows.back().push_back(std::to_string(number));
    rows.back().emplace_back("|");
  }
  return strip(rows, inset(margin), 2);
}

std::string draw(const MatrixFigure& matrix, Lang /*lang*/, std::string_view margin) {
  return draw_matrix(matrix.name.empty() ? "" : matrix.name + " = ", matrix.rows, margin);
}

std::string draw(const AlignmentFigure& figure, Lang lang, std::string_view margin) {
  const Int length = std::ssize(figure.text);
  Rows rows{{"i"}, {"S"}};
  for (Int i = 0; i < length; ++i) {
    rows[0].push_back(fmt::format("{:2}", i + figure.base));
    rows[1].push_back(shown_letter(figure.text[i]));
  }

  for (const core::Pass& pass : figure.passes) {
    rows.push_back({fmt::format("T{}", rows.size() - 1)});
    rows.back().resize(pass.offset + 1);
    const Int last = pass.last_j();
    for (Int j = 0; j <= last; ++j)
      rows.back().push_back(
          j < pass.first_j ? "." : (pass.mismatch && j == last ? "!" : "") + shown_letter(figure.pattern[j]));
  }
  std::string out = strip(rows, inset(margin), 1);
  constexpr Phrase legend{"（! 为失配，. 为已知相同而不再比较）",
                          "(! is a mismatch; . is known to match and not compared)"};
  if (std::ranges::any_of(figure.passes, &core::Pass::mismatch))
    add_line(out, inset(margin), legend.in(lang));
  return out;
}

std::string draw(const PackedFigure& figure, Lang /*lang*/, std::string_view margin) {
  const Int n = figure.layout.n();
  Rows rows{{"i\\j"}};
  for (Int i = 0; i < n; ++i) {
    rows[0].push_back(fmt::format("{} ", i + figure.base));
    rows.push_back({std::to_string(i + figure.base)});
    for (Int j = 0; j < n; ++j) {
      const auto slot = figure.layout.slot({i, j});
      const bool asked = figure.target == core::Cell{i, j};
      const std::string cell =
          slot && (asked || figure.layout.stores({i, j})) ? std::to_string(*slot + figure.array_base) : ".";
      rows.back().push_back(asked ? "[" + cell + "]" : cell + " ");
    }
  }
  return strip(rows, inset(margin), 1);
}

std::string draw(const CrossListFigure& figure, Lang /*lang*/, std::string_view margin) {
  const bool by_rows = figure.along == core::Order::row;
  std::string out;
  for (Int line = 0; line < (by_rows ? figure.matrix.rows : figure.matrix.columns); ++line) {
    std::string chain =
        fmt::format("{} {}head[{}]", line == figure.at ? '*' : ' ', by_rows ? 'r' : 'c', line + figure.base);
    for (const auto& [row, column, value] : figure.matrix.triplets) {
      if ((by_rows ? row : column) == line)
        chain += fmt::format(" -> ({},{},{})", row + figure.base, column + figure.base, value);
    }
    out += wrap(chain + " -> NULL", margin, inset(inset(margin)));
  }
  return out;
}

std::string draw(const Listing& listing, Lang lang, std::string_view margin) {
  std::string out;
  for (const Text& line : listing.lines) {
    const std::string text = printable(line.in(lang));
    const std::string indented = inset(margin) + text;
    if (columns(indented) <= terminal_width) {
      add_line(out, "", indented);
      continue;
    }
    const std::size_t depth = std::min<std::size_t>(text.find_first_not_of(' '), terminal_width / 2);
    const std::string indent = inset(margin) + std::string(depth, ' ');
    out += wrap(trim(text), indent, indent + "    ");
  }
  return out;
}

std::string draw(const NodesFigure& figure, Lang /*lang*/, std::string_view margin) {
  const Slate slate = nodes_drawn(figure);
  const std::string left = inset(margin);
  return columns(left) + slate.width() <= terminal_width ? slate.text(left) : nodes_listed(figure, left);
}

}  // namespace dsdrill::terminal
