#pragma once

#include <memory>
#include <optional>
#include <string>

namespace dsdrill::quiz {

/// Lines from the student: with editing at a terminal, else plainly from standard input.
class Keyboard {
 public:
  Keyboard();
  ~Keyboard();

  [[nodiscard]] bool interactive() const { return editor_ != nullptr; }

  /// None at the end of input or after Ctrl-C.
  std::optional<std::string> line(const std::string& prompt);

 private:
  struct Editor;
  std::unique_ptr<Editor> editor_;
};

}  // namespace dsdrill::quiz
