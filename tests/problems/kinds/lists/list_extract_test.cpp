#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("list-extract: keys") {
  CHECK(key("list-extract list=((x,y,z),a,(u,t,w)) atom=t") == "Head(Tail(Head(Tail(Tail(L)))))");
}

TEST_CASE("list-extract: any nest that reaches the atom is right") {
  constexpr std::string_view twice = "list-extract list=(a,(b,c),b) atom=b";
  accepts(twice,
          {"Head(Head(Tail(L)))", "head(tail(tail(LS)))", "GetHead【GetHead【GetTail【L】】】", "H(H(T(L)))",
           "HHT(L)", "b = Head(Head(Tail(L)))", "Head(Head(Tail(L))", "Head(Head(Tail((a,(b,c),b))))"});
  marks_wrong(twice, {"Head(Tail(L))", "Head(Head(L))"});
  cannot_read(twice, {"b", "L", "Head(Head(Tail(M)))", "Head(Head(Tail(L))) or Head(L)", "Head(Head(Tail("});
  CHECK_HAS(feedback(twice, "Head(Tail(L))"), "Yours gives (b,c)");
  CHECK_HAS(feedback(twice, "Head(Head(L))"), "Head(a), which is undefined");
}

TEST_CASE("list-extract: mistakes") {
  diagnoses("list-extract list=(a,(b,c,d)) atom=c",  // Head(Tail(Head(Tail(L))))
            {{"T(H(T(H(L))))", "outside-in"},
             {"T(H(T(L)))", "last-head-missing"},
             {"H(T(T(L)))", "tail-brackets-dropped"},
             {"H(T(T(H(T(L)))))", "one-tail-too-many"},
             {"H(H(T(L)))", "one-tail-too-few"}});
}

TEST_CASE("list-extract: refusals") { CHECK_HAS(refusal("list-extract list=(a,b) atom=c"), "no atom 'c'"); }

TEST_CASE("list-extract: difficulty") {
  grows_with_difficulty("list-extract", [](const Question& asked) { return asked.key[0].spell().size(); });
}
