#include "generator/dealer.hpp"

#include <set>

#include "problems/set/key.hpp"
#include "tests/support/catch.hpp"

using namespace dsdrill;

namespace {

struct Dealt {
  std::vector<Questions> papers;
  std::vector<Text> warnings;
};

Dealt deal(const std::string& entries, Int count) {
  const Blueprint blueprint = parse_blueprint("questions:\n" + entries);
  Dealer dealer(blueprint, 7);
  return {dealer.deal(count), dealer.warnings()};
}

}  // namespace

TEST_CASE("students get different questions in the same conventions") {
  const auto [papers, warnings] =
      deal("- {kind: next, count: 2}\n- nextval\n- packed-index\n- triplets\n- transpose\n", 150);
  CHECK(warnings.empty());
  for (std::size_t slot = 0; slot < papers[0].size(); ++slot) {
    std::set<std::uint64_t> different;
    for (const Questions& paper : papers) {
      different.insert(paper[slot].identity());
      paper[slot].params.for_each([&](const Parameter& parameter, const std::string& value) {
        if (parameter.is_convention()) REQUIRE(value == papers[0][slot].params.text(parameter.name));
      });
    }
    CHECK(different.size() == papers.size());
  }
  for (const Questions& paper : papers) {
    CHECK(std::set{paper[0].params.text("pattern"), paper[1].params.text("pattern"),
                   paper[2].params.text("pattern")}
              .size() == 3);
  }
}

TEST_CASE("a small kind is used up before any question is shared, and then there is a warning") {
  // Four concepts of generalized lists are of medium difficulty.
  const std::string entry = "- {kind: concept, chapter: lists}\n";
  const auto [papers, warnings] = deal(entry, 4);
  std::set<std::uint64_t> different;
  for (const Questions& paper : papers) different.insert(paper[0].identity());
  CHECK(different.size() == 4);
  CHECK(warnings.empty());
  CHECK_HAS(deal(entry, 5).warnings.at(0).en, "q1 (concept)");
}

TEST_CASE("a question that the paper's conventions leave nothing for takes others, with a warning") {
  const auto [papers, warnings] = deal("- {kind: array-formula, count: 2}\n", 1);
  CHECK(papers[0][0].params.text("base") == papers[0][1].params.text("base"));
  CHECK(papers[0][0].params.text("order") != papers[0][1].params.text("order"));
  CHECK_HAS(warnings.at(0).en, "q2 (array-formula): no question was left in the paper's conventions");
}

TEST_CASE("more questions or more papers change none before them") {
  const std::string entries =
      "- {kind: pm, difficulty: easy}\n- {kind: next, difficulty: easy, form: choice}\n";
  const Dealt first = deal(entries, 140);
  Dealt longer = deal(entries + "- {kind: nextval, difficulty: easy}\n", 200);
  for (std::size_t k = 0; k < first.papers.size(); ++k) {
    longer.papers[k].pop_back();
    REQUIRE(key_text({}, {"1"}, first.papers[k]) == key_text({}, {"1"}, longer.papers[k]));
  }
}

TEST_CASE("a class sums lines that shrink, or none of it does") {
  for (const char* more :
       {"", ", order: row", ", order: column", ", base: 0", ", lines: growing", ", lines: shrinking"}) {
    std::set<bool> in_n;  // only the formula for lines that shrink needs n
    for (const Questions& paper :
         deal(fmt::format("- {{kind: packed-formula, region: stored{}}}\n", more), 30).papers)
      in_n.insert(has_part(paper[0].key[0].spell(), "n"));
    CHECK(in_n.size() == 1);
  }
}

TEST_CASE("a pinned question that pays a guess is asked, with a warning") {
  const auto [papers, warnings] = deal("- {kind: next, pattern: adadaaca, base: 1}\n", 1);
  REQUIRE(warnings.size() == 1);
  CHECK_HAS(warnings[0].en, "q1 (next): as it is pinned");
  CHECK(deal("- {kind: next, base: 1}\n", 1).warnings.empty());
}
