#include "cli/terminal/dialogue.hpp"

#include "cli/terminal/console.hpp"
#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/render/terminal.hpp"

namespace dsdrill::quiz {
namespace {

using cli::Colour;
using cli::paint;
using cli::print;
using Ending = Reply::Ending;

constexpr Phrase commands_help{
    "  :hint      提示下一步\n"
    "  :solution  放弃本题，看解析\n"
    "  :skip      跳过本题，不计成绩\n"
    "  :quit      结束（Ctrl-C、Ctrl-D 也可以）\n"
    "  一行写不下时，在行末写 \\ 再回车。\n",
    "  :hint      the next step\n"
    "  :solution  give up and see the worked solution\n"
    "  :skip      another question, at no cost\n"
    "  :quit      stop (so do Ctrl-C and Ctrl-D)\n"
    "  End a line with \\ to go on in the next.\n"};

/// The word after a colon, which a Chinese input method makes full-width.
std::optional<std::string> command_in(std::string_view line) {
  const std::string text = as_keyword(line);
  if (!text.starts_with(':')) return std::nullopt;
  const std::string word(trim(text.substr(1)));
  if (word == "q" || word == "exit" || word == "退出") return "quit";
  if (word == "h" || word == "提示") return "hint";
  if (word == "s" || word == "解析") return "solution";
  return word == "跳过" ? "skip" : word;
}

/// One triplet, or one row of a matrix, is most likely the first of several lines.
bool is_first_of_lines(const Answer& key, std::string_view line) {
  if (key.layout() != Layout::tuples && key.layout() != Layout::matrix) return false;
  const auto given = read_answer(key, line).answer;
  return given && given->grid().rows.size() == 1;
}

std::string table_with_pointers(const Answer& key, const Answer& given, const std::vector<Int>& wrong,
                                Lang lang) {
  const Cells right = key.grid();
  const std::vector<Int> yours = given.grid().rows[0];
  Grid grid(Grid::Heads::left);
  if (key.layout() == Layout::row)
    grid.row({"下标", "index"}, counting(right.first, std::ssize(right.rows[0])));
  grid.row({"正确答案", "right"}, right.rows[0]).row({"你的答案", "yours"}, {});
  for (const Int cell : yours) grid.rows.back().emplace_back(cell == empty_cell ? "_" : std::to_string(cell));
  grid.row("", {});
  for (Int k = 0; k < std::ssize(yours); ++k) grid.rows.back().emplace_back(contains(wrong, k) ? "^" : "");
  if (wrong.empty()) grid.rows.pop_back();
  return terminal::document({{grid}}, lang);
}

}  // namespace

void Dialogue::show(const Question& question, std::string_view heading) const {
  print("\n" + paint(heading, Colour::bold) + "\n" + terminal::question(question, lang_));
}

std::optional<std::string> Dialogue::read_answer_lines(const Question& question, Int part,
                                                       std::string& text) {
  bool until_blank = keyboard_.interactive() && !text.empty();
  for (;;) {
    std::optional<std::string> line =
        keyboard_.line(text.empty() ? fmt::format("{}> ", question.part_name(part).in(lang_)) : "… ");
    if (!line) return "quit";
    if (auto command = command_in(*line)) return command;
    if (line->empty()) return std::nullopt;
    if (text.empty() && keyboard_.interactive() && is_first_of_lines(question.key[part], *line)) {
      until_blank = true;
      print(paint(Phrase{"（继续输入，空行结束）", "(go on; an empty line ends the answer)"}.in(lang_),
                  Colour::dim) +
            "\n");
    }
    const bool goes_on = line->ends_with('\\');
    if (goes_on) line->pop_back();
    text += text.empty() ? *line : "\n" + *line;
    if (!goes_on && !until_blank) return std::nullopt;
  }
}

std::optional<Ending> Dialogue::obey(std::string_view command, const Hints& hints) const {
  if (command == "quit") return Ending::quit;
  if (command == "skip") return Ending::skipped;
  if (command != "hint" && command != "solution") {
    if (command != "help" && command != "?")
      print(tr("没有 :{} 这个命令。\n", "There is no command :{}.\n", excerpt(command, 20)).in(lang_));
    print(commands_help.in(lang_));
  } else if (!hints) {
    print(Phrase{"考试中没有提示和解析，交卷后才有。\n",
                 "There are no hints or solutions until the exam is over.\n"}
              .in(lang_));
  } else if (command == "solution") {
    return Ending::gave_up;
  } else {
    const std::optional<Text> step = hints();
    const Text hint = step ? tr("提示：{}", "Hint: {}", *step)
                           : Text("没有更多提示了。:solution 显示完整的解析。",
                                  "That was the last hint. :solution shows the whole working.");
    print(terminal::paragraph(hint.in(lang_), "  ", "  "));
  }
  return std::nullopt;
}

Reply Dialogue::listen(const Question& question, const Hints& hints) {
  Reply reply{.typed = std::vector<std::string>(question.key.size())};
  for (Int part = 0; part < question.parts(); ++part) {
    print(paint(trim(terminal::paragraph(question.form(part).in(lang_))), Colour::dim) + "\n");
    for (;;) {
      if (const auto command = read_answer_lines(question, part, reply.typed[part])) {
        const auto ending = obey(*command, hints);
        if (!ending) continue;
        reply.ending = *ending;
        return reply;
      }
      const Mark mark = assess(question, reply.typed).marks[part];
      if (mark.verdict == Verdict::blank) {
        print(Phrase{"  请输入答案；:skip 跳过，:help 查看命令。\n",
                     "  Type an answer, or :skip. :help lists the commands.\n"}
                  .in(lang_));
      } else if (mark.verdict == Verdict::unreadable) {
        print(terminal::feedback(
            mark.caret.lines(),
            tr("{}\n请再输入一次，不扣分。", "{}\nTry again; it costs nothing.", mark.feedback).in(lang_),
            "  "));
      } else {
        break;
      }
      reply.typed[part].clear();
    }
  }
  return reply;
}

void Dialogue::judge(const Question& question, const Outcome& outcome, double points) const {
  for (Int part = 0; part < question.parts(); ++part) {
    const Mark& mark = outcome.marks[part];
    print(cli::verdict_badge(mark.verdict, question.part_name(part).in(lang_), lang_));
    const Text deduction = outcome.deduction(part, points);
    if (!deduction.empty())
      print(tr("（{}；本题 {} 分）", " ({} of {})", deduction, decimal(points)).in(lang_));
    print("\n");
    const Answer& key = question.key[part];
    if (mark.verdict != Verdict::correct) {
      print(
          (key.layout() == Layout::row || key.layout() == Layout::list) && mark.given
              ? table_with_pointers(key, *mark.given, mark.wrong_cells, lang_)
              : terminal::paragraph(
                    tr("正确答案：{}", "The answer is {}", question.shown_key(part)).in(lang_), "  ", "  "));
    }
    print(terminal::feedback("", mark.feedback.in(lang_), "  "));
  }
  print(terminal::feedback("", outcome.settled.in(lang_), "  "));
}

void Dialogue::show_solution(const Question& question) const {
  print("\n" + terminal::document(question.solution(), lang_, "  "));
}

std::optional<std::string> Dialogue::pause(Phrase prompt) {
  for (;;) {
    const std::optional<std::string> line = keyboard_.line(std::string(prompt.in(lang_)));
    if (!line) return "quit";
    if (line->empty()) return std::nullopt;
    std::string word = command_in(folded(*line).starts_with(':') ? *line : ":" + *line).value_or("");
    if (word == "quit") return word;
    if (word == "solution" || word == "y" || word == "yes") return "solution";
    if (word == "skip" || word == "n" || word == "no") return std::nullopt;
    print(terminal::paragraph(
        tr("本题已经判完，“{}”不作为答案。",
           "This question is marked already, so '{}' is not taken as an answer.", excerpt(*line, 20))
            .in(lang_),
        "  ", "  "));
  }
}

bool Dialogue::show_solution_and_wait(const Question& question) {
  show_solution(question);
  return !keyboard_.interactive() || pause({"回车继续> ", "Enter to go on> "}) != "quit";
}

bool Dialogue::offer_solution(const Question& question) {
  if (!keyboard_.interactive()) return show_solution_and_wait(question);
  const auto command = pause({"输入 s 看解析，回车继续> ", "s for the worked solution, Enter to go on> "});
  return command == "solution" ? show_solution_and_wait(question) : command != "quit";
}

}  // namespace dsdrill::quiz
