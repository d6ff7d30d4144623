#pragma once

#include <functional>
#include <optional>
#include <string>

#include "common/system/platform.hpp"

namespace dsdrill::cli {

/// Lines from the student: with editing at a terminal, else plainly from standard input.
class Keyboard {
 public:
  Keyboard();

  [[nodiscard]] bool interactive() const { return editor_ != nullptr; }

  /// From now on, waiting for a line ends once this is true.
  void give_up_when(std::function<bool()> condition) { give_up_ = std::move(condition); }

  /// None at the end of input, after Ctrl-C, or on giving up.
  std::optional<std::string> line(const std::string& prompt);

 private:
  std::function<bool()> give_up_ = [] { return false; };
  platform::LineEditor editor_;
};

}  // namespace dsdrill::cli
