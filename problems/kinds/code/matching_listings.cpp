#include "problems/kinds/code/listings.hpp"
#include "problems/kinds/code/trials.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method end_for_start{
    "end-for-start",
    {"返回了匹配结束处的位置", "returned where the match ends"},
    {"要返回的是它开始的位置。", "It is the place where it starts that is wanted."}};
constexpr Method same_start{"start-not-advanced",
                            {"让 i 退回了这一趟的起点", "sent i back to where this pass began"},
                            {"下一趟要从后一个字符开始，否则永远停在原地。",
                             "The next pass must begin one further on, or it repeats for ever."}};
constexpr Method no_going_back{
    "i-not-moved-back",
    {"没有让 i 后退", "not moved i back"},
    {"朴素匹配不知道哪些起点可以跳过，必须逐个尝试。",
     "Brute force does not know which starts may be skipped, so it must try each."}};
constexpr Method one_step_back{"j-back-by-one",
                               {"只让 j 后退了一位", "moved j back by just one"},
                               {"后退一位之后，j 前面的字符未必仍然匹配。",
                                "The characters before j need not still match after a step of one."}};
constexpr Method chain_skipped{"restart-from-front",
                               {"让 j 直接回到了开头", "sent j straight to the front"},
                               {"较短的相等前后缀可能仍然有用，要沿着表逐级后退。",
                                "A shorter border may still serve, so follow the table back link by link."}};
constexpr Method front_confused{
    "front-confused",
    {"弄错了“j 已退到开头之前”的标志", "mistaken the sign that j has fallen off the front"},
    {"这个标志就是表的第一项。", "That sign is the table's first entry."}};
constexpr Method tables_confused{"next-for-nextval",
                                 {"没有跳过必然失配的位置", "not skipped the place that is bound to fail"},
                                 {"两个字符相同时，退到 j 还会再失配一次。",
                                  "Where the two characters are equal, going back to j would fail again."}};
constexpr Method needless_skip{
    "nextval-always-skips",
    {"在两个字符不同时也继续后退了", "gone further back although the characters differ"},
    {"字符不同时，位置 j 仍可能匹配，不能跳过。",
     "If they differ, place j may yet match and must not be skipped."}};

Blank found_blank(Difficulty level) {
  return {
      "found",
      level,
      "i - T.length",
      {"匹配成功时，i 停在哪里？", "Where does i stand when the match is complete?"},
      {"匹配成功时，i 已越过相匹配的 T.length 个字符，往回退 T.length 位就是起点。",
       "On success i is just past the T.length characters that matched, so the match starts T.length places back."},
      {{"i", &end_for_start},
       {"i - T.length + 1", &place_off_by_one},
       {"i - T.length - 1", &place_off_by_one},
       {"i - 1", &end_for_start}}};
}

Blank front_blank(Difficulty level) {
  return {
      "front",
      level,
      "j == ‹-1|0›",
      {"第一个字符也失配之后，j 变成了多少？",
       "What does j become once even the first character has failed?"},
      {"第一个字符失配后 j 变为 ‹-1|0›，已无字符可比，只能让 i 和 j 各加 1，从头比起。",
       "After the first character fails j is ‹-1|0›. Nothing is left to compare, so i and j both go on, and T starts afresh."},
      {{"j == ‹0|1›", &front_confused},
       {"i == ‹-1|0›", &i_and_j_confused},
       {"j <= ‹0|1›", &front_confused},
       {"j != ‹-1|0›", &front_confused}}};
}

Blank fall_blank(Difficulty level) {
  return {
      "fall",
      level,
      "next[j]",
      {"失配时 i 不动。j 前面已匹配的部分中，还有多少可以接着用？",
       "At a mismatch i stays. How much of what matched before j can still be used?"},
      {"next[j] 就是 T.ch[j] 失配后下一个要比较的位置：它前面的字符已知相等，不必再比。",
       "next[j] is the next place to compare after T.ch[j] fails: the characters before it are known to match."},
      {{"j - 1", &one_step_back},
       {"‹-1|0›", &chain_skipped},
       {"next[i]", &i_and_j_confused},
       {"next[j] + 1", &place_off_by_one},
       {"next[j] - 1", &place_off_by_one}}};
}

}  // namespace

const std::vector<CodeAlgorithm>& matching_listings() {
  static const std::vector<CodeAlgorithm> all{
      {"brute-force",
       {"下面是朴素模式匹配算法，返回 T 在 S 中第一次出现的位置，没有则返回 ‹-1|0›。",
        "This is brute-force matching. It returns where T first occurs in S, or ‹-1|0› if it does not."},
       R"(int BruteForce(SString S, SString T) {
  int i = ‹0|1›, j = ‹0|1›;
  while (i ‹<|<=› S.length && j ‹<|<=› T.length) {
    if (S.ch[i] == T.ch[j]) {
      ++i; ++j;
    } else {
      i = @back;
      j = @restart;
    }
  }
  if (@success) return @found;
  return ‹-1|0›;
})",
       match_trials,
       returned_number,
       {{"back",
         Difficulty::medium,
         "i - j + ‹1|2›",
         {"先求这一趟是从主串的哪个位置开始的。", "First find where in S this pass began."},
         {"这一趟从 ‹i - j|i - j + 1› 开始，下一趟从它后面一位开始。",
          "This pass began at ‹i - j|i - j + 1›, and the next begins one further on."},
         {{"‹i - j|i - j + 1›", &same_start},
          {"i + 1", &no_going_back},
          {"i - j + ‹2|3›", &place_off_by_one},
          {"i", &no_going_back}}},
        {"restart",
         Difficulty::easy,
         "‹0|1›",
         {"新的一趟从 T 的哪个字符比起？", "With which character of T does a new pass begin?"},
         {"朴素匹配的每一趟都从 T 的第一个字符比起。",
          "Every pass of brute force begins at T's first character."},
         {{"‹-1|0›", &place_off_by_one},
          {"‹1|2›", &place_off_by_one},
          {"j - 1", &one_step_back},
          {"i", &i_and_j_confused}}},
        {"success",
         Difficulty::easy,
         "j ‹==|>› T.length",
         {"循环有两种结束的原因。哪一种表示成功？",
          "The loop can end for two reasons. Which one means success?"},
         {"j 越过了 T 的最后一个字符，说明每个字符都比对过了。",
          "Once j is past T's last character, every one of them has matched."},
         {{"j == ‹T.length - 1|T.length›", &bound_off_by_one},
          {"i ‹==|>› S.length", &i_and_j_confused},
          {"i ‹<|<=› S.length", &i_and_j_confused}}},
        found_blank(Difficulty::easy)}},
      {"kmp",
       {"下面是 KMP 算法，返回 T 在 S 中第一次出现的位置，没有则返回 ‹-1|0›。next 已经求好，next[‹0|1›] = ‹-1|0›。",
        "This is KMP. It returns where T first occurs in S, or ‹-1|0› if it does not. next is ready, with next[‹0|1›] = ‹-1|0›."},
       R"(int KMP(SString S, SString T, int next[]) {
  int i = ‹0|1›, j = ‹0|1›;
  while (i ‹<|<=› S.length && j ‹<|<=› T.length) {
    if (@front || S.ch[i] == T.ch[j]) {
      ++i; ++j;
    } else {
      j = @fall;
    }
  }
  if (j ‹==|>› T.length) return @found;
  return ‹-1|0›;
})",
       match_trials,
       returned_number,
       {fall_blank(Difficulty::easy), front_blank(Difficulty::medium), found_blank(Difficulty::medium)}},
      {"next",
       {"下面的算法求模式串 T 的 next 数组，next[‹0|1›] = ‹-1|0›。",
        "This finds the next array of the pattern T, with next[‹0|1›] = ‹-1|0›."},
       R"(void GetNext(SString T, int next[]) {
  int i = ‹0|1›, j = ‹-1|0›;
  next[i] = j;
  while (i < ‹T.length - 1|T.length›) {
    if (@front || T.ch[i] == T.ch[j]) {
      ++i; ++j;
      next[i] = @set;
    } else {
      j = @fall;
    }
  }
})",
       next_trials,
       filled_next,
       {fall_blank(Difficulty::medium),
        front_blank(Difficulty::hard),
        {"set",
         Difficulty::medium,
         "j",
         {"两个字符相等，相等前后缀就长了一个字符。注意 i 和 j 都已经加过 1。",
          "Equal characters make the border one longer. Mind that i and j have both gone on already."},
         {"j 加 1 之后正指向最长相等前缀的后一个字符，这就是 next[i]。",
          "After its step, j points just past the longest prefix that is also a suffix, which is next[i]."},
         {{"j + 1", &place_off_by_one},
          {"j - 1", &place_off_by_one},
          {"i - 1", &i_and_j_confused},
          {"next[j]", &needless_skip}}}}},
      {"nextval",
       {"下面的算法求模式串 T 的 nextval 数组（修正后的 next），nextval[‹0|1›] = ‹-1|0›。",
        "This finds the nextval array (the improved next) of the pattern T, with nextval[‹0|1›] = ‹-1|0›."},
       R"(void GetNextval(SString T, int nextval[]) {
  int i = ‹0|1›, j = ‹-1|0›;
  nextval[i] = j;
  while (i < ‹T.length - 1|T.length›) {
    if (j == ‹-1|0› || T.ch[i] == T.ch[j]) {
      ++i; ++j;
      if (T.ch[i] == T.ch[j]) nextval[i] = @same;
      else nextval[i] = @different;
    } else {
      j = @fall;
    }
  }
})",
       nextval_trials,
       filled_nextval,
       {{"same",
         Difficulty::hard,
         "nextval[j]",
         {"若 T.ch[i] 失配，与它相同的 T.ch[j] 还有希望匹配吗？",
          "If T.ch[i] fails, has the equal T.ch[j] any hope?"},
         {"T.ch[j] 与 T.ch[i] 相同，必然再次失配，所以直接取 j 失配后该去的位置。",
          "T.ch[j] equals T.ch[i] and is bound to fail too, so take at once the place that j would go to."},
         {{"j", &tables_confused},
          {"‹-1|0›", &chain_skipped},
          {"j - 1", &one_step_back},
          {"nextval[j] + 1", &place_off_by_one}}},
        {"different",
         Difficulty::hard,
         "j",
         {"此时的 j 就是 next[i]。两个字符不同时，还需要修正吗？",
          "At this point j is next[i]. Does it need improving if the two characters differ?"},
         {"两个字符不同，T.ch[j] 仍可能匹配，所以保留 next[i]，也就是 j。",
          "The characters differ, so T.ch[j] may yet match: keep next[i], which is j."},
         {{"nextval[j]", &needless_skip},
          {"j + 1", &place_off_by_one},
          {"j - 1", &place_off_by_one},
          {"‹0|1›", &chain_skipped}}},
        {"fall",
         Difficulty::hard,
         "nextval[j]",
         {"失配时 i 不动。j 前面已匹配的部分中，还有多少可以接着用？",
          "At a mismatch i stays. How much of what matched before j can still be used?"},
         {"nextval[j] 就是 T.ch[j] 失配后下一个要比较的位置：它前面的字符已知相等，不必再比。",
          "nextval[j] is the next place to compare after T.ch[j] fails: the characters before it are known to match."},
         {{"j - 1", &one_step_back},
          {"‹-1|0›", &chain_skipped},
          {"nextval[i]", &i_and_j_confused},
          {"nextval[j] + 1", &place_off_by_one},
          {"nextval[j] - 1", &place_off_by_one}}}}},
  };
  return all;
}

}  // namespace dsdrill::kinds
