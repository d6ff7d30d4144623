#pragma once

#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "common/system/files.hpp"

struct zip;

namespace dsdrill {

/// A zip archive, read in memory: nothing is unpacked to disk. Failures throw InputError.
class ZipArchive {
 public:
  static std::shared_ptr<ZipArchive> open(const fs::path& path);
  static std::shared_ptr<ZipArchive> from_bytes(std::string bytes);

  /// The entries' names in UTF-8 with forward slashes. A folder's ends with one.
  [[nodiscard]] const std::vector<std::string>& names() const { return names_; }

  /// Safe to call from several threads. Stops at `limit`, whatever size the entry claims.
  std::string read(std::size_t entry, std::size_t limit);
  /// At most its first `count` bytes.
  std::string read_start(std::size_t entry, std::size_t count);
  /// When it was last changed, in seconds since 1970.
  Int modified(std::size_t entry);

 private:
  void adopt(zip* archive);

  std::string bytes_;
  std::shared_ptr<zip> archive_;
  std::vector<std::string> names_;
  std::mutex guard_;
};

struct ZipEntry {
  std::string name;
  std::string bytes;
};

/// An archive of at least one entry, in this order. The same entries always give the same bytes.
std::string zip_bytes(const std::vector<ZipEntry>& entries);

}  // namespace dsdrill
