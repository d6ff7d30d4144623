#include "problems/drawing/drawing.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "problems/answers/shapes/formula.hpp"
#include "problems/drawing/options.hpp"
#include "problems/model/guesses.hpp"

namespace dsdrill {
namespace {

template <class Visit>
void each_subject(const Question& question, const Visit& visit) {
  question.params.for_each([&](const Parameter& parameter, const std::string& value) {
    if (parameter.role == Parameter::Role::subject) visit(fingerprint(value));
  });
  if (question.computed[0].layout() == Layout::math) {
    visit(fingerprint(question.computed[0].spell()));
    for (const std::string& option : question.options) visit(fingerprint(option));
  }
}

/// Worth asking, and no main mistake leads to the right answer.
bool is_telling(const Question& question) {
  return question.exercise->worth_asking() &&
         std::ranges::none_of(question.exercise->main_mistakes(), [&](const Mistake& mistake) {
           return mistake.main && !question.exposes(mistake);
         });
}

/// What can be amiss with a candidate. Each outweighs all those below it.
enum Flaw : unsigned { guessable = 1, overlapping = 2, used = 4, pays_a_guess = 8, dull = 16, unusable = 32 };

/// Draws until a candidate has no flaw or new ones stop turning up, and keeps the best.
class Search {
 public:
  Search(const Request& request, Random& random, const Taken& taken, const Identities& elsewhere)
      : request_(request),
        random_(random),
        taken_(taken),
        elsewhere_(elsewhere),
        disguise_(request.choice ? Disguise::draw(random) : Disguise{}) {}

  Drawn result() {
    run(false);
    const bool other_difficulty = !best_;
    if (!best_) run(true);
    if (best_) {
      return {std::move(*best_), best_identity_, (flaws_ & used) != 0, other_difficulty && met_taken_,
              (flaws_ & pays_a_guess) != 0};
    }
    if (met_taken_ || !failure_) throw NoQuestionLeft();
    std::rethrow_exception(failure_);
  }

 private:
  static constexpr Int most_attempts = 3000;
  static constexpr Int most_judged = 300;  ///< making a question costs far more than drawing its parameters
  static constexpr Int patience = 30;      ///< draws without a new candidate, for each one seen so far
  // Hunting for the last rare questions would take most of the time of a very large set.
  static constexpr std::size_t large_class = 1000;
  static constexpr Int attempts_in_large_class = 60;

  void run(bool any_difficulty) {
    const Int attempts = elsewhere_.size() > large_class ? attempts_in_large_class : most_attempts;
    std::vector<std::uint64_t> seen;
    Int since_new = 0;
    judged_ = 0;
    for (Int attempt = 0; attempt < (best_ ? attempts : most_attempts) && judged_ < most_judged; ++attempt) {
      const Difficulty level = any_difficulty ? random_difficulty(random_) : request_.difficulty;
      Draw draw{random_, level, request_.pins};
      request_.kind->draw(draw);
      const std::uint64_t id = identity_of(*request_.kind, draw.params);
      consider(id, std::move(draw.params));
      if (flaws_ == 0) return;
      // The more different ones there are, the longer the last can take to turn up.
      const bool is_new = std::ssize(seen) * patience < attempts && !contains(seen, id);
      if (is_new) seen.push_back(id);
      since_new = is_new ? 0 : since_new + 1;
      if (best_ && since_new > patience * std::ssize(seen)) return;
    }
  }

  void consider(std::uint64_t id, Params params) {
    if (taken_.has(id)) {
      met_taken_ = true;
      return;
    }
    unsigned flaws = elsewhere_.contains(id) ? used : 0U;
    if (flaws >= flaws_) return;
    ++judged_;
    try {
      Question question(*request_.kind, std::move(params));
      if (!request_.choice && rewards_a_guess(question)) flaws |= pays_a_guess;
      if (flaws < flaws_ && !is_telling(question)) flaws |= dull;
      if (flaws >= flaws_) return;
      if (request_.choice && !question.is_choice() && !add_options(question, disguise_, random_))
        flaws |= guessable;
      if (taken_.overlaps(question)) flaws |= overlapping;
      if (flaws >= flaws_) return;
      flaws_ = flaws;
      best_ = std::move(question);
      best_identity_ = id;
    } catch (const InputError&) {
      if (!failure_) failure_ = std::current_exception();
    }
  }

  const Request& request_;
  Random& random_;
  const Taken& taken_;
  const Identities& elsewhere_;
  Disguise disguise_;
  std::optional<Question> best_;
  std::uint64_t best_identity_ = 0;
  unsigned flaws_ = unusable;
  Int judged_ = 0;
  bool met_taken_ = false;
  std::exception_ptr failure_;
};

}  // namespace

void Taken::add(const Drawn& drawn) {
  identities_.push_back(drawn.identity);
  each_subject(drawn.question, [&](std::uint64_t subject) { subjects_.push_back(subject); });
}

bool Taken::has(std::uint64_t identity) const { return contains(identities_, identity); }

bool Taken::overlaps(const Question& question) const {
  bool shared = false;
  each_subject(question, [&](std::uint64_t subject) { shared = shared || contains(subjects_, subject); });
  return shared;
}

Drawn draw_question(const Request& request, Random& random, const Taken& taken, const Identities& elsewhere) {
  return Search(request, random, taken, elsewhere).result();
}

}  // namespace dsdrill
