#include "common/sheets/ole.hpp"

#include <algorithm>

#include "common/text/strings.hpp"

namespace dsdrill {
namespace {

constexpr std::uint32_t end_of_chain = 0xFFFFFFFE;

using Pieces = std::vector<std::string_view>;

std::string joined_pieces(const std::optional<Pieces>& pieces) {
  std::string all;
  for (const std::string_view piece : pieces.value_or(Pieces())) all += piece;
  return all;
}

struct Sectors {
  Sectors(const Pieces& pieces, std::size_t each) : size(each) {
    for (const std::string_view piece : pieces) {
      for (std::size_t at = 0; at < piece.size(); at += size) all.push_back(piece.substr(at, size));
    }
  }

  std::size_t size;
  Pieces all;

  [[nodiscard]] std::size_t count() const { return all.size(); }
  [[nodiscard]] std::string_view at(std::size_t sector) const { return all[sector]; }

  /// `table` gives each sector's successor. None if the chain leaves the file or runs in a circle.
  [[nodiscard]] std::optional<Pieces> chain(std::string_view table, std::uint32_t sector) const {
    Pieces linked;
    for (std::size_t steps = 0; sector != end_of_chain; ++steps) {
      if (sector >= count() || sector >= table.size() / 4 || steps == count()) return std::nullopt;
      linked.push_back(at(sector));
      sector = little_endian(table, std::size_t{4} * sector, 4);
    }
    return linked;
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

std::optional<OleStream> ole_stream(std::string_view file, std::string_view name) {
  constexpr std::size_t entry_size = 128;
  constexpr std::size_t small_sector = 64;
  const std::uint32_t shift = little_endian(file, 30, 2);
  if ((shift != 9 && shift != 12) || file.size() <= std::size_t{1} << shift) return std::nullopt;
  const Sectors sectors({file.substr(std::size_t{1} << shift)}, std::size_t{1} << shift);
  const std::optional<std::string> table = sector_table(file, sectors);
  if (!table) return std::nullopt;
  const std::string directory = joined_pieces(sectors.chain(*table, little_endian(file, 48, 4)));

  std::string wide;
  for (const char c : lower(name) + '\0') wide += {c, '\0'};
  for (std::size_t at = 0; at < directory.size(); at += entry_size) {
    if (lower(directory.substr(at, wide.size())) != wide) continue;
    const std::uint32_t first = little_endian(directory, at + 116, 4);
    const std::uint32_t size = little_endian(directory, at + 120, 4);
    std::optional<Pieces> pieces;
    if (size >= little_endian(file, 56, 4)) {
      pieces = sectors.chain(*table, first);
    } else {  // short streams share that of the first entry, and have a table of their own
      const Pieces shared = sectors.chain(*table, little_endian(directory, 116, 4)).value_or(Pieces());
      pieces = Sectors(shared, small_sector)
                   .chain(joined_pieces(sectors.chain(*table, little_endian(file, 60, 4))), first);
    }
    const std::string bytes = joined_pieces(pieces);
    if (!pieces || bytes.size() < size) return std::nullopt;
    return OleStream{bytes.substr(0, size), std::move(*pieces)};
  }
  return std::nullopt;
}

std::string OleStream::file_with(std::string_view file, std::string_view changed) const {
  std::string copy(file);
  for (const std::string_view sector : sectors) {
    const std::string_view piece = changed.substr(0, sector.size());
    copy.replace(sector.data() - file.data(), piece.size(), piece);
    changed.remove_prefix(piece.size());
  }
  return copy;
}

}  // namespace dsdrill
