#include "grader/report/coincidences.hpp"

#include <map>

#include "common/lists.hpp"

namespace dsdrill {
namespace {

constexpr double tolerated = 0.01;       // expected false entries for one student
constexpr std::size_t most_owners = 30;  // an answer that fits more papers points at none

/// Whose key each answer is, by its part and its fingerprint.
using Owners = std::map<std::pair<std::size_t, std::uint64_t>, std::vector<const Submission*>>;

/// The answers of one writer that fit one classmate's paper.
struct Evidence {
  std::vector<std::string> slots;
  double chance = 1;

  [[nodiscard]] bool is_part_of(const Evidence& other) const {
    return slots.size() < other.slots.size() &&
           std::ranges::all_of(slots, [&](const std::string& slot) { return contains(other.slots, slot); });
  }
};

using ByClassmate = std::map<const Submission*, Evidence>;

ByClassmate gather_evidence(const Submission& writer, const Owners& owners) {
  const auto is_unexplained = [](const GradedPart& part) { return part.chance < 1; };
  const auto unexplained = static_cast<double>(std::ranges::count_if(writer.parts, is_unexplained));
  ByClassmate all;
  for (std::size_t at = 0; at < writer.parts.size(); ++at) {
    const GradedPart& part = writer.parts[at];
    const auto found = is_unexplained(part) ? owners.find({at, part.value}) : owners.end();
    if (found == owners.end() || found->second.size() > most_owners) continue;
    for (const Submission* classmate : found->second) {
      if (classmate->paper == writer.paper) continue;
      auto& [slots, chance] = all[classmate];
      // Times the ways of picking this many of the unexplained answers.
      const auto matched = static_cast<double>(slots.size());
      chance *= part.chance * (unexplained - matched) / (matched + 1);
      slots.push_back(part.slot);
    }
  }
  return all;
}

/// A classmate who shares only some of the same answers explains nothing more.
bool is_eclipsed(const Evidence& evidence, const ByClassmate& all) {
  return std::ranges::any_of(all, [&](const auto& other) { return evidence.is_part_of(other.second); });
}

}  // namespace

std::vector<Coincidence> coincidences(const std::vector<Submission>& submissions) {
  Owners owners;
  for (const Submission& submission : submissions) {
    for (std::size_t part = 0; part < submission.parts.size(); ++part)
      owners[{part, fingerprint(submission.parts[part].expected)}].push_back(&submission);
  }

  const auto classmates = static_cast<double>(std::ssize(submissions) - 1);
  std::vector<Coincidence> all;
  for (const Submission& writer : submissions) {
    const ByClassmate by_classmate = gather_evidence(writer, owners);
    for (const auto& [classmate, evidence] : by_classmate) {
      if (evidence.chance * classmates < tolerated && !is_eclipsed(evidence, by_classmate))
        all.push_back({&writer, classmate, evidence.slots});
    }
  }
  return all;
}

}  // namespace dsdrill
