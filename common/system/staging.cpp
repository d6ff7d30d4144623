#include "common/system/staging.hpp"

#include <algorithm>

#include "common/system/parallel.hpp"
#include "common/system/platform.hpp"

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

void Staging::commit(Subfolders subfolders, const fs::path& last) {
  stop_if_interrupted();
  if (!target_existed_) {
    fs::rename(stage_, target_);
    return;
  }
  std::vector<fs::path> staged = entries(stage_);
  std::ranges::partition(staged, [&](const fs::path& entry) { return entry.filename() != last; });
  for (const fs::path& entry : staged) {
    const fs::path place = target_ / entry.filename();
    if (fs::is_directory(entry) && fs::exists(place)) {
      if (subfolders == Subfolders::merge) {
        for (const fs::path& file : entries(entry)) fs::rename(file, place / file.filename());
        continue;
      }
      fs::rename(place, entry.string() + ".old");
    }
    fs::rename(entry, place);
  }
}

bool is_vacant(const fs::path& folder) {
  if (!fs::exists(folder)) return true;
  return fs::is_directory(folder) && std::ranges::all_of(entries(folder), [](const fs::path& entry) {
           return staging_process(entry).has_value();
         });
}

}  // namespace dsdrill
