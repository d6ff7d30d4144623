#include <algorithm>
#include <cstdio>
#include <filesystem>

#include "cli/arguments/command.hpp"
#include "cli/arguments/help.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/keyboard.hpp"
#include "common/lists.hpp"
#include "common/system/files.hpp"
#include "common/system/platform.hpp"
#include "common/text/unknown_name.hpp"
#include "common/text/wrap.hpp"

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
  return parse_lang(platform::system_language()).value_or(Lang::en);
}

std::vector<Command> all_commands() {
  return {quiz_command(),     progress_command(), solve_command(),  list_command(),
          generate_command(), grade_command(),    export_command(), term_command()};
}

std::vector<std::string> with_wildcards_expanded(const std::vector<std::string>& operands) {
  std::vector<std::string> paths;
  for (const std::string& operand : operands) append(paths, platform::expand_wildcards(operand));
  return paths;
}

Status dispatch(Call& call, std::vector<std::string> arguments) {
  const std::vector<Command> commands = all_commands();
  // --lang may come before the command.
  if (!arguments.empty() && arguments[0].starts_with("--lang")) {
    const Int words = std::min<Int>(arguments[0] == "--lang" ? 2 : 1, std::ssize(arguments));
    std::rotate(arguments.begin(), arguments.begin() + words, arguments.end());
  }
  if (arguments.empty() || arguments[0].starts_with("--lang")) {
    print_error(overview(commands, call.lang));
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
    throw UsageError(
        unknown_name({"命令", "command"}, arguments[0], mapped<std::string>(commands, &Command::name)));
  }
  read_arguments(call, *command, {arguments.begin() + 1, arguments.end()});
  // In a question to be solved, * multiplies.
  if (command->name != "solve") call.operands = with_wildcards_expanded(call.operands);
  if (call.has("marks")) call.options["marks"] = with_wildcards_expanded(call.all("marks"));
  if (const auto rosters = with_wildcards_expanded(call.all("roster")); rosters.size() == 1)
    call.options["roster"] = rosters;
  if (call.has("output") && !platform::can_be_made(call.text("output"))) {
    throw InputError(
        {"不能写到这里：盘符不存在，名称是 CON 之类的设备名，或含有 * ? \" < > | : 中的字符。",
         "Nothing can be written here: the drive does not exist, or the name is a device's such as CON, "
         "or has one of * ? \" < > | : in it."})
        .in_file(call.text("output"));
  }
  if (!call.has("help")) return command->run(call);
  print(help(*command, call.lang));
  return Status::done;
}

Status run(const std::vector<std::string>& arguments) {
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
    const fs::path& path = platform::is_held_open(error.path2()) ? error.path2() : error.path1();
    complain(tr("无法使用 {}：{}。", "Cannot use {}: {}.", path.generic_string(),
                failure_cause(error.code(), path)),
             call.lang);
  } catch (const std::exception& error) {
    complain(tr("意外的错误：{}", "Unexpected failure: {}", error.what()), call.lang);
  }
  return Status::bad_input;
}

/// After a double click there is no command, and the window closes as soon as the program ends.
Status run_in_own_window(Lang lang) {
  constexpr Phrase advice{
      "使用这些命令：在 dsdrill.exe 所在文件夹的地址栏中输入 cmd 并回车，再在出现的窗口中输入命令。",
      "To use these commands, type cmd into the address bar of the folder that holds dsdrill.exe, press "
      "Enter, and type the command into the window that opens."};
  constexpr Phrase offer{"回车开始练习，输入 q 退出> ", "Enter to practise now, q to leave> "};
  print(overview(all_commands(), lang) + "\n" + wrap(advice.in(lang)) + "\n");
  Status status = Status::done;
  while (Keyboard().line(std::string(offer.in(lang))) == "") {
    status = run({"quiz"});
    platform::forget_interrupt();  // or the window would close on the summary
    print("\n");
  }
  return status;
}

}  // namespace
}  // namespace dsdrill::cli

int main(int argc, char** argv) {
  using namespace dsdrill;
  const std::vector<std::string> arguments = platform::start(argc, argv);
  const bool clicked = arguments.empty() && platform::has_window_of_its_own();
  return static_cast<int>(clicked ? cli::run_in_own_window(cli::starting_language({})) : cli::run(arguments));
}
