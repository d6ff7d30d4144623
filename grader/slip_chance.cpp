#include "grader/slip_chance.hpp"

#include <cmath>

namespace dsdrill {

double chance_of_slip(const Answer& key, const Answer& given, Int wrong_cells) {
  if (std::holds_alternative<Table>(key)) return std::pow(0.25, wrong_cells);
  if (std::holds_alternative<Triplets>(key) || std::holds_alternative<Matrix>(key))
    return std::pow(0.02, wrong_cells);
  if (std::holds_alternative<Characters>(key)) return 0.001;
  if (std::holds_alternative<Pair>(key)) return 0.05;
  const auto* number = std::get_if<Number>(&key);
  if (number == nullptr || number->style == Number::Style::sign) return 1;
  if (!number->value.whole()) return 0.05;
  return 1 / (4 + 2 * std::abs(static_cast<double>(number->value.top()) -
                               static_cast<double>(std::get<Number>(given).value.top())));
}

}  // namespace dsdrill
