#include "cli/arguments/command.hpp"

#include <algorithm>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "common/text/unknown_name.hpp"

namespace dsdrill::cli {

namespace po = boost::program_options;

std::vector<std::string> Call::all(std::string_view name) const {
  const auto found = options.find(name);
  return found == options.end() ? std::vector<std::string>() : found->second;
}

std::string Call::text(std::string_view name) const { return has(name) ? all(name).front() : ""; }

std::optional<Int> Call::number(std::string_view name, Int low, Int high) const {
  if (!has(name)) return std::nullopt;
  const auto value = parse_int(text(name));
  if (value && *value >= low && *value <= high) return value;
  throw UsageError(tr("--{option} 不能是“{given}”：应是 {low} 到 {high} 之间的整数。",
                      "--{option} cannot be '{given}': give a whole number from {low} to {high}.",
                      arg("option", name), arg("given", excerpt(text(name))), arg("low", low),
                      arg("high", high)));
}

std::optional<std::uint64_t> Call::seed() const {
  if (!has("seed")) return std::nullopt;
  if (const auto value = parse_unsigned(text("seed"))) return value;
  throw UsageError(tr("--seed 不能是“{}”：应是 0 到 {} 之间的整数。",
                      "--seed cannot be '{}': give a whole number from 0 to {}.", excerpt(text("seed")),
                      UINT64_MAX));
}

std::string Call::format(const std::vector<std::string>& formats) const {
  if (!has("format")) return formats.front();
  if (!contains(formats, text("format")))
    throw UsageError(unknown_name({"格式", "format"}, text("format"), formats));
  return text("format");
}

void Call::allow_operands(std::size_t most) const {
  if (operands.size() > most)
    throw UsageError(tr("多余的参数“{}”。", "Unexpected argument '{}'.", excerpt(operands[most])));
}

void Call::forbid_together(std::string_view a, std::string_view b) const {
  if (has(a) && has(b))
    throw UsageError(tr("--{} 和 --{} 只能用一个。", "Give --{} or --{}, not both.", a, b));
}

void Call::adopt(std::optional<Lang> file_lang) {
  if (file_lang && !has("lang")) lang = *file_lang;
}

std::vector<Option> all_options(const Command& command) {
  std::vector<Option> options = command.options;
  options.push_back({"lang", "zh|en", {"使用的语言", "the language to use"}});
  options.push_back({"help", "", {"显示本帮助", "show this help"}, 'h'});
  return options;
}

void read_arguments(Call& call, const Command& command, const std::vector<std::string>& arguments) {
  const std::vector<Option> options = all_options(command);
  po::options_description known;
  std::vector<std::string> names;
  for (const Option& option : options) {
    names.push_back("--" + std::string(option.name));
    const std::string spelled =
        std::string(option.name) + (option.letter == 0 ? "" : std::string{',', option.letter});
    known.add_options()(spelled.c_str(), new po::untyped_value(option.value.empty()));
  }
  try {
    // No abbreviations: one that works today would break with the next new option.
    const int style = po::command_line_style::unix_style & ~po::command_line_style::allow_guessing;
    for (const po::option& given :
         po::command_line_parser(arguments).options(known).style(style).run().options) {
      if (given.string_key.empty()) {
        call.operands.push_back(given.value.front());
        continue;
      }
      if (call.has(given.string_key) &&
          !std::ranges::find(options, given.string_key, &Option::name)->repeats) {
        throw UsageError(tr("--{} 给了两次。", "--{} is given twice.", given.string_key));
      }
      call.options[given.string_key].push_back(given.value.empty() ? "" : given.value.front());
    }
  } catch (const po::unknown_option& error) {
    throw UsageError(unknown_name({"选项", "option"}, error.get_option_name(), names));
  } catch (const po::error_with_option_name& error) {
    throw UsageError(tr("选项 {} 的用法不对：缺少值，或多了值。",
                        "The option {} lacks a value it needs, or has one it does not take.",
                        excerpt(error.get_option_name())));
  }
  if (call.has("lang") && !parse_lang(call.text("lang")))
    throw UsageError(unknown_language(call.text("lang")));
}

}  // namespace dsdrill::cli
