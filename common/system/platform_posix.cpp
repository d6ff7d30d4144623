#include "common/system/platform.hpp"
#include "common/text/strings.hpp"

#include <fcntl.h>
#include <histedit.h>
#include <iconv.h>
#include <langinfo.h>
#include <poll.h>
#include <sched.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <clocale>
#include <csignal>
#include <cstdlib>
#include <cwchar>
#include <system_error>

namespace dsdrill::platform {
namespace {

std::atomic<bool> interrupt_seen = false;

void note_interrupt(int /*signal*/) { interrupt_seen = true; }

/// libedit drops what the locale cannot spell.
void use_utf8_locale() {
  if (std::setlocale(LC_CTYPE, "") == nullptr || std::string_view(nl_langinfo(CODESET)) != "UTF-8") {
    std::setlocale(LC_CTYPE, "C.UTF-8");
  }
}

class Libedit {
 public:
  Libedit() {
    constexpr int lines_kept = 100;
    HistEvent event;
    history(recalled_.get(), &event, H_SETSIZE, lines_kept);
    el_set(line_.get(), EL_CLIENTDATA, this);
    el_set(line_.get(), EL_EDITOR, "emacs");
    el_set(line_.get(), EL_HIST, history, recalled_.get());
    el_set(line_.get(), EL_PROMPT, current_prompt);
    el_set(line_.get(), EL_GETCFN, next_character);
    el_set(line_.get(), EL_BIND, "\033[3~", "ed-delete-next-char", nullptr);
  }

  std::optional<std::string> read(const std::string& prompt, const GiveUp& give_up) {
    prompt_ = prompt;
    give_up_ = give_up;
    el_set(line_.get(), EL_PREP_TERM, 1);  // before the prompt shows, or a quick key would miss the editor
    int count = 0;
    const char* text = el_gets(line_.get(), &count);
    if (text == nullptr || count <= 0) return std::nullopt;
    std::string typed(trim(text));
    HistEvent event;
    if (!typed.empty()) history(recalled_.get(), &event, H_ENTER, typed.c_str());
    return typed;
  }

 private:
  static Libedit& of(EditLine* line) {
    void* editor = nullptr;
    el_get(line, EL_CLIENTDATA, &editor);
    return *static_cast<Libedit*>(editor);
  }

  static char* current_prompt(EditLine* line) { return of(line).prompt_.data(); }

  static int next_character(EditLine* line, wchar_t* character) {
    std::mbstate_t state{};
    while (const auto byte = input_byte(of(line).give_up_)) {
      const std::size_t length = std::mbrtowc(character, &*byte, 1, &state);
      if (length <= 1) return 1;
      if (length == static_cast<std::size_t>(-1)) state = {};  // not UTF-8
    }
    return -1;
  }

  std::unique_ptr<::History, void (*)(::History*)> recalled_{history_init(), history_end};
  std::unique_ptr<EditLine, void (*)(EditLine*)> line_{el_init("dsdrill", stdin, stdout, stderr), el_end};
  GiveUp give_up_;
  std::string prompt_;
};

}  // namespace

std::vector<std::string> start(int count, char** arguments) {
  // A second signal kills.
  struct sigaction action{};
  action.sa_handler = note_interrupt;
  action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) sigaction(signal, &action, nullptr);
  std::signal(SIGXFSZ, SIG_IGN);
  return {arguments + std::min(count, 1), arguments + count};
}

bool interrupted() { return interrupt_seen; }

void forget_interrupt() { interrupt_seen = false; }

bool has_window_of_its_own() { return false; }

std::string system_language() { return "C"; }

std::optional<std::string> environment(const char* name) {
  const char* value = std::getenv(name);
  if (value == nullptr || *value == '\0') return std::nullopt;
  return value;
}

bool is_terminal(std::FILE* stream) { return isatty(fileno(stream)) == 1; }

void write(std::FILE* stream, std::string_view text) {
  if (!text.empty()) std::fwrite(text.data(), 1, text.size(), stream);
}

std::optional<char> input_byte(const GiveUp& give_up) {
  // In short waits: a signal that came just before a blocking read would go unnoticed.
  constexpr int wait_ms = 100;
  while (!interrupted() && !give_up()) {
    pollfd input{STDIN_FILENO, POLLIN, 0};
    if (poll(&input, 1, wait_ms) <= 0) continue;
    char byte = 0;
    return read(STDIN_FILENO, &byte, 1) == 1 ? std::optional(byte) : std::nullopt;
  }
  return std::nullopt;
}

LineEditor line_editor() {
  use_utf8_locale();
  return std::bind_front(&Libedit::read, std::make_shared<Libedit>());
}

std::FILE* open_file(const std::filesystem::path& path, const char* mode) {
  return std::fopen(path.c_str(), mode);
}

bool can_be_made(const std::filesystem::path& /*path*/) { return true; }

bool is_held_open(const std::filesystem::path& /*path*/) { return false; }

std::vector<std::string> expand_wildcards(const std::string& argument) { return {argument}; }

std::filesystem::path data_folder() {
  if (const auto xdg = environment("XDG_DATA_HOME"); xdg && xdg->starts_with('/')) return *xdg;
  if (const auto home = environment("HOME")) return std::filesystem::path(*home) / ".local/share";
  return {};
}

unsigned cores() {
  cpu_set_t allowed;
  return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? static_cast<unsigned>(CPU_COUNT(&allowed)) : 1;
}

std::int64_t process_id() { return getpid(); }

bool process_exists(std::int64_t id) { return kill(static_cast<pid_t>(id), 0) == 0 || errno != ESRCH; }

std::shared_ptr<void> lock(const std::filesystem::path& file) {
  constexpr int wait_ms = 50;
  while (!interrupted()) {
    const int held = open(file.c_str(), O_CREAT | O_RDWR | O_CLOEXEC, 0666);
    if (held < 0) throw std::filesystem::filesystem_error("lock", file, {errno, std::generic_category()});
    // The last holder may have removed the file between the opening and the lock. A disk without locks
    // cannot keep runs apart, but must not stop a single one.
    struct stat state{};
    const bool locked = flock(held, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
    if (locked && fstat(held, &state) == 0 && state.st_nlink > 0) {
      return std::shared_ptr<int>(new int(held), [file](const int* descriptor) {
        unlink(file.c_str());
        close(*descriptor);
        delete descriptor;
      });
    }
    close(held);
    poll(nullptr, 0, wait_ms);
  }
  return nullptr;
}

std::string convert_to_utf8(std::string_view bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1)
    throw std::system_error(errno, std::generic_category(), encoding);
  const std::size_t unit = std::string_view(encoding).starts_with("UTF-16")   ? 2
                           : std::string_view(encoding).starts_with("UTF-32") ? 4
                                                                              : 1;
  constexpr std::string_view replacement = "\ufffd";
  std::string input(bytes);
  std::string output(input.size() * replacement.size(), '\0');
  char* in = input.data();
  char* out = output.data();
  std::size_t in_left = input.size();
  std::size_t out_left = output.size();
  while (iconv(converter, &in, &in_left, &out, &out_left) == static_cast<std::size_t>(-1)) {
    const std::size_t skipped = std::min(unit, in_left);
    in += skipped;
    in_left -= skipped;
    out += replacement.copy(out, replacement.size());
    out_left -= replacement.size();
  }
  iconv_close(converter);
  output.resize(output.size() - out_left);
  return output;
}

}  // namespace dsdrill::platform
