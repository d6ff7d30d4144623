#include "grader/intake/sources.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <set>

#include "common/lists.hpp"
#include "common/sheets/zip.hpp"
#include "common/system/decode.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "grader/intake/sheet_file.hpp"

namespace dsdrill {
namespace {

constexpr std::size_t inner_archives_in_all = 48 * megabyte;

/// What macOS, Windows and office programs leave beside a user's files.
bool is_system_file(std::string_view name) {
  return name.starts_with("._") || name.starts_with("~$") || name.starts_with(".~lock.") ||
         contains(std::array{"__macosx", ".ds_store", "thumbs.db", "desktop.ini"}, lower(name));
}

/// A sheet that was saved as ".yaml" is not hidden on purpose.
bool is_hidden_file(std::string_view name) {
  if (!name.starts_with('.') || name == "." || name == "..") return false;
  return !contains(std::array{".yaml", ".yml", ".txt", ".docx", ".rtf"}, lower(name.substr(name.rfind('.'))));
}

constexpr std::size_t zip_mark = 4;

bool starts_as_zip(std::string_view bytes) {
  return bytes.starts_with("PK\3\4") || bytes.starts_with("PK\5\6");
}

/// Word, Excel and LibreOffice keep a document as a zip archive.
bool is_office_file(const ZipArchive& archive) {
  return contains(archive.names(), "[Content_Types].xml") || contains(archive.names(), "mimetype");
}

/// One byte past the limit, so that the reader can tell.
std::string read_sheet_bytes(const std::function<std::string(std::size_t)>& read_start) {
  std::string bytes = read_start(largest_sheet + 1);
  return bytes.size() > largest_sheet ? read_start(largest_document + 1) : bytes;
}

Int modified_at(const fs::path& file) {
  // C++20's conversion between the two clocks is not in every standard library yet.
  static const auto ahead = std::chrono::round<std::chrono::seconds>(
      std::chrono::duration<double>(std::chrono::system_clock::now().time_since_epoch()) -
      std::chrono::duration<double>(fs::file_time_type::clock::now().time_since_epoch()));
  std::error_code failure;
  const auto time = fs::last_write_time(file, failure);
  return failure ? 0 : (std::chrono::floor<std::chrono::seconds>(time.time_since_epoch()) + ahead).count();
}

class Finder {
 public:
  explicit Finder(fs::path report) : report_(std::move(report)) {}

  std::vector<Source> sources;

  [[nodiscard]] std::vector<Text> warnings() const {
    std::vector<Text> all = mapped(hidden_, [](const std::string& name) {
      return about_file(
          name, {"这是隐藏的文件或文件夹，已略过。若是答卷，请去掉名字开头的点。",
                 "This is hidden, and was passed over. If it holds a sheet, take the dot off its name."});
    });
    if (system_files_.empty()) return all;
    all.push_back(tr("略过了 {0} 个操作系统或办公软件留下的文件，如 {1}。",
                     "Passed over what an operating system or an office program left ({0}), such as {1}.",
                     system_files_.size(), printable(*system_files_.begin())));
    return all;
  }

  void add_argument(const fs::path& path) {
    std::error_code unknown;
    const bool folder = fs::is_directory(path, unknown);
    // The student may have named the file and the folder round it, but not the teacher's folders above.
    const fs::path above = (folder ? path / "" : path).parent_path().parent_path();
    own_from_ = decode_line(above.generic_string()).size();
    if (seen_.contains(fs::absolute(path).lexically_normal().string())) return;
    const std::size_t before = sources.size();
    if (folder) {
      add_folder(path);
    } else {
      add_file(path);
    }
    const std::string name = decode_line(path.generic_string());
    if (sources.empty()) add_failure(name, no_files());
    for (std::size_t k = before; k < sources.size(); ++k)
      sources[k].in_subfolder = sources[k].name.find('/', name.size() + 1) != absent;
  }

 private:
  /// Whether the last part of this path is passed over, with all that lies in it.
  bool passes_over(const std::string& path) {
    const std::string_view name = std::string_view(path).substr(path.rfind('/') + 1);
    const bool system = is_system_file(name);
    if (!system && !is_hidden_file(name)) return false;
    (system ? system_files_ : hidden_).insert(path);
    return true;
  }

  bool passes_over_entry(std::string archive_name, std::string_view entry) {
    return std::ranges::any_of(split(entry, '/'), [&](std::string_view part) {
      return passes_over(archive_name.append("/").append(part));
    });
  }

  template <class ReadStart>
  void add_sheet(std::string name, const ReadStart& read_start) {
    sources.push_back({std::move(name), own_from_, [read_start] { return read_sheet_bytes(read_start); }});
  }

  void add_failure(std::string name, const InputError& error) {
    sources.push_back({std::move(name), own_from_, [error]() -> std::string { throw InputError(error); }});
  }

  void add_folder(const fs::path& folder) {
    std::error_code failure;
    std::vector<fs::directory_entry> entries{fs::directory_iterator(folder, failure),
                                             fs::directory_iterator()};
    if (failure) add_failure(decode_line(folder.generic_string()), cannot_read(failure.message()));
    std::ranges::sort(entries, {},
                      [](const fs::directory_entry& entry) -> const auto& { return entry.path().native(); });
    for (const fs::directory_entry& entry : entries) {
      if (passes_over(decode_line(entry.path().generic_string()))) continue;
      if (entry.is_regular_file(failure)) {
        add_file(entry.path());
      } else if (!entry.is_directory(failure) || entry.is_symlink(failure)) {
        add_failure(decode_line(entry.path().generic_string()),
                    InputError({"这是链接或设备，不是普通文件。",
                                "This is a link or a device, not an ordinary file."}));
      } else if (!fs::equivalent(entry.path(), report_, failure)) {
        add_folder(entry.path());
      }
    }
  }

  void add_file(const fs::path& path) {
    if (!seen_.insert(fs::absolute(path).lexically_normal().string()).second) return;
    const std::string name = decode_line(path.generic_string());
    try {
      std::error_code unknown;
      // What is not an ordinary file, such as a pipe, can be read only once.
      if (fs::is_regular_file(path, unknown) && starts_as_zip(read_start(path, zip_mark))) {
        if (const auto archive = ZipArchive::open(path); !is_office_file(*archive))
          return add_archive(name, archive, false);
      }
      add_sheet(name, [file = path.string()](std::size_t count) { return read_start(file, count); });
      sources.back().modified = [file = path.string()] { return modified_at(file); };
    } catch (const InputError& error) {
      add_failure(name, error);
    }
  }

  void add_archive(const std::string& archive_name, const std::shared_ptr<ZipArchive>& archive, bool inner) {
    const std::size_t before = sources.size();
    for (std::size_t entry = 0; entry < archive->names().size(); ++entry) {
      const std::string& path = archive->names()[entry];
      if (path.ends_with('/') || passes_over_entry(archive_name, path)) continue;
      const std::string name = fmt::format("{}/{}", archive_name, path);
      try {
        if (!inner && starts_as_zip(archive->read_start(entry, zip_mark)) &&
            add_inner_archive(name, archive->read(entry, largest_document)))
          continue;
        add_sheet(name, [archive, entry](std::size_t count) { return archive->read_start(entry, count); });
        sources.back().modified = [archive, entry] { return archive->modified(entry); };
      } catch (const InputError& error) {
        add_failure(name, error);
      }
    }
    if (sources.size() == before) add_failure(archive_name, no_files());
  }

  /// False if it is a document.
  bool add_inner_archive(const std::string& name, std::string bytes) {
    const std::size_t size = bytes.size();
    const auto archive = ZipArchive::from_bytes(std::move(bytes));
    if (is_office_file(*archive)) return false;
    if (inner_bytes_ + size > inner_archives_in_all) {
      throw InputError(
          tr("压缩包里的压缩包合计超过 {} MB。请先解压外层的压缩包。",
             "The archives inside the archive come to more than {} MB. Unpack the outer one first.",
             inner_archives_in_all / megabyte));
    }
    inner_bytes_ += size;
    add_archive(name, archive, true);
    return true;
  }

  static InputError no_files() { return InputError({"其中没有文件。", "There are no files in it."}); }

  fs::path report_;
  std::set<std::string> seen_;
  std::set<std::string> system_files_;
  std::set<std::string> hidden_;
  std::size_t own_from_ = 0;
  std::size_t inner_bytes_ = 0;
};

}  // namespace

FoundSources find_sources(const std::vector<std::string>& paths, const fs::path& report) {
  Finder finder(report);
  for (const std::string& path : paths) finder.add_argument(path);
  return {std::move(finder.sources), finder.warnings()};
}

}  // namespace dsdrill
