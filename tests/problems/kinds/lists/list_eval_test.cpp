#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("list-eval: keys") {
  CHECK(key("list-eval list=(a,(b,c)) ops=T") == "((b,c))");
  CHECK(key("list-eval list=((a,b),(c,d)) ops=THT") == "(d)");
  CHECK(key("list-eval list=(a,(b,c)) ops=GetHead（GetTail（L））") == "(b,c)");
  CHECK(key("list-eval list=((),()) ops=H") == "()");
}

TEST_CASE("list-eval: spellings") {
  constexpr std::string_view tail = "list-eval list=(a,(b,c)) ops=T";
  accepts(tail, {"（（b，c））", "( (b c) )", "Tail(L) = ((b,c))", "答：((B,C))。", "[[b, c]]", "'((b,c))'"});
  marks_wrong(tail, {"(b,c)", "(((b,c)))", "((c,b))", "b"});
  cannot_read(tail, {"b,c", "((b,c)", "((b,c)) or (b,c)", "((b,,c))"});
  accepts("list-eval list=(a) ops=T", {"空表", "( )", "∅", "NIL"});
  accepts("list-eval list=(a,b) ops=H", {"a", "A", "原子a"});
  marks_wrong("list-eval list=(a,A) ops=H", {"A", "(a)"});
}

TEST_CASE("list-eval: mistakes") {
  diagnoses("list-eval list=((a,b),(c,d)) ops=HT",
            {{"c", "tail-brackets-dropped"}, {"(b)", "outside-in"}, {"((c,d))", "head-in-brackets"}});
  diagnoses("list-eval list=(a,b,c) ops=T", {{"c", "tail-as-last-element"}});
  diagnoses("list-eval list=((a,b),c) ops=H", {{"a", "head-as-first-atom"}});
}

TEST_CASE("list-eval: refusals") {
  CHECK_HAS(refusal("list-eval list=(a,b) ops=HH"), "Step 2 from the inside is Head(a), which is undefined");
  CHECK_HAS(refusal("list-eval list=(a,b) ops=HX"), "Write ops as Head(Tail(L))");
}

TEST_CASE("list-eval: difficulty") { grows_with_difficulty("list-eval", "ops"); }
