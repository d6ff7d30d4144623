#include "cli/terminal/keyboard.hpp"

#include <cstdio>

#include "cli/terminal/console.hpp"
#include "common/system/decode.hpp"
#include "common/system/platform.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill::cli {

namespace {

std::optional<std::string> plain_line(const std::function<bool()>& give_up) {
  std::string bytes;
  std::optional<char> byte = platform::input_byte(give_up);
  if (!byte) return std::nullopt;
  for (; byte && *byte != '\n'; byte = platform::input_byte(give_up)) {
    if (bytes.size() <= longest_answer) bytes += *byte;
  }
  return decode_line(bytes);
}

}  // namespace

Keyboard::Keyboard() {
  if (platform::is_terminal(stdin) && platform::is_terminal(stdout)) editor_ = platform::line_editor();
}

std::optional<std::string> Keyboard::line(const std::string& prompt) {
  if (platform::interrupted()) return std::nullopt;
  if (!editor_) print(prompt);
  std::fflush(stdout);
  std::optional<std::string> typed = editor_ ? editor_(prompt, give_up_) : plain_line(give_up_);
  if (platform::interrupted() || give_up_()) typed.reset();
  if (typed) typed = printable(trim(*typed));
  if (!typed || (!editor_ && !platform::is_terminal(stdin))) print(excerpt(typed.value_or(""), 70) + "\n");
  return typed;
}

}  // namespace dsdrill::cli
