#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

constexpr std::string_view lower_spec = "packed-formula shape=lower";
constexpr std::string_view both_halves = "packed-formula shape=symmetric region=all";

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
  rejects(lower_spec, {"i/2*(i-1)+j-1+0.000000001", "i(i-1)/2+j-1+2^64*(i-1)", "i(i-1)/2+j-1+n//100000",
                       "i(i-1)/2+j-1 or i(i-1)/2+j", "i(i-1)/2+j; i(i-1)/2+j-1", "i(i-1)/2+j = i(i-1)/2+j-1",
                       "(i*i-i+1)/2.0+j-1", "(i2-i)/2+j-1", "i(i-1)/2+j-1 (i>j)", "k+1=i(i-1)/2+j-1",
                       "i(i-1) \\over 2+j-1", "i(i-1]/2+j-1", "i*(i-1)>>1+j-1", "i>=j", "i(i-1)/2+j-1+m-n",
                       "i(i-1)/2+j-1+(n==37)"});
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
}

TEST_CASE("an unreadable answer is pointed at in columns") {
  const Mark unreadable = mark(lower_spec, "（i－1）*x\033[2J");
  CHECK(unreadable.caret.column == 9);
  CHECK(unreadable.caret.line == "（i－1）*x\ufffd[2J");
  CHECK_HAS(unreadable.feedback.en, "such as");
}
