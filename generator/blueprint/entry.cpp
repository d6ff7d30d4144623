#include "generator/blueprint/entry.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "common/text/unknown_name.hpp"
#include "generator/blueprint/copied.hpp"
#include "generator/blueprint/names.hpp"
#include "problems/kinds/own/own.hpp"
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

/// Options, a line each.
std::string option_lines(const Yaml& value) {
  const auto line = [](const Yaml& option) {
    if (option.type == Yaml::Type::scalar && !has_part(trim(option.text), "\n"))
      return printable(trim(option.text));
    throw InputError(
        {"每个选项应是一行文字。含冒号、逗号或括号的选项请加引号。",
         "Each option must be one line of text. Put quotes round one with a colon, comma or brackets."},
        option.line);
  };
  return join(mapped(value.list(), line), "\n");
}

/// A teacher's own words, with their lines and indents.
std::string own_text(const Yaml& value) {
  if (value.key == "options" && value.type != Yaml::Type::scalar) return option_lines(value);
  const std::string text = value.key == "answer" ? value.flattened() : value.scalar();
  return printable(replace_all(text.substr(0, text.find_last_not_of(" \n") + 1), "\t", "    "), true);
}

/// A list or block of rows, as in `matrix:` and `index:`, becomes the one line that solve takes.
std::string pinned_text(const Yaml& value, const Parameter& parameter) {
  if (parameter.keeps_lines()) return own_text(value);
  if (value.type == Yaml::Type::list)
    return usual_value(parameter, join(mapped(value.items, &Yaml::flattened), parameter.list_separator));
  std::string text = value.scalar();
  while (text.ends_with('\n')) text.pop_back();
  return usual_value(
      parameter, parameter.list_separator == "," ? text : replace_all(text, "\n", parameter.list_separator));
}

void read_form(Request& request, const Yaml& value) {
  const std::vector<std::string> forms{"fill", "choice", "judge"};
  const std::string& form = forms[read_word(value, forms)];
  if (is_own(*request.kind)) {
    // Its options and answer say the rest.
    if (form == "judge" && !request.pins.has("read-as")) request.pins.pin("read-as", form);
  } else if (form == "judge") {
    if (!request.pins.takes("form")) {
      throw InputError(tr("{} 不能出成判断题：只有 concept 和 own 可以。",
                          "{} has no true-or-false form: only concept and own do.", request.kind->name));
    }
    request.pins.pin("form", form);
  } else if (form == "choice") {
    if (!request.kind->has_choice_form) {
      throw InputError(
          tr("{} 不能出成选择题。请删去 form。", "{} has no choice form. Remove form.", request.kind->name));
    }
    request.choice = true;
  }
}

void read_setting(BlueprintEntry& entry, const Yaml& value) {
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
    read_form(request, value);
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

}  // namespace

BlueprintEntry read_entry(const Yaml& item) {
  const bool bare = item.type == Yaml::Type::scalar;
  if (!bare) item.require_keys();
  const Yaml& name = bare ? item : item.at("kind");
  Int line = name.line;
  try {
    const Kind& kind = named_kind(name.scalar());
    require_known_settings(item, kind);
    BlueprintEntry entry{.request = {&kind, Params(kind.parameters)}, .line = item.line};
    for (const Yaml& value : item.items) {
      line = value.line;
      read_setting(entry, value);
      entry.key_lines.emplace_back(value.key, line);
    }
    if (is_own(kind) && entry.count > 1) {
      throw InputError(
          {"自编题只有一道，不能用 count。", "An own question is one question, and takes no count."},
          item.at("count").line);
    }
    return entry;
  } catch (const InputError& error) {
    throw error.at_line(line);
  }
}

}  // namespace dsdrill
