#include "generator/generate.hpp"

#include "cli/arguments/arguments.hpp"
#include "cli/terminal/console.hpp"
#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "common/text/unknown_name.hpp"
#include "generator/blueprint/presets.hpp"
#include "generator/blueprint_file.hpp"
#include "generator/roster/roster.hpp"

namespace dsdrill::cli {
namespace {

Blueprint named_blueprint(Call& call, const std::string& name) {
  const Preset* preset = find_preset(name);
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
  const Int papers = call.number("papers", 1, most_papers).value_or(1);
  order.blueprint = blueprint_of(call);
  order.usual_lang = call.lang;
  order.lang = call.has("lang") ? call.lang : order.blueprint.lang;
  if (order.roster) order.papers = read_roster(call.text("roster"));
  for (Int number = 1; !order.roster && number <= papers; ++number)
    order.papers.push_back({std::to_string(number)});

  const Generated made =
      generate_set(order, ProgressLine({"正在出题", "Writing papers"}, call.lang).callback());
  call.adopt(made.set.lang);
  for (const Text& warning : made.warnings) warn(warning, call.lang);
  const Int total = std::ssize(made.set.papers);
  const std::string folder = printable(order.folder.string());
  const Text added = made.added == total ? Text() : tr("（新增 {} 份）", " ({} new)", made.added);
  print(tr("{0}：{1} 份试卷{2}，每份 {3} 题，满分 {4}。\n", "{0}: {5}{2} of {6}, {4} each.\n", folder, total,
           added, made.set.questions.size(), points_text(made.set.full_score()), counted(total, "paper"),
           counted(std::ssize(made.set.questions), "question"))
            .in(call.lang));
  print(tr("把 {0} 中的文件发给学生{1}；答案在 {2}。\n评分：dsdrill grade {3} 答卷…\n",
           "Hand out the files in {0}{1}; {2} is for you.\nThen: dsdrill grade {3} SUBMISSION...\n",
           printable((order.folder / "handout").string()),
           order.html ? tr("，或打印 {}", " or print {}", printable((order.folder / "print.html").string()))
                      : Text(),
           printable((order.folder / "keys").string()), folder)
            .in(call.lang));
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
           {"seed", "S", {"相同的种子给出相同的试卷", "the same seed gives the same papers"}},
           {"no-html", "", {"只写 YAML 文件", "write only the YAML files"}}},
      .examples = {"dsdrill generate 408 -o mock", "dsdrill generate hw.yaml --roster class.xlsx -o hw",
                   "dsdrill generate --kind next --kind nextval --count 3 --papers 2 -o drill"},
      .run = run_generate,
  };
}

}  // namespace dsdrill::cli
