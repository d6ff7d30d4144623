#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("string-op: keys") {
  CHECK(key("string-op expr=StrInsert('abc',4,'x')") == "'abcx'");
  CHECK(key("string-op expr=Replace('aaa','aa','a')") == "'aa'");
  CHECK(key("string-op expr=Concat('abc','def') maxlen=4") == "'abcd'");
}

TEST_CASE("string-op: mistakes") {
  diagnoses("string-op expr=SubString('abcdef',2,3)",
            {{"cde", "other-base"}, {"bc", "length-as-end"}, {"def", "start-miscounted"}});
  diagnoses("string-op expr=StrInsert('abc',2,'x')", {{"abxc", "inserted-after"}});
  diagnoses("string-op expr=Replace('abab','ab','x')", {{"xab", "first-match-only"}});
  diagnoses("string-op expr=StrLength('BEI JING')", {{"7", "blanks-not-counted"}});
  diagnoses("string-op expr=Index('THIS IS','IS')", {{"6", "whole-words-only"}});
  diagnoses("string-op expr=Concat('abc','def') maxlen=4", {{"abcdef", "not-cut"}});
  diagnoses("string-op expr=StrCompare('ab','ac')", {{"0", "compared-by-length"}, {"1", "sign-reversed"}});
}

TEST_CASE("string-op: refusals") {
  CHECK_HAS(refusal("string-op expr=SubString('abc',2,3)"), "SubString('abc', 2, 3) has no value");
  CHECK_HAS(refusal("string-op expr=Conkat('a','b')"), "Did you mean 'Concat'?");
  CHECK_HAS(refusal("string-op expr=Concat('a',2)"), "its form is Concat(s,t)");
}

TEST_CASE("string-op: difficulty") {
  grows_with_difficulty(
      "string-op", [](const Question& asked) { return std::ranges::count(asked.params.text("expr"), '('); });
}

TEST_CASE("string-op: positions may count from 0") {
  CHECK(key("string-op expr=SubString('abcdef',2,3) base=0") == "'cde'");
  CHECK(key("string-op expr=StrInsert('abc',0,'x') base=0") == "'xabc'");
  CHECK(key("string-op expr=Index('abab','b',2) base=0") == "3");
  CHECK(key("string-op expr=Index('abab','x') base=0") == "-1");
  diagnoses("string-op expr=SubString('abcdef',2,3) base=0", {{"bcd", "other-base"}});
  CHECK_HAS(refusal("string-op expr=SubString('abc',3,0) base=0"), "has no value");
}

TEST_CASE("string-op: arithmetic, and the names of exercise books") {
  CHECK(
      key("string-op expr=Replace('xyxyxyxxyxy',SubString('xyxyxyxxyxy',Index('xyxyxyxxyxy','xxy'),StrLength('xxy')+1),'ww')") ==
      "'xyxyxywwy'");
  CHECK(key("string-op expr=SUBSTR('abcdefgh',1+2*2,length('abc')-(2-1))") == "'ef'");
  CHECK(key("string-op expr=len('abcde')-2-1") == "2");
  const Document asked = question("string-op expr=len('abcde')-(2-1)*(1+1)").statement();
  CHECK_HAS(without_marks(std::get<Text>(asked.blocks.back()).en), "StrLength('abcde') - (2 - 1) * (1 + 1)");
  CHECK_HAS(refusal("string-op expr=Concat('a'+'b','c')"), "+ needs a position or a length");
  CHECK_HAS(refusal("string-op expr=1+2"), "expected one call");
  CHECK_HAS(refusal("string-op expr=len('a')*1000*1000*1000"), "has no value");
  std::string endless = "string-op expr=len('a')";
  for (int k = 0; k < 100; ++k) endless += "+1";
  CHECK_HAS(refusal(endless), "nested more than");
}

TEST_CASE("string-op: any nest of operations can be drawn") {
  const std::vector<std::string> strings{"Concat", "SubString", "Replace", "StrInsert", "StrDelete"};
  std::uint64_t seed = 0;
  for (const std::string outer :
       {"Concat", "SubString", "Replace", "StrInsert", "StrDelete", "Index", "StrLength", "StrCompare"}) {
    for (const std::string& middle : strings) {
      for (const std::string& inner : strings) {
        const Question asked =
            drawn(request(fmt::format("string-op ops={},{},{}", outer, middle, inner)), ++seed);
        CHECK(asked.params.text("expr").starts_with(outer));
      }
    }
  }
  CHECK(drawn(request("string-op ops=Concat maxlen=none"), 1).params.is("maxlen", "none"));
  CHECK_HAS(error_of([] { drawn(request("string-op ops=Replace,Index"), 1); }), "straight after SubString");
}

TEST_CASE("string-op: a question that shows its answer is not drawn") {
  CHECK_FALSE(question("string-op expr=StrLength(SubString('abcdefgh',3,5))").exercise->worth_asking());
  CHECK_FALSE(question("string-op expr=Index('abcabc','b',5)").exercise->worth_asking());
}
