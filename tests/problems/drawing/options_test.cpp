#include <algorithm>
#include <array>

#include "problems/answers/shapes/choice.hpp"
#include "problems/kinds/concepts/concept_items.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/guessing.hpp"
#include "tests/support/questions.hpp"
#include "tests/support/setting.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

TEST_CASE("no way of guessing does much better than one in four") {
  const int draws = 4 * seeds() + 200;
  for (const Kind& kind : catalogue()) {
    if (!kind.has_choice_form || !is_under_test(kind)) continue;
    Guessing guessing;
    int with_mistake = 0;
    for (int seed = 0; seed < draws; ++seed) {
      const Question question = drawn({&kind, Params(kind.parameters), Difficulty::medium, true}, seed);
      guessing.try_on(question);
      with_mistake += std::ranges::any_of(std::array{"A", "B", "C", "D"}, [&](const char* letter) {
        return mark_question(question, {letter}, Scoring::partial)[0].mistake != nullptr;
      });
    }
    const auto [way, hits] = guessing.best();
    INFO(kind.name << ": " << way);
    CHECK(hits < 0.38);
    CHECK(with_mistake > draws * 0.9);
  }
}

TEST_CASE("the right option of a concept is not told by its length") {
  for (const Lang lang : {Lang::zh, Lang::en}) {
    double longest = 0;
    double shortest = 0;
    int items = 0;
    for (const auto& chapter : {kinds::string_concepts(), kinds::array_concepts()}) {
      for (const kinds::ConceptItem& item : chapter) {
        std::vector<double> lengths;
        for (Int k = 0; k < option_count; ++k)
          lengths.push_back(static_cast<double>(item.option(k).text.in(lang).size()));
        shortest += lowest(lengths, 0);
        for (double& length : lengths) length = -length;
        longest += lowest(lengths, 0);
        ++items;
      }
    }
    CHECK(items >= 30);
    CHECK(longest / items < 0.38);
    CHECK(shortest / items < 0.38);
  }
}

TEST_CASE("striking out the triplet tables that are not in row order leaves three at least") {
  for (const char* spec : {"transpose", "triplets header=no", "sparse-op"}) {
    Request asked = request(spec);
    asked.choice = true;
    for (int seed = 0; seed < 50; ++seed) {
      const Question choice = drawn(asked, seed);
      int in_order = 0;
      for (Int k = 0; k < option_count; ++k)
        in_order += std::ranges::is_sorted(choice.option_value(k).value().grid().rows) ? 1 : 0;
      INFO(spec << " " << seed);
      CHECK(in_order >= 3);
    }
  }
}
