#include "web/book_form.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"
#include "generator/blueprint/copied.hpp"
#include "problems/drawing/drawing.hpp"
#include "problems/render/html.hpp"
#include "web/card.hpp"

namespace dsdrill::web {
namespace {

bool must_be_given(const Parameter& parameter) { return parameter.fallback.empty() && !parameter.optional; }

/// The first words of a field's label, in quotes.
Text field_name(const Parameter& parameter) {
  const auto start = [](std::string_view about) {
    const std::u32string words = to_u32(about);
    return std::string(trim(to_utf8(words.substr(0, words.find_first_of(U"，；：（,;:(")))));
  };
  return tr("“{}”", "'{}'", Text(start(parameter.about.zh), start(parameter.about.en)));
}

/// A message starts with its parameter's name, which the form does not show.
std::string naming_field(const std::string& message, std::string_view name, const std::string& field) {
  const std::string lead = message.starts_with("In ") ? "In " : "";
  const std::string named = lead + std::string(name);
  if (!message.starts_with(named + " ") && !message.starts_with(named + ",")) return message;
  const std::string_view rest = std::string_view(message).substr(named.size());
  return lead + field + std::string(field.ends_with("”") ? trim(rest) : rest);
}

}  // namespace

Json form_json(const Kind& kind, Lang lang) {
  Random random(1);
  const Question example =
      draw_question({&kind, Params(kind.parameters), Difficulty::easy}, random, {}).question;
  Json fields = Json::array();
  // Those that must be given come first.
  std::vector<Parameter> parameters = kind.parameters;
  std::erase_if(parameters, [](const Parameter& one) { return one.steers_draw; });
  std::ranges::stable_partition(parameters, must_be_given);
  for (const Parameter& parameter : parameters) {
    const bool listed = !parameter.words.empty() && parameter.low >= parameter.high;
    Json choices = Json::array();
    for (const std::string_view word : listed ? split(parameter.words, ' ') : std::vector<std::string_view>())
      choices.push_back({{"value", word}, {"words", value_in_words(parameter.name, word).in(lang)}});
    fields.push_back({{"name", parameter.name},
                      {"about", capitalised(parameter.about.in(lang))},
                      {"choices", choices},
                      {"fallback", parameter.fallback},
                      {"optional", parameter.optional},
                      {"example", example.params.text(parameter.name)}});
  }
  return {
      {"kind", kind.name}, {"fields", fields}, {"example", html::document(example.statement(), lang).str()}};
}

Question question_from_form(const Kind& kind, const std::vector<std::string>& entered) {
  try {
    return copied_question(kind, entered);
  } catch (const ParameterError& error) {
    const auto at_fault = std::ranges::find(kind.parameters, error.parameter(), &Parameter::name);
    if (at_fault == kind.parameters.end()) throw;
    const Text field = field_name(*at_fault);
    const auto gives_it = [&](const std::string& word) { return word.starts_with(error.parameter() + "="); };
    if (must_be_given(*at_fault) && std::ranges::none_of(entered, gives_it))
      throw ParameterError(at_fault->name, tr("请填写{}。", "Fill in {}.", field));
    throw ParameterError(at_fault->name, {naming_field(error.message().zh, at_fault->name, field.zh),
                                          naming_field(error.message().en, at_fault->name, field.en)});
  }
}

}  // namespace dsdrill::web
