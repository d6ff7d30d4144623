#include <algorithm>
#include <cstdio>
#include <filesystem>

#include "cli/command.hpp"
#include "cli/console.hpp"
#include "common/platform.hpp"
#include "common/unknown_name.hpp"
#include "common/wrap.hpp"

namespace dsdrill::cli {
namespace {

/// Known before the arguments are read, so that even a wrong call is answered in it.
Lang starting_language(const std::vector<std::string>& arguments) {
  for (std::size_t k = 0; k < arguments.size(); ++k) {
    if (arguments[k].starts_with("--lang=")) return parse_lang(arguments[k].substr(7)).value_or(Lang::en);
    if (arguments[k] == "--lang" && k + 1 < arguments.size())
      return parse_lang(arguments[k + 1]).value_or(Lang::en);
  }
  for (const char* name : {"LC_ALL", "LC_MESSAGES", "LANG"}) {
    if (const auto locale = platform::environment(name)) return parse_lang(*locale).value_or(Lang::en);
  }
  return Lang::en;
}

std::string help_row(std::string_view name, std::string_view about, Int indent) {
  return wrap(about, pad_right(fmt::format("  {} ", name), indent), std::string(indent, ' '));
}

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
  std::string text =
      tr("用法：dsdrill {} {}[选项]\n\n{}。\n\n", "Usage: dsdrill {} {}[OPTIONS]\n\nTo {}.\n\n", command.name,
         command.operands, command.summary)
          .in(lang);
  text = wrap(text);
  for (const Option& option : all_options(command)) {
    const std::string letter = option.letter == 0 ? "" : fmt::format("-{}, ", option.letter);
    text += help_row(fmt::format("{}--{} {}", letter, option.name, option.value), option.help.in(lang), 24);
  }
  text += Phrase{"\n示例：\n", "\nExamples:\n"}.in(lang);
  for (const std::string_view example : split(command.examples, '\n')) text += fmt::format("  {}\n", example);
  return text;
}

Status dispatch(Call& call, std::vector<std::string> arguments) {
  const std::vector<Command> commands{quiz_command(),     progress_command(), solve_command(), list_command(),
                                      generate_command(), grade_command(),    export_command()};
  // --lang may come before the command.
  if (!arguments.empty() && arguments[0].starts_with("--lang")) {
    const Int words = std::min<Int>(arguments[0] == "--lang" ? 2 : 1, std::ssize(arguments));
    std::rotate(arguments.begin(), arguments.begin() + words, arguments.end());
  }
  if (arguments.empty() || arguments[0].starts_with("--lang")) {
    std::fputs(overview(commands, call.lang).c_str(), stderr);
    return Status::wrong_call;
  }
  if (arguments[0] == "--version") {
    print("dsdrill " DSDRILL_VERSION "\n");
    return Status::done;
  }
  if (arguments[0] == "--help" || arguments[0] == "-h" || arguments[0] == "help") {
    const auto topic = std::ranges::find(commands, arguments.size() > 1 ? arguments[1] : "", &Command::name);
    print(topic == commands.end() ? overview(commands, call.lang) : help(*topic, call.lang));
    return Status::done;
  }
  const auto command = std::ranges::find(commands, arguments[0], &Command::name);
  if (command == commands.end()) {
    std::vector<std::string> names;
    names.reserve(commands.size());
    for (const Command& known : commands) names.emplace_back(known.name);
    throw UsageError(unknown_name({"命令", "command"}, arguments[0], names));
  }
  read_arguments(call, *command, {arguments.begin() + 1, arguments.end()});
  if (!call.has("help")) return command->run(call);
  print(help(*command, call.lang));
  return Status::done;
}

Status run(const std::vector<std::string>& arguments) {
  platform::catch_signals();
  Call call;
  call.lang = starting_language(arguments);
  try {
    const Status status = dispatch(call, arguments);
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
      throw InputError({"无法写入标准输出。", "Cannot write to standard output."});
    return status;
  } catch (const UsageError& error) {
    complain(error.message(), call.lang);
    return Status::wrong_call;
  } catch (const InputError& error) {
    complain(error.message(), call.lang);
  } catch (const Interrupted&) {
    complain({"已中断，没有改动任何文件。", "Interrupted. No file was changed."}, call.lang);
    return Status::interrupted;
  } catch (const std::filesystem::filesystem_error& error) {
    complain(tr("无法使用 {}：{}。", "Cannot use {}: {}.", error.path1().string(), error.code().message()),
             call.lang);
  } catch (const std::exception& error) {
    complain(tr("意外的错误：{}", "Unexpected failure: {}", error.what()), call.lang);
  }
  return Status::bad_input;
}

}  // namespace
}  // namespace dsdrill::cli

int main(int argc, char** argv) {
  return static_cast<int>(dsdrill::cli::run({argv + std::min(argc, 1), argv + argc}));
}
