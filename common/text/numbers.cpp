#include "common/text/numbers.hpp"

#include <fmt/core.h>

#include <charconv>
#include <cmath>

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
  const auto value = parse_whole_text<double>(text);
  return value && std::isfinite(*value) ? value : std::nullopt;
}

double hundredths(double value) { return std::round(value * 100) / 100 + 0.0; }

std::string decimal(double value) { return fmt::format("{}", hundredths(value)); }

}  // namespace dsdrill
