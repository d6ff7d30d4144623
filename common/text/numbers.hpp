#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace dsdrill {

using Int = std::int64_t;

/// A decimal number and nothing else. Leading zeros do not make it octal.
std::optional<Int> parse_int(std::string_view text);
std::optional<std::uint64_t> parse_unsigned(std::string_view text);
std::optional<double> parse_decimal(std::string_view text);

/// To two decimal places, and a number written so without trailing zeros.
double hundredths(double value);
std::string decimal(double value);

}  // namespace dsdrill
