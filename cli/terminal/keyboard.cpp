#include "cli/terminal/keyboard.hpp"

#include <histedit.h>

#include <cstdio>
#include <cwchar>

#include "cli/terminal/console.hpp"
#include "common/system/decode.hpp"
#include "common/system/platform.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill::cli {

struct Keyboard::Editor {
  explicit Editor(const std::function<bool()>& condition) : give_up(condition) {
    constexpr int lines_kept = 100;
    HistEvent event;
    history(recalled.get(), &event, H_SETSIZE, lines_kept);
    el_set(line.get(), EL_CLIENTDATA, this);
    el_set(line.get(), EL_EDITOR, "emacs");
    el_set(line.get(), EL_HIST, history, recalled.get());
    el_set(line.get(), EL_PROMPT, current_prompt);
    el_set(line.get(), EL_GETCFN, next_character);
    el_set(line.get(), EL_BIND, "\033[3~", "ed-delete-next-char", nullptr);
  }

  static Editor& of(EditLine* line) {
    void* editor = nullptr;
    el_get(line, EL_CLIENTDATA, &editor);
    return *static_cast<Editor*>(editor);
  }

  static char* current_prompt(EditLine* line) { return of(line).prompt.data(); }

  static int next_character(EditLine* line, wchar_t* character) {
    std::mbstate_t state{};
    while (const auto byte = platform::input_byte(of(line).give_up)) {
      const std::size_t length = std::mbrtowc(character, &*byte, 1, &state);
      if (length <= 1) return 1;
      if (length == static_cast<std::size_t>(-1)) state = {};  // not UTF-8
    }
    return -1;
  }

  std::optional<std::string> read() {
    el_set(line.get(), EL_PREP_TERM, 1);  // before the prompt shows, or a quick key would miss the editor
    int count = 0;
    const char* text = el_gets(line.get(), &count);
    if (text == nullptr || count <= 0) return std::nullopt;
    HistEvent event;
    if (!trim(text).empty()) history(recalled.get(), &event, H_ENTER, text);
    return printable(trim(text));
  }

  std::unique_ptr<::History, void (*)(::History*)> recalled{history_init(), history_end};
  std::unique_ptr<EditLine, void (*)(EditLine*)> line{el_init("dsdrill", stdin, stdout, stderr), el_end};
  const std::function<bool()>& give_up;
  std::string prompt;
};

namespace {

std::optional<std::string> plain_line(const std::function<bool()>& give_up) {
  std::string bytes;
  std::optional<char> byte = platform::input_byte(give_up);
  if (!byte) return std::nullopt;
  for (; byte && *byte != '\n'; byte = platform::input_byte(give_up)) {
    if (bytes.size() <= longest_answer) bytes += *byte;
  }
  return std::string(trim(decode_line(bytes)));
}

}  // namespace

Keyboard::Keyboard() {
  if (!platform::is_terminal(stdin) || !platform::is_terminal(stdout)) return;
  platform::use_utf8_locale();  // libedit drops what the locale cannot spell
  editor_ = std::make_unique<Editor>(give_up_);
}

Keyboard::~Keyboard() = default;

std::optional<std::string> Keyboard::line(const std::string& prompt) {
  if (platform::interrupted()) return std::nullopt;
  if (editor_) {
    editor_->prompt = prompt;
  } else {
    print(prompt);
  }
  std::fflush(stdout);
  std::optional<std::string> typed = editor_ ? editor_->read() : plain_line(give_up_);
  if (platform::interrupted() || give_up_()) typed.reset();
  if (!typed || (!editor_ && !platform::is_terminal(stdin))) print(excerpt(typed.value_or(""), 70) + "\n");
  return typed;
}

}  // namespace dsdrill::cli
