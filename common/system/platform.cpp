#include "common/system/platform.hpp"

#include <fcntl.h>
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
#include <system_error>

namespace dsdrill::platform {
namespace {

std::atomic<bool> interrupt_seen = false;

void note_interrupt(int /*signal*/) { interrupt_seen = true; }

}  // namespace

void catch_signals() {
  // A second signal kills.
  struct sigaction action{};
  action.sa_handler = note_interrupt;
  action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) sigaction(signal, &action, nullptr);
  std::signal(SIGXFSZ, SIG_IGN);
}

bool interrupted() { return interrupt_seen; }

std::optional<std::string> environment(const char* name) {
  const char* value = std::getenv(name);
  if (value == nullptr || *value == '\0') return std::nullopt;
  return value;
}

bool is_terminal(std::FILE* stream) { return isatty(fileno(stream)) == 1; }

std::optional<char> input_byte(const std::function<bool()>& give_up) {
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

void use_utf8_locale() {
  if (std::setlocale(LC_CTYPE, "") == nullptr || std::string_view(nl_langinfo(CODESET)) != "UTF-8") {
    std::setlocale(LC_CTYPE, "C.UTF-8");
  }
}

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
