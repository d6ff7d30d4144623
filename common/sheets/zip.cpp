#include "common/sheets/zip.hpp"

#include <zip.h>

#include "common/system/decode.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

constexpr zip_int64_t most_entries = 200000;

InputError damaged_archive() {
  return InputError({"压缩文件已损坏，无法读取。", "The zip file is damaged and cannot be read."});
}

InputError unreadable_entry(int error) {
  if (error == ZIP_ER_NOPASSWD || error == ZIP_ER_ENCRNOTSUPP) {
    return InputError(
        {"压缩包有密码。请先解压，再使用解压出的文件。",
         "The archive is protected by a password. Unpack it first, and use the unpacked files."});
  }
  if (error == ZIP_ER_COMPNOTSUPP) {
    return InputError(
        {"压缩包用了不支持的压缩方法（如 Deflate64、LZMA、PPMd）。请先用 7-Zip 等解压，再使用解压出的文件。",
         "The archive uses an unsupported compression method, such as Deflate64, LZMA or PPMd. "
         "Unpack it first, with 7-Zip for example, and use the unpacked files."});
  }
  return damaged_archive();
}

std::string entry_name(zip* archive, zip_uint64_t entry) {
  // Raw, because libzip would take the GBK names of Chinese Windows for code page 437.
  const char* raw = zip_get_name(archive, entry, ZIP_FL_ENC_RAW);
  if (raw == nullptr) return "";
  const std::string name = raw;
  // Read strictly, a name is left as it is only if it is ASCII or flagged as UTF-8.
  const char* strict = zip_get_name(archive, entry, ZIP_FL_ENC_STRICT);
  return strict != nullptr && name == strict ? printable(name) : decode_line(name);
}

}  // namespace

std::shared_ptr<ZipArchive> ZipArchive::open(const fs::path& path) {
  auto archive = std::make_shared<ZipArchive>();
  archive->adopt(zip_open(path.string().c_str(), ZIP_RDONLY, nullptr));
  return archive;
}

std::shared_ptr<ZipArchive> ZipArchive::from_bytes(std::string bytes) {
  auto archive = std::make_shared<ZipArchive>();
  archive->bytes_ = std::move(bytes);
  zip_source_t* source = zip_source_buffer_create(archive->bytes_.data(), archive->bytes_.size(), 0, nullptr);
  zip_t* opened = zip_open_from_source(source, ZIP_RDONLY, nullptr);
  if (opened == nullptr) zip_source_free(source);
  archive->adopt(opened);
  return archive;
}

void ZipArchive::adopt(zip* archive) {
  if (archive == nullptr) throw damaged_archive();
  archive_.reset(archive, zip_discard);
  const zip_int64_t count = zip_get_num_entries(archive, 0);
  if (count > most_entries) {
    throw InputError(tr("压缩包中的文件过多：上限是 {} 个。",
                        "The archive has too many entries: the limit is {}.", most_entries));
  }
  for (zip_int64_t entry = 0; entry < count; ++entry)
    names_.push_back(replace_all(entry_name(archive, entry), "\\", "/"));
}

std::string ZipArchive::read(std::size_t entry, std::size_t limit) {
  return within_limit(read_start(entry, limit + 1), limit);
}

std::string ZipArchive::read_start(std::size_t entry, std::size_t count) {
  const std::scoped_lock lock(guard_);
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(archive_.get(), entry, 0),
                                                               zip_fclose);
  if (!file) throw unreadable_entry(zip_error_code_zip(zip_get_error(archive_.get())));
  return read_blocks(count, [&](char* buffer, std::size_t size) {
    const zip_int64_t got = zip_fread(file.get(), buffer, size);
    if (got < 0) throw damaged_archive();
    return static_cast<std::size_t>(got);
  });
}

Int ZipArchive::modified(std::size_t entry) {
  const std::scoped_lock lock(guard_);
  zip_stat_t facts{};
  if (zip_stat_index(archive_.get(), entry, 0, &facts) != 0) throw damaged_archive();
  return facts.mtime;
}

std::string zip_bytes(const std::vector<ZipEntry>& entries) {
  const auto require = [](bool done) {
    if (!done) throw InputError({"无法生成 zip 文件。", "The zip file could not be made."});
  };
  const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> memory(
      zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
  std::unique_ptr<zip, void (*)(zip*)> archive(zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr),
                                               zip_discard);
  require(archive != nullptr);
  zip_source_keep(memory.get());  // the archive has taken one reference
  for (const auto& [name, bytes] : entries) {
    zip_source_t* source = zip_source_buffer(archive.get(), bytes.data(), bytes.size(), 0);
    const zip_int64_t entry = zip_file_add(archive.get(), name.c_str(), source, ZIP_FL_ENC_UTF_8);
    if (entry < 0) zip_source_free(source);
    constexpr zip_uint16_t first_of_january_1980 = 0x21;
    require(entry >= 0 && zip_file_set_dostime(archive.get(), entry, 0, first_of_january_1980, 0) == 0);
  }
  zip* closing = archive.release();
  const bool closed = zip_close(closing) == 0;
  if (!closed) zip_discard(closing);
  require(closed && zip_source_open(memory.get()) == 0);
  std::string all = read_blocks(SIZE_MAX, [&](char* buffer, std::size_t size) {
    const zip_int64_t got = zip_source_read(memory.get(), buffer, size);
    require(got >= 0);
    return static_cast<std::size_t>(got);
  });
  zip_source_close(memory.get());
  return all;
}

}  // namespace dsdrill
