#include "cli/arguments/arguments.hpp"
#include "cli/commands/json.hpp"
#include "cli/terminal/console.hpp"
#include "common/text/unicode.hpp"
#include "common/text/wrap.hpp"
#include "generator/blueprint/copied.hpp"
#include "problems/render/terminal.hpp"

namespace dsdrill::cli {
namespace {

Question question_of(const std::vector<std::string>& operands) {
  if (operands.empty())
    throw UsageError(
        {"请给出题型，如：dsdrill solve next ababa", "Name a kind, as in: dsdrill solve next ababa"});
  const Kind& kind = kind_argument(operands[0]);
  try {
    return copied_question(kind, {operands.begin() + 1, operands.end()});
  } catch (const InputError& error) {
    throw UsageError(error.message());
  }
}

Status run_solve(Call& call) {
  const bool json = wants_json(call);
  const Question question = question_of(call.operands);
  const std::vector<std::string> typed = call.all("answer");
  if (!typed.empty() && std::ssize(typed) != question.parts()) {
    throw UsageError(tr("{0} 有 {1} 问，每问给一次 --answer。", "{0} has {2}; give --answer once for each.",
                        question.kind->name, question.parts(), counted(question.parts(), "part")));
  }
  const std::vector<Mark> marks =
      typed.empty() ? std::vector<Mark>() : mark_question(question, typed, Scoring::deduct);
  if (json) {
    print(solve_json(question, typed, marks, call.lang));
    return Status::done;
  }
  print(terminal::question(question, call.lang) + "\n" + terminal::document(question.solution(), call.lang));
  for (Int part = 0; part < std::ssize(marks); ++part) {
    print(fmt::format("\n{}: {}\n",
                      verdict_badge(marks[part].verdict, question.part_name(part).in(call.lang), call.lang),
                      excerpt(typed[part])));
    print(terminal::feedback(marks[part].caret.lines(), marks[part].feedback.in(call.lang), "  "));
    const double lost = (1 - marks[part].credit) / static_cast<double>(question.parts());
    if (!marks[part].deduction.empty()) {
      print(wrap(tr("按 10 分计：{}。{}", "Out of 10 points: {}. {}",
                    with_points_lost(marks[part].deduction, 10 * lost), scoring_rule(Scoring::deduct))
                     .in(call.lang),
                 "  ", "  "));
    }
  }
  return Status::done;
}

}  // namespace

Command solve_command() {
  return {
      .name = "solve",
      .operands = "KIND [NAME=]VALUE...",
      .summary = {"逐步求解一道题，或检查你的答案",
                  "work one question step by step, or check your answer to it"},
      .options = {{.name = "answer",
                   .value = "TEXT",
                   .help = {"要检查的答案；每问给一次", "an answer to check; once for each part"},
                   .repeats = true},
                  format_option},
      .examples = {"dsdrill solve nextval pattern=abaabcac base=1", "dsdrill solve next ababa --answer 01123",
                   "dsdrill solve packed-index shape=tridiagonal n=100 i=30 j=30"},
      .run = run_solve,
  };
}

}  // namespace dsdrill::cli
