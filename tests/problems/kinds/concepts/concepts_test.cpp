#include <set>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/kinds/concepts/concept_items.hpp"
#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("concept: keys") { CHECK(key("concept item=substring options=2314") == "C"); }

TEST_CASE("concept: mistakes") {
  diagnoses("concept item=substring options=2314", {{"A", "misconception"}});
  CHECK_HAS(feedback("concept item=substring options=2314", "A"), "only a subsequence");
}

TEST_CASE("concept: refusals") {
  CHECK_HAS(refusal("concept item=substrng"), "Did you mean 'substring'?");
  CHECK_HAS(refusal("concept item=substring options=1123"), "the digits 1234 in some order");
}

TEST_CASE("concept: a claim is judged in the usual words and signs") {
  accepts("concept item=blank-string-length options=1234 form=judge", {"对", "√", "T", "true", "正确", "A"});
  accepts("concept item=blank-string-length options=2134 form=judge", {"错", "×", "F", "false", "错误", "B"});
  diagnoses("concept item=blank-string-length options=2134 form=judge", {{"对", "misconception"}});
  CHECK_HAS(feedback("concept item=blank-string-length options=2134 form=judge", "对"),
            "This is true: A string of three blanks has length 3.");
}

TEST_CASE("concept: about half of the claims drawn are true, and lists come only when asked for") {
  Int true_ones = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Question claim = drawn(request("concept form=judge"), seed);
    true_ones += claim.key[0].spell() == "A" ? 1 : 0;
    REQUIRE_FALSE(claim.params.text("item").starts_with("list-"));
  }
  CHECK((true_ones > 80 && true_ones < 120));
  CHECK(drawn(request("concept chapter=lists"), 1).params.text("item").starts_with("list-"));
}

TEST_CASE("concept: every item is whole and has a name of its own in reports") {
  std::set<std::string_view> ids;
  std::set<std::string_view> names;
  for (const kinds::ListedConcept& listed : kinds::listed_concepts()) {
    INFO(listed.item->id);
    CHECK(ids.insert(listed.item->id).second);
    CHECK(names.insert(listed.mistake.done.en).second);
    CHECK(has_part(listed.item->question.zh, kinds::ConceptItem::gap) == listed.item->is_claim());
    for (const Lang lang : {Lang::zh, Lang::en}) {
      std::set<std::string_view> said{""};
      for (Int k = 0; k < option_count; ++k) {
        CHECK(said.insert(listed.item->option(k).text.in(lang)).second);
        CHECK(said.insert(listed.item->option(k).reason.in(lang)).second);
      }
    }
  }
  CHECK(ids.size() >= 100);
}

TEST_CASE("concept: picking the longest option, or the shortest, is hardly better than chance") {
  for (const Lang lang : {Lang::zh, Lang::en}) {
    for (const Int sign : {1, -1}) {
      double earned = 0;
      for (const kinds::ListedConcept& listed : kinds::listed_concepts()) {
        const auto lengths = mapped(counting(0, option_count), [&](Int k) {
          return sign * columns(listed.item->option(k).text.in(lang));
        });
        if (lengths[0] == std::ranges::max(lengths))
          earned += 1 / static_cast<double>(std::ranges::count(lengths, lengths[0]));
      }
      CHECK(earned / static_cast<double>(kinds::listed_concepts().size()) < 0.33);
    }
  }
}

TEST_CASE("concept: options that are numbers ascend") {
  for (int seed = 0; seed < 10; ++seed) {
    const Question asked = drawn(request("concept item=dimension-extent"), seed);
    CHECK(mapped(asked.exercise->own_options(), &Text::en) == std::vector<std::string>{"5", "6", "7", "8"});
  }
}
