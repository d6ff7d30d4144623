#include "cli/arguments/arguments.hpp"

#include "common/system/platform.hpp"
#include "generator/blueprint/names.hpp"
#include "problems/kinds/own/own.hpp"

namespace dsdrill::cli {

bool wants_json(const Call& call) { return call.format({"text", "json"}) == "json"; }

fs::path history_file(const Call& call) {
  if (call.has(history_option.name)) return call.text(history_option.name);
  const fs::path folder = platform::data_folder();
  return folder.empty() ? folder : folder / "dsdrill" / "history.db";
}

const Kind& kind_argument(std::string_view name) {
  try {
    const Kind& kind = named_kind(name);
    if (!is_own(kind)) return kind;
  } catch (const InputError& error) {
    throw UsageError(error.message());
  }
  throw UsageError(
      {"自编题写在蓝图文件中，如：- {kind: own, text: 题目, answer: 答案}",
       "An own question is written in a blueprint, as in: - {kind: own, text: ..., answer: ...}"});
}

}  // namespace dsdrill::cli
