#include "problems/render/arrangement.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

Int option_width(const ShownOption& option, Lang lang) {
  constexpr Int letter_and_gap = 7;
  constexpr Int matrix_cell = 4;
  if (!option.matrix.empty()) return letter_and_gap + matrix_cell * std::ssize(option.matrix[0]);
  const std::string& text = option.text.in(lang);
  const Int width = columns(without_marks(text));
  // Fixed-width letters are wider than half a Chinese character.
  return letter_and_gap + (text.starts_with(markup::code) ? width + width / 8 : width);
}

bool share_indices(const Cells& a, const Cells& b) {
  return a.first == b.first && a.rows[0].size() == b.rows[0].size() && a.indexed_by.en == b.indexed_by.en;
}

}  // namespace

std::vector<ShownOption> shown_options(const Question& question) {
  const bool matrices = question.computed[0].layout() == Layout::matrix;
  std::vector<ShownOption> all;
  for (auto& [letter, text] : question.lettered_options()) {
    const std::optional<Answer> value = matrices ? question.option_value(std::ssize(all)) : std::nullopt;
    all.push_back({letter, std::move(text), value ? value->grid().rows : core::Dense()});
  }
  return all;
}

Int options_per_line(const std::vector<ShownOption>& options, Lang lang, Int line_width) {
  constexpr Int most = 5;
  Int widest = 1;
  for (const ShownOption& option : options) widest = std::max(widest, option_width(option, lang));
  Int count = std::clamp<Int>(line_width / widest, 1, most);
  while (std::ssize(options) % count != 0) --count;
  return count;
}

std::vector<AnswerSpace> answer_spaces(const Question& question) {
  std::vector<AnswerSpace> spaces;
  for (Int part = 0; part < question.parts(); ++part) {
    const Layout layout = question.key[part].layout();
    Cells cells = question.key[part].grid();
    if (layout == Layout::row && !spaces.empty() && spaces.back().layout == layout &&
        share_indices(spaces.back().cells, cells)) {
      spaces.back().parts.push_back(part);
      if (!cells.letters.empty()) spaces.back().cells.letters = std::move(cells.letters);
    } else {
      spaces.push_back({{part}, layout, std::move(cells)});
    }
  }
  return spaces;
}

Text answer_label(const Question& question, Int part) {
  return tr("{}：", "{}: ", question.parts() > 1 ? question.part_name(part) : Phrase{"答", "Answer"});
}

Text written_form(const Question& question, Int part) {
  const Comparable::As as = question.key[part].comparable().as;
  if (as != Comparable::As::sign && as != Comparable::As::decimal) return {};
  return question.form_on_paper(part);
}

std::string letters_heading(const Cells& table, Lang lang) {
  return fmt::format("T[{}]", table.indexed_by.in(lang));
}

}  // namespace dsdrill
