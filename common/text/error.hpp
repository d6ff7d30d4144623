#pragma once

#include <exception>
#include <string>
#include <string_view>

#include "common/text/text.hpp"

namespace dsdrill {

/// An input that cannot be used. The message names the cause and the way to mend it.
class InputError : public std::exception {
 public:
  explicit InputError(Text message, Int line = 0) : message_(std::move(message)), line_(line) {}

  [[nodiscard]] const char* what() const noexcept override { return message_.en.c_str(); }
  [[nodiscard]] const Text& message() const { return message_; }
  [[nodiscard]] Int line() const { return line_; }

  /// The same error, at this line unless it knows its own.
  [[nodiscard]] InputError at_line(Int line) const { return InputError(message_, line_ > 0 ? line_ : line); }

  /// The same error with "file:line: " in front.
  [[nodiscard]] InputError in_file(std::string_view file) const;

 private:
  Text message_;
  Int line_;
};

/// "file:line: message", or without a line "file: message".
Text about_file(std::string_view file, const Text& message, Int line = 0);
/// "Line 3: message", where the file goes without saying; without a line, just the message.
Text about_line(Int line, const Text& message);

/// What `job` returns. An InputError that it throws gets the file's name.
template <class Job>
auto naming_file(std::string_view file, const Job& job) {
  try {
    return job();
  } catch (const InputError& error) {
    throw error.in_file(file);
  }
}

}  // namespace dsdrill
