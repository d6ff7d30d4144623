#pragma once

#include "problems/answers/formula/evaluator.hpp"
#include "problems/answers/shapes/formula.hpp"
#include "problems/model/question.hpp"

/// For checking a kind's formula against the core library, cell by cell.
namespace dsdrill::test {

struct Convention {
  std::string spec;
  core::Order order;
  Int base;
  Int array_base;
};

inline std::vector<Convention> every_convention() {
  std::vector<Convention> all;
  for (const auto& [name, order] : {std::pair{"row", core::Order::row}, {"column", core::Order::column}}) {
    for (const Int base : {0, 1}) {
      for (const Int array_base : {0, 1})
        all.push_back(
            {fmt::format("order={} base={} array-base={}", name, base, array_base), order, base, array_base});
    }
  }
  return all;
}

inline Rational key_at(const Question& asked, const Point& point, Int part = 0) {
  return Evaluator(*asked.key[part].as<Formula>().expression, Division::exact).at(point).small.value();
}

}  // namespace dsdrill::test
