#include "grader/sheet/sheet_sections.hpp"

#include <algorithm>

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

using Type = SheetKey::Type;

/// "二、" or "二、填空题", and nothing else.
bool heads_section(const Line& line) {
  const std::u32string text = to_u32(folded(line.text));
  return text.size() > 1 && is_among(text[0], U"一二三四五六七八九") && is_among(text[1], U",.") &&
         (text.size() == 2 || has_part(line.text, "题"));
}

/// The lines that are numbered 1 just below a section's heading.
std::vector<const Line*> section_starts(const std::vector<Line>& lines) {
  std::vector<const Line*> starts;
  for (std::size_t k = 1; k < lines.size(); ++k) {
    if (lines[k].starts_with(Type::numeral) && lines[k].key->question == 1 && heads_section(lines[k - 1]))
      starts.push_back(&lines[k]);
  }
  return starts;
}

}  // namespace

bool number_through_sections(std::vector<Line>& lines, const Outline& outline) {
  if (std::ranges::any_of(lines, [](const Line& line) { return line.starts_with(Type::slot); })) return false;
  const std::vector<const Line*> starts = section_starts(lines);
  if (starts.size() < 2) return false;
  const Int restart = starts[1]->number;
  const SheetKey::Style style = starts[0]->key->style;
  Int question = 0;
  Int in_section = 0;
  bool in_order = true;
  for (Line& line : lines) {
    if (heads_section(line)) in_section = 0;
    if (!line.starts_with(Type::numeral) || line.key->style != style) continue;
    in_order = in_order && line.key->question == ++in_section && is_digit(line.key->name.back());
    ++question;
    line.key = SheetKey{Type::slot, fmt::format("q{}", question), line.key->rest, question};
  }
  std::erase_if(lines, heads_section);
  if (in_order && question == outline.questions) return true;
  throw InputError(
      {"题号在每个大题中都从 1 重新开始，又不是每题一个，对不上试卷的题号。请改成试卷上的题号，再评分。",
       "The numbers start again from 1 in each section, and there is not one for each question. "
       "Change them to the paper's own, and grade again."},
      restart);
}

}  // namespace dsdrill
