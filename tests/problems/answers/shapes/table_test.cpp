#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("the spellings of a table") {
  constexpr std::string_view next_spec = "next pattern=ababa";
  accepts(next_spec, {"0;1;1;2;3",
                      "0\t1\t1\t2\t3",
                      "【0，1，1，2，3】",
                      "0/1/1/2/3",
                      "0-1-1-2-3",
                      "0.1.1.2.3",
                      "011 23",
                      "0\n1\n1\n2\n3",
                      "next数组为01123",
                      "答：01123",
                      "next[1..5] = 0 1 1 2 3",
                      "next[j]: 0 1 1 2 3",
                      "next 0 1 1 2 3",
                      "next[2]=1, next[1]=0, next[3]=1, next[4]=2, next[5]=3",
                      "01\u200b123",
                      "j 1 2 3 4 5\nT a b a b a\nnext 0 1 1 2 3",
                      "|j|1|2|3|4|5|\n|---|---|---|---|---|---|\n|next|0|1|1|2|3|",
                      "PM: 0 0 1 2 3\nnext: 0 1 1 2 3",
                      "1 2 3 4 5\n0 1 1 2 3",
                      "{1: 0, 2: 1, 3: 1, 4: 2, 5: 3}",
                      "01123# sure",
                      "01123（下标从1开始）",
                      "(下标从 1 开始) 01123",
                      "0 1 1 2 3 (1-based)",
                      "01123，位置从1开始计数。",
                      "0,1,1,2,3 (not sure)",
                      "- 0\n- 1\n- 1\n- 2\n- 3",
                      "<0,1,1,2,3>"});
  marks_partial(next_spec, {"0 1 1 2 -3", "0 1 1 2 30", "0 1 1 2 _", "001123"});
  marks_wrong(next_spec, {"01123 01122", "01122/01123", "0 1 1 2 3\n0 1 1 2 2", "01123 (01122)"});
  cannot_read(next_spec,
              {"01123 或 01122", "不是01123", "0 1 1 2 3 x", "0 1 1 x 2 3", "[0, 1, null, 1, 2, 3]",
               "01123（从10开始）", "01123（每项减1）", "01123 (reversed)", "(从1开始)"});
  accepts("next pattern=ababa base=0", {"–1 0 0 1 2", "一1 0 0 1 2", "0 1 2 3 4\n-1 0 0 1 2", "—10012",
                                        "next:-1,0,0,1,2", "next=-10012", "‐1、0、0、1、2"});
  accepts("match-trace text=abaabaabcabaabc pattern=abaabc",
          {"6,4", "64", "6次 4次", "第1趟: 6, 第2趟: 4", "pass 1: 6; pass 2: 4"});
  accepts("match-all text=abc pattern=x", {"none", "无", "[]"});
}

TEST_CASE("a table may run down the page") {
  constexpr std::string_view next_spec = "next pattern=abab";
  accepts(next_spec, {"j T[j] next[j]\n1 a 0\n2 b 1\n3 a 1\n4 b 2", "1 0\n2 1\n3 1\n4 2",
                      "1a0\n2b1\n3a1\n4b2", "序号 模式 PM next\n1 a 0 0\n2 b 0 1\n3 a 1 1\n4 b 2 2",
                      "|j|next|nextval|\n|-|-|-|\n|1|0|0|\n|2|1|1|\n|3|1|0|\n|4|2|1|"});
  CHECK(mark(next_spec, "j T next\n1 a 0\n2 b 1\n3 a 2\n4 b 2").wrong_cells == std::vector<Int>{2});
  CHECK(mark(next_spec, "j next nextval\n1 0 0\n2 1 1\n3 0 1\n4 1 2").given->spell() == "0 1 0 1");
  cannot_read(next_spec, {"1 a 0 0\n2 b 0 1\n3 a 1 1\n4 b 2 2", "1 a 0\n2 b 1\n3 not 1\n4 b 2"});
}

TEST_CASE("run-together digits that divide in two ways are called ambiguous") {
  CHECK_HAS(feedback("pm pattern=aaaaaaaaaaaab", "012345678910110"), "ambiguous");
  CHECK_HAS(feedback("match-all text=abababbbbbbbbb pattern=aba", "13"), "ambiguous");
  CHECK(verdict("match-all text=bbbbbbbbbbbbaba pattern=aba", "13") == "correct");
}

TEST_CASE("a table past the limit is refused") {
  CHECK_HAS(feedback("next pattern=ababa", std::string(30000, '1')), "too long");
}

TEST_CASE("a cell left empty keeps its place, and a short table is told where it stops") {
  const Mark gap = mark("next pattern=abaabcac", "0 1 _ 2 2 3 1 2");
  CHECK(gap.wrong_cells == std::vector<Int>{2});
  CHECK(gap.given->spell() == "0 1 _ 2 2 3 1 2");
  CHECK_HAS(gap.feedback.en, "You left next[3] empty, which counts as a wrong cell; it is 1.");
  CHECK_HAS(feedback("next pattern=abaabcac", "0 1 1 2 2"), "You stop before next[6], which is 3.");
}

TEST_CASE("a table with other rows or columns is read or refused, and not marked wrong") {
  constexpr std::string_view passes = "match-trace text=ababcabcacbab pattern=abcac";
  accepts(passes, {"第1趟 3\n第2趟 5\n第3趟 4", "1 3次\n2 5次\n3 4次", "趟 比较次数\n1 3\n2 5\n3 4"});
  CHECK(mark(passes, "趟 比较次数\n1 3\n2 5").given->spell() == "3 5");
  cannot_read(passes, {"趟 起始位置 比较次数\n1 1 3\n2 3 5\n3 6 4",
                       "趟 1 2 3\n起始位置 1 3 6\n比较次数 3 5 4", "1 3\n2 5\n3 4\n合计 12"});
  const char* three_tables = "j T[j] next数组 修正next\n1 a 0 0\n2 b 1 1\n3 a 1 0\n4 b 2 1";
  accepts("next pattern=abab", {three_tables, "0 1\n1 2"});
  accepts("nextval pattern=abab", {three_tables, "j next next_val\n1 0 0\n2 1 1\n3 1 0\n4 2 1"});
  cannot_read("next pattern=abab",
              {"j next\n1 0\n2 1\n3\n4 2", "j=1 next=0\nj=2 next=1\nj=3 next=1\nj=4 next=2",
               "j next\n4 2\n3 1\n2 1\n1 0"});
  accepts("pm pattern=abab", {"j 部分匹配值 next\n1 0 0\n2 0 1\n3 1 1\n4 2 2"});
  accepts("next pattern=abaaba", {"0 1\n1 2\n2 3"});
}
