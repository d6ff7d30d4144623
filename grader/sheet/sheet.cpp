#include "grader/sheet/sheet.hpp"

#include <algorithm>

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

constexpr std::size_t most_answers = 2000;

/// Without quotes, or the underscores of a line to write on.
std::string bare_field(std::string_view value) {
  const std::u32string characters = visible(value);
  std::u32string_view text = characters;
  const auto surrounds = [](char32_t c) { return is_quote(c) || c == '_' || c == ' '; };
  while (!text.empty() && surrounds(text.back())) text.remove_suffix(1);
  while (!text.empty() && surrounds(text.front())) text.remove_prefix(1);
  return std::string(trim(to_utf8(text)));
}

/// "- 2 -", "第 1 页，共 2 页" or "Page 1 of 2"; or nothing at all.
bool is_page_number(std::string_view line) {
  std::string text = as_keyword(line);
  for (const std::string_view word : {"第", "共", "页", "page", "of"}) text = replace_all(text, word, "");
  std::erase_if(text, [](char c) { return is_among(c, U" \t-/,()"); });
  return text.size() <= 2 && std::ranges::all_of(text, is_digit);
}

}  // namespace

void Sheet::set_field(std::string_view key, const SheetValue& value, Int line) {
  if (key == "class") return;
  const bool is_name = key == "name";
  const std::string given = excerpt(bare_field(is_name ? value.text : folded(value.text)), longest_name);
  if (given.empty()) return;
  if (is_name) {
    if (name.empty()) name = given;
    if (name != given) remarks.push_back({given, line});
    return;
  }
  std::string& field = key == "set" ? set : (key == "paper" ? paper : (key == "check" ? check : student));
  if (!field.empty() && field != given) {
    throw InputError(tr("{} 写了两次且不同：“{}”和“{}”。请删去一个。",
                        "{} is given twice, as '{}' and '{}'. Remove one.", key, field, given),
                     line);
  }
  field = given;
}

void Sheet::add_answer(Written answer) {
  if (answers.size() >= most_answers)
    throw InputError(tr("答案过多：上限是 {} 个。", "Too many answers: the limit is {}.", most_answers),
                     answer.line);
  answers.push_back(std::move(answer));
}

void Sheet::add_margins(std::string_view text) {
  std::set<std::string_view> seen;
  for (std::string_view line : split(text, '\n')) {
    line = trim(line);
    if (!is_page_number(line) && seen.insert(line).second) remarks.push_back({std::string(line), margin});
  }
}

bool is_prose(std::string_view text) {
  constexpr Int sentence = 4;
  Int chinese = 0;
  Int words = 0;
  Int letters = 0;  // of the word that is being read
  while (!text.empty()) {
    const char32_t c = take_character(text);
    if (is_chinese(c)) ++chinese;
    letters = is_letter(c) ? letters + 1 : 0;
    if (letters >= 2 && (text.empty() || text[0] == ' ')) ++words;
  }
  return chinese >= sentence || words >= sentence;
}

}  // namespace dsdrill
