#include "problems/answers/shapes/run_together.hpp"

#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

/// Finds the ways to divide run-together digits into sensible cells, and stops at the second.
class Divider {
 public:
  Divider(const std::vector<Entry>& entries, const SensibleCells& key) : key_(key) {
    for (const Entry& entry : entries) {
      for (std::size_t at = 0; at < entry.digits.size(); ++at) {
        digits_.push_back({static_cast<Int>(entry.digits[at] - '0'), at == 0, at == 0 && entry.negative});
      }
    }
  }

  [[nodiscard]] std::vector<Int> one_digit_each() const {
    return mapped(digits_, [](const Digit& digit) { return digit.negative ? -digit.value : digit.value; });
  }

  std::vector<std::vector<Int>> ways() {
    constexpr std::size_t most_digits = 400;
    if (digits_.size() <= most_digits) extend(0);
    return std::move(ways_);
  }

 private:
  struct Digit {
    Int value;
    bool starts_entry;
    bool negative;
  };

  /// Whether the rest can be divided.
  bool extend(std::size_t at) {
    const bool fixed = !key_.any_number;
    if (at == digits_.size()) {
      if (fixed && cells_.size() != key_.cells.size()) return false;
      ways_.push_back(cells_);
      return true;
    }
    const std::pair state(at, fixed ? cells_.size() : 0);
    if ((fixed && cells_.size() == key_.cells.size()) || std::ranges::binary_search(dead_ends_, state))
      return false;
    const Int most = key_.by_position ? std::ssize(cells_) + 1 : key_.most;
    bool divided = false;
    Int value = 0;
    for (std::size_t end = at; end < digits_.size() && ways_.size() < 2; ++end) {
      if (end > at && (digits_[end].starts_entry || value == 0 || digits_[at].negative)) break;
      value = value * 10 + digits_[end].value;
      if (end > at && value > most) break;
      cells_.push_back(digits_[at].negative ? -value : value);
      divided = extend(end + 1) || divided;
      cells_.pop_back();
    }
    if (!divided) dead_ends_.insert(std::ranges::lower_bound(dead_ends_, state), state);
    return divided;
  }

  const SensibleCells& key_;
  std::vector<Digit> digits_;
  std::vector<Int> cells_;
  std::vector<std::vector<Int>> ways_;
  std::vector<std::pair<std::size_t, std::size_t>> dead_ends_;
};

}  // namespace

bool is_run_together(const std::vector<Entry>& entries, const SensibleCells& key) {
  if (std::ranges::all_of(entries, [](const Entry& entry) { return entry.digits.size() == 1; })) return false;
  if (key.any_number) return entries.size() == 1 && key.cells.size() > 1;
  if (entries.size() == key.cells.size()) return false;
  // Parted numbers that are all sensible are cells, even if one is missing.
  const Int most = key.by_position ? std::ssize(key.cells) : key.most;
  return entries.size() == 1 || std::ranges::any_of(entries, [&](const Entry& entry) {
           return entry.digits.size() > 3 ||
                  (entry.digits.size() > 1 &&
                   (entry.negative || entry.digits[0] == '0' || entry.value() > most));
         });
}

std::vector<Int> divide_digits(const std::vector<Entry>& entries, const SensibleCells& key) {
  Divider divider(entries, key);
  const std::vector<std::vector<Int>> ways = divider.ways();
  if (ways.size() > 1) {
    // One position such as 13 is an ordinary wrong answer unless 1 and 3 would be the right one.
    const Entry& only = entries[0];
    if (key.any_number && only.digits.size() < 4 && only.value() <= key.most &&
        to_utf8(only.digits) != join(key.cells, ""))
      return {only.value()};
    throw Unreadable(
        tr("连写的数字有歧义：可以读作 {}，也可以读作 {}。请用空格隔开。",
           "The run-together digits are ambiguous: they could be {} or {}. Put blanks between the numbers.",
           excerpt(join(ways[0])), excerpt(join(ways[1]))),
        only.digits.data());
  }
  return ways.empty() ? divider.one_digit_each() : ways[0];
}

}  // namespace dsdrill
