#include "cli/arguments/arguments.hpp"

#include "common/system/platform.hpp"
#include "generator/blueprint/names.hpp"
#include "problems/kinds/catalogue.hpp"

namespace dsdrill::cli {

bool wants_json(const Call& call) { return call.format({"text", "json"}) == "json"; }

fs::path history_file(const Call& call) {
  if (call.has(history_option.name)) return call.text(history_option.name);
  const fs::path folder = platform::data_folder();
  return folder.empty() ? folder : folder / "dsdrill" / "history.db";
}

const Kind& kind_argument(std::string_view name) {
  try {
    return find_kind(usual_name(name));
  } catch (const InputError& error) {
    throw UsageError(error.message());
  }
}

}  // namespace dsdrill::cli
