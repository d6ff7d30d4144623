// The sheets in examples/submissions answer the example set as it is drawn today.
// With DSDRILL_UPDATE_DOCS set, this writes them anew.
#include "common/system/platform.hpp"
#include "problems/store/set_folder.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/program.hpp"
#include "tests/support/setting.hpp"

using namespace dsdrill;
using namespace dsdrill::test;

namespace {

/// What a made-up student types for a question.
std::string sample_answer(const Question& question, std::string_view habit) {
  std::string right = question.key[0].spell();
  if (habit == "right") return right;
  if (habit == "blank") return "";
  if (habit == "tight") return replace_all(right, " ", "");
  if (habit == "commas") return replace_all(right, " ", "，");
  if (habit == "labelled") return "k=" + right;
  if (habit == "stray-letter") return replace_all(right, "j", "k");
  if (habit == "short") return right.substr(0, right.rfind(' '));
  if (habit == "other-letter") return right == "A" ? "B" : "A";
  if (habit == "slip") return right.substr(0, right.rfind(' ')) + (right.ends_with(" 1") ? " 2" : " 1");
  // The mistake of that id, or else the first that this question exposes.
  std::vector<Mistake> mistakes = question.exercise->mistakes();
  std::erase_if(mistakes, [&](const Mistake& mistake) { return !question.exposes(mistake); });
  std::ranges::stable_partition(mistakes,
                                [&](const Mistake& mistake) { return mistake.method->id == habit; });
  return mistakes.at(0).answer.spell();
}

}  // namespace

TEST_CASE("the example submissions answer the example set") {
  const std::vector<std::string_view> students{
      "right right right right right right",
      "tight next-for-nextval right labelled right short",
      "commas right right other-array-base right right",
      "other-base next-for-nextval other-letter other-order blank right",
      "right slip right right stray-letter right",
      "slip right right right right other-base"};
  const Folder folder;
  fs::copy(source_path("examples"), folder.path(), fs::copy_options::recursive);
  folder.must("dsdrill generate homework.yaml --roster class.csv --seed 408 --no-html -o hw");
  const Set set = read_set(folder.path() / "hw");
  for (std::size_t k = 0; k < students.size(); ++k) {
    const Set::Paper& paper = set.papers[k];
    const Key key = read_key(folder.path() / "hw", set, paper);
    std::string sheet =
        fmt::format("set: \"{0}\"\npaper: \"{1}\"\ncheck: \"{2}\"\nstudent: \"{1}\"\nname: {3}\nanswers:\n",
                    set.id, paper.id, key.check, paper.name);
    const std::vector<std::string_view> habits = split(students[k], ' ');
    for (std::size_t number = 0; number < habits.size(); ++number) {
      const std::string answer = sample_answer(key.questions[number], habits[number]);
      sheet += fmt::format("  q{}:{}{}\n", number + 1, answer.empty() ? "" : " ", answer);
    }
    const fs::path file = source_path("examples/submissions/" + paper.id + ".yaml");
    if (platform::environment("DSDRILL_UPDATE_DOCS")) write_file(file, sheet);
    CHECK(read_file(file, megabyte) == sheet);
  }
}
