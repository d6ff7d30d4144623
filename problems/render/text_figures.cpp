#include "problems/render/text_figures.hpp"

#include "common/lists.hpp"
#include "common/text/wrap.hpp"
#include "problems/render/columns.hpp"

namespace dsdrill::terminal {
namespace {

std::string inset(std::string_view margin) { return std::string(margin) + "  "; }

}  // namespace

std::string draw(const Grid& grid, Lang lang, std::string_view margin) {
  const Rows rows = mapped(grid.rows, [&](const std::vector<Text>& cells) {
    return mapped(cells, [&](const Text& cell) { return unbreakable(cell.in(lang)); });
  });
  return grid.heads == Grid::Heads::top ? table(rows, inset(margin)) : strip(rows, inset(margin), 2);
}

std::string draw(const MatrixFigure& matrix, Lang /*lang*/, std::string_view margin) {
  Rows rows;
  for (const auto& numbers : matrix.rows) {
    rows.emplace_back().reserve(numbers.size() + 2);
    rows.back().push_back(rows.size() == (matrix.rows.size() + 1) / 2
                              ? matrix.name + " = |"
                              : std::string(matrix.name.size() + 3, ' ') + "|");
    for (const Int number : numbers) rows.back().push_back(std::to_string(number));
    rows.back().emplace_back("|");
  }
  return strip(rows, inset(margin), 2);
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

}  // namespace dsdrill::terminal
