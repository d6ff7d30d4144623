#include "quiz/recipe.hpp"

#include "problems/kinds/catalogue.hpp"

namespace dsdrill::quiz {
namespace {

std::vector<std::string> assignments(const Params& params, bool with_display) {
  std::vector<std::string> all;
  params.for_each([&](const Parameter& parameter, const std::string& value) {
    if (with_display || parameter.role != Parameter::Role::display)
      all.push_back(fmt::format("{}={}", parameter.name, value));
  });
  return all;
}

}  // namespace

Recipe Recipe::of(const Question& question) {
  return {std::string(question.kind->name), assignments(question.params, true), question.options};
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

std::string asked_text(const Question& question) {
  return fmt::format("{}\n{}", question.kind->name, join(assignments(question.params, false), "\n"));
}

}  // namespace dsdrill::quiz
