#pragma once

#include <string>
#include <vector>

#include "grader/sheet/submission.hpp"

namespace dsdrill {

/// Answers that are wrong for the writer's paper and exactly right for a classmate's.
struct Coincidence {
  const Submission* writer;
  const Submission* classmate;
  std::vector<std::string> slots;
};

/// Only those that neither a known mistake nor chance explains.
std::vector<Coincidence> coincidences(const std::vector<Submission>& submissions);

}  // namespace dsdrill
