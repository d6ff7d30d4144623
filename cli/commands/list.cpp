#include "cli/arguments/arguments.hpp"
#include "cli/arguments/command.hpp"
#include "cli/terminal/console.hpp"
#include "common/text/wrap.hpp"
#include "generator/blueprint/names.hpp"
#include "generator/blueprint/presets.hpp"
#include "problems/kinds/catalogue.hpp"
#include "problems/render/terminal.hpp"

#include <algorithm>

namespace dsdrill::cli {
namespace {

void print_row(std::string_view name, Phrase title, Lang lang) {
  static const Int name_width =
      2 + std::ssize(std::ranges::max(kind_names(), {}, [](const std::string& kind) { return kind.size(); }));
  print(fmt::format("  {}{}\n", pad_right(name, name_width), title.in(lang)));
}

void list_topic(const Topic& topic, Lang lang) {
  print(fmt::format("{}: {}\n", paint(topic.name, Colour::bold), topic.title.in(lang)));
  for (const Kind& kind : topic.kinds) print_row(kind.name, kind.title, lang);
}

void list_all(Lang lang) {
  for (const Topic& topic : topics()) list_topic(topic, lang);
  print("\n" + paint(Phrase{"预设试卷", "presets"}.in(lang), Colour::bold) + "\n");
  for (const Preset& preset : presets()) print_row(preset.name, preset.title, lang);
  print(Phrase{"\n查看参数和例题：dsdrill list 题型\n",
               "\ndsdrill list KIND shows a kind's parameters and an example.\n"}
            .in(lang));
}

void describe(const Kind& kind, Lang lang) {
  print(fmt::format("{}: {}\n\n", paint(kind.name, Colour::bold), kind.title.in(lang)));
  terminal::Rows rows{
      headings({{"参数", "parameter"}, {"含义", "meaning"}, {"取值", "values"}, {"默认", "default"}}, lang)};
  for (const Parameter& parameter : kind.parameters) {
    rows.push_back({std::string(parameter.name), std::string(parameter.about.in(lang)), parameter.values(),
                    std::string(parameter.fallback)});
  }
  print(terminal::table(rows, "  ") + "\n");
  print(wrap(tr("难度：{}。", "Difficulty: {}.", kind.levels).in(lang)));

  Random random(1);
  const Question example = draw_question({&kind, Params(kind.parameters)}, random, {}).question;
  print(Phrase{"\n例题：\n", "\nExample:\n"}.in(lang));
  print(terminal::question(example, lang, "  "));
  std::string command = fmt::format("dsdrill solve {}", kind.name);
  example.params.for_each([&](const Parameter& parameter, const std::string& value) {
    command += fmt::format(" {}={}", parameter.name, shell_word(value));
  });
  print("\n  " + command + "\n");
}

Status run_list(Call& call) {
  call.allow_operands(1);
  if (call.operands.empty()) {
    list_all(call.lang);
    return Status::done;
  }
  const std::string name = usual_name(call.operands[0]);
  if (const auto topic = std::ranges::find(topics(), name, &Topic::name); topic != topics().end()) {
    list_topic(*topic, call.lang);
  } else {
    describe(kind_argument(name), call.lang);
  }
  return Status::done;
}

}  // namespace

Command list_command() {
  return {
      .name = "list",
      .operands = "[KIND|TOPIC]",
      .summary = {"列出所有题型，或查看一种题型", "list the kinds of question, or describe one"},
      .options = {},
      .examples = {"dsdrill list", "dsdrill list nextval"},
      .run = run_list,
  };
}

}  // namespace dsdrill::cli
