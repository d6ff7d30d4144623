#pragma once

#include <map>
#include <string>

#include "problems/model/question.hpp"

namespace dsdrill::test {

/// The chance that the right option is picked by taking the one with the lowest measure, ties sharing.
double lowest(const std::vector<double>& measures, Int right);

/// Ways to pick an option without reading the question: by letter, by length, by likeness, by its neighbours.
class Guessing {
 public:
  void try_on(const Question& question);
  /// The way that did best, and the share of the questions that it got right.
  [[nodiscard]] std::pair<std::string, double> best() const;

 private:
  std::map<std::string, double> hits_;
  double questions_ = 0;
};

}  // namespace dsdrill::test
