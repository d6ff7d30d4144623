#include "quiz/schedule.hpp"

#include "generator/blueprint/presets.hpp"
#include "quiz/clock.hpp"
#include "tests/support/catch.hpp"

using namespace dsdrill;
using namespace dsdrill::quiz;
using fsrs::Grade;

namespace {

std::vector<Skill> syllabus() { return skills_of(find_preset("all")->blueprint()); }

void answer(Standings& standings, const std::string& skill, Grade grade, Int time,
            std::string_view mistake = "") {
  const Int turn = total_attempts(standings) + 1;
  standings[skill].learn(grade, mistake, time, turn);
}

}  // namespace

TEST_CASE("FSRS-6 gives py-fsrs's reference values") {
  fsrs::Memory memory = fsrs::first_review(Grade::again);
  for (const Int days : {0, 1, 3, 8, 21}) memory = fsrs::review(memory, Grade::good, days);
  CHECK(memory.stability == Approx(53.62691).margin(1e-4));
  CHECK(memory.difficulty == Approx(6.3574867).margin(1e-4));
  CHECK(fsrs::retrievability({10, 5}, 10) == Approx(0.9));
}

TEST_CASE("new skills come in syllabus order, and due ones before them") {
  Standings standings;
  Schedule first(syllabus(), 1);
  for (const char* expected : {"pm", "next base=1", "next base=0", "nextval base=1"}) {
    CHECK(first.next_skill(standings, 0).name == expected);
    answer(standings, expected, Grade::good, 0);
  }
  CHECK(Schedule(syllabus(), 1).next_skill(standings, seconds_a_day).name == "nextval base=0");
  CHECK(Schedule(syllabus(), 1).next_skill(standings, 3 * seconds_a_day).name == "pm");
}

TEST_CASE("difficulty follows success") {
  Standing standing;
  std::string levels;
  for (const Grade grade : {Grade::good, Grade::hard, Grade::good, Grade::good, Grade::again, Grade::again}) {
    standing.learn(grade, "", 0, 1);
    levels += difficulty_name(standing.difficulty())[0];
  }
  CHECK(levels == "mmmhme");
}

TEST_CASE("a named mistake is followed by a question on which it shows") {
  Standings standings;
  Schedule schedule(syllabus(), 1);
  answer(standings, schedule.next_skill(standings, 0).name, Grade::again, 0, "restart-from-front");
  answer(standings, schedule.next_skill(standings, 0).name, Grade::good, 0);
  bool shown = false;
  for (int k = 0; k < 3 && !shown; ++k) {
    const Question question = schedule.next_question(standings, 0);
    shown = question.kind->name == "pm" && told_apart(question, {"restart-from-front"}) == 1;
    answer(standings, skill_name(question), Grade::good, 0);
  }
  CHECK(shown);
}

TEST_CASE("a learner with two weak skills practises mostly those, and no skill starves") {
  const std::vector<Skill> skills = syllabus();
  const auto is_weak = [](const std::string& name) {
    return name == "nextval base=0" || name == "transpose base=1";
  };
  Random learner(408);
  Standings standings;
  std::map<std::string, int> late_practice;
  int weak = 0;
  for (Int day = 0; day < 120; ++day) {
    Schedule schedule(skills, day);
    for (int k = 0; k < 20; ++k) {
      const std::string name = schedule.next_skill(standings, day * seconds_a_day).name;
      const bool right = learner.between(1, 100) <= (is_weak(name) ? 35 : 95);
      answer(standings, name, right ? Grade::good : Grade::again, day * seconds_a_day,
             !right && learner.one_in(2) ? "other-base" : "");
      if (day < 60) continue;
      ++late_practice[name];
      weak += is_weak(name) ? 1 : 0;
    }
  }
  CHECK(weak > 60 * 20 / 2);
  CHECK(late_practice.size() == skills.size());
}
