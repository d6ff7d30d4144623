#pragma once

#include "problems/model/kind.hpp"

namespace dsdrill {

/// The two chapters of the course.
enum class Chapter { strings, arrays, both };

/// The kinds of one folder of problems/kinds, in syllabus order.
struct Topic {
  std::string_view name;
  Phrase title;
  Chapter chapter;
  std::vector<Kind> kinds;
  /// Outside the 408 exam's syllabus, so left out unless it is asked for.
  bool elective = false;

  [[nodiscard]] bool is_in(Chapter asked) const {
    return chapter == asked || chapter == Chapter::both || asked == Chapter::both;
  }
};

/// A row of a topic: declares and calls the function of that name, which returns the Kind.
#define DSDRILL_KIND(function) \
  [] {                         \
    extern Kind function();    \
    return function();         \
  }()

}  // namespace dsdrill
