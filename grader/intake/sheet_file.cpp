#include "grader/intake/sheet_file.hpp"

#include "common/system/decode.hpp"
#include "grader/sheet/parse_sheet.hpp"

namespace dsdrill {

Sheet read_sheet(std::string_view bytes) {
  if (bytes.size() > largest_sheet) throw too_large(largest_sheet);
  return parse_sheet(decode_text(bytes));
}

}  // namespace dsdrill
