#include "grader/sheet/written.hpp"

#include <algorithm>

#include "common/text/unicode.hpp"
#include "problems/marking/part_reading.hpp"

namespace dsdrill {
namespace {

using Place = Sheet::Place;

/// One of the pieces of "(1) ... (2) ...", "(a) ... (b) ..." or "① ... ② ...".
std::optional<std::string> numbered_piece(std::string_view typed, Int parts, Int part) {
  const std::string text = folded(typed);
  for (const char32_t first : {U'1', U'a', U'①'}) {
    const auto numeral = [&](Int k) {
      const std::string sign = to_utf8(static_cast<char32_t>(first + k));
      return first == U'①' ? sign : "(" + sign + ")";
    };
    if (!text.starts_with(numeral(0))) continue;
    const std::size_t from = text.find(numeral(part));
    const std::size_t to = part + 1 < parts ? text.find(numeral(part + 1), from) : absent;
    if (from == absent) return "";
    return text.substr(0, to).substr(from + numeral(part).size());
  }
  return std::nullopt;
}

/// One of the formulas of "i = ..., j = ...", if each part has one.
std::optional<std::string> named_formula(std::string_view typed, const Question& question, Int part) {
  if (question.key[part].layout() != Layout::math) return std::nullopt;
  const std::string text = replace_all(replace_all(lower(folded(typed)), " =", "="), "\n", " ");
  std::vector<std::size_t> starts;
  for (Int k = 0; k < question.parts(); ++k) {
    const std::string label = lower(question.part_name(k).en) + "=";
    const std::size_t at = text.find(label);
    if (at == absent || at != text.rfind(label) || (at > 0 && !is_among(text[at - 1], U" ,;")))
      return std::nullopt;
    starts.push_back(at);
  }
  if (std::ranges::min(starts) > 0) return std::nullopt;
  std::size_t end = text.size();
  for (const std::size_t start : starts) end = start > starts[part] ? std::min(end, start) : end;
  const std::string_view formula = trim(std::string_view(text).substr(0, end).substr(starts[part]));
  // The numeral of the part that follows is no factor.
  const bool before_numeral = end < text.size() && (formula.ends_with("(2)") || formula.ends_with("②"));
  return std::string(formula.substr(0, formula.size() - (before_numeral ? 3 : 0)));
}

/// A question in parts answered under its bare number: as a list, numbered, a line for each, or in named
/// rows.
std::string part_of_whole(const SheetValue& value, const Question& question, Int part) {
  if (std::ssize(value.items) == question.parts()) return value.items[part];
  if (auto piece = numbered_piece(value.text, question.parts(), part)) return std::move(*piece);
  if (auto formula = named_formula(value.text, question, part)) return std::move(*formula);
  const std::string text = replace_all(value.text, "；", ";");
  const std::vector<std::string_view> lines = split(text, has_part(text, "\n") ? '\n' : ';');
  const Phrase name = question.part_name(part);
  const bool named = has_part(lower(text), lower(name.en)) || has_part(text, name.zh);
  return !named && std::ssize(lines) == question.parts() ? std::string(lines[part]) : value.text;
}

bool same_meaning(const Question& question, Int part, const std::string& a, const std::string& b) {
  const auto first = read_part(question, part, a).answer;
  const auto second = read_part(question, part, b).answer;
  return first && second && (first->same(*second) || second->same(*first));
}

/// A spreadsheet keeps 01123 as 1123, and only 15 digits of any number.
void mend_number_cell(PartText& found, const Question& question, Int part) {
  const std::string cell = found.text;
  if (has_part(cell, "E+")) {
    found.note = found.fault = tr("电子表格把这个答案变成了 {}，原来的数字已丢失。",
                                  "The spreadsheet made {} of this answer, and its digits are lost.", cell);
    return;
  }
  std::string key = question.key[part].spell();
  std::erase_if(key, [](char c) { return is_among(c, U" '\""); });
  if (!key.starts_with('0') || !std::ranges::all_of(key + cell, is_digit) || cell.size() >= key.size())
    return;
  if (cell.starts_with('0') && cell != "0") return;
  found.text.insert(0, key.size() - cell.size(), '0');
  found.note = tr("电子表格会去掉开头的 0，所以 {} 按 {} 评分。",
                  "A spreadsheet drops leading zeros, so {} was marked as {}.", cell, found.text);
}

/// A spreadsheet keeps 3/5 as the fifth of March or as the third of May, as its country has it.
void mend_date_cell(PartText& found, const Question& question, Int part) {
  const std::vector<std::string_view> date = split(split(found.text, ' ')[0], '-');
  const std::string fraction = date.size() >= 2
                                   ? fmt::format("{}/{}", parse_int(date[date.size() - 2]).value_or(0),
                                                 parse_int(date.back()).value_or(0))
                                   : "";
  if (const auto answer = read_part(question, part, fraction).answer;
      answer && question.accepts(part, *answer)) {
    found.note =
        tr("电子表格把答案变成了日期 {}，已按 {} 评分。",
           "The spreadsheet made the date {} of this answer, which was marked as {}.", found.text, fraction);
    found.text = fraction;
  } else {
    found.note = found.fault = tr(
        "电子表格把这个答案变成了日期 {}。请查明原来的答案，把该列设为文本后重新输入。",
        "The spreadsheet made the date {} of this answer. Find out what was typed, and enter it again as text.",
        found.text);
  }
}

}  // namespace

PartText part_text(const Sheet& sheet, const Question& question, Int number, Int part,
                   std::vector<bool>& claimed) {
  const std::string own = question.slot(number, part);
  const std::string_view whole = std::string_view(own).substr(0, own.size() - (question.parts() > 1 ? 1 : 0));
  const bool is_open = question.key[part].layout() == Layout::lines;
  const auto reads = [&](const std::string& text) {
    return read_part(question, part, text).answer.has_value();
  };
  const auto is_chat = [&](const std::string& text) {
    return is_prose(text) && (question.key[part].tidying() != Tidying::full || !reads(text));
  };
  constexpr Int most_compared = 3;  // comparing formulas is too slow to do a thousand times
  PartText found;
  Place place = Place::slot;
  std::vector<Sheet::Remark> asides;
  Int compared = 0;
  for (std::size_t k = 0; k < sheet.answers.size(); ++k) {
    const Sheet::Written& written = sheet.answers[k];
    if (written.slot != own && written.slot != whole) continue;
    claimed[k] = true;
    std::string text =
        written.slot == own ? written.value.text : part_of_whole(written.value, question, part);
    if (trim(text).empty() || text == found.text) continue;
    if (is_open && !found.text.empty()) {
      found.text += "\n" + text;
    } else if (written.place == Place::aside && !is_open) {
      asides.push_back({std::move(text), written.line});
    } else if (found.text.empty()) {
      found.text = std::move(text);
      found.line = written.line;
      place = written.place;
    } else if (!found.fault.empty()) {
      continue;
    } else if (++compared <= most_compared && is_chat(text)) {
      found.unused.push_back({std::move(text), written.line});
    } else if (compared <= most_compared && is_chat(found.text)) {
      found.unused.push_back(
          {std::exchange(found.text, std::move(text)), std::exchange(found.line, written.line)});
    } else if (compared > most_compared || !same_meaning(question, part, found.text, text)) {
      found.note = found.fault =
          tr("第 {} 行和第 {} 行给出了不同的答案。请只留一个。",
             "Lines {} and {} give different answers. Keep one.", found.line, written.line);
    }
  }

  if (found.text.empty() && asides.size() == 1 && reads(asides[0].text) && !is_chat(asides[0].text)) {
    found.text = asides[0].text;
    found.line = asides[0].line;
    found.note =
        tr("冒号后面没有答案，按第 {0} 行的“{1}”评分。",
           "Nothing follows the colon, so '{1}' on line {0} was marked.", found.line, excerpt(found.text));
  } else {
    found.unused.insert(found.unused.end(), asides.begin(), asides.end());
  }
  if (is_open) return found;
  if (place == Place::number_cell) mend_number_cell(found, question, part);
  if (place == Place::date_cell) mend_date_cell(found, question, part);
  return found;
}

}  // namespace dsdrill
