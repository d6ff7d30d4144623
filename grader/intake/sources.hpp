#pragma once

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

#include "common/system/files.hpp"

namespace dsdrill {

/// A file that was handed in, on disk or inside an archive.
struct Source {
  std::string name;      ///< as shown: "class.zip/2024001/answers.yaml"
  std::size_t own_from;  ///< where in the name the part begins that the student may have chosen
  /// May be called from any thread. Throws InputError.
  std::function<std::string()> read;
  /// When it was last changed, in seconds since 1970; 0 if that is not known.
  std::function<Int()> modified = [] { return 0; };
  /// Whether it lies in a folder or an archive within the one that was given, as one student's files do.
  bool in_subfolder = false;

  [[nodiscard]] std::string_view own_path() const {
    return std::string_view(name).substr(std::min(own_from, name.size()));
  }
};

struct FoundSources {
  std::vector<Source> sources;
  std::vector<Text> warnings;  ///< about hidden files, and what operating systems leave behind
};

/// The files under these paths in a fixed order, with zip archives opened, whatever their names, and without
/// the folder `report`. What cannot be opened becomes a source that says why.
FoundSources find_sources(const std::vector<std::string>& paths, const fs::path& report);

}  // namespace dsdrill
