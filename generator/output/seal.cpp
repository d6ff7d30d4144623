#include "generator/output/seal.hpp"

#include <algorithm>
#include <fstream>

#include "common/random.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

std::string seal_text(std::uint64_t hash) { return fmt::format("<!-- dsdrill {:016x} -->\n", hash); }

/// Of the next `length` bytes.
std::uint64_t stream_fingerprint(std::istream& in, std::uintmax_t length) {
  constexpr std::uintmax_t block_size = 65536;
  std::uint64_t hash = 0;
  for (std::string block; length > 0; length -= block.size()) {
    block.resize(static_cast<std::size_t>(std::min(length, block_size)));
    in.read(block.data(), std::ssize(block));
    hash = fingerprint(block, hash);
  }
  return hash;
}

bool is_sealed(const fs::path& file) {
  std::string found = seal_text(0);
  const std::uintmax_t size = fs::file_size(file);
  if (size < found.size()) return false;
  std::ifstream in(file, std::ios::binary);
  const std::uint64_t hash = stream_fingerprint(in, size - found.size());
  return in.read(found.data(), std::ssize(found)) && found == seal_text(hash);
}

/// The first release sealed nothing. Its Moodle files start in just this way, as Moodle's own do not.
bool is_first_release_export(const fs::path& file) {
  constexpr std::size_t head_size = 4000;
  constexpr std::string_view start =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n<question type=\"category\">\n<category><text>$course$/";
  const std::string head = read_start(file, head_size);
  const std::size_t end = head.find("</text></category>\n</question>\n<question type=");
  if (!head.starts_with(start) || end == absent) return false;
  const std::size_t name = head.rfind("/q", end);
  return name != absent && is_digit(head[name + 2]) &&
         has_part(head, "\">\n<name><text>" + head.substr(name + 1, end - name - 1) + " 1</text></name>\n");
}

}  // namespace

void seal(const fs::path& file, Container container) {
  std::fstream stream(file, std::ios::binary | std::ios::in | std::ios::out);
  if (container == Container::zip) {
    // The last two bytes of an archive are the length of its comment, the low one first.
    stream.seekp(-2, std::ios::end).put(static_cast<char>(seal_text(0).size())).flush();
  }
  const std::uint64_t hash = stream_fingerprint(stream.seekg(0), fs::file_size(file));
  stream.seekp(0, std::ios::end) << seal_text(hash);
  stream.close();
  if (!stream) throw InputError({"无法写入。", "Cannot write it."}).in_file(file.filename().generic_string());
}

void require_replaceable(const fs::path& file) {
  if (!fs::exists(file)) return;
  if (fs::is_regular_file(file) && (fs::is_empty(file) || is_sealed(file) || is_first_release_export(file)))
    return;
  throw InputError({"这不是 dsdrill 导出的文件，或导出后被修改过，不会覆盖。请用 -o 另选位置，或先移走它。",
                    "This is not an earlier export, or has been edited since, and is never overwritten. "
                    "Give -o another name, or move it away first."})
      .in_file(file.generic_string());
}

}  // namespace dsdrill
