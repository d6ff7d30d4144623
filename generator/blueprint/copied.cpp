#include "generator/blueprint/copied.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

/// Each line is our word, then others for it.
constexpr std::string_view value_words =
    "row 行优先 按行 行序 行 row-major;column 列优先 按列 列序 列 column-major col;symmetric 对称 对称矩阵;"
    "lower 下三角 下三角矩阵;upper 上三角 上三角矩阵;tridiagonal 三对角 三对角矩阵;band 带状 带状矩阵;"
    "bf 朴素 暴力 brute-force;next kmp;comparisons 比较次数;passes 趟数;严蔚敏 yan;王道 wangdao";
constexpr std::string_view parameter_labels =
    "pattern t p 模式串 模式;text s 主串 串;list l ls a 广义表;matrix a m 矩阵;bounds 上下界;index 下标;"
    "start 首地址 起始地址;size 元素大小;n 阶 阶数;atom 原子;expr 表达式;order 顺序";

bool stands_for(std::string_view table, std::string_view word, std::string_view ours) {
  return word == ours || std::ranges::any_of(split(table, ';'), [&](std::string_view line) {
           const std::vector<std::string_view> words = split(line, ' ');
           return words[0] == ours && contains(words, word);
         });
}

/// Which of a parameter's words a value is, if any.
std::optional<std::string> word_meant(const Parameter& parameter, std::string_view value) {
  std::string word = as_keyword(value);
  const std::vector<std::string_view> words = split(parameter.words, ' ');
  if (word.empty()) return std::nullopt;
  if (contains(words, word)) return word;
  for (const std::string_view ours : words) {
    if (stands_for(value_words, word, ours)) return std::string(ours);
  }
  return std::nullopt;
}

/// "A[1:6][0:7]" without the array's name.
std::string without_array_name(const std::string& text) {
  const bool named = text.size() > 1 && is_letter(text[0]) && (text[1] == '[' || text[1] == '(');
  return text.substr(named ? 1 : 0);
}

std::string usual_bounds(std::string_view value) {
  const std::string text = folded(replace_all(value, "…", ".."));
  const std::string bare = without_array_name(text);
  if (has_any_of(bare, ":~")) return replace_all(replace_all(bare, ":", ".."), "~", "..");
  if (has_part(bare, "..")) return bare == folded(value) ? std::string(value) : bare;
  if (!bare.starts_with('[') || !bare.ends_with(']')) return std::string(value);
  // As C declares it: A[10][20].
  const std::string sizes = replace_all(bare.substr(1, bare.size() - 2), "][", ";");
  std::vector<std::string> ranges;
  for (const std::string_view size : split(sizes, ';')) {
    const Int count = parse_int(trim(size)).value_or(0);
    if (count < 1) return std::string(value);
    ranges.push_back(fmt::format("0..{}", count - 1));
  }
  return join(ranges, ",");
}

/// Pins a word of the form NAME=VALUE. False if it has another form.
bool pin_named(const Kind& kind, Params& params, const std::string& word) {
  const std::u32string text = to_u32(word);
  const auto equals = std::ranges::find(text, U'=', fold);
  const std::string name(trim(to_utf8(std::u32string(text.begin(), equals))));
  if (equals == text.end() || name.empty() || has_any_of(name, "('\"")) return false;
  const std::string value = to_utf8(std::u32string(equals + 1, text.end()));
  if (!params.takes(name)) {
    for (const Parameter& parameter : kind.parameters) {
      if (!stands_for(parameter_labels, as_keyword(name), parameter.name)) continue;
      params.pin(parameter.name, usual_value(parameter, unquoted_string(parameter, value)));
      return true;
    }
  }
  params.pin(name, usual_value(params.parameter(name), value));
  return true;
}

}  // namespace

std::string unquoted_string(const Parameter& parameter, std::string_view value) {
  const std::u32string text = to_u32(value);
  const bool is_string = parameter.name == "pattern" || parameter.name == "text";
  if (!is_string || text.size() < 2 || !is_quote(text.front()) || !is_quote(text.back()))
    return std::string(value);
  return to_utf8(text.substr(1, text.size() - 2));
}

std::string usual_value(const Parameter& parameter, std::string_view value) {
  if (parameter.name == "bounds") return usual_bounds(value);
  if (parameter.name == "index" && without_array_name(folded(value)) != folded(value))
    return without_array_name(folded(value));
  return word_meant(parameter, value).value_or(std::string(value));
}

Question copied_question(const Kind& kind, const std::vector<std::string>& words) {
  Params params(kind.parameters);
  std::vector<std::string> unnamed;
  for (const std::string& word : words) {
    if (!pin_named(kind, params, word)) unnamed.push_back(word);
  }
  const auto is_needed = [&](const Parameter& parameter) {
    return !params.has(parameter.name) && parameter.fallback.empty() && !parameter.optional;
  };
  const auto texts_needed = [&] {
    return std::ranges::count_if(kind.parameters, [&](const Parameter& parameter) {
      return is_needed(parameter) && parameter.is_free_text();
    });
  };
  Int left = std::ssize(unnamed);
  for (const std::string& word : unnamed) {
    const auto owner = std::ranges::find_if(kind.parameters, [&](const Parameter& parameter) {
      return !params.has(parameter.name) && !parse_int(word) && word_meant(parameter, word);
    });
    // A pattern may be spelled like one of our words.
    const bool is_word = owner != kind.parameters.end() && left > texts_needed();
    const auto taker = is_word ? owner : std::ranges::find_if(kind.parameters, is_needed);
    if (taker == kind.parameters.end()) {
      throw InputError(
          tr("不知道“{}”是哪个参数。请写成 名称=值；含空格的值要加引号。",
             "It is not clear which parameter '{}' is. Write NAME=VALUE; a value with blanks needs quotes.",
             excerpt(word)));
    }
    params.pin(taker->name, usual_value(*taker, unquoted_string(*taker, word)));
    --left;
  }
  return {kind, std::move(params)};
}

}  // namespace dsdrill
