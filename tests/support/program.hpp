#pragma once

#include <map>
#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

#include "common/system/files.hpp"

namespace dsdrill::test {

struct Result {
  int status;
  std::string out;
  std::string err;
  [[nodiscard]] nlohmann::json json() const;
};

/// A scratch folder in which the real program runs, with its own HOME and a C locale.
class Folder {
 public:
  Folder();
  Folder(const Folder&) = delete;
  Folder& operator=(const Folder&) = delete;
  ~Folder();

  [[nodiscard]] const fs::path& path() const { return path_; }
  [[nodiscard]] bool has(const fs::path& name) const { return fs::exists(path_ / name); }
  [[nodiscard]] std::string read(const fs::path& name) const {
    return read_file(path_ / name, 100 * megabyte);
  }
  void write(const fs::path& name, std::string_view bytes) const;
  /// Fails the test unless the file holds `from`.
  void edit(const fs::path& name, std::string_view from, std::string_view to) const;
  void zip(const fs::path& name, const std::map<std::string, std::string>& entries) const;
  /// Every file under a folder, by its path.
  [[nodiscard]] std::map<std::string, std::string> contents(const fs::path& name) const;

  /// A shell command, with `dsdrill` on its PATH.
  [[nodiscard]] Result shell(const std::string& command, std::string_view input = "") const;
  /// Fails the test unless the status is 0.
  Result must(const std::string& command, std::string_view input = "") const;

  /// A paper's handout with its key's answers typed in.
  [[nodiscard]] std::string solved_sheet(const std::string& set, const std::string& paper) const;

  [[nodiscard]] std::string shell_prelude() const;

 private:
  fs::path path_;
};

/// A command on a pseudo-terminal.
class Terminal {
 public:
  Terminal(const Folder& folder, const std::string& command);
  Terminal(const Terminal&) = delete;
  Terminal& operator=(const Terminal&) = delete;
  ~Terminal();

  /// What appears up to and including `text`. Throws if the program ends or falls silent first.
  std::string until(std::string_view text);
  void type(std::string_view keys) const;
  void signal(int number) const;
  /// The exit status, or minus the signal that ended it.
  int wait();

 private:
  int process_ = 0;
  int line_ = -1;
  std::string unread_;
};

}  // namespace dsdrill::test
