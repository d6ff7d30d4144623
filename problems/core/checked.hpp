#pragma once

#include <cstdint>
#include <stdexcept>

namespace dsdrill::core {

using Int = std::int64_t;

// Arithmetic that throws std::overflow_error where the built-in kind would wrap around.

inline Int add(Int a, Int b) {
  Int sum = 0;
  if (__builtin_add_overflow(a, b, &sum)) throw std::overflow_error("sum does not fit in 64 bits");
  return sum;
}

inline Int subtract(Int a, Int b) {
  Int difference = 0;
  if (__builtin_sub_overflow(a, b, &difference))
    throw std::overflow_error("difference does not fit in 64 bits");
  return difference;
}

inline Int multiply(Int a, Int b) {
  Int product = 0;
  if (__builtin_mul_overflow(a, b, &product)) throw std::overflow_error("product does not fit in 64 bits");
  return product;
}

/// 1 + 2 + ... + n
inline Int triangular_number(Int n) {
  return n % 2 == 0 ? multiply(n / 2, add(n, 1)) : multiply(n, add(n, 1) / 2);
}

}  // namespace dsdrill::core
