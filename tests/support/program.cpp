#include "tests/support/program.hpp"

#include <poll.h>
#include <pty.h>
#include <sys/wait.h>
#include <unistd.h>
#include <zip.h>

#include <array>
#include <csignal>
#include <nlohmann/json.hpp>

#include "common/yaml/yaml.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/setting.hpp"

namespace dsdrill::test {

nlohmann::json Result::json() const { return nlohmann::json::parse(out); }

Folder::Folder() {
  std::string name = (fs::temp_directory_path() / "dsdrill-test-XXXXXX").string();
  REQUIRE(mkdtemp(name.data()) != nullptr);
  path_ = name;
}

Folder::~Folder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

void Folder::write(const fs::path& name, std::string_view bytes) const {
  fs::create_directories((path_ / name).parent_path());
  write_file(path_ / name, bytes);
}

void Folder::edit(const fs::path& name, std::string_view from, std::string_view to) const {
  std::string text = read(name);
  REQUIRE(text.find(from) != std::string::npos);
  write(name, text.replace(text.find(from), from.size(), to));
}

void Folder::zip(const fs::path& name, const std::map<std::string, std::string>& entries) const {
  zip_t* archive = zip_open((path_ / name).c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
  for (const auto& [entry, bytes] : entries) {
    REQUIRE(zip_file_add(archive, entry.c_str(), zip_source_buffer(archive, bytes.data(), bytes.size(), 0),
                         0) >= 0);
  }
  REQUIRE(zip_close(archive) == 0);
}

std::map<std::string, std::string> Folder::contents(const fs::path& name) const {
  std::map<std::string, std::string> all;
  for (const auto& entry : fs::recursive_directory_iterator(path_ / name)) {
    all[entry.path().lexically_relative(path_ / name).string()] =
        entry.is_directory() ? "" : read(entry.path());
  }
  return all;
}

std::string Folder::shell_prelude() const {
  return fmt::format(
      "cd '{0}'; unset XDG_DATA_HOME NO_COLOR; "
      "export HOME='{0}' LC_ALL=C TERM=xterm ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99 "
      "PATH='{1}':\"$PATH\"; ",
      path_.string(), program_path().parent_path().string());
}

Result Folder::shell(const std::string& command, std::string_view input) const {
  write(".in", input);
  const int status = std::system(fmt::format("{}({}\n) <.in >.out 2>.err", shell_prelude(), command).c_str());
  return {WEXITSTATUS(status), read(".out"), read(".err")};
}

Result Folder::must(const std::string& command, std::string_view input) const {
  Result result = shell(command, input);
  INFO(command << "\n" << result.err);
  REQUIRE(result.status == 0);
  return result;
}

std::string Folder::solved_sheet(const std::string& set, const std::string& paper) const {
  std::string sheet = read(fs::path(set) / "handout" / (paper + ".yaml"));
  const Yaml key = parse_yaml(read(fs::path(set) / "keys" / (paper + ".yaml")));
  for (const Yaml& question : key.at("questions").items) {
    char part = 'a';
    for (const Yaml& answer : question.at("answer").items) {
      const std::string slot = "\n  " + question.at("id").text +
                               (question.at("answer").items.size() > 1 ? std::string(1, part++) : "") + ":";
      sheet.insert(sheet.find(slot) + slot.size(), " " + answer.text);
    }
  }
  return sheet;
}

Terminal::Terminal(const Folder& folder, const std::string& command) {
  const std::string script = folder.shell_prelude() + "exec env " + command;
  winsize size{.ws_row = 50, .ws_col = 80, .ws_xpixel = 0, .ws_ypixel = 0};
  process_ = forkpty(&line_, nullptr, nullptr, &size);
  if (process_ == 0) {
    execl("/bin/sh", "sh", "-c", script.c_str(), nullptr);
    _exit(127);
  }
  REQUIRE(process_ > 0);
}

Terminal::~Terminal() {
  if (process_ > 0) {
    signal(SIGKILL);
    wait();
  }
  close(line_);
}

std::string Terminal::until(std::string_view text) {
  constexpr int patience_ms = 60000;
  while (unread_.find(text) == std::string::npos) {
    pollfd waiting{line_, POLLIN, 0};
    std::array<char, 4096> block{};
    const ssize_t count = poll(&waiting, 1, patience_ms) > 0 ? ::read(line_, block.data(), block.size()) : 0;
    if (count <= 0) throw std::runtime_error(fmt::format("'{}' never came after:\n{}", text, unread_));
    unread_.append(block.data(), count);
  }
  std::string seen = unread_.substr(0, unread_.find(text) + text.size());
  unread_.erase(0, seen.size());
  return seen;
}

void Terminal::type(std::string_view keys) const {
  REQUIRE(::write(line_, keys.data(), keys.size()) == std::ssize(keys));
}

void Terminal::signal(int number) const { kill(process_, number); }

int Terminal::wait() {
  int status = 0;
  waitpid(std::exchange(process_, 0), &status, 0);
  return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

}  // namespace dsdrill::test
