#include "grader/intake/sources.hpp"

#include <algorithm>
#include <set>

#include "common/sheets/zip.hpp"
#include "common/system/decode.hpp"
#include "common/text/strings.hpp"
#include "grader/intake/sheet_file.hpp"

namespace dsdrill {
namespace {

constexpr std::size_t largest_inner_archive = 16 * megabyte;
constexpr std::size_t inner_archives_in_all = 48 * megabyte;

bool is_clutter(std::string_view name) {
  const std::string lowered = lower(name);
  return (name.starts_with('.') && name != "." && name != "..") || name.starts_with("~$") ||
         name == "__MACOSX" || lowered == "thumbs.db" || lowered == "desktop.ini";
}

bool is_archive(std::string_view name) { return lower(name).ends_with(".zip"); }

/// A large photo is better reported as a photo than as too large.
std::string read_sheet_bytes(const std::function<std::string(std::size_t)>& read_start) {
  std::string bytes = read_start(largest_sheet + 1);
  if (bytes.size() > largest_sheet && !foreign_format(bytes)) throw too_large(largest_sheet);
  bytes.resize(std::min(bytes.size(), largest_sheet));
  return bytes;
}

class Finder {
 public:
  explicit Finder(fs::path report) : report_(std::move(report)) {}

  std::vector<Source> sources;

  void add_argument(const fs::path& path) {
    std::error_code unknown;
    const bool folder = fs::is_directory(path, unknown);
    // The student may have named the file and the folder round it, but not the teacher's folders above.
    const fs::path above = (folder ? path / "" : path).parent_path().parent_path();
    own_from_ = decode_line(above.string()).size();
    if (seen_.contains(fs::absolute(path).lexically_normal())) return;
    if (folder) {
      add_folder(path);
    } else {
      add_file(path);
    }
    if (sources.empty())
      add_failure(decode_line(path.string()), InputError({"其中没有文件。", "There are no files in it."}));
  }

 private:
  template <class ReadStart>
  void add_sheet(std::string name, ReadStart read_start) {
    sources.push_back({std::move(name), own_from_, [read_start] { return read_sheet_bytes(read_start); }});
  }

  void add_failure(std::string name, const InputError& error) {
    sources.push_back({std::move(name), own_from_, [error]() -> std::string { throw InputError(error); }});
  }

  void add_folder(const fs::path& folder) {
    std::error_code failure;
    std::vector<fs::directory_entry> entries{fs::directory_iterator(folder, failure),
                                             fs::directory_iterator()};
    if (failure) add_failure(decode_line(folder.string()), cannot_read(failure.message()));
    std::ranges::sort(entries, {},
                      [](const fs::directory_entry& entry) -> const auto& { return entry.path().native(); });
    for (const fs::directory_entry& entry : entries) {
      if (is_clutter(entry.path().filename().string())) continue;
      if (entry.is_regular_file(failure)) {
        add_file(entry.path());
      } else if (!entry.is_directory(failure) || entry.is_symlink(failure)) {
        add_failure(decode_line(entry.path().string()),
                    InputError({"这是链接或设备，不是普通文件。",
                                "This is a link or a device, not an ordinary file."}));
      } else if (!fs::equivalent(entry.path(), report_, failure)) {
        add_folder(entry.path());
      }
    }
  }

  void add_file(const fs::path& path) {
    if (!seen_.insert(fs::absolute(path).lexically_normal().string()).second) return;
    std::string name = decode_line(path.string());
    std::error_code unknown;
    if (!is_archive(name) || !fs::exists(path, unknown)) {
      add_sheet(std::move(name),
                [file = path.string()](std::size_t count) { return read_start(file, count); });
      return;
    }
    try {
      add_archive(name, ZipArchive::open(path), false);
    } catch (const InputError& error) {
      add_failure(name, error);
    }
  }

  void add_archive(const std::string& archive_name, const std::shared_ptr<ZipArchive>& archive, bool inner) {
    for (std::size_t entry = 0; entry < archive->names().size(); ++entry) {
      const std::string& path = archive->names()[entry];
      if (path.ends_with('/') || std::ranges::any_of(split(path, '/'), is_clutter)) continue;
      std::string name = fmt::format("{}/{}", archive_name, path);
      if (inner || !is_archive(path)) {
        add_sheet(std::move(name),
                  [archive, entry](std::size_t count) { return archive->read_start(entry, count); });
        continue;
      }
      try {
        std::string bytes =
            archive->read(entry, std::min(largest_inner_archive, inner_archives_in_all - inner_bytes_));
        inner_bytes_ += bytes.size();
        add_archive(name, ZipArchive::from_bytes(std::move(bytes)), true);
      } catch (const InputError& error) {
        add_failure(name, error);
      }
    }
  }

  fs::path report_;
  std::set<std::string> seen_;
  std::size_t own_from_ = 0;
  std::size_t inner_bytes_ = 0;
};

}  // namespace

std::vector<Source> find_sources(const std::vector<std::string>& paths, const fs::path& report) {
  Finder finder(report);
  for (const std::string& path : paths) finder.add_argument(path);
  return std::move(finder.sources);
}

}  // namespace dsdrill
