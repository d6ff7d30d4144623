#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "problems/answers/shapes/choice.hpp"
#include "problems/model/kind.hpp"

namespace dsdrill {

struct LetteredOption {
  char letter;
  Text text;
};

/// An exercise as it is put to a student, with its key.
struct Question {
  /// Unset parameters take their fallbacks. Throws InputError.
  Question(const Kind& of_kind, Params values);

  const Kind* kind;
  Params params;
  std::shared_ptr<const Exercise> exercise;
  /// What the core library makes each part.
  std::vector<Answer> computed;
  /// What each part is marked against: that, an option's letter, or a teacher's own answer.
  std::vector<Answer> key;
  /// Those of `form: choice`, spelled as answers.
  std::vector<std::string> options;
  bool key_edited = false;
  /// What a teacher accepts besides the key.
  struct Accepted {
    Int part;
    Answer answer;
  };
  std::vector<Accepted> also_accepted;

  /// Whether an answer is the key, or is accepted as well.
  [[nodiscard]] bool accepts(Int part, const Answer& given) const;

  /// Makes it multiple choice. Returns whether one of the options is right.
  bool offer(std::vector<std::string> spelled);

  /// Equal for two questions exactly when they ask the same thing.
  [[nodiscard]] std::uint64_t identity() const;

  /// Whether a mistake leads to a wrong answer here.
  [[nodiscard]] bool exposes(const Mistake& mistake) const {
    return !computed[mistake.part].same(mistake.answer);
  }

  /// One of `options`, as an answer. None for an exercise's own options, or one retyped past reading.
  [[nodiscard]] std::optional<Answer> option_value(Int index) const;
  [[nodiscard]] std::optional<Int> option_equal_to(const Answer& value) const;

  [[nodiscard]] Int parts() const { return std::ssize(key); }
  [[nodiscard]] bool is_choice() const { return key[0].layout() == Layout::pick; }
  /// "PM" or "next" in a question of several parts; else empty.
  [[nodiscard]] Phrase part_name(Int part) const;
  /// "q2", or "q2a" for the first of several parts.
  [[nodiscard]] std::string slot(Int number, Int part) const;

  [[nodiscard]] Document statement() const;
  /// None unless it is multiple choice.
  [[nodiscard]] std::vector<LetteredOption> lettered_options() const;
  [[nodiscard]] Text form(Int part) const;
  /// The same without its example, which helps only those who type.
  [[nodiscard]] Text form_on_paper(Int part) const;
  /// The key of a part as it is shown: a letter comes with its option, and other accepted answers follow.
  [[nodiscard]] Text shown_key(Int part) const;
  [[nodiscard]] Document solution() const;
};

using Questions = std::vector<Question>;

/// The identity of the question that these parameters would make.
std::uint64_t identity_of(const Kind& kind, const Params& params);

/// An answer inside a paragraph.
std::string shown(const Answer& answer);

}  // namespace dsdrill
