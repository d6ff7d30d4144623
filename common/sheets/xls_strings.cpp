// table  = total:4 count:4 { string }
// string = length:2 flags:1 [runs:2] [extra:4] characters [4 bytes a run] [extra bytes]
// Where a record ends within the characters, the next one starts with their flags again.
#include "common/sheets/xls_strings.hpp"

#include <algorithm>

#include "common/sheets/ole.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

class SharedStrings {
 public:
  explicit SharedStrings(const std::vector<std::string_view>& records) : records_(records) {}

  std::optional<std::vector<std::string>> all() {
    skip(4);
    std::vector<std::string> strings;
    for (std::uint32_t left = number(4); left > 0 && !ran_out_; --left) strings.push_back(string());
    return ran_out_ ? std::nullopt : std::optional(std::move(strings));
  }

 private:
  std::string string() {
    const std::uint32_t length = number(2);
    std::uint32_t flags = number(1);
    const std::size_t runs = (flags & 8U) != 0 ? number(2) : 0;
    const std::size_t extra = (flags & 4U) != 0 ? number(4) : 0;
    std::u32string text;
    for (std::uint32_t k = 0; k < length && !ran_out_; ++k) {
      if (rest_.empty()) flags = number(1);
      const char32_t unit = number(1 + (flags & 1U));
      if (unit >> 10U == 0x37 && !text.empty() && text.back() >> 10U == 0x36) {
        text.back() = 0x10000 + ((text.back() & 0x3FFU) << 10U) + (unit & 0x3FFU);
      } else {
        text += unit;
      }
    }
    skip(4 * runs + extra);
    return to_utf8(text);
  }

  /// Up to `count` bytes of one record.
  std::string_view take(std::size_t count) {
    while (rest_.empty() && next_ < records_.size()) rest_ = records_[next_++];
    ran_out_ = ran_out_ || rest_.empty();
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::uint32_t number(std::size_t size) { return little_endian(take(size), 0, size); }

  void skip(std::size_t count) {
    while (count > 0 && !ran_out_) count -= take(count).size();
  }

  const std::vector<std::string_view>& records_;
  std::size_t next_ = 0;
  std::string_view rest_;
  bool ran_out_ = false;
};

}  // namespace

std::optional<std::vector<std::string>> xls_shared_strings(const std::vector<std::string_view>& records) {
  return SharedStrings(records).all();
}

}  // namespace dsdrill
