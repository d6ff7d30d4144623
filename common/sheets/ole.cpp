#include "common/sheets/ole.hpp"

#include <algorithm>

#include "common/text/strings.hpp"

namespace dsdrill {
namespace {

constexpr std::uint32_t end_of_chain = 0xFFFFFFFE;

struct Sectors {
  std::string_view bytes;
  std::size_t size;

  [[nodiscard]] std::size_t count() const { return (bytes.size() + size - 1) / size; }
  [[nodiscard]] std::string_view at(std::size_t sector) const { return bytes.substr(sector * size, size); }

  /// `table` gives each sector's successor. None if the chain leaves the file or runs in a circle.
  [[nodiscard]] std::optional<std::string> chain(std::string_view table, std::uint32_t sector) const {
    std::string all;
    for (std::size_t steps = 0; sector != end_of_chain; ++steps) {
      if (sector >= count() || sector >= table.size() / 4 || steps == count()) return std::nullopt;
      all += at(sector);
      sector = little_endian(table, std::size_t{4} * sector, 4);
    }
    return all;
  }
};

/// The header lists the table's first 109 sectors, and a chain of further lists the rest.
std::optional<std::string> sector_table(std::string_view file, const Sectors& sectors) {
  const std::uint32_t length = little_endian(file, 44, 4);
  const std::uint32_t lists = little_endian(file, 72, 4);
  if (length > sectors.count() || lists > sectors.count()) return std::nullopt;
  std::string places(file.substr(76, std::size_t{4} * 109));
  for (std::uint32_t k = 0, next = little_endian(file, 68, 4); k < lists; ++k) {
    if (next >= sectors.count()) return std::nullopt;
    places += sectors.at(next).substr(0, sectors.size - 4);
    next = little_endian(sectors.at(next), sectors.size - 4, 4);
  }
  std::string table;
  for (std::size_t k = 0; k < length; ++k) {
    const std::uint32_t sector = little_endian(places, 4 * k, 4);
    if (sector >= sectors.count()) return std::nullopt;
    table += sectors.at(sector);
  }
  return table;
}

}  // namespace

std::uint32_t little_endian(std::string_view bytes, std::size_t at, std::size_t size) {
  std::uint32_t number = 0;
  for (std::size_t k = at + size; k-- > at;)
    number = number << 8U | (k < bytes.size() ? static_cast<unsigned char>(bytes[k]) : 0U);
  return number;
}

std::optional<std::string> ole_stream(std::string_view file, std::string_view name) {
  constexpr std::size_t entry_size = 128;
  constexpr std::size_t small_sector = 64;
  const std::uint32_t shift = little_endian(file, 30, 2);
  if ((shift != 9 && shift != 12) || file.size() <= std::size_t{1} << shift) return std::nullopt;
  const Sectors sectors{file.substr(std::size_t{1} << shift), std::size_t{1} << shift};
  const std::optional<std::string> table = sector_table(file, sectors);
  if (!table) return std::nullopt;
  const std::string directory = sectors.chain(*table, little_endian(file, 48, 4)).value_or("");

  std::string wide;
  for (const char c : lower(name) + '\0') wide += {c, '\0'};
  for (std::size_t at = 0; at < directory.size(); at += entry_size) {
    if (lower(directory.substr(at, wide.size())) != wide) continue;
    const std::uint32_t first = little_endian(directory, at + 116, 4);
    const std::uint32_t size = little_endian(directory, at + 120, 4);
    std::optional<std::string> stream;
    if (size >= little_endian(file, 56, 4)) {
      stream = sectors.chain(*table, first);
    } else {  // short streams share that of the first entry, and have a table of their own
      const std::string shared = sectors.chain(*table, little_endian(directory, 116, 4)).value_or("");
      stream = Sectors{shared, small_sector}.chain(
          sectors.chain(*table, little_endian(file, 60, 4)).value_or(""), first);
    }
    if (!stream || stream->size() < size) return std::nullopt;
    return stream->substr(0, size);
  }
  return std::nullopt;
}

}  // namespace dsdrill
