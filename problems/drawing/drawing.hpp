#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "problems/drawing/identities.hpp"
#include "problems/model/question.hpp"

namespace dsdrill {

/// In the order of Difficulty.
inline constexpr std::array<std::string_view, 3> difficulty_names{"easy", "medium", "hard"};

constexpr std::string_view difficulty_name(Difficulty difficulty) {
  return difficulty_names.at(static_cast<std::size_t>(difficulty));
}

inline Difficulty random_difficulty(Random& random) {
  return random.pick({Difficulty::easy, Difficulty::medium, Difficulty::hard});
}

/// What to draw.
struct Request {
  const Kind* kind;
  Params pins;
  Difficulty difficulty = Difficulty::medium;
  bool choice = false;
};

struct Drawn {
  Question question;
  std::uint64_t identity;
  bool used_elsewhere;        ///< nothing outside `elsewhere` was found
  bool other_difficulty;      ///< the paper had taken every question of the difficulty asked for
  bool pays_a_guess = false;  ///< the pins left none on which an answer made without the method fails
};

/// What the questions of one paper have taken so far.
class Taken {
 public:
  void add(const Drawn& drawn);
  /// Keeps a question for a later slot.
  void set_aside(std::uint64_t identity) { identities_.push_back(identity); }

  [[nodiscard]] bool has(std::uint64_t identity) const;
  /// Whether it shares a pattern, text, matrix or formula with one of them, so that either would give
  /// the other away.
  [[nodiscard]] bool overlaps(const Question& question) const;

 private:
  std::vector<std::uint64_t> identities_;
  std::vector<std::uint64_t> subjects_;
};

/// The paper has taken every question that fits the request.
struct NoQuestionLeft : std::exception {};

/// Draws a question that is not `taken`. As far as the pins allow it is worth asking, pays no guess, is not
/// among `elsewhere`, and overlaps nothing taken. Throws InputError if the pins contradict each other.
Drawn draw_question(const Request& request, Random& random, const Taken& taken,
                    const Identities& elsewhere = {});

}  // namespace dsdrill
