#include "generator/blueprint/blueprint.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "common/text/unknown_name.hpp"
#include "common/yaml/yaml_mend.hpp"
#include "problems/kinds/catalogue.hpp"
#include "problems/set/set.hpp"

namespace dsdrill {
namespace {

/// The position of a value among `words`.
std::size_t read_word(const Yaml& value, const std::vector<std::string>& words) {
  const auto found = std::ranges::find(words, as_keyword(value.scalar()));
  if (found == words.end())
    throw InputError(unknown_name(tr(" {} 的值", "{}", value.key), value.text, words), value.line);
  return found - words.begin();
}

/// A list or block of rows, as in `matrix:` and `index:`, becomes the one line that solve takes.
std::string pinned_text(const Yaml& value, const Parameter& parameter) {
  if (value.type == Yaml::Type::list)
    return join(mapped(value.items, &Yaml::flattened), parameter.list_separator);
  std::string text = value.scalar();
  while (text.ends_with('\n')) text.pop_back();
  return parameter.list_separator == "," ? text : replace_all(text, "\n", parameter.list_separator);
}

void read_setting(Blueprint::Entry& entry, const Yaml& value) {
  Request& request = entry.request;
  if (value.key == "count") {
    entry.count = parse_int(folded(value.scalar())).value_or(0);
    if (entry.count < 1 || entry.count > most_questions) {
      throw InputError(tr("count 不能是“{}”：应在 1 到 {} 之间。",
                          "count cannot be '{}': give a number from 1 to {}.", excerpt(value.text),
                          most_questions));
    }
  } else if (value.key == "points") {
    entry.points = read_points(value);
  } else if (value.key == "difficulty") {
    request.difficulty =
        static_cast<Difficulty>(read_word(value, {difficulty_names.begin(), difficulty_names.end()}));
  } else if (value.key == "form") {
    request.choice = read_word(value, {"fill", "choice"}) == 1;
    if (request.choice && !request.kind->has_choice_form) {
      throw InputError(tr("{} 分几问作答，不能出成选择题。请删去 form。",
                          "{} is answered in parts and has no choice form. Remove form.",
                          request.kind->name));
    }
  } else if (value.key != "kind") {
    request.pins.pin(value.key, pinned_text(value, request.pins.parameter(value.key)));
  }
}

void require_known_settings(const Yaml& item, const Kind& kind) {
  std::vector<std::string> known{"kind", "count", "points", "difficulty", "form"};
  append(known, mapped<std::string>(kind.parameters, &Parameter::name));
  for (const Yaml& value : item.items) {
    if (contains(known, value.key)) continue;
    if (value.type != Yaml::Type::null)
      throw InputError(unknown_name({"参数", "parameter"}, value.key, known), value.line);
    throw InputError(tr("“{}”不是 {} 的参数。花括号中含逗号的值要用引号括起来。",
                        "'{}' is not a parameter of {}. Inside braces, a value with a comma needs quotes.",
                        excerpt(value.key), kind.name),
                     value.line);
  }
}

/// A map of settings, or just a kind's name.
Blueprint::Entry read_entry(const Yaml& item) {
  const bool bare = item.type == Yaml::Type::scalar;
  if (!bare) item.require_keys();
  const Yaml& name = bare ? item : item.at("kind");
  Int line = name.line;
  try {
    const Kind& kind = find_kind(as_keyword(name.scalar()));
    require_known_settings(item, kind);
    Blueprint::Entry entry{.request = {&kind, Params(kind.parameters)}, .line = item.line};
    for (const Yaml& value : item.items) {
      line = value.line;
      read_setting(entry, value);
      entry.key_lines.emplace_back(value.key, line);
    }
    return entry;
  } catch (const InputError& error) {
    throw error.at_line(line);
  }
}

}  // namespace

void Blueprint::add(Entry entry) {
  if (question_count() + entry.count > most_questions) {
    throw InputError(tr("题目过多：一份试卷的上限是 {} 题。",
                        "Too many questions: the limit for a paper is {}.", most_questions),
                     entry.line);
  }
  entries.push_back(std::move(entry));
}

void Blueprint::add(const Kind& kind, Int count) { add({{&kind, Params(kind.parameters)}, count}); }

Int Blueprint::question_count() const {
  Int count = 0;
  for (const Entry& entry : entries) count += entry.count;
  return count;
}

std::string Blueprint::entries_text() const {
  std::string text;
  for (const auto& [request, count, points, line, key_lines] : entries) {
    text +=
        fmt::format("  - {{kind: {}, count: {}, points: {}, difficulty: {}, form: {}", request.kind->name,
                    count, points, difficulty_name(request.difficulty), request.choice ? "choice" : "fill");
    request.pins.for_each([&](const Parameter& parameter, const std::string& value) {
      text += fmt::format(", {}: {}", parameter.name, yaml_quoted(value));
    });
    text += "}\n";
  }
  return text;
}

InputError Blueprint::locate(const Entry& entry, const InputError& error) const {
  if (entry.line == 0 || source.empty()) return InputError(error.message());
  Int line = entry.line;
  if (const auto* blamed = dynamic_cast<const ParameterError*>(&error)) {
    for (const auto& [key, key_line] : entry.key_lines) {
      if (key == blamed->parameter()) line = key_line;
    }
  }
  return InputError(error.message(), line).in_file(source);
}

Blueprint parse_blueprint(std::string_view text) {
  const Yaml file = parse_yaml(mend_yaml(text));
  const Yaml* questions = file.find("questions");
  if (file.type == Yaml::Type::map) file.require_keys({"title", "lang", "scoring", "questions"});
  if (questions == nullptr || questions->type == Yaml::Type::null || questions->list().empty()) {
    throw InputError(
        {"蓝图中没有题目。请写“questions:”，其下每行一项，如“- kind: next”。",
         "The blueprint has no questions. Write 'questions:' and under it lines such as '- kind: next'."},
        questions == nullptr ? 1 : questions->line);
  }
  Blueprint blueprint;
  blueprint.title = printable(trim(file.scalar_or("title", "")));
  if (const Yaml* lang = file.find("lang")) {
    blueprint.lang = parse_lang(folded(lang->scalar()));
    if (!blueprint.lang) throw InputError(unknown_language(lang->text), lang->line);
  }
  if (const Yaml* scoring = file.find("scoring"))
    blueprint.scoring = parse_scoring(scoring->scalar(), scoring->line);
  for (const Yaml& item : questions->items) blueprint.add(read_entry(item));
  return blueprint;
}

}  // namespace dsdrill
