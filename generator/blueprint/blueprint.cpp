#include "generator/blueprint/blueprint.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "common/text/unknown_name.hpp"
#include "common/yaml/yaml_mend.hpp"
#include "generator/blueprint/copied.hpp"
#include "problems/kinds/catalogue.hpp"
#include "problems/kinds/conventions.hpp"
#include "problems/kinds/own/own.hpp"
#include "problems/set/set.hpp"

namespace dsdrill {
namespace {

/// The parameters, of any kind, that a blueprint may set for the whole paper.
std::vector<Parameter> convention_parameters() {
  std::vector<Parameter> all{kinds::book_parameter};
  for (const Kind& kind : catalogue()) {
    for (const Parameter& parameter : kind.parameters) {
      if (parameter.is_convention()) all.push_back(parameter);
    }
  }
  return all;
}

std::vector<std::string> top_level_keys() {
  std::vector<std::string> keys{"title", "lang", "scoring", "round", "minutes", "instructions", "questions"};
  for (const Parameter& parameter : convention_parameters()) {
    if (!contains(keys, parameter.name)) keys.emplace_back(parameter.name);
  }
  return keys;
}

std::vector<Blueprint::Convention> read_conventions(const Yaml& file) {
  std::vector<Blueprint::Convention> conventions;
  for (const Yaml& value : file.items) {
    std::vector<Parameter> named = convention_parameters();
    std::erase_if(named, [&](const Parameter& parameter) { return parameter.name != value.key; });
    if (named.empty()) continue;
    const auto taker = std::ranges::find_if(named, [&](const Parameter& parameter) {
      return parameter.allows(usual_value(parameter, value.scalar()));
    });
    if (taker == named.end()) throw named[0].refusal(value.text).at_line(value.line);
    conventions.push_back({value.key, usual_value(*taker, value.text), value.line});
  }
  if (const Yaml* book = file.find("book")) {
    // Both count strings and matrices from 1 and the packed array from 0, and have no header triplet.
    conventions.insert(
        conventions.end(),
        {{"base", "1", book->line}, {"array-base", "0", book->line}, {"header", "no", book->line}});
  }
  return conventions;
}

void read_questions(Blueprint& blueprint, const Yaml& questions) {
  const Yaml* section = nullptr;
  const auto require_no_section = [&] {
    if (section == nullptr) return;
    throw InputError({"这一节下面没有题目。请在它之后加题，或删去它。",
                      "This section has no questions. Add some after it, or remove it."},
                     section->line);
  };
  for (const Yaml& item : questions.items) {
    if (const Yaml* heading = item.find("section")) {
      require_no_section();
      if (item.items.size() > 1 || trim(heading->scalar()).empty()) {
        throw InputError(
            {"节标题应单独成一项，如“- section: 一、选择题”，这一节的题目写在它之后。",
             "A section is an item of its own, such as '- section: Part A'. Its questions follow it."},
            item.line);
      }
      section = heading;
      continue;
    }
    Blueprint::Entry entry = read_entry(item);
    if (section != nullptr) entry.section = printable(trim(std::exchange(section, nullptr)->text));
    blueprint.add(std::move(entry));
  }
  require_no_section();
}

/// In "text: 用 # 补齐", YAML would drop the end of the question without a word.
void require_whole_texts(const Blueprint& blueprint, std::string_view text) {
  const std::vector<std::string_view> lines = split(text, '\n');
  for (const Blueprint::Entry& entry : blueprint.entries) {
    if (!is_own(*entry.request.kind)) continue;
    for (const auto& [key, number] : entry.key_lines) {
      const Params& pins = entry.request.pins;
      if (!pins.takes(key) || !pins.parameter(key).keeps_lines() || number > std::ssize(lines)) continue;
      if (!has_part(lines[number - 1], fmt::format("{}: {} #", key, pins.text(key)))) continue;
      throw InputError(
          {"# 之后的文字会被当作注释。若它是题目的一部分，请给整段加引号；若是注释，请在 # 前空两格。",
           "What follows # would be taken for a comment. If it is part of the question, put the "
           "text in quotes; if not, leave two blanks before the #."},
          number);
    }
  }
}

}  // namespace

void Blueprint::add(Entry entry) {
  if (question_count() + entry.count > most_questions) {
    throw InputError(tr("题目过多：一份试卷的上限是 {} 题。",
                        "Too many questions: the limit for a paper is {}.", most_questions),
                     entry.line);
  }
  Params& pins = entry.request.pins;
  for (const auto& [name, value, line] : conventions) {
    if (!pins.takes(name) || pins.has(name)) continue;
    if (!pins.parameter(name).allows(value)) {
      throw InputError(
          tr("{}：{}", "{}: {}", entry.request.kind->name, pins.parameter(name).refusal(value).message()),
          line);
    }
    pins.pin(name, value);
  }
  entries.push_back(std::move(entry));
}

void Blueprint::add(const Kind& kind, Int count) { add({{&kind, Params(kind.parameters)}, count}); }

Int Blueprint::question_count() const {
  Int count = 0;
  for (const Entry& entry : entries) count += entry.count;
  return count;
}

std::string Blueprint::entries_text(Int first) const {
  std::string text;
  for (Int k = first; k < std::ssize(entries); ++k) {
    const Request& request = entries[k].request;
    std::string form = request.choice ? "choice" : "fill";
    std::string pins;
    request.pins.for_each([&](const Parameter& parameter, const std::string& value) {
      if (parameter.name == "form") {
        form = value;
      } else {
        pins += fmt::format(", {}: {}", parameter.name, yaml_quoted(value));
      }
    });
    text += fmt::format("  - {{kind: {}, count: {}, points: {}, difficulty: {}, form: {}{}}}\n",
                        request.kind->name, entries[k].count, entries[k].points,
                        difficulty_name(request.difficulty), form, pins);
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
  const std::string mended = mend_yaml(text);
  const Yaml file = parse_yaml(mended);
  const Yaml* questions = file.find("questions");
  if (file.type == Yaml::Type::map) file.require_keys(top_level_keys());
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
  blueprint.round = read_round(file);
  blueprint.minutes = read_minutes(file);
  blueprint.instructions = read_instructions(file);
  blueprint.conventions = read_conventions(file);
  read_questions(blueprint, *questions);
  require_whole_texts(blueprint, mended);
  return blueprint;
}

}  // namespace dsdrill
