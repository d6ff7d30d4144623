#pragma once

#include <exception>
#include <string>
#include <string_view>
#include <vector>

#include "common/text.hpp"

namespace dsdrill {

/// An input that cannot be used. The message names the cause and the way to mend it.
class InputError : public std::exception {
 public:
  explicit InputError(Text message, Int line = 0) : message_(std::move(message)), line_(line) {}

  [[nodiscard]] const char* what() const noexcept override { return message_.en.c_str(); }
  [[nodiscard]] const Text& message() const { return message_; }
  [[nodiscard]] Int line() const { return line_; }

  /// The same error with "file:line: " in front.
  [[nodiscard]] InputError in_file(std::string_view file) const;

 private:
  Text message_;
  Int line_;
};

/// "Unknown kind 'nxet'. Did you mean 'next'?", or the known names when none is close.
Text unknown_name(const Text& what, std::string_view name, const std::vector<std::string>& known);

}  // namespace dsdrill
