#include "problems/answers/shapes/open.hpp"

#include "common/text/unicode.hpp"

namespace dsdrill {

OpenAnswer OpenAnswer::read(Typed typed) const { return {to_utf8(typed)}; }

std::string OpenAnswer::spell() const { return printable(text); }

Text OpenAnswer::form() const {
  return {"文字或代码，可以分行，由教师评阅", "text or code, on any number of lines; your teacher marks it"};
}

}  // namespace dsdrill
