#include "common/text/unknown_name.hpp"

#include <algorithm>

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

/// Insertions, deletions, changes and swaps of neighbours.
Int edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::vector<Int>> cost(a.size() + 1, std::vector<Int>(b.size() + 1));
  for (Int i = 0; i <= std::ssize(a); ++i) {
    for (Int j = 0; j <= std::ssize(b); ++j) {
      if (i == 0 || j == 0) {
        cost[i][j] = i + j;
        continue;
      }
      cost[i][j] = std::min(
          {cost[i - 1][j] + 1, cost[i][j - 1] + 1, cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
      }
    }
  }
  return cost.back().back();
}

}  // namespace

Text unknown_name(const Text& what, std::string_view name, const std::vector<std::string>& known) {
  const std::string shown = excerpt(name);
  Text message = tr("未知的{}“{}”。", "Unknown {} '{}'.", what, shown);
  const std::string* nearest = nullptr;
  Int least = std::max<Int>(1, std::ssize(shown) / 3) + 1;
  for (const std::string& candidate : known) {
    const Int distance = edit_distance(lower(shown), lower(candidate));
    if (distance < least && distance < std::ssize(candidate)) {
      least = distance;
      nearest = &candidate;
    }
  }
  if (nearest != nullptr) return message.then(tr("是不是想写“{}”？", "Did you mean '{}'?", *nearest));
  return message.then(tr("可用的有：{}。", "Use one of: {}.", join(known, ", ")));
}

Text unknown_language(std::string_view name) {
  return unknown_name({"语言", "language"}, name, {"zh", "en"});
}

}  // namespace dsdrill
