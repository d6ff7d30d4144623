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
                "1+2+3+4\n=10"});
  rejects(ten, {"10或12",
                "10, 12",
                "12, 10",
                "10 12",
                "k=12, k=10",
                "k=12 k=10",
                "12=10",
                "10/12",
                "10 (12)",
                "10 (1)",
                "not 10",
                "不是10",
                "大于10",
                "k!=10",
                "k>=10",
                ">10",
                "-10",
                "10万",
                "10k",
                "10%",
                "10.01",
                "10~12",
                "18446744073709551626",
                "10?",
                "12\n10",
                "1/0"});
  accepts("array-address bounds=0..5,0..7 start=1000 size=6 index=5,7",
          {"1,282", "502H", "LOC(5,7)=1282", "地址为1282"});
  accepts("chunk-density chars=4 pointer=2",
          {"2/3", "0.667", "66.7%", "66.67％", "2/3≈0.67", "4/(4+2)", "\\frac{2}{3}", "2/3 (66.7%)"});
  rejects("chunk-density chars=4 pointer=2", {"0.67", "0.666", "0.7", "3/2", "66.7"});
  accepts("string-op expr=StrCompare('a','c')", {"-2", "负数", "小于0", "negative", "＜0"});
  rejects("string-op expr=StrCompare('a','c')", {"<=0", ">0", "<0 or >0"});
}
