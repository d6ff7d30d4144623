#include "problems/render/terminal.hpp"

#include <algorithm>
#include <numeric>

#include "common/unicode.hpp"
#include "common/wrap.hpp"

namespace dsdrill::terminal {
namespace {

using Rows = std::vector<std::vector<std::string>>;

constexpr std::string_view hard_blank = "\u00a0";

/// Plain text in which the blanks of code are hard, so that no line ends inside a string.
std::string unbreakable(std::string_view text) {
  std::string kept;
  for (std::size_t start = text.find(markup::code); start != std::string_view::npos;
       start = text.find(markup::code)) {
    const std::size_t end = std::min(text.find(markup::end, start), text.size());
    const std::string_view span = text.substr(start + 1, end - start - 1);
    kept.append(text.substr(0, start))
        .append(span.starts_with('\'') || span.size() < 40 ? replace_all(span, " ", hard_blank)
                                                           : std::string(span));
    text.remove_prefix(end);
  }
  return without_marks(kept.append(text));
}

void add_line(std::string& out, std::string_view margin, std::string_view line) {
  out.append(margin).append(
      line.find(hard_blank) == std::string_view::npos ? line : replace_all(line, hard_blank, " "));
  while (out.ends_with(' ')) out.pop_back();
  out += '\n';
}

std::vector<Int> column_widths(const Rows& rows) {
  std::vector<Int> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t k = 0; k < row.size(); ++k) widths[k] = std::max(widths[k], columns(row[k]));
  }
  return widths;
}

/// Rows that start with their heading, cells set right. One too wide continues below.
void add_strip(std::string& out, std::string_view margin, const Rows& rows, Int gap) {
  const std::vector<Int> widths = column_widths(rows);
  for (std::size_t start = 1, end = 1; start == 1 || start < widths.size();
       start = std::max(end, start + 1)) {
    Int room = terminal_width - columns(margin) - widths[0];
    for (end = start; end < widths.size() && (end == start || room >= widths[end] + gap); ++end)
      room -= widths[end] + gap;
    if (start > 1) add_line(out, margin, "");
    for (const auto& row : rows) {
      std::string line = pad_right(row[0], widths[0]);
      for (std::size_t k = start; k < std::min(end, row.size()); ++k)
        line.append(widths[k] + gap - columns(row[k]), ' ').append(row[k]);
      add_line(out, margin, line);
    }
  }
}

class Writer {
 public:
  Writer(std::string& out, Lang lang, std::string_view margin)
      : out_(out), lang_(lang), margin_(margin), inset_(std::string(margin) + "  ") {}

  void operator()(const Text& text) const { out_ += paragraph(text.in(lang_), margin_, margin_); }

  void operator()(const Grid& grid) const {
    Rows rows;
    for (const auto& cells : grid.rows) {
      rows.emplace_back().reserve(cells.size());
      for (const Text& cell : cells) rows.back().push_back(unbreakable(cell.in(lang_)));
    }
    if (grid.heads == Grid::Heads::top) {
      out_ += table(rows, inset_);
    } else {
      add_strip(out_, inset_, rows, 2);
    }
  }

  void operator()(const MatrixFigure& matrix) const {
    Rows rows;
    for (const auto& numbers : matrix.rows) {
      rows.emplace_back().reserve(numbers.size() + 2);
      rows.back().push_back(rows.size() == (matrix.rows.size() + 1) / 2
                                ? matrix.name + " = |"
                                : std::string(matrix.name.size() + 3, ' ') + "|");
      for (const Int number : numbers) rows.back().push_back(std::to_string(number));
      rows.back().emplace_back("|");
    }
    add_strip(out_, inset_, rows, 2);
  }

  void operator()(const AlignmentFigure& figure) const {
    const auto letter = [](char32_t c) { return c == ' ' ? "␣" : to_utf8(c); };
    const Int length = std::ssize(figure.text);
    Rows rows{{"i"}, {"S"}};
    for (Int i = 0; i < length; ++i) {
      rows[0].push_back(fmt::format("{:2}", i + figure.base));
      rows[1].push_back(letter(figure.text[i]));
    }
    bool failures = false;
    for (const core::Pass& pass : figure.passes) {
      rows.push_back({fmt::format("T{}", rows.size() - 1)});
      rows.back().resize(pass.offset + 1);
      const Int last = pass.first_j + pass.comparisons - 1;
      for (Int j = 0; j <= last; ++j)
        rows.back().push_back(
            j < pass.first_j ? "." : (pass.mismatch && j == last ? "!" : "") + letter(figure.pattern[j]));
      failures = failures || pass.mismatch;
    }
    add_strip(out_, inset_, rows, 1);
    if (failures)
      add_line(out_, inset_,
               Phrase{"（! 为失配，. 为已知相同而不再比较）",
                      "(! is a mismatch; . is known to match and not compared)"}
                   .in(lang_));
  }

  void operator()(const PackedFigure& figure) const {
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
    add_strip(out_, inset_, rows, 1);
  }

  void operator()(const CrossListFigure& figure) const {
    const bool by_rows = figure.along == core::Order::row;
    for (Int line = 0; line < (by_rows ? figure.matrix.rows : figure.matrix.columns); ++line) {
      std::string chain = fmt::format("{} {}head[{}]", line == figure.at ? '*' : ' ', by_rows ? 'r' : 'c',
                                      line + figure.base);
      for (const auto& [row, column, value] : figure.matrix.triplets) {
        if ((by_rows ? row : column) == line)
          chain += fmt::format(" -> ({},{},{})", row + figure.base, column + figure.base, value);
      }
      out_ += wrap(chain + " -> NULL", margin_, inset_ + "  ");
    }
  }

 private:
  std::string& out_;
  Lang lang_;
  std::string_view margin_;
  std::string inset_;
};

}  // namespace

std::string paragraph(std::string_view text, std::string_view first, std::string_view rest) {
  const std::string plain = unbreakable(text);
  std::string out;
  out.reserve(plain.size() + 64);
  for (const std::string_view line :
       wrap_lines(plain, terminal_width - std::max(columns(first), columns(rest))))
    add_line(out, out.empty() ? first : rest, line);
  return out;
}

std::string document(const Document& document, Lang lang, std::string_view margin, std::string_view lead) {
  std::string out;
  const Writer writer(out, lang, margin);
  bool after_figure = false;
  for (const Block& block : document.blocks) {
    const auto* text = std::get_if<Text>(&block);
    if (!out.empty() && (text == nullptr || after_figure)) add_line(out, margin, "");
    after_figure = text == nullptr;
    if (out.empty() && text != nullptr) {
      out = paragraph(std::string(lead) + text->in(lang), margin, margin);
    } else {
      std::visit(writer, block);
    }
  }
  return out;
}

std::string question(const Question& question, Lang lang, std::string_view margin, std::string_view lead) {
  std::string out = document(question.statement(), lang, margin, lead);
  Choice choice{0};
  for (const Text& option : question.option_texts()) {
    out += paragraph(option.in(lang), fmt::format("{}  {}. ", margin, choice.letter()),
                     fmt::format("{}     ", margin));
    ++choice.index;
  }
  return out;
}

std::string table(const Rows& rows, std::string_view margin) {
  constexpr Int gap = 2;
  constexpr Int narrowest = 6;
  std::vector<Int> widths = column_widths(rows);
  Int excess =
      std::accumulate(widths.begin(), widths.end(), columns(margin) + gap * (std::ssize(widths) - 1)) -
      terminal_width;
  for (; excess > 0 && std::ranges::max(widths) > narrowest; --excess) --*std::ranges::max_element(widths);

  std::string out;
  for (const auto& row : rows) {
    std::vector<std::vector<std::string_view>> cells;
    std::size_t height = 1;
    for (std::size_t k = 0; k < row.size(); ++k)
      height = std::max(height, cells.emplace_back(wrap_lines(row[k], widths[k])).size());
    for (std::size_t at = 0; at < height; ++at) {
      std::string line;
      for (std::size_t k = 0; k < cells.size(); ++k)
        line += pad_right(at < cells[k].size() ? cells[k][at] : "", widths[k] + gap);
      add_line(out, margin, line);
    }
  }
  return out;
}

std::string caret(const Mark& mark) {
  return mark.faulty_line.empty()
             ? ""
             : fmt::format("{}\n{}^", mark.faulty_line, std::string(mark.fault_column, ' '));
}

std::string feedback(std::string_view caret_lines, std::string_view text, std::string_view margin) {
  std::string out;
  for (const std::string_view line : split(caret_lines, '\n')) {
    if (!line.empty()) add_line(out, margin, line);
  }
  return text.empty() ? out : out + paragraph(text, margin, margin);
}

}  // namespace dsdrill::terminal
