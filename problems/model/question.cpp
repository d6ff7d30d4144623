#include "problems/model/question.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"
#include "problems/answers/shapes/choice.hpp"
#include "problems/answers/shapes/formula.hpp"
#include "problems/answers/shapes/table.hpp"

namespace dsdrill {
namespace {

std::string marked_up(const Answer& shape, std::string_view spelled) {
  const std::string text = printable(spelled);
  return shape.layout() == Layout::math ? math(text) : code(text);
}

}  // namespace

Question::Question(const Kind& of_kind, Params values) : kind(&of_kind), params(std::move(values)) {
  params.complete();
  try {
    exercise = kind->make(params);
    key = computed = exercise->answers();
  } catch (const std::overflow_error&) {
    throw InputError({"参数中的数太大，结果超出了 64 位整数。",
                      "The numbers are too large: the result does not fit in 64 bits."});
  }
}

bool Question::offer(std::vector<std::string> spelled) {
  options = std::move(spelled);
  // As dsdrill spelled it, unless a teacher has retyped the options.
  const auto verbatim = std::ranges::find(options, computed[0].spell());
  const std::optional<Int> right =
      verbatim != options.end() ? verbatim - options.begin() : option_equal_to(computed[0]);
  key = {Choice{right.value_or(0), std::ssize(options)}};
  return right.has_value();
}

std::uint64_t Question::identity() const { return identity_of(*kind, params); }

bool Question::accepts(Int part, const Answer& given) const {
  return key[part].same(given) || std::ranges::any_of(also_accepted, [&](const Accepted& other) {
           return other.part == part && other.answer.same(given);
         });
}

std::optional<Answer> Question::option_value(Int index) const {
  if (index >= std::ssize(options)) return std::nullopt;
  return read_answer(computed[0], options[index]).answer;
}

std::optional<Int> Question::option_equal_to(const Answer& value) const {
  for (Int k = 0; k < std::ssize(options); ++k) {
    const auto option = option_value(k);
    if (option && value.same(*option)) return k;
  }
  return std::nullopt;
}

Phrase Question::part_name(Int part) const { return parts() > 1 ? exercise->part_name(part) : Phrase{}; }

std::string Question::slot(Int number, Int part) const {
  std::string name = "q" + std::to_string(number);
  if (parts() > 1) name += static_cast<char>('a' + part);
  return name;
}

Document Question::statement() const {
  Document document{.blocks = {}, .before_options = is_choice()};
  exercise->state(document);
  return document;
}

std::vector<LetteredOption> Question::lettered_options() const {
  std::vector<LetteredOption> all;
  const auto add = [&](Text text) { all.push_back({Choice{std::ssize(all)}.letter(), std::move(text)}); };
  for (Text& own : exercise->own_options()) add(std::move(own));
  for (const std::string& option : options) add(marked_up(computed[0], option));
  return all;
}

Text Question::form(Int part) const { return tr("答案格式：{}", "Answer as {}", key[part].form()); }

Text Question::form_on_paper(Int part) const {
  const Text typed = form(part);
  return {typed.zh.substr(0, typed.zh.find("，如")), typed.en.substr(0, typed.en.find(", such as"))};
}

Text Question::shown_key(Int part) const {
  if (key[part].layout() == Layout::lines) return {"由教师评阅", "marked by the teacher"};
  const auto show = [&](const Answer& answer) -> Text {
    if (!is_choice()) return shown(answer);
    const LetteredOption right = lettered_options()[answer.as<Choice>().index];
    return tr("{}. {}", "{}. {}", right.letter, right.text);
  };
  Text all = show(key[part]);
  for (const Accepted& other : also_accepted) {
    if (other.part == part) all = tr("{} 或 {}", "{} or {}", all, show(other.answer));
  }
  return all;
}

Document Question::solution() const {
  Document document;
  exercise->explain(document);
  for (Int part = 0; part < parts(); ++part) {
    const Text label =
        parts() > 1 ? tr("答案（{}）：", "Answer ({}): ", part_name(part)) : Text("答案：", "Answer: ");
    const Text edited = key_edited ? Text("（以教师修改的答案为准）", " (as set by the teacher)") : Text();
    document.say("{}{}{}", "{}{}{}", label, shown_key(part), edited);
  }
  return document;
}

std::uint64_t identity_of(const Kind& kind, const Params& params) {
  std::uint64_t hash = fingerprint(kind.name);
  params.for_each([&](const Parameter& parameter, const std::string& value) {
    if (parameter.role != Parameter::Role::display) hash = fingerprint(value, hash);
  });
  return hash;
}

std::string shown(const Answer& answer) { return marked_up(answer, answer.spell()); }

}  // namespace dsdrill
