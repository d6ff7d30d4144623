#include "common/sheets/zip.hpp"

#include <zip.h>

#include "common/system/decode.hpp"
#include "common/text/strings.hpp"

namespace dsdrill {
namespace {

constexpr zip_int64_t most_entries = 200000;

InputError damaged_archive() {
  return InputError({"压缩文件已损坏，无法读取。", "The zip file is damaged and cannot be read."});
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
  for (zip_int64_t entry = 0; entry < count; ++entry) {
    // Raw, because libzip would take the GBK names of Chinese Windows for code page 437.
    const char* name = zip_get_name(archive, entry, ZIP_FL_ENC_RAW);
    names_.push_back(replace_all(decode_line(name == nullptr ? "" : name), "\\", "/"));
  }
}

std::string ZipArchive::read(std::size_t entry, std::size_t limit) {
  return within_limit(read_start(entry, limit + 1), limit);
}

std::string ZipArchive::read_start(std::size_t entry, std::size_t count) {
  const std::scoped_lock lock(guard_);
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(archive_.get(), entry, 0),
                                                               zip_fclose);
  if (!file) {
    if (zip_error_code_zip(zip_get_error(archive_.get())) != ZIP_ER_NOPASSWD) throw damaged_archive();
    throw InputError({"文件有密码。请先解压。", "The file is protected by a password. Unpack it first."});
  }
  return read_blocks(count, [&](char* buffer, std::size_t size) {
    const zip_int64_t got = zip_fread(file.get(), buffer, size);
    if (got < 0) throw damaged_archive();
    return static_cast<std::size_t>(got);
  });
}

}  // namespace dsdrill
