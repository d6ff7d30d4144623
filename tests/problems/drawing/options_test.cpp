#include <algorithm>
#include <array>
#include <map>

#include "problems/answers/shapes/choice.hpp"
#include "problems/kinds/concepts/concept_items.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"
#include "tests/support/setting.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

const int draws = 4 * seeds() + 200;

/// How often the right option is the one with the lowest measure, ties sharing.
double lowest(const std::vector<double>& measures, Int right) {
  return measures[right] == std::ranges::min(measures)
             ? 1.0 / static_cast<double>(std::ranges::count(measures, measures[right]))
             : 0;
}

/// Adds to each way of guessing its chance on this question.
void try_guessing(const Question& question, std::map<std::string, double>& hits) {
  const Int right = question.key[0].as<Choice>().index;
  hits[std::string("letter ") + Choice{right}.letter()] += 1;
  std::map<std::string, std::vector<double>> measures;
  std::vector<double> values;
  for (const std::string& option : question.options) {
    measures["shortest"].push_back(static_cast<double>(option.size()));
    measures["longest"].push_back(-static_cast<double>(option.size()));
    if (const auto value = parse_decimal(option)) values.push_back(*value);
  }
  if (values.size() == 4) {
    hits[fmt::format(
        "rank {}", std::ranges::count_if(values, [&](double value) { return value < values[right]; }))] += 1;
    for (const double value : values) {
      const auto beside = std::ranges::count(values, value + 1) + std::ranges::count(values, value - 1);
      measures["inside a run"].push_back(-static_cast<double>(beside));
      measures["outside a run"].push_back(static_cast<double>(beside));
    }
  }
  for (const auto& [name, measured] : measures) hits[name] += lowest(measured, right);
}

}  // namespace

TEST_CASE("no way of guessing does much better than one in four") {
  for (const Kind& kind : catalogue()) {
    if (!kind.has_choice_form) continue;
    std::map<std::string, double> hits;
    int with_mistake = 0;
    for (int seed = 0; seed < draws; ++seed) {
      const Question question = drawn({&kind, Params(kind.parameters), Difficulty::medium, true}, seed);
      try_guessing(question, hits);
      with_mistake += std::ranges::any_of(std::array{"A", "B", "C", "D"}, [&](const char* letter) {
        return mark_question(question, {letter}, Scoring::partial)[0].mistake != nullptr;
      });
    }
    for (const auto& [way, count] : hits) {
      INFO(kind.name << ": " << way);
      CHECK(count / draws < 0.38);
    }
    INFO(kind.name);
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
