// What must hold of the questions that one class is dealt for one slot, for every kind and level.
// DSDRILL_ONLY=kmp takes one topic or kind, and prints its figures.
#include <algorithm>
#include <map>
#include <set>

#include "common/lists.hpp"
#include "problems/model/guesses.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/guessing.hpp"
#include "tests/support/questions.hpp"
#include "tests/support/setting.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

constexpr Int class_size = 120;

/// As a set is dealt: the first paper's conventions hold for all, and no question repeats while there are
/// others.
Questions deal_to_class(Request asked, std::uint64_t seed) {
  Random random(seed);
  Questions dealt;
  Identities used;
  while (std::ssize(dealt) < class_size) {
    Drawn next = draw_question(asked, random, {}, used);
    if (next.used_elsewhere) used = {};
    used.insert(next.identity);
    next.question.params.for_each([&](const Parameter& parameter, const std::string& value) {
      if (parameter.is_convention()) asked.pins.set(parameter.name, value);
    });
    dealt.push_back(std::move(next.question));
  }
  return dealt;
}

/// Calls check(class) for each, which gives its figures in words.
void each_class(bool choice, const std::function<std::string(const Questions&)>& check) {
  for (const Kind& kind : catalogue()) {
    if (!is_under_test(kind) || (choice && !kind.has_choice_form)) continue;
    for (int round = 0; round < 3 * (1 + seeds() / 32); ++round) {
      const auto level = static_cast<Difficulty>(round % 3);
      const Questions dealt = deal_to_class({&kind, Params(kind.parameters), level, choice}, round);
      if (dealt[0].is_choice() && dealt[0].options.empty()) continue;
      std::string title = fmt::format("{} {}", kind.name, difficulty_name(level));
      dealt[0].params.for_each([&](const Parameter& parameter, const std::string& value) {
        if (parameter.is_convention()) title += fmt::format(" {}={}", parameter.name, value);
      });
      INFO(title);
      show_figures(title + ": " + check(dealt));
    }
  }
}

/// The commonest of some texts, and its share of the class.
std::pair<std::string, double> commonest(const std::vector<std::string>& texts) {
  std::map<std::string, Int> counts;
  for (const std::string& text : texts) ++counts[text];
  const auto most = std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
  return {most->first, static_cast<double>(most->second) / class_size};
}

/// The main mistakes, which a drawn question always tells from the right answer.
std::string traps_of(const Question& question) {
  std::set<std::string> ids;
  for (const Mistake& mistake : question.exercise->mistakes()) {
    if (mistake.main && question.exposes(mistake)) ids.emplace(mistake.method->id);
  }
  return join(std::vector(ids.begin(), ids.end()), " ");
}

/// The mean credit of the best way to answer a part without the method.
double best_guess(const Questions& dealt, Int part) {
  std::vector<double> totals;
  for (const Question& question : dealt) {
    const std::vector<Answer> guesses = guesses_at(question, part);
    totals.resize(std::max(totals.size(), guesses.size()));
    std::vector<std::string> typed(question.key.size());
    for (std::size_t k = 0; k < guesses.size(); ++k) {
      typed[part] = guesses[k].spell();
      totals[k] += mark_question(question, typed, Scoring::deduct)[part].credit;
    }
  }
  return totals.empty() ? 0 : std::ranges::max(totals) / class_size;
}

}  // namespace

TEST_CASE("a class gets like work, the same traps, and no answer to pass round or guess") {
  each_class(false, [](const Questions& dealt) {
    const auto work = mapped(dealt, [](const Question& question) { return question.exercise->work(); });
    const Int least_work = std::ranges::min(work);
    const Int most_work = std::ranges::max(work);
    CHECK(most_work <= 2 * least_work);

    const auto [traps, with_those_traps] = commonest(mapped(dealt, traps_of));
    INFO("the commonest traps: " << traps);
    CHECK(with_those_traps == 1);

    // A formula is the same for all who have the same conventions, and so is a piece of code.
    const Answer& shape = dealt[0].key[0];
    const bool varies = shape.comparable().is_number() || shape.layout() >= Layout::row;
    const auto [answer, with_that_answer] = commonest(mapped(
        dealt, [](const Question& question) { return join(mapped(question.key, &Answer::spell), " / "); }));
    INFO("the commonest answer: " << answer);
    if (varies) CHECK(with_that_answer <= 0.4);

    double guessed = 0;
    for (Int part = 0; part < dealt[0].parts(); ++part) guessed = std::max(guessed, best_guess(dealt, part));
    CHECK(guessed <= 0.15);
    return fmt::format("work {}..{}, same traps {:.0f}%, same answer {:.0f}%, best guess earns {:.0f}%",
                       least_work, most_work, 100 * with_those_traps, 100 * with_that_answer, 100 * guessed);
  });
}

TEST_CASE("a class's options are possible, ascend, come from mistakes, and cannot be guessed") {
  each_class(true, [](const Questions& dealt) {
    Guessing guessing;
    std::vector<std::string> impossible;
    Int out_of_order = 0;
    Int most_ill_formed = 0;
    Int from_mistakes = 0;
    Int with_mistake = 0;
    for (const Question& question : dealt) {
      guessing.try_on(question);
      const std::vector<Mistake> mistakes = question.exercise->mistakes();
      std::vector<double> numbers;
      Int explained = 0;
      Int ill_formed = 0;
      for (Int k = 0; k < option_count; ++k) {
        const Answer value = question.option_value(k).value();
        if (!question.exercise->possible(value)) impossible.push_back(value.spell());
        ill_formed += question.exercise->well_formed(value) ? 0 : 1;
        if (value.comparable().is_number()) numbers.push_back(value.comparable().number.approximately());
        const auto leads_here = [&](const Mistake& mistake) {
          return question.exposes(mistake) && mistake.answer.same(value);
        };
        explained += std::ranges::any_of(mistakes, leads_here) ? 1 : 0;
      }
      out_of_order += std::ranges::is_sorted(numbers) ? 0 : 1;
      most_ill_formed = std::max(most_ill_formed, ill_formed);
      from_mistakes += explained;
      with_mistake += explained > 0 ? 1 : 0;
    }
    INFO("impossible options: " << join(impossible, "; "));
    CHECK(impossible.empty());
    CHECK(out_of_order == 0);
    CHECK(most_ill_formed <= 1);
    CHECK(with_mistake >= class_size * 8 / 10);
    // One in four, with room for the luck of the best of a dozen ways over 120 questions.
    const auto [way, hits] = guessing.best();
    INFO("the best way to guess: " << way);
    CHECK(hits <= 0.45);
    return fmt::format("{:.1f} of 3 wrong options from mistakes, '{}' is right {:.0f}%",
                       static_cast<double>(from_mistakes) / class_size, way, 100 * hits);
  });
}
