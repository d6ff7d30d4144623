#include "problems/answers/shapes/number.hpp"
#include "problems/answers/reading/numerals.hpp"
#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("the spellings of a number") {
  constexpr std::string_view ten = "packed-size shape=symmetric n=4";
  accepts(ten, {"+10",
                "010",
                "10。",
                "10 个",
                "共10个",
                "答案是10",
                "10 slots",
                "n(n+1)/2=4*5/2=10",
                "4×5÷2",
                "4x5/2 = 10",
                "0xA",
                "0AH",
                "10 (6+4)",
                "10（个）",
                "=10",
                "4*5=20, 20/2=10",
                "6次+4次=10次",
                "k：10",
                "The answer is 10.",
                "$10$",
                "10B",
                "第10个",
                "10（含对角线）",
                "10 (including the diagonal)",
                "十",
                "一共十个",
                "4+6=十",
                "1+2+3+4\n=10"});
  marks_wrong(ten, {"10/12", "-10", "负十", "10%", "10.01"});
  cannot_read(ten, {"10或12",  "10, 12",   "12, 10", "10 12",  "k=12, k=10", "k=12 k=10",
                    "12=10",   "10 (12)",  "10 (1)", "not 10", "不是10",     "大于10",
                    "k!=10",   "k>=10",    ">10",    "10万",   "10 (hex)",   "10（十二）",
                    "十二=10", "十或十二", "十万",   "10k",    "10~12",      "18446744073709551626",
                    "10?",     "12\n10",   "1/0"});
  accepts("array-address bounds=0..5,0..7 start=1000 size=6 index=5,7",
          {"1,282", "502H", "LOC(5,7)=1282", "地址为1282"});
  accepts("chunk-density chars=4 pointer=2", {"2/3", "0.67", "67%", "0.667", "66.7%", "66.67％", "2/3≈0.67",
                                              "4/(4+2)", "\\frac{2}{3}", "三分之二", "2/3 (66.7%)"});
  marks_wrong("chunk-density chars=4 pointer=2", {"0.66", "0.666", "0.7", "3/2", "二分之三", "66.7"});
  cannot_read("chunk-density chars=4 pointer=2", {"零分之二"});
  accepts("string-op expr=StrCompare('a','c')", {"-2", "负数", "小于0", "negative", "＜0"});
  marks_wrong("string-op expr=StrCompare('a','c')", {">0"});
  cannot_read("string-op expr=StrCompare('a','c')", {"<=0", "<0 or >0"});
}

TEST_CASE("working counts, whatever commas and brackets it has") {
  constexpr std::string_view address =
      "array-address bounds=0..9,0..9 start=1000 size=4 index=5,3";  // 1000 + 53 × 4
  accepts(address, {"1000+53*4=1,212", "1,000+53×4=1,212", "4(303)", "LOC=4(250+53)",
                    "53*4=212,212+1000=1212", "1000+212=1212，所以地址是1212"});
  cannot_read(address, {"1000+50*4=1,212", "1200=1,212", "4 (303)", "212, 1000+212", "k=1212, k=-1212"});
  cannot_read("string-op expr=StrCompare('a','b')", {"1, -1", "k=1, k=-1", "1; -1"});
  CHECK(verdict("packed-size shape=symmetric n=4", "10(6+4)") == "correct");
  CHECK(verdict("packed-size shape=symmetric n=8", "6(4+2)") == "unreadable");  // 6, or the key's 36
}

TEST_CASE("two decimal places are enough unless a mistake rounds to the same") {
  const Answer key = Number{Rational(8, 17), Number::Style::fraction, {Rational(9, 19), Rational(9, 17)}};
  const auto read = [&](const Answer& shape, const char* typed) {
    const Reading reading = read_answer(shape, typed);
    return reading.answer ? reading.answer->spell() : "unreadable";
  };
  CHECK(read(Number{Rational(8, 17), Number::Style::fraction}, "0.47") == "8/17");
  CHECK(read(key, "0.47") == "unreadable");
  CHECK(read(key, "0.471") == "8/17");
  CHECK(read(key, "0.53") == "9/17");
  CHECK(read(key, "0.5") == "1/2");
}

TEST_CASE("Chinese numerals") {
  const auto value = [](Typed text) { return read_chinese_numeral(text).value_or(-99).str(); };
  for (const auto& [text, number] : {std::pair{U"零", "0"},
                                     {U"两", "2"},
                                     {U"十五", "15"},
                                     {U"二十", "20"},
                                     {U"一百零五", "105"},
                                     {U"一百一十", "110"},
                                     {U"一千零五", "1005"},
                                     {U"一千零二十", "1020"},
                                     {U"两千三百四十五", "2345"},
                                     {U"负一", "-1"},
                                     {U"百分之六十", "3/5"}}) {
    CHECK(value(text) == number);
  }
  for (const Typed text : {U"", U"一百二", U"一千二", U"一二", U"十十", U"百", U"零五", U"十零", U"分之二"})
    CHECK_FALSE(read_chinese_numeral(text));
}
