#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "common/random.hpp"
#include "common/text/strings.hpp"
#include "problems/answers/answer.hpp"
#include "problems/model/document.hpp"
#include "problems/model/motion.hpp"
#include "problems/model/params.hpp"

/// What a kind of exercise provides. docs/adding-a-kind.md walks through one.
namespace dsdrill {

/// A wrong method that students really use. It lives as long as the program. Several may share an id, each
/// with wording of its own, as the concepts do; those that read alike are one mistake to a reader.
struct Method {
  std::string_view id;  ///< stable: scripts and histories hold it
  Phrase done;          ///< completes "你…" and "You have ..."
  Phrase remedy;        ///< a sentence

  [[nodiscard]] bool reads_like(const Method& other) const {
    return id == other.id && done.en == other.done.en;
  }
};

/// A wrong method with the answer it leads to on one question, which may happen to be the right one.
struct Mistake {
  const Method* method;
  Answer answer;
  bool main = false;  ///< a drawn question must tell this from the right answer
  Int part = 0;
};

inline constexpr bool main_mistake = true;

/// A cause that a kind finds by looking into one wrong answer: at a cell, or in a term.
struct Finding {
  const Method* method;
  Text account;       ///< what stands in this answer and what should: facts that hold whatever the cause
  double chance;      ///< that a random answer would fit this cause, or a sibling of it, as well
  bool whole = true;  ///< with the other findings, it accounts for all that is wrong
};

/// A kind with every parameter fixed. Its constructor throws ParameterError if they do not fit together.
class Exercise {
 public:
  Exercise() = default;
  Exercise(const Exercise&) = delete;
  Exercise& operator=(const Exercise&) = delete;
  virtual ~Exercise() = default;

  /// States every convention that the answer depends on.
  virtual void state(Document& statement) const = 0;
  /// One for each part, of any shapes.
  [[nodiscard]] virtual std::vector<Answer> answers() const = 0;
  /// What a part is called, if there are several.
  [[nodiscard]] virtual Phrase part_name(Int /*part*/) const { return {}; }

  virtual void explain(Document& solution) const = 0;
  /// The steps of the method, in order, stopping short of the answer.
  [[nodiscard]] virtual std::vector<Text> hints() const = 0;
  [[nodiscard]] virtual std::vector<Mistake> mistakes() const = 0;
  /// At least the main ones. Every drawn question is tried on them, so a kind with many others leaves those
  /// out.
  [[nodiscard]] virtual std::vector<Mistake> main_mistakes() const { return mistakes(); }

  /// Causes in a wrong answer that need not be any one mistake's whole result. They are taken together, and
  /// not as rivals. A table given to this and the next two has the key's size and no empty cell.
  [[nodiscard]] virtual std::vector<Finding> examine(Int /*part*/, const Answer& /*given*/) const {
    return {};
  }

  /// Whether `examine` itself combines other conventions with what it finds, so that marking need not.
  [[nodiscard]] virtual bool examines_conventions() const { return false; }

  /// Something true of a wrong answer with no known cause, such as which cell really is in that slot.
  [[nodiscard]] virtual Text remark(Int /*part*/, const Answer& /*given*/) const { return {}; }

  /// Those of a table's `wrong` cells that are slips, and do not merely follow from an earlier one.
  [[nodiscard]] virtual std::vector<Int> slips(Int /*part*/, const Answer& /*given*/,
                                               std::vector<Int> wrong) const {
    return wrong;
  }

  /// What could be written without the method, beyond what the shape suggests: the question's own triplets.
  /// No question is drawn on which one of them earns marks.
  [[nodiscard]] virtual std::vector<Answer> guesses(Int /*part*/) const { return {}; }

  /// Whether an option could be right on its face: no pass of 0 comparisons, no address below the start.
  [[nodiscard]] virtual bool possible(const Answer& /*option*/) const { return true; }

  /// Whether an option has the form that any right answer has, such as triplets in row order. One that lacks
  /// it can be struck out without the data, so a question offers one at most, and only as a mistake's result.
  [[nodiscard]] virtual bool well_formed(const Answer& /*option*/) const { return true; }

  /// The steps that it takes by hand, in any unit. Within a class it may differ by a factor of two at most.
  [[nodiscard]] virtual Int work() const { return 1; }

  [[nodiscard]] virtual std::optional<Motion> motion(Int /*part*/) const { return std::nullopt; }

  /// Whether it is fit to be drawn, its main mistakes aside.
  [[nodiscard]] virtual bool worth_asking() const { return true; }
  /// Why a cell of a table is what it is, or why one of its own options is right or wrong.
  [[nodiscard]] virtual Text why(Int /*part*/, Int /*cell*/) const { return {}; }
  /// What a part comes to when worked from the student's own wrong answer to the part before, if that was
  /// a real attempt. May throw std::invalid_argument or std::overflow_error in place of none.
  [[nodiscard]] virtual std::optional<Answer> follow(Int /*part*/, const Answer& /*earlier*/) const {
    return std::nullopt;
  }

  /// The options of an exercise that is multiple choice by nature.
  [[nodiscard]] virtual std::vector<Text> own_options() const { return {}; }
  /// The step between plausible numeric answers.
  [[nodiscard]] virtual Int grain() const { return 1; }
};

enum class Difficulty { easy, medium, hard };

/// Fills in the parameters that are not pinned. Each call returns the value in force, pinned or drawn.
/// A draw need not be valid or good: those that are not are drawn again.
struct Draw {
  Random& random;
  Difficulty difficulty;
  Params params;

  template <class T>
  [[nodiscard]] T by_level(T easy, T medium, T hard) const {
    if (difficulty == Difficulty::medium) return medium;
    if (difficulty == Difficulty::easy) return easy;
    return hard;
  }

  [[nodiscard]] bool easy() const { return difficulty == Difficulty::easy; }
  [[nodiscard]] bool hard() const { return difficulty == Difficulty::hard; }
  [[nodiscard]] bool pinned(std::string_view name) const { return params.has(name); }

  /// A number in the range for this difficulty.
  Int within(core::Bounds easy, core::Bounds medium, core::Bounds hard) {
    const core::Bounds range = by_level(easy, medium, hard);
    return random.between(range.low, range.high);
  }

  const std::string& text(std::string_view name, std::string drawn) {
    return params.fill(name, std::move(drawn));
  }

  Int number(std::string_view name, Int drawn) {
    if (pinned(name)) return params.number(name);
    params.set(name, std::to_string(drawn));
    return drawn;
  }

  /// One of `words`, parted by blanks, or of all the parameter's own.
  const std::string& word(std::string_view name, std::string_view words = {}) {
    if (const std::string& pin = params.text(name); !pin.empty()) return pin;
    return text(name,
                std::string(random.pick(split(words.empty() ? params.parameter(name).words : words, ' '))));
  }

  /// `base` or `array-base`.
  Int base(std::string_view name = "base") { return number(name, random.between(0, 1)); }
};

struct Topic;

struct Kind {
  std::string_view name;
  Phrase title;
  Phrase levels;  ///< how easy, medium and hard differ
  std::vector<Parameter> parameters;
  void (*draw)(Draw&);
  std::unique_ptr<Exercise> (*make)(const Params&);
  bool has_choice_form = true;
  /// False if a book's question cannot be entered: the kind picks from a bank, or is made from its answer.
  bool takes_data = true;
  const Topic* topic = nullptr;  ///< set by the catalogue
};

template <class Concrete, auto... Arguments>
std::unique_ptr<Exercise> make_exercise(const Params& params) {
  return std::make_unique<Concrete>(params, Arguments...);
}

}  // namespace dsdrill
