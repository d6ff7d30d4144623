#include "common/text/numbers.hpp"

#include <fmt/core.h>

#include <charconv>
#include <cmath>
#include <cstdlib>

namespace dsdrill {
namespace {

template <class Number>
std::optional<Number> parse_whole_text(std::string_view text) {
  Number value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

}  // namespace

std::optional<Int> parse_int(std::string_view text) { return parse_whole_text<Int>(text); }

std::optional<std::uint64_t> parse_unsigned(std::string_view text) {
  return parse_whole_text<std::uint64_t>(text);
}

std::optional<double> parse_decimal(std::string_view text) {
  // libc++ has no from_chars for it. strtod would also take blanks, a plus sign, hexadecimal and "inf".
  if (text.empty() || text[0] == '+' || text.find_first_not_of("0123456789.eE+-") != std::string_view::npos)
    return std::nullopt;
  const std::string digits(text);
  char* end = nullptr;
  const double value = std::strtod(digits.c_str(), &end);
  return *end == 0 && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

double hundredths(double value) { return std::round(value * 100) / 100 + 0.0; }

std::string decimal(double value) { return fmt::format("{}", hundredths(value)); }

}  // namespace dsdrill
