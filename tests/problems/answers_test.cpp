#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

void accepts(std::string_view spec, std::initializer_list<const char*> spellings) {
  for (const char* typed : spellings) {
    INFO(typed << ": " << feedback(spec, typed));
    CHECK(verdict(spec, typed) == "correct");
  }
}

void rejects(std::string_view spec, std::initializer_list<const char*> spellings) {
  for (const char* typed : spellings) {
    INFO(typed);
    CHECK(verdict(spec, typed) != "correct");
    CHECK(verdict(spec, typed) != "blank");
  }
}

constexpr std::string_view next_spec = "next pattern=ababa";
constexpr std::string_view ten = "packed-size shape=symmetric n=4";
constexpr std::string_view lower_spec = "packed-formula shape=lower";
constexpr std::string_view both_halves = "packed-formula shape=symmetric region=all";
constexpr std::string_view five_triplets = "triplets matrix=0 0 3 0; 0 0 5 7; 0 0 0 0; 0 2 6 0";

}  // namespace

TEST_CASE("tables") {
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
                      "- 0\n- 1\n- 1\n- 2\n- 3",
                      "<0,1,1,2,3>"});
  rejects(next_spec,
          {"01123 01122", "01122/01123", "01123 或 01122", "不是01123", "0 1 1 2 3\n0 1 1 2 2", "0 1 1 2 -3",
           "0 1 1 2 30", "0 1 1 2 3 x", "0 1 1 x 2 3", "[0, 1, null, 1, 2, 3]", "001123"});
  accepts("next pattern=ababa base=0", {"–1 0 0 1 2", "一1 0 0 1 2", "0 1 2 3 4\n-1 0 0 1 2", "—10012",
                                        "next:-1,0,0,1,2", "next=-10012", "‐1、0、0、1、2"});
  accepts("match-trace text=abaabaabcabaabc pattern=abaabc",
          {"6,4", "64", "6次 4次", "第1趟: 6, 第2趟: 4", "pass 1: 6; pass 2: 4"});
  accepts("match-all text=abc pattern=x", {"none", "无", "[]"});
}

TEST_CASE("run-together digits that divide in two ways are called ambiguous") {
  CHECK_HAS(feedback("pm pattern=aaaaaaaaaaaab", "012345678910110"), "ambiguous");
  CHECK_HAS(feedback("match-all text=abababbbbbbbbb pattern=aba", "13"), "ambiguous");
  CHECK(verdict("match-all text=bbbbbbbbbbbbaba pattern=aba", "13") == "correct");
}

TEST_CASE("numbers") {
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

TEST_CASE("pairs") {
  constexpr std::string_view step = "match-step text=abaabaabacacaabaabcc pattern=abaabc base=0";
  accepts(step, {"5,2", "[5, 2]", "{j: 2, i: 5}", "J=2 I=5", "i=5\nj=2", "i=5 and j=2", "i为5，j为2", "i5 j2",
                 "(j,i)=(2,5)"});
  rejects(step, {"52", "5", "5 2 2", "i=5, i=2", "i=2, j=5", "(5,2) or (5,0)", "j=5, 2"});
  accepts("packed-inverse shape=lower n=5 k=7", {"第4行第2列", "第2列第4行", "a_{4,2}", "row 4, column 2"});
  rejects("packed-inverse shape=lower n=5 k=7", {"(2,4)", "第4列第2行"});
}

TEST_CASE("triplets and matrices") {
  accepts(five_triplets,
          {"1 3 3 2 3 5 2 4 7 4 2 2 4 3 6", "1. (1,3,3)\n2. (2,3,5)\n3. (2,4,7)\n4. (4,2,2)\n5. (4,3,6)",
           "i j v\n1 3 3\n2 3 5\n2 4 7\n4 2 2\n4 3 6", "v i j\n3 1 3\n5 2 3\n7 2 4\n2 4 2\n6 4 3",
           "1 2 2 4 4\n3 3 4 2 3\n3 5 7 2 6", "<1,3,3><2,3,5><2,4,7><4,2,2><4,3,6>",
           "(1,3,3)→(2,3,5)→(2,4,7)→(4,2,2)→(4,3,6)→NULL", "M = {{1,3,3},{2,3,5},{2,4,7},{4,2,2},{4,3,6}};",
           "|行|列|值|\n|-|-|-|\n|1|3|3|\n|2|3|5|\n|2|4|7|\n|4|2|2|\n|4|3|6|",
           "{i: [1,2,2,4,4], j: [3,3,4,2,3], v: [3,5,7,2,6]}",
           "{i:1,j:3,v:3},{v:5,i:2,j:3},{i:2,j:4,v:7},{i:4,j:2,v:2},{i:4,j:3,v:6}"});
  rejects(five_triplets, {"(2,3,5)(1,3,3)(2,4,7)(4,2,2)(4,3,6)", "(1,3,3)(2,3,5)(2,4,7)(4,2,2)(4,3,-6)",
                          "(1,x,3,3)(2,3,5)(2,4,7)(4,2,2)(4,3,6)", "none"});
  constexpr std::string_view matrix = "triplets-matrix matrix=0 0 3; -5 0 0";
  accepts(matrix, {"[[0,0,3],[-5,0,0]]", "0 0 3\n−5 0 0", "0 0 3 -5 0 0", "003;-500", "| 0 0 3 |\n| -5 0 0 |",
                   "\\begin{bmatrix}0&0&3\\\\-5&0&0\\end{bmatrix}"});
  rejects(matrix, {"0 0; 3 -5; 0 0", "0 0 3", "0 0 3; -5 0 0; 0 0 0"});
}

TEST_CASE("strings and choices") {
  constexpr std::string_view piece = "string-op expr=SubString('I AM A STUDENT',3,4)";
  accepts(piece, {"\"AM A\"", "‘AM A’", "「AM A」", " AM A ", "ＡＭ　Ａ", "s = 'AM A'", "s=AM A",
                  "结果是AM A。", "'AM A'。"});
  rejects(piece, {"AM  A", "is AM A", "'AM A.'", "AMA=AM A", "' AM A'", "'AM A' or 'AMA'", "''"});
  accepts("string-op expr=SubString('abc',2,0)", {"''", "“”", "空串"});
  CHECK(verdict("string-op expr=SubString('abc',2,0)", "") == "blank");
  constexpr std::string_view second = "concept item=substring options=2134";
  accepts(second, {"b", "B.", "（B）", "Ｂ", "选B", "答案：B", "B)", "[B]", "B. 'atr'", "'atr'"});
  rejects(second, {"A", "AB", "B or C", "B,C", "E", "2", "B. 'mtx'"});
}

TEST_CASE("formulas") {
  accepts(lower_spec, {"{i(i-1)}/2+j-1",
                       "【i（i－1）】／2＋j－1",
                       "i·(i-1)/2+j-1",
                       "𝑖(𝑖−1)/2+𝑗−1",
                       "1/2i(i-1)+j-1",
                       "½i(i-1)+j-1",
                       "i(i-1) div 2+j-1",
                       "(i*(i-1)>>1)+j-1",
                       "⌊i(i-1)/2⌋+j-1",
                       "$k = \\dfrac{i\\left(i-1\\right)}{2} + j - 1$",
                       "\\frac{i^{2}-i}{2}+j-1",
                       "\\frac12 i\\cdot(i-1)+j-1",
                       "ceil(i(i-1)/2)+abs(j-1)",
                       "i(i-1)/2+|1-j|",
                       "i(i-1)/2+(j-1) mod n",
                       "i(i-1)/2+(j-1)%i",
                       "(i*i-i+1)/2+j-1",
                       "k=1+2+…+(i-1)+j-1=i(i-1)/2+j-1",
                       "LOC(i,j)=i(i-1)/2+j-1;",
                       "下标为i(i-1)/2+j-1",
                       "下标k=i(i-1)/2+j-1",
                       "k=i(i-1)/2+j-1 (i≥j)",
                       "i(i-1)/2+j-1, 1≤j≤i≤n",
                       "i(i-1)/2\n+j-1",
                       "i^20/i^19*(i-1)/2+j-1",
                       "i x (i-1)/2+j-1",
                       "a[i][j] = B[i(i-1)/2+j-1]"});
  rejects(lower_spec, {"i/2*(i-1)+j-1+0.000000001", "i(i-1)/2+j-1+2^64*(i-1)", "i(i-1)/2+j-1+n//100000",
                       "i(i-1)/2+j-1 or i(i-1)/2+j", "i(i-1)/2+j; i(i-1)/2+j-1", "i(i-1)/2+j = i(i-1)/2+j-1",
                       "(i*i-i+1)/2.0+j-1", "(i2-i)/2+j-1", "i(i-1)/2+j-1 (i>j)", "k+1=i(i-1)/2+j-1",
                       "i(i-1]/2+j-1", "i*(i-1)>>1+j-1", "i>=j", "i(i-1)/2+j-1+m-n", "i(i-1)/2+j-1+(n==37)"});
  accepts(both_halves,
          {"if i>=j then i(i-1)/2+j-1 else j(j-1)/2+i-1", "i(i-1)/2+j-1 if i>=j else j(j-1)/2+i-1",
           "if (i>=j) k=i*(i-1)/2+j-1; else k=j*(j-1)/2+i-1;", "若i≥j，则k=i(i-1)/2+j-1，否则k=j(j-1)/2+i-1",
           "i(i-1)/2+j-1, i>=j\nj(j-1)/2+i-1, otherwise", "i>=j: i(i-1)/2+j-1; i<=j: j(j-1)/2+i-1",
           "k=\\begin{cases}\\frac{i(i-1)}{2}+j-1 & i\\ge j\\\\ \\frac{j(j-1)}{2}+i-1 & "
           "\\text{otherwise}\\end{cases}",
           "k={ i(i-1)/2+j-1  i≥j\nj(j-1)/2+i-1  i<j",
           "i(i-1)/2+j-1 (当i>j时); j(j-1)/2+i-1 (i<j); i(i+1)/2-1 (i=j)",
           "(i>=j)*(i(i-1)/2+j-1)+(i<j)*(j(j-1)/2+i-1)", "i(i-1)/2+j-1 (i≥j); j(j-1)/2+i-1 (其他)",
           "k = (i >= j) ? i*(i-1)/2+j-1 : j*(j-1)/2+i-1", "i≥j时 k=i(i-1)/2+j-1，i<j时 k=j(j-1)/2+i-1"});
  rejects(both_halves, {"i(i-1)/2+j-1; j(j-1)/2+i-1", "i(i-1)/2+j-1 (i>=1); j(j-1)/2+i-1 (j>=1)",
                        "i<j ? i(i-1)/2+j-1 : j(j-1)/2+i-1"});
  accepts("packed-formula shape=tridiagonal", {"k=2i+j-3 (1≤i,j≤n, |i-j|≤1)"});
  accepts("array-formula order=column base=0", {"jm+i", "i+mj"});
  rejects("array-formula order=column base=0", {"jn+i"});
}

TEST_CASE("a wrong formula gets its smallest counterexample") {
  CHECK(feedback(lower_spec, "i+j-2") == "For n = 3, (3,1) is in slot 3; yours gives 2.");
  CHECK_HAS(feedback(lower_spec, "1/(i-1)"), "For n = 1, (1,1) is in slot 0; yours has no definite value");
}

TEST_CASE("limits give a refusal that names them") {
  CHECK_HAS(feedback(lower_spec, std::string(500, '(') + "i" + std::string(500, ')')), "Nested too deeply");
  CHECK_HAS(feedback(lower_spec, std::string(5000, '-') + "i"), "Nested too deeply");
  CHECK_HAS(feedback(lower_spec, std::string(5000, 'i')), "too long");
  CHECK_HAS(feedback(lower_spec, "9^9^9^9"), "exponent");
  CHECK_HAS(feedback(next_spec, std::string(30000, '1')), "too long");
}

TEST_CASE("an unreadable answer is pointed at in columns") {
  const Mark unreadable = mark(lower_spec, "（i－1）*x\033[2J");
  CHECK(unreadable.caret.column == 9);
  CHECK(unreadable.caret.line == "（i－1）*x\ufffd[2J");
  CHECK_HAS(unreadable.feedback.en, "such as");
}
