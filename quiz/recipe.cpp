#include "quiz/recipe.hpp"

#include <algorithm>

#include "problems/kinds/catalogue.hpp"

namespace dsdrill::quiz {

Recipe Recipe::of(const Question& question) {
  Recipe recipe{std::string(question.kind->name), {}, question.options};
  question.params.for_each([&](const Parameter& parameter, const std::string& value) {
    recipe.params.push_back(fmt::format("{}={}", parameter.name, value));
  });
  return recipe;
}

Question Recipe::question() const {
  const Kind& known = find_kind(kind);
  Params values(known.parameters);
  for (const std::string& assignment : params) values.pin(assignment);
  Question made(known, std::move(values));
  if (options.empty()) return made;
  if (std::ssize(options) != option_count || made.parts() > 1 || made.is_choice() || !made.offer(options))
    throw InputError({"这些选项不属于这道题。", "These options do not belong to this question."});
  return made;
}

std::string Recipe::asked() const {
  const auto known = std::ranges::find(catalogue(), kind, &Kind::name);
  std::string text = kind;
  for (const std::string_view assignment : params) {
    const auto only_displays = [&](const Parameter& parameter) {
      return parameter.role == Parameter::Role::display &&
             parameter.name == assignment.substr(0, assignment.find('='));
    };
    if (known == catalogue().end() || std::ranges::none_of(known->parameters, only_displays))
      text.append("\n").append(assignment);
  }
  return text;
}

}  // namespace dsdrill::quiz
