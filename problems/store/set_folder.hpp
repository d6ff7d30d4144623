#pragma once

#include "common/system/files.hpp"
#include "problems/set/key.hpp"

/// A set on disk. The readers throw InputError naming the file and line.
namespace dsdrill {

Set read_set(const fs::path& folder);
Key read_key(const fs::path& folder, const Set& set, const Set::Paper& paper);

/// The text of the folder's set.yaml.
std::string stored_set_text(const fs::path& folder);

/// SET/keys/ID.yaml and the like.
fs::path paper_file(const fs::path& folder, std::string_view subfolder, std::string_view id,
                    std::string_view extension);

}  // namespace dsdrill
