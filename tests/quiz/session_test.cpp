#include <set>

#include "common/lists.hpp"
#include "generator/blueprint/presets.hpp"
#include "quiz/exam.hpp"
#include "quiz/memory_history.hpp"
#include "quiz/practice.hpp"
#include "quiz/schedule.hpp"
#include "quiz/syllabus.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;
using namespace dsdrill::quiz;

namespace {

/// A student's record and a clock that the test moves.
struct Desk {
  MemoryHistory history;
  Int time = 1000;
  Clock clock = [this] { return time; };

  Practice practise(const std::string& name, Int count, std::uint64_t seed = 1) {
    return Practice::scheduled(history, clock, skills_of(syllabus_of({name}, Purpose::practice, {})), seed,
                               count);
  }
};

Entries spelled_key(const Question& question) { return mapped(question.key, &Answer::spell); }

/// The answer that a mistake leads to, if the question knows it.
std::optional<Entries> answer_by(const Question& question, std::string_view id) {
  for (const Mistake& mistake : question.exercise->mistakes()) {
    if (mistake.method->id == id && question.exposes(mistake)) return Entries{mistake.answer.spell()};
  }
  return std::nullopt;
}

}  // namespace

TEST_CASE("practice counts answers, and not skips") {
  Desk desk;
  Practice practice = desk.practise("kmp", 2);
  for (int skips = 0; skips < 3; ++skips) REQUIRE(practice.next() != nullptr);
  CHECK(practice.number() == 1);
  CHECK(practice.answer(spelled_key(*practice.question())).right());
  const Question& second = *practice.next();
  CHECK(practice.number() == 2);
  CHECK_FALSE(practice.answer(Entries(second.key.size())).right());
  CHECK(practice.weakest() == std::vector{skill_name(second)});
  CHECK(practice.next() == nullptr);
  CHECK((practice.summary().answered == 2 && practice.summary().right == 1));
  CHECK(desk.history.attempts().size() == 2);
}

TEST_CASE("a hint makes a right answer count as hard, and the clock dates it") {
  Desk desk;
  Practice practice = desk.practise("pm", 1);
  const Question& question = *practice.next();
  CHECK(practice.hint().has_value());
  desk.time = 5000;
  practice.answer(spelled_key(question));
  CHECK(desk.history.attempts()[0].grade == fsrs::Grade::hard);
  CHECK(desk.history.attempts()[0].time == 5000);
}

TEST_CASE("a skipped question of a list gives its turn to the next") {
  Desk desk;
  Practice practice = Practice::of(
      desk.history, desk.clock,
      {test::question("pm pattern=aa"), test::question("pm pattern=ab"), test::question("pm pattern=aab")},
      2);
  practice.next();
  CHECK(practice.next()->params.text("pattern") == "ab");
  practice.answer({"0 0"});
  CHECK(practice.next()->params.text("pattern") == "aab");
  CHECK(practice.next() == nullptr);
}

TEST_CASE("the quiz takes a quarter off for one wrong cell") {
  const Outcome outcome = assess(test::question("next pattern=abaabcac base=1"), {"0 1 1 2 2 3 1 1"});
  CHECK(outcome.credit() == 0.75);
  CHECK_HAS(outcome.deduction(0, 10).en, "−2.5");
}

TEST_CASE("an exam marks the parts that were typed when time ran out") {
  Desk desk;
  Exam exam(desk.history, desk.clock,
            {{test::question("kmp-tables pattern=abab base=1"), 6}, {test::question("pm pattern=aa"), 4}},
            desk.time, 60);
  exam.write(0, {"0 0 1 2", "", ""});
  desk.time += 60;
  CHECK_FALSE(exam.time_is_up());
  desk.time += 500;
  CHECK(exam.time_is_up());
  exam.hand_in();
  exam.write(1, {"0 1"});
  exam.hand_in();
  CHECK(exam.score() == Approx(2));
  CHECK((exam.full_marks() == 10 && exam.seconds_taken() == 60));
  CHECK(desk.history.attempts().size() == 1);
}

TEST_CASE("a mock exam keeps one convention") {
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    std::set<std::string> bases;
    for (const Exam::Item& item :
         Exam::paper(syllabus_of({"next", "nextval", "match-index"}, Purpose::exam, {}), 9, seed))
      bases.insert(item.question.params.text("base"));
    CHECK(bases.size() == 1);
  }
}

TEST_CASE("every preset can be sat as an exam, whole or to a count") {
  for (const Preset& preset : presets()) {
    const Blueprint syllabus = syllabus_of({std::string(preset.name)}, Purpose::exam, {});
    CHECK(std::ssize(Exam::paper(syllabus, std::nullopt, 1)) == preset.blueprint().question_count());
    CHECK(Exam::paper(syllabus, 7, 1).size() == 7);
  }
}

TEST_CASE("a cause in doubt is no fact until a question that tells the causes apart bears it out") {
  Int doubts = 0;
  Int settled = 0;
  Int rivals = 0;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    Desk desk;
    const Skill skill = skills_of(syllabus_of({"packed-index"}, Purpose::practice, {}))[0];
    Practice practice = Practice::scheduled(desk.history, desk.clock, {skill}, seed, 2);
    const Question first = *practice.next();
    const std::vector<Mistake> known = first.exercise->mistakes();
    const Mark mark = practice.answer({known[seed % known.size()].answer.spell()}).marks[0];
    if (mark.mistake == nullptr || mark.certain) continue;
    ++doubts;
    CHECK(desk.history.habits(5).empty());

    const Question& second = *practice.next();
    std::set<std::string> answers;
    std::string_view real;
    std::size_t shown = 0;
    for (const Method* cause : mark.doubts) {
      const auto typed = answer_by(second, cause->id);
      if (!typed) continue;
      answers.insert(typed->at(0));
      real = cause->id;
      ++shown;
    }
    practice.answer(answer_by(second, real).value());
    // Two causes may agree on every question of a skill.
    if (answers.size() < shown) continue;
    ++settled;
    rivals += shown > 1 ? 1 : 0;
    REQUIRE_FALSE(desk.history.habits(5).empty());
    CHECK(desk.history.habits(5)[0].id == real);
  }
  CHECK(settled * 5 >= doubts * 4);
  CHECK(rivals >= 3);
}

TEST_CASE("an elective topic is asked only of a student who has practised it") {
  const auto asks_lists = [](const Standings& standings) {
    return contains(skills_of(syllabus_of({}, Purpose::practice, standings)), "list-eval",
                    [](const Skill& skill) { return kind_of_skill(skill.name); });
  };
  Desk desk;
  CHECK_FALSE(asks_lists(desk.history.standings()));
  Practice practice = desk.practise("list-size", 1);
  practice.answer(spelled_key(*practice.next()));
  CHECK(asks_lists(desk.history.standings()));
}

TEST_CASE("a history in memory keeps a missed question until it is answered rightly") {
  Desk desk;
  const std::vector<Skill> skills = skills_of(syllabus_of({"pm"}, Purpose::practice, {}));
  const Recipe recipe = Recipe::of(test::question("pm pattern=aa"));
  desk.history.record({20, "pm", recipe, {"0 0"}, fsrs::Grade::again});
  desk.history.merge({{10, "pm", recipe, {"0 1"}, fsrs::Grade::good}});
  CHECK(desk.history.missed(skills, 5).size() == 1);
  desk.history.merge({{30, "pm", recipe, {"0 1"}, fsrs::Grade::good}});
  CHECK(desk.history.missed(skills, 5).empty());
  CHECK(desk.history.standings().at("pm").correct == 2);
}
