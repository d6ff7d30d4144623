#include "problems/answers/shapes/formula.hpp"
#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

constexpr std::string_view lower_spec = "packed-formula shape=lower";
constexpr std::string_view both_halves = "packed-formula shape=symmetric region=all";

/// "equal", "different" or "unreadable"
std::string formula_outcome(const Formula& formula, const std::string& typed) {
  const Reading reading = read_answer(formula, typed);
  if (!reading.answer) return "unreadable";
  return Answer(formula).same(*reading.answer) ? "equal" : "different";
}

std::string own_outcome(std::string_view teacher, const std::string& typed) {
  return formula_outcome(Formula::in_own_letters(teacher).value(), typed);
}

}  // namespace

TEST_CASE("the spellings of a formula") {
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
                       "{i^2-i \\over 2}+j-1",
                       "i(i-1)/2+j-1（下标从0开始）",
                       "i^20/i^19*(i-1)/2+j-1",
                       "i x (i-1)/2+j-1",
                       "a[i][j] = B[i(i-1)/2+j-1]"});
  marks_wrong(lower_spec, {"i/2*(i-1)+j-1+0.000000001", "i(i-1)/2+j-1+2^64*(i-1)", "i(i-1)/2+j-1+n//100000",
                           "i(i-1)/2+j = i(i-1)/2+j-1", "(i*i-i+1)/2.0+j-1", "i(i-1)/2+j-1 (i>j)",
                           "i(i-1) \\over 2+j-1", "i*(i-1)>>1+j-1", "i(i-1)/2+j-1+(n==37)"});
  cannot_read(lower_spec, {"i(i-1)/2+j-1 or i(i-1)/2+j", "i(i-1)/2+j; i(i-1)/2+j-1", "(i2-i)/2+j-1",
                           "k+1=i(i-1)/2+j-1", "i(i-1]/2+j-1", "i>=j", "i(i-1)/2+j-1+m-n"});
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
  accepts(both_halves,
          {"i>j || i==j ? i(i-1)/2+j-1 : j(j-1)/2+i-1", "i<=j && i!=j ? j(j-1)/2+i-1 : i(i-1)/2+j-1"});
  cannot_read(both_halves, {"i(i-1)/2+j-1; j(j-1)/2+i-1"});
  marks_wrong(both_halves, {"i(i-1)/2+j-1 (i>=1); j(j-1)/2+i-1 (j>=1)", "i<j ? i(i-1)/2+j-1 : j(j-1)/2+i-1"});
  accepts("packed-formula shape=tridiagonal", {"k=2i+j-3 (1≤i,j≤n, |i-j|≤1)"});
  accepts("array-formula order=column base=0", {"jm+i", "i+mj"});
  marks_wrong("array-formula order=column base=0", {"jn+i"});
}

TEST_CASE("a wrong formula gets its smallest counterexample") {
  CHECK_HAS(feedback(lower_spec, "i+j-2"), "For n = 3, i = 3, j = 1 the value is 3; yours gives 2.");
  CHECK_HAS(feedback(lower_spec, "1/(i-1)"),
            "For n = 1, i = 1, j = 1 the value is 0; yours has no definite value");
}

TEST_CASE("limits give a refusal that names them") {
  CHECK_HAS(feedback(lower_spec, std::string(500, '(') + "i" + std::string(500, ')')), "Nested too deeply");
  CHECK_HAS(feedback(lower_spec, std::string(5000, '-') + "i"), "Nested too deeply");
  CHECK_HAS(feedback(lower_spec, std::string(5000, 'i')), "too long");
  CHECK_HAS(feedback(lower_spec, "9^9^9^9"), "exponent");
}

TEST_CASE("an unreadable answer is pointed at in columns") {
  const Mark unreadable = mark(lower_spec, "（i－1）*x\033[2J");
  CHECK(unreadable.caret.column == 9);
  CHECK(unreadable.caret.line == "（i－1）*x\ufffd[2J");
  CHECK_HAS(unreadable.feedback.en, "such as");
}

TEST_CASE("a formula that is wrong at few or distant points is not right") {
  const std::string right = "i(i-1)/2+j-1+";
  for (const char* fault : {"(n==200?5:0)", "(i==777)", "(n>5000000000)", "max(0,i-j-123456)",
                            "min(0,99999999999-n)", "abs(n-9876)-9876+n", "floor(j/123456789012)",
                            "0/(n-4321)", "(j==150?1:0)*(i-j)", "(n%11==10)*(j%7==6)", "(i-j==300)"}) {
    INFO(fault);
    CHECK(verdict(lower_spec, right + fault) == "wrong");
  }
  CHECK_HAS(feedback(lower_spec, right + "(n==200?5:0)"), "For n = 200,");
  for (const char* fault : {"(n==200&&i==157&&j==113)", "floor(1/(1+(n-200)^2+(i-57)^2))", "0^abs(n-200)",
                            "(n%1009==777)*(i%1013==500)", "(n*n==40000*j+1)*(j>1)", "(i*j==10403)*(j>1)"}) {
    INFO(fault);
    CHECK(verdict(lower_spec, right + fault) != "correct");
  }
  marks_wrong("array-formula", {"(i-1)n+j-1+(m==n+500)", "(i-1)n+j-1+(i==300)*(j==2)"});
}

TEST_CASE("conditions and rounding that change nothing are proved harmless") {
  accepts(lower_spec,
          {"i(i-1)/2+j-1+(n<0)", "i==1 ? 0 : i(i-1)/2+j-1", "i%2==0 ? i/2*(i-1)+j-1 : (i-1)/2*i+j-1",
           "n>20 ? i(i-1)/2+j-1 : (i*i-i)/2+j-1", "floor(i/2)*(2*ceil(i/2)-1)+j-1"});
  accepts(both_halves, {"max(i,j)*(max(i,j)-1)/2+min(i,j)-1", "(i+j+|i-j|)(i+j+|i-j|-2)/8+(i+j-|i-j|)/2-1"});
  accepts("packed-formula shape=tridiagonal",
          {"j-1 (i=1); 2i+j-3 (i>1)", "3i-4 (j=i-1); 3i-3 (j=i); 3i-2 (j=i+1)"});
  accepts("array-formula", {"i>j ? (i-1)n+j-1 : in-n+j-1", "(i-1)n+(j-1)%n, 1<=i<=m"});
}

TEST_CASE("a start address may have a name") {
  const Formula named = Formula::of("BA+180", Region::addresses({"BA", "11"}));
  for (const char* typed : {"180+ba", "BA+180 bytes", "BA + 60×3", "LOC(5,8)=BA+(7*8+4)*3=BA+180",
                            "LOC(1,1)+180", "Loc(a11)+180"})
    CHECK(formula_outcome(named, typed) == "equal");
  for (const char* typed : {"180", "BA+183", "2BA+180"}) CHECK(formula_outcome(named, typed) == "different");
  for (const char* typed : {"SA+180", "LOC(0,0)+180"}) CHECK(formula_outcome(named, typed) == "unreadable");

  const Formula cells =
      Formula::of("LOC(0,0)+8*i+2*j", Region::addresses({"LOC(0,0)", "00"}, {{0, 5}, {0, 3}}));
  for (const char* typed : {"LOC(i,j)=LOC(0,0)+(4i+j)*2", "loc+8i+2j", "LOC(A[0][0])+8i+2j (0≤i≤5, 0≤j≤3)"})
    CHECK(formula_outcome(cells, typed) == "equal");
  CHECK(formula_outcome(cells, "LOC+8i+2j+(i==4)*(j==1)") == "different");
}

TEST_CASE("a teacher's formula is read in its own letters") {
  CHECK(own_outcome("k = x(x+1)/2 + y", "y+(x²+x)/2") == "equal");
  CHECK(own_outcome("k = x(x+1)/2 + y", "x(x-1)/2+y") == "different");
  CHECK(own_outcome("LOC(0,0)+(i*n+j)*L", "LOC(0,0)+inL+jL") == "equal");
  CHECK(own_outcome("2^h-1", "2*2^(h-1)-1") == "equal");
  CHECK(own_outcome("2^h-1", "2h-1") == "different");
  CHECK(own_outcome("m/n", "2m/(2n)") == "equal");
  CHECK(own_outcome("n-m+1", "n-m+1+(n==5000)") == "different");
  for (const char* text : {"abc", "12+3", "n", "O(m+n)", "n*log(n)", "L+l", "first-in", "(n+1"}) {
    INFO(text);
    CHECK_FALSE(Formula::in_own_letters(text));
  }
}

TEST_CASE("one of two cases earns half when marks are deducted, and nothing otherwise") {
  const Question asked = question(both_halves);
  for (const char* typed : {"i(i-1)/2+j-1", "i>=j ? i(i-1)/2+j : j(j-1)/2+i-1", "j(j-1)/2+i-1 (i<j)"}) {
    INFO(typed);
    CHECK(mark_question(asked, {typed}, Scoring::deduct)[0].credit == 0.5);
    CHECK(mark_question(asked, {typed}, Scoring::partial)[0].credit == 0);
  }
  CHECK(mark_question(asked, {"i<j ? i(i-1)/2+j-1 : j(j-1)/2+i-1"}, Scoring::deduct)[0].credit == 0);
}
