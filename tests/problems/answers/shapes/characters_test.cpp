#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("the spellings of a string") {
  constexpr std::string_view piece = "string-op expr=SubString('I AM A STUDENT',3,4)";
  accepts(piece, {"\"AM A\"", "‘AM A’", "「AM A」", " AM A ", "ＡＭ　Ａ", "s = 'AM A'", "s=AM A",
                  "结果是AM A。", "'AM A'。"});
  marks_wrong(piece, {"AM  A", "is AM A", "'AM A.'", "AMA=AM A", "' AM A'", "'AM A' or 'AMA'", "''"});
  accepts("string-op expr=SubString('abc',2,0)", {"''", "“”", "空串"});
  CHECK(verdict("string-op expr=SubString('abc',2,0)", "") == "blank");
}
