#include "problems/kinds/code/listings.hpp"
#include "problems/kinds/code/trials.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method offset_forgotten{
    "offset-forgotten",
    {"没有加上起点的位移", "left out the offset of the start"},
    {"两个串中对应字符的下标并不相同。",
     "Characters that belong together do not have the same index in both strings."}};
constexpr Method length_forgotten{
    "length-forgotten",
    {"没有把另一个长度算进去", "not allowed for the other length"},
    {"要为整个子串留出位置，而不只是一个字符。",
     "There must be room for the whole substring, not just for one character."}};
constexpr Method lengths_confused{
    "lengths-confused",
    {"用错了串的长度", "used the length of the wrong string"},
    {"画出两个串，标上各自的长度。", "Draw both strings and mark their lengths."}};
constexpr Method order_reversed{"sign-reversed",
                                {"把正负弄反了", "reversed the sign"},
                                {"S 小于 T 时应返回负数。", "The result is negative when S is the smaller."}};
constexpr Method truth_for_sign{"truth-for-sign",
                                {"返回了一个真假值", "returned a truth value"},
                                {"它只有 0 和 1，分不出小于、等于、大于三种情况。",
                                 "That is only 0 or 1, and cannot tell less, equal and greater apart."}};
constexpr Method prefix_as_equal{
    "prefix-as-equal",
    {"把前缀相同当成了相等", "taken a prefix for an equal string"},
    {"一个串是另一个的真前缀时，短的较小。", "A proper prefix is the smaller string."}};

}  // namespace

const std::vector<CodeAlgorithm>& string_listings() {
  static const std::vector<CodeAlgorithm> all{
      {"index",
       {"下面的算法返回 T 在 S 中从位置 pos 起（含 pos）第一次出现的位置，没有则返回 ‹-1|0›。T 非空。",
        "This returns where T first occurs in S at or after pos, or ‹-1|0› if it does not. T is not empty."},
       R"(int Index(SString S, SString T, int pos) {
  int i, k, n = S.length, m = T.length;
  for (i = pos; i <= @last; ++i) {
    k = 0;
    while (k < m && S.ch[@under] == T.ch[‹k|k + 1›]) ++k;
    if (k == m) return i;
  }
  return ‹-1|0›;
})",
       index_trials,
       returned_number,
       {{"last",
         Difficulty::medium,
         "‹n - m|n - m + 1›",
         {"T 的末尾与 S 的末尾对齐时，T 从哪里开始？",
          "Where does T start when its end is under the end of S?"},
         {"从 ‹n - m|n - m + 1› 起恰好还剩 m 个字符，再往后就放不下 T 了。",
          "From ‹n - m|n - m + 1› on just m characters are left, and T fits no later."},
         {{"‹n - m - 1|n - m›", &bound_off_by_one},
          {"‹n - m + 1|n - m + 2›", &bound_off_by_one},
          {"‹n - 1|n›", &length_forgotten},
          {"m", &lengths_confused}}},
        {"under",
         Difficulty::easy,
         "i + k",
         {"k 是这一趟已经比对过的字符个数。", "k is how many characters have matched in this pass."},
         {"这一趟从 i 开始，已比过 k 个字符，下一个在 i + k。",
          "This pass began at i and k characters have matched, so the next is at i + k."},
         {{"i + k + 1", &place_off_by_one},
          {"i + k - 1", &place_off_by_one},
          {"‹k|k + 1›", &offset_forgotten},
          {"i", &offset_forgotten}}}}},
      {"substring",
       {"下面的算法把 S 中从位置 pos 起、长为 len 的子串存入 R；子串超出 S 的末尾时返回 false。已知 pos 是 S 中的位置，len ≥ 0。",
        "This puts into R the len characters of S from pos on, or returns false if they would run past its end. pos is a position of S, and len ≥ 0."},
       R"(bool SubString(SString &R, SString S, int pos, int len) {
  int k;
  if (@check > S.length) return false;
  for (k = ‹0|1›; k ‹<|<=› len; ++k) R.ch[k] = S.ch[@copy];
  R.length = len;
  return true;
})",
       substring_trials,
       string_in_r,
       {{"check",
         Difficulty::medium,
         "‹pos + len|pos + len - 1›",
         {"从串头到子串的末尾，一共有多少个字符？",
          "How many characters are there from the start of S to the substring's end?"},
         {"pos 之前有 ‹pos|pos - 1› 个字符，加上子串的 len 个，不能多于 S.length。",
          "There are ‹pos|pos - 1› characters before pos. With the len that are taken, they may not be more than S.length."},
         {{"‹pos + len + 1|pos + len›", &bound_off_by_one},
          {"‹pos + len - 1|pos + len - 2›", &bound_off_by_one},
          {"len", &offset_forgotten},
          {"pos", &length_forgotten}}},
        {"copy",
         Difficulty::easy,
         "‹pos + k|pos + k - 1›",
         {"k 取第一个值时，应取到 S.ch[pos]。", "The first value of k must give S.ch[pos]."},
         {"k 从 ‹0|1› 开始，而第一个字符在 pos，此后两者同步增加。",
          "k starts at ‹0|1› while the first character is at pos, and then both go up together."},
         {{"‹pos + k + 1|pos + k›", &place_off_by_one},
          {"‹pos + k - 1|pos + k - 2›", &place_off_by_one},
          {"k", &offset_forgotten}}}}},
      {"concat",
       {"下面的算法把 S 和 T 依次联接成 R。R 的空间足够。",
        "This joins S and then T into R, which has room enough."},
       R"(void Concat(SString &R, SString S, SString T) {
  int k;
  for (k = ‹0|1›; k ‹<|<=› S.length; ++k) R.ch[k] = S.ch[k];
  for (k = ‹0|1›; k ‹<|<=› T.length; ++k) R.ch[@place] = T.ch[k];
  R.length = @length;
})",
       concat_trials,
       string_in_r,
       {{"place",
         Difficulty::easy,
         "S.length + k",
         {"T 的每个字符前面多了几个字符？", "How many more characters stand before each one of T?"},
         {"T 的每个字符前面都多了 S 的 S.length 个字符。",
          "Each character of T now has the S.length characters of S before it too."},
         {{"S.length + k + 1", &place_off_by_one},
          {"S.length + k - 1", &place_off_by_one},
          {"T.length + k", &lengths_confused},
          {"k", &offset_forgotten}}},
        {"length",
         Difficulty::easy,
         "S.length + T.length",
         {"长度是字符的个数，与位置从几开始无关。", "A length counts characters, wherever positions start."},
         {"R 恰好含有两个串的全部字符。", "R holds just the characters of both strings."},
         {{"S.length + T.length + 1", &bound_off_by_one},
          {"S.length + T.length - 1", &bound_off_by_one},
          {"T.length", &length_forgotten},
          {"S.length", &length_forgotten}}}}},
      {"insert",
       {"下面的算法把非空的 T 插入到 S 的位置 pos 之前；pos 在最后一个字符之后时，就接在末尾。S 的空间足够。",
        "This puts T, which is not empty, before position pos of S, or at its end if pos is just past the last character. S has room enough."},
       R"(void StrInsert(SString &S, int pos, SString T) {
  int k;
  for (k = ‹S.length - 1|S.length›; k >= @stop; --k)
    S.ch[@shift] = S.ch[k];
  for (k = ‹0|1›; k ‹<|<=› T.length; ++k)
    S.ch[@place] = T.ch[k];
  S.length += T.length;
})",
       insert_trials,
       string_in_s,
       {{"shift",
         Difficulty::medium,
         "k + T.length",
         {"要空出多少个位置？", "How many places must be cleared?"},
         {"pos 及其后的每个字符都后移 T.length 位，正好给 T 让出位置。",
          "Each character from pos on moves T.length places, which makes just the room for T."},
         {{"k + 1", &length_forgotten},
          {"k + T.length - 1", &place_off_by_one},
          {"k + T.length + 1", &place_off_by_one},
          {"k + S.length", &lengths_confused}}},
        {"stop",
         Difficulty::hard,
         "pos",
         {"原来在 pos 的字符要不要移动？", "Does the character that was at pos have to move?"},
         {"T 插在 pos 之前，所以原来在 pos 的字符也要后移，更前面的不动。",
          "T goes before pos, so the character at pos moves too, and those before it stay."},
         {{"pos + 1", &bound_off_by_one},
          {"pos + T.length", &lengths_confused},
          {"T.length", &lengths_confused}}},
        {"place",
         Difficulty::hard,
         "‹pos + k|pos + k - 1›",
         {"T 的第一个字符应落在哪里？", "Where must T's first character land?"},
         {"k 从 ‹0|1› 开始，而 T 的第一个字符要落在 pos。",
          "k starts at ‹0|1›, and T's first character must land at pos."},
         {{"‹pos + k + 1|pos + k›", &place_off_by_one},
          {"‹pos + k - 1|pos + k - 2›", &place_off_by_one},
          {"k", &offset_forgotten}}}}},
      {"compare",
       {"下面的算法按字典序比较两个串：S < T 时返回负数，相等时返回 0，S > T 时返回正数。",
        "This compares two strings in dictionary order. The result is negative if S < T, 0 if they are equal, and positive if S > T."},
       R"(int StrCompare(SString S, SString T) {
  int k;
  for (k = ‹0|1›; k ‹<|<=› S.length && k ‹<|<=› T.length; ++k)
    if (S.ch[k] != T.ch[k]) return @different;
  return @end;
})",
       compare_trials,
       returned_sign,
       {{"different",
         Difficulty::easy,
         "S.ch[k] - T.ch[k]",
         {"第一对不同的字符决定大小。", "The first pair of characters that differ settles it."},
         {"两个字符的编码之差，符号正好与大小关系一致。",
          "The difference of the two characters' codes has just the sign that is wanted."},
         {{"T.ch[k] - S.ch[k]", &order_reversed},
          {"S.ch[k] > T.ch[k]", &truth_for_sign},
          {"S.ch[k] < T.ch[k]", &truth_for_sign},
          {"S.length - T.length", &lengths_confused}}},
        {"end",
         Difficulty::medium,
         "S.length - T.length",
         {"走到这里，说明一个串是另一个串的前缀。", "To get here, one string must be a prefix of the other."},
         {"共有的部分都相同，所以短的较小，等长则相等：返回长度之差。",
          "All that they share is equal, so the shorter is the smaller: return the difference of the lengths."},
         {{"S.length < T.length", &truth_for_sign},
          {"T.length - S.length", &order_reversed},
          {"0", &prefix_as_equal},
          {"S.length > T.length", &truth_for_sign}}}}},
  };
  return all;
}

}  // namespace dsdrill::kinds
