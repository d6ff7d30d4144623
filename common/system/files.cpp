#include "common/system/files.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <system_error>

#include "common/system/platform.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

Text last_failure(const fs::path& path) {
  const std::error_code error(errno, std::generic_category());
  // Windows says of a folder that permission is denied.
  std::error_code unknown;
  if (fs::is_directory(path, unknown))
    return failure_cause(std::make_error_code(std::errc::is_a_directory), {});
  return failure_cause(error, path);
}

bool is_windows_device(std::string_view name) {
  const std::string stem = lower(name.substr(0, name.find('.')));
  if (stem.size() == 4 && is_digit(stem[3])) return stem.starts_with("com") || stem.starts_with("lpt");
  return stem == "con" || stem == "prn" || stem == "aux" || stem == "nul";
}

}  // namespace

Text failure_cause(std::error_code error, const fs::path& path) {
  if (platform::is_held_open(path))
    return {"另一个程序（如 Excel、WPS）正打开着它，请关闭后重试",
            "another program, such as Excel, has it open; close it there and try again"};
  if (error == std::errc::no_such_file_or_directory) return {"文件或文件夹不存在", "no such file or folder"};
  if (error == std::errc::invalid_argument)
    return {"没有这个名称的文件，也不能用它作文件名", "no file has this name, and none can"};
  if (error == std::errc::no_space_on_device) return {"磁盘已满", "the disk is full"};
  if (error == std::errc::is_a_directory) return {"这是一个文件夹", "it is a folder"};
  if (error == std::errc::permission_denied) return {"没有权限", "permission denied"};
  return error.message();
}

InputError too_large(std::size_t limit) {
  return InputError(
      tr("文件过大：上限是 {} MB。", "The file is too large: the limit is {} MB.", limit / megabyte));
}

InputError cannot_read(const Text& cause) {
  return InputError(tr("无法读取：{}。", "Cannot be read: {}.", cause));
}

std::string within_limit(std::string bytes, std::size_t limit) {
  if (bytes.size() > limit) throw too_large(limit);
  return bytes;
}

std::string read_blocks(std::size_t count, const std::function<std::size_t(char*, std::size_t)>& read) {
  std::string bytes;
  std::array<char, 16384> block;
  while (bytes.size() < count) {
    const std::size_t got = read(block.data(), std::min(block.size(), count - bytes.size()));
    if (got == 0) break;
    bytes.append(block.data(), got);
  }
  return bytes;
}

std::string read_start(const fs::path& path, std::size_t count) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(platform::open_file(path, "rb"), std::fclose);
  if (!file) throw cannot_read(last_failure(path));
  std::string bytes = read_blocks(
      count, [&](char* buffer, std::size_t size) { return std::fread(buffer, 1, size, file.get()); });
  if (std::ferror(file.get()) != 0) throw cannot_read(last_failure(path));
  return bytes;
}

std::string read_file(const fs::path& path, std::size_t limit) {
  return within_limit(read_start(path, limit + 1), limit);
}

OutputFile::OutputFile(fs::path path)
    : path_(std::move(path)), file_(platform::open_file(path_, "wb"), std::fclose) {
  if (!file_) fail();
  std::setvbuf(file_.get(), nullptr, _IONBF, 0);  // callers write whole pages
}

void OutputFile::write(std::string_view bytes) {
  if (!bytes.empty() && std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size()) fail();
}

void OutputFile::close() {
  if (std::fclose(file_.release()) != 0) fail();
}

void OutputFile::fail() const {
  const Text cause = last_failure(path_);
  throw InputError(
      tr("无法写入 {}：{}。", "Cannot write {}: {}.", printable(path_.filename().string()), cause));
}

void write_file(const fs::path& path, std::string_view bytes) {
  OutputFile file(path);
  file.write(bytes);
  file.close();
}

std::string safe_file_name(std::string_view text) {
  constexpr std::size_t longest = 60;
  std::u32string name = visible(printable(text)).substr(0, longest);
  for (char32_t& c : name) {
    if (is_among(c, U"/\\:*?\"<>|")) c = '_';
  }
  if (name.starts_with('.')) name.front() = '_';
  if (name.ends_with('.') || name.ends_with(' ')) name.back() = '_';
  const std::string safe = to_utf8(name);
  return safe.empty() || is_windows_device(safe) ? "_" + safe : safe;
}

}  // namespace dsdrill
