#include "generator/roster/roster_cells.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill::roster {
namespace {

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return contains(words, word);
}

std::string punctuation_of(std::string_view id) {
  std::string marks(id);
  std::erase_if(marks, [](char c) { return is_letter_or_digit(c); });
  return marks;
}

}  // namespace

std::string plain_id(std::string_view cell) {
  std::string id = folded(cell);
  if (has_chinese(id) && has_part(cell, "·"))
    id = replace_all(id, "*", "·");  // part of a name, not a product
  if (id.size() > 3 && id.starts_with("=\"") && id.ends_with('"')) id = id.substr(2, id.size() - 3);
  if (id.starts_with('\'') || id.starts_with('`')) id.erase(0, 1);
  const std::string pattern = id_pattern(id);
  for (const char* grouped : {"9,999,999", "9.999.999", "9 999 999"}) {
    if (pattern.ends_with(grouped) && !has_part(pattern, "9999") && !has_part(pattern, "a"))
      std::erase(id, grouped[1]);
  }
  const std::size_t point = id.find('.');
  if (point != absent && id.ends_with('0') && id.find_first_not_of('0', point + 1) == absent &&
      parse_int(id.substr(0, point)))
    id.resize(point);
  return id;
}

bool is_token(std::string_view id) {
  return std::ranges::all_of(id, [](unsigned char c) { return c > ' ' && c < 0x7F; }) &&
         std::ranges::any_of(id, [](char c) { return is_letter_or_digit(c); });
}

bool is_numbered(std::string_view id) {
  const auto digits = std::ranges::count_if(id, [](char c) { return is_digit(c); });
  return is_token(id) && !has_part(id, "@") && digits * 2 > std::ssize(id);
}

std::string id_pattern(std::string_view id) {
  std::string pattern(id);
  for (char& c : pattern) {
    if (is_letter_or_digit(c)) c = is_digit(c) ? '9' : 'a';
  }
  return pattern;
}

bool is_scientific(std::string_view id) {
  return has_any_of(id, "eE") && has_any_of(id, ".+") && parse_decimal(replace_all(id, ",", "."));
}

bool is_placeholder(std::string_view cell) {
  return is_one_of(as_keyword(cell),
                   {"#n/a",    "#ref!", "#value!", "#name?", "#div/0!", "#num!", "#null!",
                    "#spill!", "n/a",   "null",    "none",   "nan",     "tbd",   "待定",
                    "无学号",  "待补",  "暂无",    "无",     "未知",    "(空)",  "(跳过)"}) ||
         cell.starts_with("###") || cell.starts_with('=');
}

bool is_caption(std::string_view cell) {
  const std::string text = as_keyword(cell);
  constexpr std::array beginnings{"合计",   "以下空白", "总计", "小计", "总人数", "人数", "应到", "实到",
                                  "备注",   "说明",     "注:",  "制表", "任课",   "授课", "教师", "助教",
                                  "辅导员", "班主任",   "签字", "签名", "审核",   "日期", "打印", "导出",
                                  "平均",   "最高",     "最低", "成绩", "联系"};
  if (std::ranges::any_of(beginnings, [&](const char* word) { return text.starts_with(word); })) return true;
  if (text == "例" || text.starts_with("例 ")) return true;  // the sample line of a chat's sign-up list
  if (text.ends_with("名单") || text.ends_with("名册")) return true;
  if (text.starts_with("共") && has_digit(text)) return true;
  const std::string_view words = trim(std::string_view(text).substr(0, text.find(':')));
  return is_one_of(words, {"共", "total", "count", "average", "mean", "date", "teacher", "instructor",
                           "signature", "signed", "total students", "note", "notes", "points possible",
                           "student, test", "test student", "学生, 测试", "测试学生", "学生, 测验"});
}

bool is_sex(std::string_view cell) {
  return is_one_of(as_keyword(cell), {"男", "女", "m", "f", "male", "female"});
}

bool could_be_name(std::string_view cell) {
  const std::string text = folded(cell);
  const bool lettered =
      std::ranges::any_of(to_u32(text), [](char32_t c) { return is_letter(c) || c >= 0xC0; });
  constexpr std::array endings{"班", "学院", "专业", "系", "族"};
  return lettered && !has_any_of(text, "@:/%") && !is_numbered(text) && !is_caption(text) &&
         (cell.size() == 1 || !is_sex(text)) &&
         std::ranges::none_of(endings, [&](const char* ending) { return text.ends_with(ending); });
}

std::string class_announced(std::string_view cell) {
  const std::string text = folded(cell);
  const std::size_t colon = text.find(':');
  if (colon == absent) return text.ends_with("班") && text != "班" ? std::string(cell) : "";
  if (!is_one_of(lower(trim(text.substr(0, colon))), {"班级", "行政班", "教学班", "class"})) return "";
  // What follows a blank is the next field of a title: 班级：1班 人数：30.
  const std::string_view rest = trim(std::string_view(text).substr(colon + 1));
  return std::string(has_part(rest, ":") ? rest.substr(0, rest.find(' ')) : rest);
}

bool has_chinese(std::string_view text) { return std::ranges::any_of(to_u32(text), is_chinese); }

IdFamily::IdFamily(const std::vector<std::string>& ids) {
  std::map<std::string, Int> patterns;
  Int most = 0;
  Int numbers = 0;
  Int tokens = 0;
  for (const std::string& id : ids) {
    tokens += is_token(id) ? 1 : 0;
    if (!is_numbered(id)) continue;
    ++numbers;
    if (const Int count = ++patterns[id_pattern(id)]; count > most) {
      most = count;
      typical_ = id;
    }
  }
  // A short list may have more lines of title and footer than students.
  if (numbers > 0 && numbers * 2 >= tokens && numbers * 5 >= std::ssize(ids)) {
    are_ = Are::numbers;
  } else if (tokens > 0 && tokens * 2 >= std::ssize(ids)) {
    are_ = Are::logins;
  }
}

bool IdFamily::resembles(std::string_view id) const {
  if (are_ == Are::words) return !id.empty();
  if (!is_token(id)) return false;
  return are_ == Are::logins || (has_digit(id) && std::abs(std::ssize(id) - std::ssize(typical_)) <= 2 &&
                                 punctuation_of(id) == punctuation_of(typical_));
}

bool IdFamily::matches(std::string_view id) const {
  return are_ == Are::numbers && id.size() > 3 && id_pattern(id) == id_pattern(typical_);
}

}  // namespace dsdrill::roster
