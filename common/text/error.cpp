#include "common/text/error.hpp"

#include "common/text/unicode.hpp"

namespace dsdrill {
InputError InputError::in_file(std::string_view file) const {
  return InputError(about_file(file, message_, line_));
}

Text about_file(std::string_view file, const Text& message, Int line) {
  const std::string place = line > 0 ? fmt::format("{}:{}", file, line) : std::string(file);
  return tr("{}: {}", "{}: {}", printable(place), message);
}

Text about_line(Int line, const Text& message) {
  return line > 0 ? tr("第 {} 行：", "Line {}:", line).then(message) : message;
}

}  // namespace dsdrill
