#pragma once

#include <memory>

#include "quiz/session.hpp"
#include "web/json.hpp"

namespace dsdrill::web {

/// A question that has been marked.
struct Marked {
  const Question& question;
  const quiz::Outcome& outcome;
};

/// A session of the quiz as the page sits it: with drafts, and a snapshot from which it goes on after a
/// reload.
class Sitting {
 public:
  Sitting() = default;
  Sitting(const Sitting&) = delete;
  Sitting& operator=(const Sitting&) = delete;
  virtual ~Sitting() = default;

  /// Carries out a request, and returns the reply. Throws InputError.
  virtual Json take(std::string_view action, const Json& request, Lang lang) = 0;
  /// With what `start` was first given, this is all that it needs to go on.
  [[nodiscard]] virtual Json snapshot() const = 0;
  /// Throws std::out_of_range or std::bad_optional_access unless the item is marked.
  [[nodiscard]] virtual Marked marked(Int item) const = 0;
};

/// `plan` says what to ask, and `snapshot` is null or says how far it had got.
std::unique_ptr<Sitting> start_practice(quiz::History& history, const quiz::Clock& clock, const Json& plan,
                                        const Json& snapshot);
std::unique_ptr<Sitting> start_exam(quiz::History& history, const quiz::Clock& clock, const Json& plan,
                                    const Json& snapshot);

/// The answers given and right, and the skills to practise next.
Json summary_json(const quiz::Session& session, Lang lang);

/// A plan's field, if it is given. Throws InputError unless it is a whole number from 1 to `most`.
std::optional<Int> planned_number(const Json& plan, const char* field, Phrase what, Int most);
std::vector<std::string> planned_names(const Json& plan);

}  // namespace dsdrill::web
