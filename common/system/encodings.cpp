#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

#include "common/system/platform.hpp"

namespace dsdrill::platform {

std::string convert_to_utf8(std::string_view bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1)
    throw std::system_error(errno, std::generic_category(), encoding);
  const std::size_t unit = std::string_view(encoding).starts_with("UTF-16")   ? 2
                           : std::string_view(encoding).starts_with("UTF-32") ? 4
                                                                              : 1;
  constexpr std::string_view replacement = "\ufffd";
  std::string input(bytes);
  std::string output(input.size() * replacement.size(), '\0');
  char* in = input.data();
  char* out = output.data();
  std::size_t in_left = input.size();
  std::size_t out_left = output.size();
  while (iconv(converter, &in, &in_left, &out, &out_left) == static_cast<std::size_t>(-1)) {
    const std::size_t skipped = std::min(unit, in_left);
    in += skipped;
    in_left -= skipped;
    out += replacement.copy(out, replacement.size());
    out_left -= replacement.size();
  }
  iconv_close(converter);
  output.resize(output.size() - out_left);
  return output;
}

}  // namespace dsdrill::platform
