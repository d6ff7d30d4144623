#include "quiz/fsrs.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace dsdrill::fsrs {
namespace {

constexpr std::array w{0.212,  1.2931, 2.3065, 8.2956, 6.4133, 0.8334, 3.0194, 0.001,  1.8722, 0.1666, 0.796,
                       1.4835, 0.0614, 0.2629, 1.6483, 0.6014, 1.8729, 0.5425, 0.0912, 0.0658, 0.1542};
constexpr double least_stability = 0.001;

double value_of(Grade grade) { return static_cast<int>(grade); }
double initial_difficulty(Grade grade) { return w[4] - std::exp(w[5] * (value_of(grade) - 1)) + 1; }

double next_stability(Memory memory, Grade grade, Int days) {
  const auto [s, d] = memory;
  if (days < 1) {
    const double factor = std::exp(w[17] * (value_of(grade) - 3 + w[18])) * std::pow(s, -w[19]);
    return s * (grade >= Grade::good ? std::max(factor, 1.0) : factor);
  }
  const double forgotten = 1 - retrievability(memory, days);
  if (grade == Grade::again) {
    return std::min(w[11] * std::pow(d, -w[12]) * (std::pow(s + 1, w[13]) - 1) * std::exp(w[14] * forgotten),
                    s / std::exp(w[17] * w[18]));
  }
  const double effort = (grade == Grade::hard ? w[15] : 1) * (grade == Grade::easy ? w[16] : 1);
  return s *
         (1 + std::exp(w[8]) * (11 - d) * std::pow(s, -w[9]) * (std::exp(w[10] * forgotten) - 1) * effort);
}

}  // namespace

Memory first_review(Grade grade) {
  return {w.at(static_cast<std::size_t>(grade) - 1), std::clamp(initial_difficulty(grade), 1.0, 10.0)};
}

Memory review(Memory memory, Grade grade, Int days) {
  const double moved = memory.difficulty - w[6] * (value_of(grade) - 3) * (10 - memory.difficulty) / 9;
  return {std::max(least_stability, next_stability(memory, grade, days)),
          std::clamp(w[7] * initial_difficulty(Grade::easy) + (1 - w[7]) * moved, 1.0, 10.0)};
}

double retrievability(Memory memory, Int days) {
  const double factor = std::pow(0.9, -1 / w[20]) - 1;
  return std::pow(1 + factor * static_cast<double>(std::max<Int>(0, days)) / memory.stability, -w[20]);
}

}  // namespace dsdrill::fsrs
