#include "problems/marking/part_reading.hpp"

#include "common/text/unicode.hpp"
#include "problems/answers/shapes/choice.hpp"

namespace dsdrill {
namespace {

/// The option that a text spells out or equals in value.
std::optional<Int> option_meant(const Question& question, std::string_view typed) {
  const std::vector<Text> own = question.exercise->own_options();
  for (Int k = 0; k < std::ssize(own); ++k) {
    if (folded(typed) == folded(own[k].zh) || as_keyword(typed) == as_keyword(own[k].en)) return k;
  }
  const auto value = own.empty() ? read_answer(question.computed[0], typed).answer : std::nullopt;
  return value ? question.option_equal_to(*value) : std::nullopt;
}

/// "87", or "B. 87" where B is 87.
std::optional<Int> option_written_out(const Question& question, std::string_view typed) {
  if (const auto meant = option_meant(question, typed)) return meant;
  const std::string plain = folded(typed);
  const std::size_t end = plain.find_first_of(".):, (", 1);
  if (end == absent) return std::nullopt;
  const auto letter = read_answer(question.key[0], plain.substr(0, end)).answer;
  const auto meant = option_meant(question, plain.substr(plain[end] == '(' ? end : end + 1));
  return letter && meant == letter->as<Choice>().index ? meant : std::nullopt;
}

}  // namespace

Reading read_part(const Question& question, Int part, std::string_view typed) {
  Reading reading = read_answer(question.key[part], typed);
  if (question.is_choice() && !reading.fault.empty() && typed.size() <= longest_answer) {
    if (const auto option = option_written_out(question, typed)) {
      Choice picked = question.key[part].as<Choice>();
      picked.index = *option;
      return {picked};
    }
  }
  return reading;
}

}  // namespace dsdrill
