#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// The container of Office's old binary files: a small file system with a table of sector chains.
namespace dsdrill {

/// The little-endian number of `size` bytes at a place. Bytes past the end count as zeros.
std::uint32_t little_endian(std::string_view bytes, std::size_t at, std::size_t size);

struct OleStream {
  std::string bytes;
  std::vector<std::string_view> sectors;  ///< where they lie in the file

  /// That file with as many other bytes in their place.
  [[nodiscard]] std::string file_with(std::string_view file, std::string_view changed) const;
};

/// The stream of that name; none if it is absent or the container is damaged.
std::optional<OleStream> ole_stream(std::string_view file, std::string_view name);

}  // namespace dsdrill
