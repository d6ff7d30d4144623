#pragma once

#include <vector>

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

  /// Has the commit remove a file, given by its path within the target.
  void discard(fs::path entry) { discarded_.push_back(std::move(entry)); }

  /// All or nothing: if a file cannot be replaced, as when Excel has it open, those before it are put back
  /// and InputError is thrown. Entries of the target that were not staged stay. The entry named `last` goes
  /// in after the others.
  void commit(const fs::path& last = {});

 private:
  fs::path target_;
  fs::path stage_;
  std::vector<fs::path> discarded_;
  bool target_existed_;
};

/// Whether a path is free, or a folder with nothing in it but what a killed run left.
bool is_vacant(const fs::path& folder);

}  // namespace dsdrill
