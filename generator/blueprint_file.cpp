#include "generator/blueprint_file.hpp"

#include "common/system/decode.hpp"
#include "common/yaml/yaml.hpp"
#include "common/yaml/yaml_mend.hpp"

namespace dsdrill {
namespace {

constexpr std::size_t largest_blueprint = megabyte;

}  // namespace

std::optional<Lang> blueprint_language(const fs::path& file) {
  if (!fs::is_regular_file(file)) return std::nullopt;  // a pipe can be read only once
  try {
    const std::string text = mend_yaml(decode_text(read_file(file, largest_blueprint)));
    for (const std::string_view line : split(text, '\n')) {
      if (line.starts_with("lang:")) return parse_lang(parse_yaml(line).scalar_or("lang", ""));
    }
  } catch (const InputError&) {
    return std::nullopt;  // read_blueprint will say why
  }
  return std::nullopt;
}

Blueprint read_blueprint(const fs::path& file) {
  Blueprint blueprint = naming_file(file.string(), [&] {
    return parse_blueprint(decode_text_strictly(read_file(file, largest_blueprint)));
  });
  blueprint.source = file.string();
  return blueprint;
}

}  // namespace dsdrill
