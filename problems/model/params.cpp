#include "problems/model/params.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "common/text/unknown_name.hpp"
#include "common/yaml/yaml.hpp"

namespace dsdrill {

std::string Parameter::values() const {
  std::string all = low < high ? fmt::format("{}..{}", low, high) : "";
  if (!all.empty() && !words.empty()) all += ", ";
  return all + replace_all(words, " ", ", ");
}

std::optional<std::string> Parameter::spelled(std::string_view value) const {
  if (is_free_text())
    return printable(value, keeps_lines()) == value ? std::optional<std::string>(value) : std::nullopt;
  std::string word = as_keyword(value);
  if (const auto flag = parse_flag(word); flag && words == "yes no") word = *flag ? "yes" : "no";
  const auto number = parse_int(word);
  if (number && low < high && *number >= low && *number <= high) return std::to_string(*number);
  return !word.empty() && contains(split(words, ' '), word) ? std::optional(word) : std::nullopt;
}

ParameterError Parameter::refusal(std::string_view value) const {
  if (is_free_text()) {
    return {name, tr("{} 含有换行、控制字符或不可见字符。请删去它们。",
                     "{} holds a line end, or a control or invisible character. Remove it.", name)};
  }
  return {name, tr("{} 不能是“{}”。可取的值：{}。", "{} cannot be '{}'. Its values: {}.", name,
                   excerpt(value), values())};
}

bool Params::takes(std::string_view name) const { return contains(parameters_, name, &Parameter::name); }

std::size_t Params::place(std::string_view name) const {
  // Names are mostly literals, which the linker merges.
  for (const Parameter& one : parameters_) {
    if (one.name.data() == name.data() && one.name.size() == name.size()) return &one - parameters_.data();
  }
  return place_by_spelling(name);
}

std::size_t Params::place_by_spelling(std::string_view name) const {
  const auto found = std::ranges::find(parameters_, name, &Parameter::name);
  if (found != parameters_.end()) return found - parameters_.begin();
  throw ParameterError(
      name, unknown_name({"参数", "parameter"}, name, mapped<std::string>(parameters_, &Parameter::name)));
}

void Params::pin(std::string_view name, std::string_view value) {
  constexpr std::size_t longest = 10000;
  const Parameter& rules = parameter(name);
  if (has(name))
    throw ParameterError(name, tr("{} 给了两次。请删去一个。", "{} is given twice. Remove one.", name));
  if (value.empty())
    throw ParameterError(
        name, tr("{} 没有值。请写上值，或删去它。", "{} has no value. Give it one or remove it.", name));
  if (value.size() > longest)
    throw ParameterError(
        name, tr("{} 太长：上限是 {} 字节。", "{} is too long: the limit is {} bytes.", name, longest));
  auto spelled = rules.spelled(value);
  if (!spelled) throw rules.refusal(value);
  set(name, std::move(*spelled));
}

void Params::pin(std::string_view assignment) {
  const std::size_t equals = assignment.find('=');
  if (equals == absent) {
    throw InputError(tr("“{}”应写成 名称=值；含空格的值要加引号。",
                        "'{}' must have the form NAME=VALUE; a value with blanks needs quotes.",
                        excerpt(assignment)));
  }
  pin(assignment.substr(0, equals), assignment.substr(equals + 1));
}

void Params::complete() {
  for (std::size_t k = 0; k < values_.size(); ++k) {
    const Parameter& rules = parameters_[k];
    if (values_[k].empty()) values_[k] = rules.fallback;
    if (values_[k].empty() && !rules.optional) {
      throw ParameterError(rules.name,
                           tr("缺少参数 {0}（{1}）。请加上 {0}=…",
                              "The parameter {0} ({1}) is missing. Add {0}=...", rules.name, rules.about));
    }
  }
}

Int Params::number(std::string_view name) const {
  const auto value = parse_int(text(name));
  if (!value) throw ParameterError(name, tr("{} 应是整数。", "{} must be a whole number.", name));
  return *value;
}

std::u32string Params::characters(std::string_view name, Int most) const {
  std::u32string all = to_u32(text(name));
  if (std::ssize(all) > most)
    throw ParameterError(
        name, tr("{} 太长：上限是 {} 个字符。", "{} is too long: the limit is {} characters.", name, most));
  return all;
}

}  // namespace dsdrill
