#pragma once

#include <string>
#include <vector>

#include "generator/blueprint/blueprint.hpp"

namespace dsdrill::quiz {

/// The columns that a list gives a skill's name.
inline constexpr Int skill_name_width = 38;

/// A kind with its convention, such as "next base=0".
struct Skill {
  std::string name;
  std::vector<Request> requests;  ///< the ways to ask it
};

std::string skill_name(const Kind& kind, const Params& params);
inline std::string skill_name(const Question& question) {
  return skill_name(*question.kind, question.params);
}

inline std::string_view kind_of_skill(std::string_view skill) { return skill.substr(0, skill.find(' ')); }

/// The skills that a blueprint's entries cover, in its order.
std::vector<Skill> skills_of(const Blueprint& blueprint);

}  // namespace dsdrill::quiz
