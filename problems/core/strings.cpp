#include "problems/core/strings.hpp"

#include <algorithm>

#include "problems/core/kmp.hpp"
#include "problems/core/matching.hpp"

namespace dsdrill::core {
namespace {

void require_between(Int low, Int value, Int high) {
  if (value < low || value > high) throw std::out_of_range("position or length outside the string");
}

void require_piece(std::u32string_view s, Int pos, Int len) {
  require_between(1, pos, std::ssize(s));
  require_between(0, len, std::ssize(s) - pos + 1);
}

}  // namespace

Concatenation concat(std::u32string_view s, std::u32string_view t, Int maxlen) {
  if (maxlen < 0) throw std::out_of_range("maxlen is negative");
  std::u32string joined(s);
  joined += t;
  return {joined.substr(0, maxlen), std::ssize(joined) > maxlen};
}

std::u32string substring(std::u32string_view s, Int pos, Int len) {
  require_piece(s, pos, len);
  return std::u32string(s.substr(pos - 1, len));
}

Int index(std::u32string_view s, std::u32string_view t, Int pos) {
  require_between(1, pos, std::ssize(s) + 1);
  return find_from(s, t, pos - 1).value_or(-1) + 1;
}

std::u32string replace(std::u32string_view s, std::u32string_view t, std::u32string_view v) {
  std::u32string result;
  Int copied = 0;
  for (const Int start : find_all(s, t)) {
    if (start < copied) continue;
    result.append(s.substr(copied, start - copied)).append(v);
    copied = start + std::ssize(t);
  }
  return result.append(s.substr(copied));
}

std::u32string insert(std::u32string_view s, Int pos, std::u32string_view t) {
  require_between(1, pos, std::ssize(s) + 1);
  return std::u32string(s).insert(pos - 1, t);
}

std::u32string erase(std::u32string_view s, Int pos, Int len) {
  require_piece(s, pos, len);
  return std::u32string(s).erase(pos - 1, len);
}

Int compare(std::u32string_view s, std::u32string_view t) {
  for (Int k = 0; k < std::ssize(s) && k < std::ssize(t); ++k) {
    if (s[k] != t[k]) return Int{s[k]} - Int{t[k]};
  }
  return std::ssize(s) - std::ssize(t);
}

std::vector<Int> distinct_substrings(std::u32string_view s) {
  std::vector<Int> counts(s.size(), 0);
  for (Int start = 0; start < std::ssize(s); ++start) {
    // Count each substring at its last occurrence. A prefix of this suffix occurs again further
    // right exactly when it is no longer than the suffix's largest PM value.
    const Int repeated = std::ranges::max(partial_match(s.substr(start)));
    for (Int length = repeated + 1; start + length <= std::ssize(s); ++length) ++counts[length - 1];
  }
  return counts;
}

ChunkStorage chunk_storage(Int length, Int chars_per_node, Int pointer_bytes) {
  if (length < 0 || chars_per_node < 1 || pointer_bytes < 0) throw std::out_of_range("no such chunk list");
  const Int nodes = add(length, chars_per_node - 1) / chars_per_node;
  return {nodes, multiply(nodes, add(chars_per_node, pointer_bytes))};
}

}  // namespace dsdrill::core
