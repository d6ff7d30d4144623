#include "common/sheets/xls_records.hpp"

#include <bit>
#include <utility>

#include "common/lists.hpp"
#include "common/sheets/ole.hpp"
#include "common/sheets/xls_strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

enum class XlsRecord : std::uint32_t {
  formula = 0x06,
  end = 0x0A,
  date_mode = 0x22,
  password = 0x2F,
  continuation = 0x3C,
  sheet = 0x85,
  short_numbers = 0xBD,
  style = 0xE0,
  shared_strings = 0xFC,
  shared_string = 0xFD,
  dimensions = 0x200,
  number = 0x203,
  truth_or_error = 0x205,
  formula_text = 0x207,
  short_number = 0x27E,
  format = 0x41E,
  beginning = 0x809,
};

/// A length, a flag for two bytes to the character, and the characters.
std::string xls_string(std::string_view data, std::size_t at) {
  const std::size_t length = little_endian(data, at, 2);
  const std::size_t width = 1 + (little_endian(data, at + 2, 1) & 1U);
  std::u32string text;
  for (at += 3; text.size() < length && at < data.size(); at += width)
    text += static_cast<char32_t>(little_endian(data, at, width));
  return to_utf8(text);
}

double xls_double(std::uint32_t high, std::uint32_t low) {
  return std::bit_cast<double>(std::uint64_t{high} << 32U | low);
}

/// Thirty bits of a whole number or of a double, and a flag for hundredths.
double short_number(std::uint32_t bits) {
  const double number =
      (bits & 2U) != 0 ? static_cast<std::int32_t>(bits & ~3U) / 4.0 : xls_double(bits & ~3U, 0);
  return (bits & 1U) != 0 ? number / 100 : number;
}

std::string truth_or_error(bool error, std::uint32_t code) {
  constexpr std::uint32_t not_available = 0x2A;
  if (error) return code == not_available ? "#N/A" : "#VALUE!";
  return code == 0 ? "FALSE" : "TRUE";
}

class XlsScan {
 public:
  XlsDetails details;

  [[nodiscard]] bool is_whole() const { return open_ == 0 && pages_found_ == details.pages.size(); }

  /// False if the record is impossible.
  bool take(XlsRecord type, std::string_view data, std::size_t offset) {
    const auto word = [&](std::size_t at) { return little_endian(data, at, 2); };
    take_strings(type, data, offset);
    if (type == XlsRecord::beginning) {
      if (offset == 0) modern_ = word(0) == 0x600;
      ++open_;
      if (page_at_.contains(offset)) {
        page_ = page_at_[offset];
        ++pages_found_;
      }
    } else if (type == XlsRecord::end) {
      --open_;
    } else if (type == XlsRecord::password) {
      details.has_password = true;
    } else if (type == XlsRecord::date_mode && word(0) == 1) {
      details.epoch = NumberFormat::epoch_1904;
    } else if (type == XlsRecord::sheet) {
      page_at_[little_endian(data, 0, 4)] = details.pages.size();
      details.pages.push_back({.hidden = (word(4) & 3U) != 0});
    } else if (type == XlsRecord::format && modern_) {
      own_formats_[word(0)] = NumberFormat(xls_string(data, 2));
    } else if (type == XlsRecord::style) {
      const std::uint32_t id = word(2);
      details.formats.push_back(own_formats_.contains(id) ? own_formats_[id]
                                                          : NumberFormat::built_in(static_cast<int>(id)));
    } else if (type == XlsRecord::dimensions) {
      return modern_ ? little_endian(data, 4, 4) <= 65536 && word(10) <= 257 : word(6) <= 257;
    } else if (page_ < details.pages.size()) {
      take_cell(type, data, details.pages[page_]);
    }
    return !overflowed_;
  }

 private:
  void take_strings(XlsRecord type, std::string_view data, std::size_t offset) {
    if (type == XlsRecord::shared_strings || (type == XlsRecord::continuation && !string_records_.empty())) {
      string_records_.push_back(data);
      details.withheld.push_back(offset);
      return;
    }
    if (!string_records_.empty()) {
      details.strings =
          xls_shared_strings(std::exchange(string_records_, {})).value_or(std::vector<std::string>());
      if (!contains(details.strings, "")) details.withheld.clear();
    }
    if (type != XlsRecord::shared_string || details.withheld.empty() || page_ >= details.pages.size()) return;
    if (const std::size_t index = little_endian(data, 6, 4); index < details.strings.size()) {
      details.pages[page_].shared[{little_endian(data, 0, 2), little_endian(data, 2, 2)}] = index;
      details.withheld.push_back(offset);
    }
  }

  void take_cell(XlsRecord type, std::string_view data, XlsDetails::Page& page) {
    const auto word = [&](std::size_t at) { return little_endian(data, at, 2); };
    XlsDetails::Place place{word(0), word(2)};
    const auto style = [&](std::size_t index, double number) {
      page.styles[place] = index;
      // FreeXL counts its way to a date day by day.
      overflowed_ =
          overflowed_ || (index < details.formats.size() && details.formats[index].overflows(number));
    };
    const double value = xls_double(little_endian(data, 10, 4), little_endian(data, 6, 4));
    if (type == XlsRecord::number) {
      style(word(4), value);
    } else if (type == XlsRecord::short_number || type == XlsRecord::short_numbers) {
      for (std::size_t at = 4; at + 6 <= data.size(); at += 6, ++place.second)
        style(word(at), short_number(little_endian(data, at + 2, 4)));
    } else if (type == XlsRecord::truth_or_error) {
      page.results[place] = truth_or_error(little_endian(data, 7, 1) != 0, little_endian(data, 6, 1));
    } else if (type == XlsRecord::formula_text && modern_) {
      page.results[last_formula_] = xls_string(data, 0);
    } else if (type == XlsRecord::formula) {
      last_formula_ = place;
      page.styles[place] = word(4);
      const std::uint32_t sort =
          little_endian(data, 6, 1);  // if the result is no number: text, truth or error
      if (word(12) != 0xFFFF) {
        page.results[place] = value;
      } else if (sort == 1 || sort == 2) {
        page.results[place] = truth_or_error(sort == 2, little_endian(data, 8, 1));
      }
    }
  }

  std::map<std::uint32_t, NumberFormat> own_formats_;
  std::map<std::size_t, std::size_t> page_at_;    ///< by where its records begin
  std::vector<std::string_view> string_records_;  ///< until the last of them has come
  std::size_t page_ = absent;
  std::size_t pages_found_ = 0;
  Int open_ = 0;  ///< beginnings without their ends
  bool overflowed_ = false;
  XlsDetails::Place last_formula_;
  bool modern_ = false;  ///< Excel 97 or later, whose strings are Unicode
};

}  // namespace

std::optional<XlsDetails> xls_details(std::string_view stream) {
  constexpr std::size_t longest_record = 8224;
  XlsScan scan;
  for (std::size_t at = 0; at + 4 <= stream.size() && !scan.details.has_password;) {
    const std::string_view data = stream.substr(at + 4, little_endian(stream, at + 2, 2));
    if (data.size() > longest_record ||
        !scan.take(static_cast<XlsRecord>(little_endian(stream, at, 2)), data, at))
      return std::nullopt;
    at += 4 + data.size();
    if (scan.is_whole()) break;  // padding may follow
  }
  if (!scan.is_whole() && !scan.details.has_password) return std::nullopt;
  return std::move(scan.details);
}

}  // namespace dsdrill
