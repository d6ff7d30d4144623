#include "cli/quiz/keyboard.hpp"

#include <histedit.h>

#include <cstdio>

#include "cli/console.hpp"
#include "common/decode.hpp"
#include "common/platform.hpp"
#include "common/unicode.hpp"

namespace dsdrill::quiz {

struct Keyboard::Editor {
  Editor() {
    constexpr int lines_kept = 100;
    HistEvent event;
    history(recalled.get(), &event, H_SETSIZE, lines_kept);
    el_set(line.get(), EL_CLIENTDATA, this);
    el_set(line.get(), EL_EDITOR, "emacs");
    el_set(line.get(), EL_HIST, history, recalled.get());
    el_set(line.get(), EL_PROMPT, current_prompt);
    el_set(line.get(), EL_BIND, "\033[3~", "ed-delete-next-char", nullptr);
  }

  static char* current_prompt(EditLine* line) {
    void* editor = nullptr;
    el_get(line, EL_CLIENTDATA, &editor);
    return static_cast<Editor*>(editor)->prompt.data();
  }

  std::optional<std::string> read() {
    int count = 0;
    const char* text = el_gets(line.get(), &count);
    if (text == nullptr || count <= 0) return std::nullopt;
    HistEvent event;
    if (!trim(text).empty()) history(recalled.get(), &event, H_ENTER, text);
    return printable(trim(text));
  }

  std::unique_ptr<::History, void (*)(::History*)> recalled{history_init(), history_end};
  std::unique_ptr<EditLine, void (*)(EditLine*)> line{el_init("dsdrill", stdin, stdout, stderr), el_end};
  std::string prompt;
};

namespace {

std::optional<std::string> plain_line() {
  std::string bytes;
  int c = std::getchar();
  if (c == EOF) return std::nullopt;
  for (; c != EOF && c != '\n'; c = std::getchar()) {
    if (bytes.size() <= longest_answer) bytes += static_cast<char>(c);
  }
  return std::string(trim(decode_name(bytes)));
}

}  // namespace

Keyboard::Keyboard() {
  if (!platform::is_terminal(stdin) || !platform::is_terminal(stdout)) return;
  platform::use_utf8_locale();  // libedit drops what the locale cannot spell
  editor_ = std::make_unique<Editor>();
}

Keyboard::~Keyboard() = default;

std::optional<std::string> Keyboard::line(const std::string& prompt) {
  if (platform::interrupted()) return std::nullopt;
  if (editor_) {
    editor_->prompt = prompt;
  } else {
    cli::print(prompt);
  }
  std::fflush(stdout);
  std::optional<std::string> typed = editor_ ? editor_->read() : plain_line();
  if (platform::interrupted()) typed.reset();
  if (!typed || (!editor_ && !platform::is_terminal(stdin)))
    cli::print(excerpt(typed.value_or(""), 70) + "\n");
  return typed;
}

}  // namespace dsdrill::quiz
