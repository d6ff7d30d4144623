#include "generator/generate.hpp"

#include "cli/arguments/arguments.hpp"
#include "cli/terminal/console.hpp"
#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "common/text/unknown_name.hpp"
#include "generator/blueprint/names.hpp"
#include "generator/blueprint/presets.hpp"
#include "generator/blueprint_file.hpp"
#include "generator/roster/roster.hpp"
#include "problems/kinds/own/own.hpp"

namespace dsdrill::cli {
namespace {

Blueprint named_blueprint(Call& call, const std::string& name) {
  const Preset* preset = find_preset(usual_name(name));
  if (preset != nullptr && !fs::is_regular_file(name)) return preset->blueprint();
  if (!fs::exists(name) && !has_any_of(name, "./")) {
    const auto names = mapped<std::string>(presets(), &Preset::name);
    throw InputError(unknown_name({"蓝图文件或预设", "blueprint file or preset"}, name, names)
                         .then({"指定题型请用 --kind。", "For a kind, use --kind."}));
  }
  call.adopt(blueprint_language(name));
  return read_blueprint(name);
}

Blueprint blueprint_of(Call& call) {
  const auto count = call.number("count", 1, most_questions);
  if (call.operands.empty() && !call.has("kind")) {
    throw UsageError({"请给出蓝图文件、预设或 --kind，如：dsdrill generate 408 -o hw",
                      "Give a blueprint, a preset or --kind, as in: dsdrill generate 408 -o hw"});
  }
  if (count && !call.has("kind"))
    throw UsageError({"--count 要与 --kind 一起用；蓝图中请写 count:。",
                      "--count goes with --kind. In a blueprint, write count:."});
  Blueprint blueprint = call.operands.empty() ? Blueprint() : named_blueprint(call, call.operands[0]);
  for (const std::string& name : call.all("kind")) blueprint.add(kind_argument(name), count.value_or(1));
  return blueprint;
}

Text summary_of(const Generated& made, const SetOrder& order) {
  const Set& set = made.set;
  const Int total = std::ssize(set.papers);
  const auto inside = [&](const char* name) { return printable((order.folder / name).generic_string()); };
  const Text added = made.added == total ? Text() : tr("（新增 {} 份）", " ({} new)", made.added);
  const Text versions =
      set.versions < 2 ? Text() : tr("，分 {} 种卷", ", in {} versions", std::min<Int>(set.versions, total));
  return tr(
      "{folder}：{papers}{added}，每份 {questions}，满分 {points}{versions}。\n"
      "把 {handout} 中的文件发给学生{print}；答案在 {keys}。{table}\n评分：dsdrill grade {typed} 答卷…\n",
      "{folder}: {papers}{added} of {questions}, {points} a paper{versions}.\n"
      "Hand out the files in {handout}{print}; {keys} is for you.{table}\nThen: dsdrill grade {typed} SUBMISSION...\n",
      arg("folder", printable(order.folder.generic_string())),
      arg("typed", shell_word(printable(order.folder.generic_string()))),
      arg("papers", tr("{0} 份试卷", "{1}", total, counted(total, "paper"))), arg("added", added),
      arg("questions",
          tr("{0} 题", "{1}", set.questions.size(), counted(std::ssize(set.questions), "question"))),
      arg("points", points_text(set.full_score())), arg("versions", versions),
      arg("handout", inside("handout")),
      arg("print", order.html ? tr("，或打印 {}", " or print {}", inside("print.html")) : Text()),
      arg("keys", inside("keys")),
      arg("table", order.html ? tr("\n全部答案汇总在 {}。", "\nEvery answer is in one table in {}.",
                                   inside("answers.html"))
                              : Text()));
}

/// How the answers to the teacher's own questions will be read, since that was told from their looks.
void print_own_forms(const Blueprint& blueprint, Lang lang) {
  Int number = 1;
  for (const Blueprint::Entry& entry : blueprint.entries) {
    const Request& request = entry.request;
    if (is_own(*request.kind) && !request.pins.has("options"))
      print(
          fmt::format("q{}: {}\n", number, Question(*request.kind, request.pins).form_on_paper(0).in(lang)));
    number += entry.count;
  }
}

Status run_generate(Call& call) {
  call.allow_operands(1);
  call.forbid_together("roster", "papers");
  if (call.text("output").empty())
    throw UsageError({"请用 -o 指定要写入的文件夹。", "Name the folder to write with -o."});
  SetOrder order;
  order.folder = call.text("output");
  order.seed = call.seed();
  order.html = !call.has("no-html");
  order.roster = call.has("roster");
  order.versions = call.number("versions", 1, most_versions);
  const Int papers = call.number("papers", 1, most_papers).value_or(order.versions.value_or(1));
  order.blueprint = blueprint_of(call);
  order.usual_lang = call.lang;
  order.lang = call.has("lang") ? call.lang : order.blueprint.lang;
  Roster roster = order.roster ? read_class_roster(call.text("roster")) : Roster();
  order.papers = std::move(roster.papers);
  for (Int number = 1; !order.roster && number <= papers; ++number)
    order.papers.push_back({std::to_string(number)});

  const Generated made =
      generate_set(order, ProgressLine({"正在出题", "Writing papers"}, call.lang).callback());
  call.adopt(made.set.lang);
  for (const Text& line : roster.account) print(line.in(call.lang) + "\n");
  for (const Text& warning : made.warnings) warn(warning, call.lang);
  print_own_forms(order.blueprint, call.lang);
  print(summary_of(made, order).in(call.lang));
  return Status::done;
}

}  // namespace

Command generate_command() {
  return {
      .name = "generate",
      .operands = "[BLUEPRINT|PRESET] -o SET",
      .summary = {"生成一套试卷、答题卡和答案", "make a set of papers with answer sheets and keys"},
      .options =
          {{.name = "output", .value = "SET", .help = {"写入的文件夹", "the folder to write"}, .letter = 'o'},
           {.name = "kind",
            .value = "KIND",
            .help = {"加入这种题型；可以多次使用", "add questions of this kind; may be repeated"},
            .repeats = true},
           {"count", "N", {"每种 --kind 的题数", "how many of each --kind"}},
           {"roster",
            "FILE",
            {"按名单（xlsx、CSV 或文本）每人一份", "a paper for each student in an xlsx, CSV or text file"}},
           {"papers", "N", {"不用名单时的份数", "how many papers, without a roster"}},
           {"versions",
            "N",
            {"只出 N 种卷（A、B……），按名单顺序轮流发",
             "only N different papers (A, B, ...), dealt in turn"}},
           {"seed", "S", {"相同的种子给出相同的试卷", "the same seed gives the same papers"}},
           {"no-html", "", {"只写 YAML 文件", "write only the YAML files"}}},
      .examples = {"dsdrill generate 408 -o mock", "dsdrill generate hw.yaml --roster class.xlsx -o hw",
                   "dsdrill generate --kind next --kind nextval --count 3 --papers 2 -o drill"},
      .run = run_generate,
  };
}

}  // namespace dsdrill::cli
