#include "common/system/staging.hpp"

#include <algorithm>

#include "common/system/parallel.hpp"
#include "common/system/platform.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

constexpr std::string_view stage_prefix = ".dsdrill-partial-";

std::vector<fs::path> entries(const fs::path& folder) {
  std::error_code unreadable;
  return {fs::directory_iterator(folder, unreadable), fs::directory_iterator()};
}

std::optional<Int> staging_process(const fs::path& entry) {
  const std::string name = entry.filename().string();
  return name.starts_with(stage_prefix) ? parse_int(name.substr(stage_prefix.size())) : std::nullopt;
}

fs::path without_trailing_slash(const fs::path& path) {
  const fs::path full = fs::absolute(path).lexically_normal();
  return full.has_filename() ? full : full.parent_path();
}

/// Changes to a folder, each of which can be taken back until all have been made.
class Changes {
 public:
  explicit Changes(fs::path keep) : keep_(std::move(keep)) { fs::create_directory(keep_); }

  void put(const fs::path& staged, const fs::path& place) {
    const bool taken = fs::exists(fs::symlink_status(place));
    const bool folder = fs::is_directory(staged);
    if (taken && folder != fs::is_directory(place))
      require(std::make_error_code(folder ? std::errc::file_exists : std::errc::is_a_directory), place);
    if (taken && folder) {
      for (const fs::path& entry : entries(staged)) put(entry, place / entry.filename());
    } else if (taken) {
      replace(staged, place);
    } else {
      move(staged, place, place);
      undoing_.emplace_back(place, staged);
    }
  }

  void remove(const fs::path& place) {
    const fs::path kept = place_to_keep(place);
    move(place, kept, place);
    undoing_.emplace_back(kept, place);
  }

  /// Whether everything is as it was.
  bool undo() {
    bool whole = true;
    for (; !undoing_.empty(); undoing_.pop_back()) {
      std::error_code error;
      fs::rename(undoing_.back().first, undoing_.back().second, error);
      whole = whole && !error;
    }
    return whole;
  }

 private:
  /// The old file keeps its name until the new one takes it, so that a reader always finds one.
  void replace(const fs::path& staged, const fs::path& place) {
    if (platform::is_held_open(place)) require(std::make_error_code(std::errc::permission_denied), place);
    const fs::path kept = place_to_keep(place);
    std::error_code error;
    fs::create_hard_link(place, kept, error);
    if (error) fs::copy_file(place, kept, error);  // a USB stick has no links
    require(error, place);
    move(staged, place, place);
    undoing_.emplace_back(kept, place);
  }

  [[nodiscard]] fs::path place_to_keep(const fs::path& place) const {
    return keep_ / fmt::format("{}-{}", undoing_.size(), place.filename().string());
  }

  static void move(const fs::path& from, const fs::path& to, const fs::path& place) {
    std::error_code error;
    fs::rename(from, to, error);
    require(error, place);
  }

  static void require(std::error_code error, const fs::path& place) {
    if (!error) return;
    throw InputError(tr("无法写入 {}：{}。", "Cannot write {}: {}.", printable(place.filename().string()),
                        failure_cause(error, place)));
  }

  fs::path keep_;
  std::vector<std::pair<fs::path, fs::path>> undoing_;  ///< renames, from and to
};

}  // namespace

Staging::Staging(const fs::path& target)
    : target_(without_trailing_slash(target)), target_existed_(fs::exists(target_)) {
  // Inside a target that exists: it may be a disk of its own, and a rename cannot cross disks.
  const fs::path home = target_existed_ ? target_ : target_.parent_path();
  fs::create_directories(home);
  for (const fs::path& entry : entries(home)) {
    const auto process = staging_process(entry);
    std::error_code not_ours;
    if (process && (*process == platform::process_id() || !platform::process_exists(*process)))
      fs::remove_all(entry, not_ours);
  }
  stage_ = home / fmt::format("{}{}", stage_prefix, platform::process_id());
  fs::create_directory(stage_);
}

Staging::~Staging() {
  std::error_code ignored;
  fs::remove_all(stage_, ignored);
}

void Staging::commit(const fs::path& last) {
  stop_if_interrupted();
  if (!target_existed_) {
    fs::rename(stage_, target_);
    return;
  }
  std::vector<fs::path> staged = entries(stage_);
  std::ranges::sort(staged);
  std::ranges::stable_partition(staged, [&](const fs::path& entry) { return entry.filename() != last; });
  const fs::path keep = stage_ / ".replaced";
  Changes changes(keep);
  try {
    for (const fs::path& entry : discarded_) changes.remove(target_ / entry);
    for (const fs::path& entry : staged) changes.put(entry, target_ / entry.filename());
  } catch (const InputError& error) {
    Text message = error.message();
    if (changes.undo()) throw InputError(message.then({"原有的文件没有改动。", "Nothing was changed."}));
    const fs::path rescued = target_ / fmt::format("replaced-{}", platform::process_id());
    fs::rename(keep, rescued);
    throw InputError(
        message.then(tr("未能放回的旧文件在 {} 中。", "The old files that could not be put back are in {}.",
                        printable(rescued.generic_string()))));
  } catch (...) {
    changes.undo();
    throw;
  }
}

bool is_vacant(const fs::path& folder) {
  if (!fs::exists(folder)) return true;
  return fs::is_directory(folder) && std::ranges::all_of(entries(folder), [](const fs::path& entry) {
           return staging_process(entry).has_value();
         });
}

}  // namespace dsdrill
