#include "problems/render/columns.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "common/text/wrap.hpp"
#include "problems/model/document.hpp"

namespace dsdrill::terminal {
namespace {

constexpr std::string_view hard_blank = "\u00a0";

std::vector<Int> column_widths(const Rows& rows) {
  std::vector<Int> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t k = 0; k < row.size(); ++k) widths[k] = std::max(widths[k], columns(row[k]));
  }
  return widths;
}

}  // namespace

std::string unbreakable(std::string_view text) {
  if (text.find(markup::end) == absent) return std::string(text);
  std::string kept;
  kept.reserve(text.size() + 16);
  for (std::size_t start = text.find(markup::code); start != absent; start = text.find(markup::code)) {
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
  out.append(margin);
  for (std::size_t at = line.find(hard_blank); at != absent; at = line.find(hard_blank)) {
    out.append(line.substr(0, at)) += ' ';
    line.remove_prefix(at + hard_blank.size());
  }
  out.append(line);
  while (out.ends_with(' ')) out.pop_back();
  out += '\n';
}

std::string paragraph(std::string_view text, std::string_view first, std::string_view rest) {
  const std::string plain = unbreakable(text);
  std::string out;
  out.reserve(plain.size() + 64);
  for (const std::string_view line :
       wrap_lines(plain, terminal_width - std::max(columns(first), columns(rest))))
    add_line(out, out.empty() ? first : rest, line);
  return out;
}

std::string table(const Rows& rows, std::string_view margin) {
  constexpr Int gap = 2;
  constexpr Int narrowest = 6;
  std::vector<Int> widths = column_widths(rows);
  Int excess = columns(margin) + sum(widths) + gap * (std::ssize(widths) - 1) - terminal_width;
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

std::string strip(const Rows& rows, std::string_view margin, Int gap) {
  const std::vector<Int> widths = column_widths(rows);
  std::string out;
  std::string line;
  std::size_t start = 1;
  do {
    // As many columns as fit beside the headings, and at least one.
    Int room = terminal_width - columns(margin) - widths[0];
    std::size_t end = start;
    while (end < widths.size() && (end == start || room >= widths[end] + gap)) room -= widths[end++] + gap;
    if (start > 1) add_line(out, margin, "");
    for (const auto& row : rows) {
      line.assign(row[0]).append(widths[0] - columns(row[0]), ' ');
      for (std::size_t k = start; k < std::min(end, row.size()); ++k)
        line.append(widths[k] + gap - columns(row[k]), ' ').append(row[k]);
      add_line(out, margin, line);
    }
    start = end;
  } while (start < widths.size());
  return out;
}

}  // namespace dsdrill::terminal
