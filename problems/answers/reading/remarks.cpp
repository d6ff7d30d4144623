#include "problems/answers/reading/remarks.hpp"

#include <algorithm>
#include <array>

#include "common/text/strings.hpp"

namespace dsdrill {
namespace {

// Without their blanks, and each before any that it starts with.
constexpr auto topics = std::to_array<Typed>(
    {U"从0",     U"从1",         U"from0",     U"from1",        U"at0",      U"at1",      U"0-based",
     U"1-based", U"0based",      U"1based",    U"base0",        U"base1",    U"base=0",   U"base=1",
     U"行优先",  U"列优先",      U"row-major", U"column-major", U"主对角线", U"对角线",   U"diagonal",
     U"空串",    U"emptystring", U"表头",      U"header",       U"常数",     U"constant", U"王道",
     U"严蔚敏",  U"不确定",      U"不太确定",  U"猜的",         U"notsure",  U"unsure"});
constexpr auto joining_words =
    std::to_array<Typed>({U"下标",      U"位置",      U"数组",    U"行列",  U"开始",     U"计数",    U"起",
                          U"均",        U"都",        U"按",      U"的",    U"版",       U"写法",    U"约定",
                          U"不",        U"包含",      U"包括",    U"含",    U"indices",  U"indexed", U"index",
                          U"positions", U"counting",  U"counted", U"count", U"starting", U"starts",  U"start",
                          U"including", U"excluding", U"without", U"with",  U"the",      U","});

bool is_remark(Typed text) {
  constexpr std::size_t longest = 60;
  if (text.size() > longest) return false;
  std::u32string tight(text);
  std::erase(tight, ' ');
  Typed rest = tight;
  const auto take_one_of = [&](const auto& words) {
    const auto* found = std::ranges::find_if(words, [&](Typed word) { return rest.starts_with(word); });
    if (found != words.end()) rest.remove_prefix(found->size());
    return found != words.end();
  };
  bool has_topic = false;
  while (!rest.empty()) {
    if (take_one_of(topics)) {
      has_topic = true;
    } else if (!take_one_of(joining_words)) {
      return false;
    }
  }
  return has_topic;
}

}  // namespace

Typed without_remark(Typed text) {
  if (const std::size_t close = text.starts_with('(') ? text.find(')') : absent;
      close != absent && is_remark(text.substr(1, close - 1)))
    return text.substr(close + 1);

  const bool bracketed = text.ends_with(')');
  const std::size_t start = text.find_last_of(bracketed ? U"(" : U",;\n");
  if (start == absent) return text;
  return is_remark(text.substr(start + 1, text.size() - start - (bracketed ? 2 : 1))) ? text.substr(0, start)
                                                                                      : text;
}

}  // namespace dsdrill
