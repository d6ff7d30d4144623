#pragma once

#include <string_view>

#include "common/sheets/xlsx_writer.hpp"

/// Workbooks that we write and a teacher may then type into. Each carries a fingerprint of its cells among
/// its properties, so that a later run can tell whether replacing it would lose anything.
namespace dsdrill {

enum class Authorship { absent, untouched, edited, foreign };

/// `purpose` is one word, such as "marks". Both throw InputError.
void write_own_workbook(const fs::path& file, std::string_view purpose, const std::vector<XlsxSheet>& sheets);
Authorship authorship(const fs::path& file, std::string_view purpose);

/// Copies an edited workbook into `stage` under a name that is free beside it, and says so.
Text keep_edited_copy(const fs::path& file, const fs::path& stage);

}  // namespace dsdrill
