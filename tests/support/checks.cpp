#include "tests/support/checks.hpp"

namespace dsdrill::test {

namespace {

void all_come_to(std::string_view expected, std::string_view spec,
                 std::initializer_list<const char*> spellings) {
  for (const char* typed : spellings) {
    INFO(spec << ": " << typed << ": " << feedback(spec, typed));
    CHECK(verdict(spec, typed) == std::string(expected));
  }
}

}  // namespace

void accepts(std::string_view spec, std::initializer_list<const char*> spellings) {
  all_come_to("correct", spec, spellings);
}

void marks_wrong(std::string_view spec, std::initializer_list<const char*> spellings) {
  all_come_to("wrong", spec, spellings);
}

void marks_partial(std::string_view spec, std::initializer_list<const char*> spellings) {
  all_come_to("partial", spec, spellings);
}

void cannot_read(std::string_view spec, std::initializer_list<const char*> spellings) {
  all_come_to("unreadable", spec, spellings);
}

void diagnoses(std::string_view spec, std::initializer_list<WrongAnswer> answers) {
  const Question asked = question(spec);
  for (const auto& [typed, mistake] : answers) {
    const Mark marked = mark(spec, typed);
    INFO(spec << ": " << typed << " should be " << mistake << ", and gets: " << marked.feedback.en);
    CHECK(names_mistake(asked, marked, mistake));
  }
}

void grows_with_difficulty(std::string_view kind, const std::function<double(const Question&)>& work) {
  constexpr int draws = 60;
  Request asked = request(kind);
  double easier = 0;
  for (const Difficulty level : {Difficulty::easy, Difficulty::medium, Difficulty::hard}) {
    asked.difficulty = level;
    double total = 0;
    for (int seed = 0; seed < draws; ++seed) total += work(drawn(asked, seed));
    INFO(kind << " " << difficulty_name(level));
    if (level != Difficulty::easy) CHECK(total > 1.05 * easier);
    easier = total;
  }
}

void grows_with_difficulty(std::string_view kind, std::string_view parameter) {
  grows_with_difficulty(kind,
                        [&](const Question& question) { return question.params.text(parameter).size(); });
}

}  // namespace dsdrill::test
