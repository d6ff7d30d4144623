#pragma once

#include "common/system/files.hpp"

namespace dsdrill {

/// Output is written aside and put in place by renaming, so that a run which fails or is interrupted
/// leaves what was there. Without a commit, the destructor removes what was written.
class Staging {
 public:
  explicit Staging(const fs::path& target);
  Staging(const Staging&) = delete;
  Staging& operator=(const Staging&) = delete;
  ~Staging();

  /// Where to write what belongs in the target folder.
  [[nodiscard]] const fs::path& path() const { return stage_; }

  enum class Subfolders { replace, merge };

  /// Entries of the target that were not staged stay. The entry named `last` goes in after the others.
  void commit(Subfolders subfolders, const fs::path& last = {});

 private:
  fs::path target_;
  fs::path stage_;
  bool target_existed_;
};

/// Whether a path is free, or a folder with nothing in it but what a killed run left.
bool is_vacant(const fs::path& folder);

}  // namespace dsdrill
