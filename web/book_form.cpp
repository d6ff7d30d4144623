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

/// i, j, k and n are what the questions call them too.
bool is_letter_name(const Parameter& parameter) { return parameter.name.size() == 1; }

/// A message with the form's words for its parameters and their values. In English most names are words
/// anyway, so only those before an = are changed.
std::string in_labels(std::string_view message, const Kind& kind, Lang lang) {
  constexpr std::string_view of_a_name = "abcdefghijklmnopqrstuvwxyz-";
  const auto take_word = [&] {
    const std::size_t end =
        message.starts_with("“") ? message.find("”") : message.find_first_not_of(of_a_name);
    const std::string_view word = message.substr(0, std::max<std::size_t>(end, 1));
    message.remove_prefix(word.size());
    return word;
  };
  std::string told;
  while (!message.empty()) {
    const std::string_view word = take_word();
    const auto named = std::ranges::find(kind.parameters, word, &Parameter::name);
    const bool assigned = message.starts_with('=') && message.size() > 1;
    if (named == kind.parameters.end() || is_letter_name(*named) || (lang == Lang::en && !assigned)) {
      told += word;
      continue;
    }
    told += field_name(*named).in(lang);
    if (!assigned || named->words.empty()) continue;
    message.remove_prefix(1);
    told += (lang == Lang::zh ? "为" : " = ") + value_in_words(named->name, take_word()).in(lang);
  }
  return lang == Lang::en ? told : replace_all(replace_all(told, "” ", "”"), " “", "“");
}

}  // namespace

Json form_json(const Kind& kind, Lang lang) {
  Random random(1);
  Params pins(kind.parameters);
  // The examples in its fields must suit the base that the form starts with.
  if (pins.takes("base")) pins.set("base", std::string(pins.parameter("base").fallback));
  const Question example = draw_question({&kind, pins, Difficulty::easy}, random, {}).question;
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
                      {"about", capitalised(parameter.about.in(lang)) +
                                    (is_letter_name(parameter) ? fmt::format(" ({})", parameter.name) : "")},
                      {"choices", choices},
                      {"fallback", parameter.fallback},
                      {"optional", parameter.optional},
                      {"example", example.params.text(parameter.name)}});
  }
  return {
      {"kind", kind.name}, {"fields", fields}, {"example", html::document(example.statement(), lang).str()}};
}

std::vector<std::string> as_meant(const Kind& kind, std::vector<std::string> entered) {
  for (std::string& word : entered) {
    const std::size_t equals = word.find('=');
    const auto field = std::ranges::find(kind.parameters, word.substr(0, equals), &Parameter::name);
    if (equals == absent || field == kind.parameters.end()) continue;
    std::string_view value = trim(std::string_view(word).substr(equals + 1));
    const std::size_t own_equals = value.find('=');
    if (own_equals != absent && trim(value.substr(0, own_equals)).size() == 1 && is_letter(value[0]))
      value = trim(value.substr(own_equals + 1));
    word = word.substr(0, equals + 1) + unquoted_string(*field, value);
  }
  return entered;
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
    throw ParameterError(at_fault->name, {in_labels(error.message().zh, kind, Lang::zh),
                                          in_labels(error.message().en, kind, Lang::en)});
  }
}

}  // namespace dsdrill::web
