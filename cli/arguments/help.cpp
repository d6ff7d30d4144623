#include "cli/arguments/help.hpp"

#include "common/text/strings.hpp"
#include "common/text/wrap.hpp"

namespace dsdrill::cli {
namespace {

std::string help_row(std::string_view name, std::string_view about, Int indent) {
  return wrap(about, pad_right(fmt::format("  {} ", name), indent), std::string(indent, ' '));
}

}  // namespace

std::string overview(const std::vector<Command>& commands, Lang lang) {
  constexpr Phrase head{
      "dsdrill：串、KMP、数组与矩阵压缩存储的出题、评分和自测\n\n用法：dsdrill 命令 [参数]\n\n",
      "dsdrill: exercises on strings, KMP, and packed and sparse matrices\n\n"
      "Usage: dsdrill COMMAND [ARGUMENTS]\n\n"};
  constexpr Phrase foot{
      "\n学生从这里开始：dsdrill quiz\n"
      "教师从这里开始：dsdrill generate 408 -o hw\n"
      "各命令的选项和示例：dsdrill 命令 --help；版本：dsdrill --version\n",
      "\nStudents start with:  dsdrill quiz\nTeachers start with:  dsdrill generate 408 -o hw\n"
      "dsdrill COMMAND --help gives options and examples, and --version the version.\n"};
  std::string text(head.in(lang));
  for (const Command& command : commands) text += help_row(command.name, command.summary.in(lang), 12);
  return text.append(foot.in(lang));
}

std::string help(const Command& command, Lang lang) {
  const std::string call = fmt::format("{} {}", command.name, command.operands);
  std::string text = wrap(tr("用法：dsdrill {} [选项]\n\n{}。\n\n",
                             "Usage: dsdrill {} [OPTIONS]\n\nTo {}.\n\n", trim(call), command.summary)
                              .in(lang));
  for (const Option& option : all_options(command)) {
    const std::string letter = option.letter == 0 ? "" : fmt::format("-{}, ", option.letter);
    text += help_row(fmt::format("{}--{} {}", letter, option.name, option.value), option.help.in(lang), 24);
  }
  text += Phrase{"\n示例：\n", "\nExamples:\n"}.in(lang);
  for (const std::string_view example : command.examples) text += fmt::format("  {}\n", example);
  return text;
}

}  // namespace dsdrill::cli
