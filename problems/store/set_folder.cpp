#include "problems/store/set_folder.hpp"

#include "common/system/decode.hpp"

namespace dsdrill {
namespace {

constexpr std::size_t largest_set_file = 32 * megabyte;
constexpr std::size_t largest_key = 8 * megabyte;

}  // namespace

std::string stored_set_text(const fs::path& folder) {
  return decode_text_strictly(read_file(folder / "set.yaml", largest_set_file));
}

Set read_set(const fs::path& folder) {
  if (!fs::exists(folder / "set.yaml")) {
    throw InputError(
        {"这不是一套题：其中没有 set.yaml。请给出 dsdrill generate -o 所写的文件夹。",
         "This is not a set: it has no set.yaml. Give the folder that dsdrill generate -o wrote."})
        .in_file(folder.generic_string());
  }
  return naming_file((folder / "set.yaml").generic_string(),
                     [&] { return parse_set(stored_set_text(folder)); });
}

Key read_key(const fs::path& folder, const Set& set, const Set::Paper& paper) {
  const std::string file = paper_file(folder, "keys", paper.id, ".yaml").generic_string();
  return naming_file(
      file, [&] { return parse_key(decode_text_strictly(read_file(file, largest_key)), set, file); });
}

fs::path paper_file(const fs::path& folder, std::string_view subfolder, std::string_view id,
                    std::string_view extension) {
  return folder / subfolder / safe_file_name(id).append(extension);
}

}  // namespace dsdrill
