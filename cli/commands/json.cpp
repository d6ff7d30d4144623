#include "cli/commands/json.hpp"

#include <fmt/chrono.h>
#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "cli/terminal/console.hpp"
#include "common/lists.hpp"
#include "problems/render/terminal.hpp"

namespace dsdrill::cli {
namespace {

using Json = nlohmann::ordered_json;

std::string dump(const Json& value, int indent = -1) {
  return value.dump(indent, ' ', false, Json::error_handler_t::replace);
}

/// Three thirds of a point must add up to one.
double tidy(double score) { return std::round(score * 1e9) / 1e9; }

Json part_json(const GradedPart& part, std::string_view kind) {
  Json json = Json::object();
  json.get_ref<Json::object_t&>().reserve(12);
  json["id"] = part.slot;
  json["kind"] = kind;
  json["expected"] = part.expected;
  json["given"] = part.given;
  json["verdict"] = verdict_name(part.verdict);
  json["score"] = tidy(part.score);
  json["max"] = tidy(part.max);
  json["mistake"] = part.mistake == nullptr ? Json() : Json(part.mistake->id);
  json["certain"] = part.certain;
  json["deduction"] = part.deduction;
  json["by_teacher"] = part.by_teacher;
  json["feedback"] = without_marks(part.feedback) + (part.caret.empty() ? "" : "\n" + part.caret);
  return json;
}

std::string submission_json(const Set& set, const Submission& submission, Lang lang) {
  Json json{{"file", submission.file},
            {"paper", set.papers[submission.paper].id},
            {"student", submission.student},
            {"name", submission.name},
            {"score", tidy(submission.score())},
            {"max", tidy(set.full_score())},
            {"unmarked", submission.unmarked()},
            {"notes", Json::array()},
            {"parts", Json::array()}};
  for (const Text& note : submission.notes) json["notes"].push_back(note.in(lang));
  Json& parts = json["parts"];
  for (const GradedPart& part : submission.parts)
    parts.push_back(part_json(part, set.questions[part.question].kind));
  return dump(json);
}

Json gradescope_results() {
  return {{"score", 0},
          {"output", ""},
          {"output_format", "text"},
          {"stdout_visibility", "hidden"},
          {"tests", Json::array()}};
}

Json gradescope_test(const Set& set, const GradedPart& part, Lang lang) {
  const Text answers =
      part.verdict == Verdict::unmarked
          ? tr("待教师给分：\n{}\n", "Unmarked, for the teacher:\n{}\n", part.given)
          : tr("你的答案：{}\n正确答案：{}\n", "Yours: {}\nRight: {}\n", part.given, part.expected);
  Json json{{"name", part.slot + " " + set.questions[part.question].kind},
            {"number", part.slot.substr(1)},
            {"output", answers.in(lang) + (part.deduction.empty() ? "" : part.deduction + "\n") +
                           terminal::feedback(part.caret, part.feedback, "")},
            {"output_format", "text"},
            // Otherwise the student would see the key at once, and could hand it in.
            {"visibility", "after_published"}};
  if (part.verdict == Verdict::unmarked) return json;
  json["score"] = tidy(part.score);
  json["max_score"] = tidy(part.max);
  json["status"] = part.verdict == Verdict::correct || part.max == 0 ? "passed" : "failed";
  return json;
}

}  // namespace

std::string solve_json(const Question& question, const std::vector<std::string>& typed,
                       const std::vector<Mark>& marks, Lang lang) {
  Json json{{"kind", question.kind->name},
            {"params", Json::object()},
            {"question", terminal::question(question, lang)},
            {"solution", terminal::document(question.solution(), lang)},
            {"parts", Json::array()}};
  question.params.for_each([&](const Parameter& parameter, const std::string& value) {
    json["params"][std::string(parameter.name)] = value;
  });
  for (Int part = 0; part < question.parts(); ++part) {
    json["parts"].push_back(marks.empty()
                                ? Json{{"id", question.slot(1, part)},
                                       {"kind", question.kind->name},
                                       {"expected", question.key[part].spell()}}
                                : part_json(graded_part(question, 0, part, typed[part], marks[part], 1, lang),
                                            question.kind->name));
  }
  return dump(json, 2) + "\n";
}

void print_grades_json(const Set& set, const Grades& grades, Lang lang) {
  constexpr Int batch = 512;
  print("{\"submissions\": [");
  for (Int first = 0; first < std::ssize(grades.submissions); first += batch) {
    std::vector<std::string> lines(std::min<Int>(batch, std::ssize(grades.submissions) - first));
    parallel_for(std::ssize(lines), [&](Int k) {
      lines[k] = (first + k == 0 ? "\n" : ",\n") + submission_json(set, grades.submissions[first + k], lang);
    });
    for (const std::string& line : lines) print(line);
  }
  Json problems = Json::array();
  for (const Problem& problem : grades.problems)
    problems.push_back({{"file", problem.file},
                        {"message", without_marks(problem.message.in(lang))},
                        {"harmless", problem.harmless}});
  const auto ids = [&](const std::vector<std::size_t>& papers) {
    return dump(mapped(papers, [&](std::size_t paper) { return set.papers[paper].id; }));
  };
  print(fmt::format("],\n\"problems\": {},\n\"missing\": {},\n\"unreadable\": {}}}\n", dump(problems),
                    ids(grades.missing), ids(grades.unreadable)));
}

std::string gradescope_json(const Set& set, const Grades& grades, Lang lang) {
  std::vector<std::string> output;
  for (const Problem& problem : grades.problems)
    output.push_back(problem.file + ": " + without_marks(problem.message.in(lang)));
  Json json = gradescope_results();
  for (const Submission& submission : grades.submissions) {
    json["score"] = tidy(submission.score());
    for (const Text& note : submission.notes) output.push_back(note.in(lang));
    Int read = 0;
    for (const GradedPart& part : submission.parts) {
      json["tests"].push_back(gradescope_test(set, part, lang));
      if (part.verdict == Verdict::unreadable || part.verdict == Verdict::blank) {
        output.push_back(tr("{}：{}", "{}: {}", part.slot, verdict_phrase(part.verdict)).in(lang));
        if (!part.feedback.empty()) output.push_back(terminal::feedback(part.caret, part.feedback, "  "));
      } else {
        ++read;
      }
    }
    output.push_back(
        tr("{1} 个答案中读到 {0} 个。教师发布成绩后可以看到得分和正确答案。",
           "Answers read: {} of {}. The marks and the right answers appear when they are published.", read,
           submission.parts.size())
            .in(lang));
  }
  json["output"] = join(output, "\n");
  return dump(json, 2) + "\n";
}

std::string gradescope_failure(const Text& cause, Lang lang) {
  Json json = gradescope_results();
  json["output"] = without_marks(cause.in(lang));
  return dump(json, 2) + "\n";
}

std::string progress_json(const quiz::Practised& skills, Int attempts,
                          const std::vector<quiz::History::Habit>& habits) {
  Json json{{"attempts", attempts}, {"skills", Json::array()}, {"mistakes", Json::array()}};
  for (const auto& [name, standing] : skills) {
    json["skills"].push_back({{"skill", name},
                              {"attempts", standing.attempts},
                              {"correct", standing.correct},
                              {"due", fmt::format("{:%Y-%m-%dT%H:%M:%SZ}", fmt::gmtime(standing.due()))}});
  }
  for (const auto& habit : habits)
    json["mistakes"].push_back({{"kind", habit.kind}, {"mistake", habit.id}, {"count", habit.count}});
  return dump(json, 2) + "\n";
}

}  // namespace dsdrill::cli
