#include "grader/sheet/sheet_lines.hpp"

#include <algorithm>
#include <utility>

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {

std::vector<Line> content_lines(std::string_view text) {
  std::vector<Line> lines;
  Int number = 0;
  bool gap = false;
  for (const std::string_view line : split(text, '\n')) {
    ++number;
    const std::string_view content = trim(line);
    if (content.empty() || content[0] == '#' || content.starts_with("＃") || content == "---" ||
        content == "..." || is_code_fence(content)) {
      gap = true;
      continue;
    }
    const std::string_view indent = line.substr(0, content.data() - line.data());
    lines.push_back({line, number, columns(indent) + 4 * std::ranges::count(indent, '\t'),
                     std::exchange(gap, false), read_sheet_key(content)});
  }
  return lines;
}

}  // namespace dsdrill
