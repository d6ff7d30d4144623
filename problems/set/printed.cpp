#include "problems/set/printed.hpp"

#include <algorithm>
#include <map>

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

/// The letters and digits of each question's comment, which outlast any encoding and wrapping.
std::map<Int, std::string> printed_questions(std::string_view text) {
  std::map<Int, std::string> questions;
  std::optional<Int> number;
  for (std::string_view line : split(text, '\n')) {
    line = trim(line);
    if (line.empty()) continue;
    if (!line.starts_with('#')) {
      number.reset();
      continue;
    }
    line = trim(line.substr(1));
    // "3. (2 points)" or "3.（2 分）"
    if (const std::size_t dot = line.find('.');
        !number && dot != absent && folded(line.substr(dot + 1)).starts_with('('))
      number = parse_int(line.substr(0, dot));
    if (number) std::ranges::copy_if(line, std::back_inserter(questions[*number]), is_letter_or_digit);
  }
  return questions;
}

bool is_within(std::string_view part, std::string_view whole) {
  for (const char c : whole) {
    if (part.starts_with(c)) part.remove_prefix(1);
  }
  return part.empty();
}

}  // namespace

bool require_same_printed_questions(std::string_view sheet, std::string_view handout) {
  const std::map<Int, std::string> printed = printed_questions(handout);
  Int compared = 0;
  std::vector<Int> others;
  for (const auto& [number, kept] : printed_questions(sheet)) {
    const auto own = printed.find(number);
    if (own == printed.end()) continue;
    ++compared;
    // A student may add to a comment or cut it, and now and then rewrite one.
    if (!is_within(kept, own->second) && !is_within(own->second, kept)) others.push_back(number);
  }
  if (others.empty() || std::ssize(others) < std::min<Int>(2, compared)) return compared > 0;
  throw OtherQuestions(
      tr("这份答题卡上印的题目（第 {} 题）与这份试卷的不同。请用发给学生的那一套题评分；"
         "只有核对过确是同一道题、只是文字被改动时，才可以删去那些以 # 开头的行。",
         "The questions printed on this sheet ({}) are not this paper's. Grade it with the set that "
         "it was handed out from; remove its # lines only if you have checked that they ask the same.",
         excerpt(join(others, ", "))));
}

}  // namespace dsdrill
