#include <algorithm>
#include <cstdio>
#include <filesystem>

#include "cli/arguments/command.hpp"
#include "cli/arguments/help.hpp"
#include "cli/terminal/console.hpp"
#include "common/lists.hpp"
#include "common/system/platform.hpp"
#include "common/text/unknown_name.hpp"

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
    throw UsageError(
        unknown_name({"命令", "command"}, arguments[0], mapped<std::string>(commands, &Command::name)));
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
