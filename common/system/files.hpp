#pragma once

#include <cstdio>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "common/text/error.hpp"

namespace dsdrill {

namespace fs = std::filesystem;

inline constexpr std::size_t megabyte = std::size_t{1} << 20U;

/// Why `path` could not be used, as a clause.
Text failure_cause(std::error_code error, const fs::path& path);

InputError too_large(std::size_t limit);
InputError cannot_read(const Text& cause);

/// The bytes, unless there are more than `limit`.
std::string within_limit(std::string bytes, std::size_t limit);

/// The bytes of a file. Throws InputError, without the file's name, if it cannot be read or is longer than
/// `limit`.
std::string read_file(const fs::path& path, std::size_t limit);
/// At most its first `count` bytes.
std::string read_start(const fs::path& path, std::size_t count);

/// Joins the blocks that read(buffer, size) gives until one is empty or there are `count` bytes.
std::string read_blocks(std::size_t count, const std::function<std::size_t(char*, std::size_t)>& read);

/// A file written piece by piece. Every failure, a full disk too, throws InputError.
class OutputFile {
 public:
  explicit OutputFile(fs::path path);
  void write(std::string_view bytes);
  void close();

 private:
  [[noreturn]] void fail() const;

  fs::path path_;
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
};

void write_file(const fs::path& path, std::string_view bytes);

/// A text as one safe component of a path: what could leave the folder or upset Windows becomes '_'.
std::string safe_file_name(std::string_view text);

}  // namespace dsdrill
