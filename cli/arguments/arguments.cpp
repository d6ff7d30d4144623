#include "cli/arguments/arguments.hpp"

#include "common/lists.hpp"
#include "common/system/platform.hpp"
#include "common/text/unicode.hpp"
#include "generator/blueprint/names.hpp"
#include "problems/kinds/catalogue.hpp"
#include "problems/kinds/own/own.hpp"

namespace dsdrill::cli {

bool wants_json(const Call& call) { return call.format({"text", "json"}) == "json"; }

fs::path history_file(const Call& call) {
  if (call.has(history_option.name)) return call.text(history_option.name);
  const fs::path folder = platform::data_folder();
  return folder.empty() ? folder : folder / "dsdrill" / "history.db";
}

const Kind& kind_argument(std::string_view name) {
  const std::string usual = usual_name(name);
  if (usual == own_kind().name) {
    throw UsageError(
        {"自编题写在蓝图文件中，如：- {kind: own, text: 题目, answer: 答案}",
         "An own question is written in a blueprint, as in: - {kind: own, text: ..., answer: ...}"});
  }
  if (const auto topic = std::ranges::find(topics(), usual, &Topic::name); topic != topics().end()) {
    if (topic->kinds.size() == 1) return find_kind(topic->kinds[0].name);
    throw UsageError(tr("“{}”是一个主题。请给出其中的一种题型：{}。",
                        "'{}' is a topic. Name one of its kinds: {}.", excerpt(name),
                        join(mapped<std::string>(topic->kinds, &Kind::name), ", ")));
  }
  try {
    return find_kind(usual);
  } catch (const InputError& error) {
    throw UsageError(error.message());
  }
}

}  // namespace dsdrill::cli
