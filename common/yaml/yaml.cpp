#include "common/yaml/yaml.hpp"

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <charconv>
#include <set>
#include <sstream>

#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "common/text/unknown_name.hpp"

namespace dsdrill {
namespace {

constexpr std::size_t deepest = 32;
constexpr Int most_brackets_open = 200;
constexpr Int most_commas_open = 20000;

InputError too_deep(Int line) {
  return InputError(
      tr("嵌套过深或列表过长：上限是 {} 层、{} 项。",
         "Nested too deeply or too long: the limits are {} levels and {} items.", deepest, most_commas_open),
      line);
}

/// yaml-cpp queues a whole bracketed value before its first event, at some 240 bytes a token.
void check_brackets(std::string_view text) {
  Int open = 0;
  Int commas = 0;
  Int line = 1;
  for (const char c : text) {
    if (c == '\n') ++line;
    if (c == '[' || c == '{') ++open;
    if ((c == ']' || c == '}') && open > 0) --open;
    if (open == 0) commas = 0;
    if (c == ',' && open > 0) ++commas;
    if (open > most_brackets_open || commas > most_commas_open) throw too_deep(line);
  }
}

/// JSON writes a rare character as two escapes, which yaml-cpp refuses.
std::string with_surrogates_joined(std::string_view text) {
  constexpr std::size_t escape_length = 6;
  std::string joined(text);
  const auto half_at = [&](std::size_t at, std::uint32_t first) -> std::optional<std::uint32_t> {
    std::uint32_t unit = 0;
    if (at + escape_length > joined.size() || joined.compare(at, 2, "\\u") != 0) return std::nullopt;
    std::from_chars(&joined[at + 2], &joined[at + escape_length], unit, 16);
    return unit - first < 0x400 ? std::optional(unit - first) : std::nullopt;
  };
  for (std::size_t at = joined.find('\\'); at != std::string::npos; at = joined.find('\\', at + 2)) {
    const auto high = half_at(at, 0xD800);
    const auto low = half_at(at + escape_length, 0xDC00);
    if (high && low) joined.replace(at, 2 * escape_length, to_utf8(0x10000 + (*high << 10U) + *low));
  }
  return joined;
}

class TreeBuilder : public YAML::EventHandler {
 public:
  Yaml root;

  void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
  void OnDocumentEnd() override {}
  void OnAlias(const YAML::Mark& mark, YAML::anchor_t /*anchor*/) override {
    throw alias_refused(mark.line + 1);
  }
  void OnNull(const YAML::Mark& mark, YAML::anchor_t /*anchor*/) override { add({.line = mark.line + 1}); }
  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t /*anchor*/,
                const std::string& value) override {
    add({.type = Yaml::Type::scalar, .line = mark.line + 1, .quoted = tag == "!", .text = value});
  }
  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t /*anchor*/,
                       YAML::EmitterStyle::value /*style*/) override {
    open(Yaml::Type::list, mark);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t /*anchor*/,
                  YAML::EmitterStyle::value /*style*/) override {
    open(Yaml::Type::map, mark);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  struct Open {
    Yaml node;
    bool has_key = false;
  };

  void open(Yaml::Type type, const YAML::Mark& mark) {
    if (stack_.size() >= deepest) throw too_deep(mark.line + 1);
    stack_.push_back({{.type = type, .line = mark.line + 1}});
  }

  void close() {
    Yaml node = std::move(stack_.back().node);
    stack_.pop_back();
    add(std::move(node));
  }

  void add(Yaml node) {
    if (stack_.empty()) {
      root = std::move(node);
      return;
    }
    auto& [parent, has_key] = stack_.back();
    if (parent.type == Yaml::Type::list) {
      parent.items.push_back(std::move(node));
    } else if (has_key) {
      node.key = std::move(parent.items.back().key);
      node.line = parent.items.back().line;
      parent.items.back() = std::move(node);
      has_key = false;
    } else {
      parent.items.push_back({.line = node.line, .key = node.flattened()});
      has_key = true;
    }
  }

  std::vector<Open> stack_;
};

}  // namespace

InputError alias_refused(Int line) {
  return InputError({"不支持 YAML 别名（*名称）。请直接写出内容。",
                     "YAML aliases (*name) are not accepted. Write the value out."},
                    line);
}

Yaml parse_yaml(std::string_view text) {
  check_brackets(text);
  std::istringstream stream(with_surrogates_joined(text));
  TreeBuilder first;
  TreeBuilder second;
  try {
    YAML::Parser parser(stream);
    parser.HandleNextDocument(first);
    parser.HandleNextDocument(second);  // never in a loop: on a stray comma it would not end
  } catch (const YAML::Exception& error) {
    throw InputError(
        tr("YAML 格式有误（{}）。请检查这一行和上一行的缩进、引号和括号。",
           "Not valid YAML ({}). Check the indent, quotes and brackets of this line and the one above.",
           printable(error.msg)),
        error.mark.line + 1);
  }
  if (second.root.type != Yaml::Type::null) {
    throw InputError(
        {"从这里起的内容不属于上文。请检查缩进，并删去多余的 ---。",
         "What starts here does not belong to the text above. Check the indent and remove any second ---."},
        second.root.line);
  }
  return std::move(first.root);
}

const Yaml* Yaml::find(std::string_view name) const {
  const auto found = std::ranges::find(items, name, &Yaml::key);
  return found == items.end() ? nullptr : &*found;
}

const Yaml& Yaml::at(std::string_view name) const {
  const Yaml* found = find(name);
  if (found == nullptr) throw InputError(tr("缺少“{}:”。", "'{}:' is missing.", name), line);
  return *found;
}

const std::string& Yaml::scalar() const {
  if (type == Type::list || type == Type::map) {
    throw InputError(tr("“{}”应是一个值，而不是列表。请用引号括起来。",
                        "'{}' must be one value, not a list. Put it in quotes.", excerpt(key)),
                     line);
  }
  return text;
}

std::string Yaml::scalar_or(std::string_view name, std::string_view fallback) const {
  const Yaml* found = find(name);
  return found == nullptr || found->type == Type::null ? std::string(fallback) : found->scalar();
}

const std::vector<Yaml>& Yaml::list() const {
  if (type != Type::list) {
    throw InputError(tr("“{}”应是列表，每项以“- ”开头。",
                        "'{}' must be a list, each item starting with '- '.", excerpt(key)),
                     line);
  }
  return items;
}

void Yaml::require_keys(const std::vector<std::string>& known) const {
  if (type != Type::map)
    throw InputError({"这里应是“名称: 值”形式的内容。", "Expected lines of the form 'name: value' here."},
                     line);
  std::set<std::string_view> seen;
  for (const Yaml& item : items) {
    if (!known.empty() && !contains(known, item.key)) {
      throw InputError(unknown_name({"字段", "key"}, item.key, known), item.line);
    }
    if (!seen.insert(item.key).second) {
      throw InputError(
          tr("“{}”出现了两次。请删去一个。", "'{}' is given twice. Remove one.", excerpt(item.key)),
          item.line);
    }
  }
}

std::string Yaml::flattened() const {
  if (type == Type::null || type == Type::scalar) return text;
  if (type == Type::list) return "[" + join(mapped(items, &Yaml::flattened), ", ") + "]";
  const auto pair = [](const Yaml& item) {
    const std::string value = item.flattened();
    return value.empty() ? item.key : item.key + ": " + value;
  };
  return "{" + join(mapped(items, pair), ", ") + "}";
}

std::string yaml_quoted(std::string_view text) {
  std::string quoted = "\"";
  const auto is_plain = [](char c) { return c > '"' ? c != '\\' && c <= '~' : c == ' '; };
  if (std::ranges::all_of(text, is_plain)) return std::move(quoted.append(text) += '"');
  for (const char c : text) {
    if (c == '\n') {
      quoted += "\\n";
    } else if (static_cast<unsigned char>(c) < 0x20) {
      quoted += fmt::format("\\u{:04x}", static_cast<int>(c));
    } else {
      if (c == '"' || c == '\\') quoted += '\\';
      quoted += c;
    }
  }
  // Written as it is, this character would be taken for a byte that was lost in saving.
  if (has_part(text, "\ufffd")) quoted = replace_all(quoted, "\ufffd", "\\ufffd");
  return quoted += '"';
}

std::optional<bool> parse_flag(std::string_view text) {
  const std::string word = as_keyword(text);
  if (word == "true" || word == "yes" || word == "on" || word == "1" || word == "是") return true;
  if (word == "false" || word == "no" || word == "off" || word == "0" || word == "否") return false;
  return std::nullopt;
}

}  // namespace dsdrill
