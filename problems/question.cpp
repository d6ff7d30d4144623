#include "problems/question.hpp"

#include "common/unicode.hpp"

namespace dsdrill {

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
  key = {Choice{0}};
  const std::string right = spell(computed[0]);
  for (const bool by_value : {false, true}) {
    for (Int k = 0; k < std::ssize(options); ++k) {
      const auto value = by_value ? read_answer(computed[0], options[k]).answer : std::nullopt;
      if (options[k] == right || (value && same_answer(computed[0], *value))) {
        key = {Choice{k}};
        return true;
      }
    }
  }
  return false;
}

std::string_view Question::part_name(Int part) const {
  return parts() > 1 ? std::get<Table>(key[part]).name : "";
}

std::string Question::slot(Int number, Int part) const {
  std::string name = "q" + std::to_string(number);
  if (parts() > 1) name += static_cast<char>('a' + part);
  return name;
}

Document Question::statement() const {
  Document document;
  exercise->state(document);
  return document;
}

std::vector<Text> Question::option_texts() const {
  std::vector<Text> texts = exercise->own_options();
  for (const std::string& option : options) {
    texts.emplace_back(std::holds_alternative<Formula>(computed[0]) ? math(printable(option))
                                                                    : code(printable(option)));
  }
  return texts;
}

Text Question::form(Int part) const { return tr("答案格式：{}", "Answer as {}", answer_form(key[part])); }

Text Question::shown_key(Int part) const {
  const auto* choice = std::get_if<Choice>(&key[part]);
  if (choice == nullptr) return shown(key[part]);
  return tr("{}. {}", "{}. {}", choice->letter(), option_texts()[choice->index]);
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

std::uint64_t identity(const Kind& kind, const Params& params) {
  std::uint64_t hash = fingerprint(kind.name);
  params.for_each([&](const Parameter& parameter, const std::string& value) {
    if (parameter.role != Parameter::Role::display) hash = fingerprint(value, hash);
  });
  return hash;
}

std::string shown(const Answer& answer) {
  const std::string text = printable(spell(answer));
  return std::holds_alternative<Formula>(answer) ? math(text) : code(text);
}

}  // namespace dsdrill
