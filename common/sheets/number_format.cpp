#include "common/sheets/number_format.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>

#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

std::string date_text(double days, Int epoch) {
  constexpr Int day = Int{24} * 60 * 60;
  const Int seconds = std::llround(days * day);
  const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(seconds / day + epoch))};
  const std::string calendar =
      fmt::format("{}-{:02}-{:02}", static_cast<int>(date.year()), static_cast<unsigned>(date.month()),
                  static_cast<unsigned>(date.day()));
  std::string clock = fmt::format("{:02}:{:02}:{:02}", seconds % day / 3600, seconds / 60 % 60, seconds % 60);
  if (seconds < day) return clock;
  return seconds % day == 0 ? calendar : calendar + " " + clock;
}

/// From the right, with zeros where the digits run out and any left over at the first place.
std::string fill_pattern(std::string pattern, std::string digits) {
  const std::size_t first = pattern.find('\0');
  for (std::size_t at = pattern.size(); at-- > first;) {
    if (pattern[at] != '\0') continue;
    pattern[at] = digits.empty() ? '0' : digits.back();
    if (!digits.empty()) digits.pop_back();
  }
  return std::string(trim(pattern.insert(first, digits)));
}

}  // namespace

NumberFormat::NumberFormat(std::string_view code) {
  constexpr std::size_t longest_code = 255;
  const std::u32string all = to_u32(code.substr(0, longest_code));
  std::u32string shown;
  bool plain = false;
  // Only the section before the first semicolon is for positive numbers.
  for (std::size_t at = 0; at < all.size() && all[at] != ';'; ++at) {
    const char32_t c = all[at];
    if (c == '"' || c == '[') {
      const std::size_t end = std::min(all.find(c == '"' ? U'"' : U']', at + 1), all.size());
      if (c == '"') shown += all.substr(at + 1, end - at - 1);
      at = end;
    } else if (is_among(c, U"\\_*")) {  // one character shown, or room made for it
      if (++at < all.size() && c == '\\') shown += all[at];
    } else {
      is_date_ = is_date_ || is_among(to_lower(c), U"ymdhs");
      plain = plain || is_among(c, U".#?%,@/");
      shown += c == '0' ? U'\0' : c;
    }
  }
  const auto places = std::ranges::count(shown, U'\0');
  // A single place with a unit after it, as in 0"分", shows a quantity and not an id.
  if (!plain && (places > 1 || (places == 1 && is_letter_or_digit(shown.front())))) pattern_ = to_utf8(shown);
}

NumberFormat NumberFormat::built_in(int id) {
  NumberFormat format;
  // 27 to 36 and 50 to 58 are the dates of East Asian editions.
  format.is_date_ =
      (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
  return format;
}

void NumberFormat::put(TabBuilder& tabs, Int row, Int column, double number, Int epoch) const {
  constexpr double longest_whole = 1e15;
  if (is_date_ && number >= 0 && number < year_10000) {
    tabs.put(row, column, date_text(number, epoch), Stored::date);
  } else if (!pattern_.empty() && number >= 0 && number < longest_whole && number == std::floor(number)) {
    tabs.put(row, column, fill_pattern(pattern_, std::to_string(static_cast<Int>(number))), Stored::number);
  } else {
    tabs.put_number(row, column, number);
  }
}

}  // namespace dsdrill
