#include "tests/support/guessing.hpp"

#include <algorithm>

#include "common/lists.hpp"

namespace dsdrill::test {

double lowest(const std::vector<double>& measures, Int right) {
  return measures[right] == std::ranges::min(measures)
             ? 1.0 / static_cast<double>(std::ranges::count(measures, measures[right]))
             : 0;
}

void Guessing::try_on(const Question& question) {
  ++questions_;
  const Int right = question.key[0].as<Choice>().index;
  hits_[std::string("letter ") + Choice{right}.letter()] += 1;
  std::map<std::string, std::vector<double>> measures;
  std::vector<double> values;
  for (const std::string& option : question.options) {
    measures["shortest"].push_back(static_cast<double>(option.size()));
    measures["longest"].push_back(-static_cast<double>(option.size()));
    measures["most like the others"].push_back(sum(question.options, [&](const std::string& other) {
      double differing = 0;
      for (std::size_t k = 0; k < std::max(option.size(), other.size()); ++k)
        differing += k < option.size() && k < other.size() && option[k] == other[k] ? 0 : 1;
      return differing;
    }));
    if (const auto value = parse_decimal(option)) values.push_back(*value);
  }
  if (values.size() == 4) {
    hits_[fmt::format(
        "rank {}", std::ranges::count_if(values, [&](double value) { return value < values[right]; }))] += 1;
    for (const double value : values) {
      const auto beside = std::ranges::count(values, value + 1) + std::ranges::count(values, value - 1);
      measures["inside a run"].push_back(-static_cast<double>(beside));
      measures["outside a run"].push_back(static_cast<double>(beside));
    }
  }
  for (const auto& [name, measured] : measures) hits_[name] += lowest(measured, right);
}

std::pair<std::string, double> Guessing::best() const {
  const auto most = std::ranges::max_element(hits_, {}, [](const auto& entry) { return entry.second; });
  return {most->first, most->second / questions_};
}

}  // namespace dsdrill::test
