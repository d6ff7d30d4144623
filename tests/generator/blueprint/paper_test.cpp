#include "generator/blueprint/paper.hpp"

#include <set>

#include "generator/blueprint/presets.hpp"
#include "tests/support/checks.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

std::vector<std::string> values_on_paper(const Blueprint& blueprint, std::string_view name,
                                         std::uint64_t seed = 1) {
  std::vector<std::string> values;
  for (const Question& question : deal_paper(blueprint, seed)) {
    if (question.params.takes(name) && question.params.has(name))
      values.push_back(question.params.text(name));
  }
  return values;
}

std::string values_said(const std::string& blueprint, std::string_view name, std::uint64_t seed = 1) {
  return join(values_on_paper(parse_blueprint(blueprint), name, seed), " ");
}

}  // namespace

TEST_CASE("unpinned conventions hold for a whole paper, and vary from set to set") {
  std::set<std::string> bases;
  for (std::uint64_t seed = 1; seed <= 6; ++seed) {
    for (const std::string_view name : {"base", "array-base", "order", "header"}) {
      const auto values = values_on_paper(find_preset("all")->blueprint(), name, seed);
      INFO(name << " with seed " << seed);
      CHECK(std::set(values.begin(), values.end()).size() == 1);
      if (name == "base") bases.insert(values[0]);
    }
  }
  CHECK(bases.size() == 2);
}

TEST_CASE("a question's pin wins over the paper's convention, and that over the book's") {
  CHECK(values_said("base: 0\nquestions: [next, {kind: nextval, base: 1}, triplets]", "base") == "0 1 0");
  CHECK(values_said("book: 严蔚敏\nquestions: [next, triplets]", "base") == "1 1");
  CHECK(values_said("book: 严蔚敏\nbase: 0\nquestions: [next, triplets]", "base") == "0 0");
  CHECK(values_said("book: 严蔚敏\nquestions: [next, {kind: next, book: 王道}]", "book") == "严蔚敏 王道");
  CHECK(values_said("order: 列优先\nquestions: [array-address, packed-index]", "order") == "column column");
  for (std::uint64_t seed = 1; seed <= 6; ++seed)
    CHECK(values_said("questions: [next, {kind: nextval, base: 0}, triplets]", "base", seed) == "0 0 0");
}

TEST_CASE("a convention or section that cannot be used names its line") {
  for (const auto& [text, message] :
       {std::pair{"base: 2\nquestions: [next]", "line 1: base cannot be '2'"},
        {"book: Knuth\nquestions: [next]", "line 1: book cannot be 'Knuth'"},
        {"shape: band\nquestions: [packed-formula]", "line 1: packed-formula: shape cannot be 'band'"},
        {"round: half\nquestions: [next]", "line 1: round cannot be 'half'"},
        {"minutes: 0\nquestions: [next]", "line 1: minutes cannot be '0'"},
        {"questions:\n- next\n- section: B", "line 3: This section has no questions"},
        {"questions:\n- {section: A, kind: next}", "line 2: A section is an item of its own"},
        {"questions:\n- kind: own\n  text: pad with # signs", "line 3: What follows #"},
        {"questions:\n- {kind: next, form: judge}", "line 2: next has no true-or-false form"}}) {
    CHECK_HAS(error_of([blueprint = text] { parse_blueprint(blueprint); }), message);
  }
}

TEST_CASE("generalized lists are in their own preset, and not in those of the exam's chapters") {
  const auto asks_lists = [](std::string_view preset) {
    return std::ranges::any_of(find_preset(preset)->blueprint().entries, [](const Blueprint::Entry& entry) {
      return entry.request.kind->topic->name == "lists";
    });
  };
  CHECK((asks_lists("lists") && asks_lists("all")));
  CHECK_FALSE((asks_lists("408") || asks_lists("arrays") || asks_lists("strings")));
}
