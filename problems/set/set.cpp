#include "problems/set/set.hpp"

#include <algorithm>
#include <array>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "common/yaml/yaml_mend.hpp"
#include "problems/drawing/drawing.hpp"

namespace dsdrill {
namespace {

constexpr std::string_view papers_heading = "\npapers:\n";

struct PaperField {
  std::string_view name;
  std::string Set::Paper::* value;
};

constexpr std::array<PaperField, 4> paper_fields{{{"id", &Set::Paper::id},
                                                  {"name", &Set::Paper::name},
                                                  {"class", &Set::Paper::group},
                                                  {"version", &Set::Paper::version}}};

std::string paper_lines(const Set& set, std::size_t first) {
  std::string lines;
  for (std::size_t k = first; k < set.papers.size(); ++k) {
    lines += "  - {";
    for (const auto& [name, value] : paper_fields) {
      if ((set.papers[k].*value).empty()) continue;
      lines +=
          fmt::format("{}{}: {}", lines.back() == '{' ? "" : ", ", name, yaml_quoted(set.papers[k].*value));
    }
    lines += "}\n";
  }
  return lines;
}

/// None unless the line is as paper_lines writes it, and without an escape.
std::optional<Set::Paper> paper_on_line(std::string_view line) {
  const auto take = [&](std::string_view start) {
    const bool found = line.starts_with(start);
    if (found) line.remove_prefix(start.size());
    return found;
  };
  if (has_part(line, "\\") || !take("  - {")) return std::nullopt;
  Set::Paper paper;
  for (const auto& [name, value] : paper_fields) {
    if (!take(name)) continue;
    if (!take(": \"")) return std::nullopt;
    paper.*value = line.substr(0, line.find('"'));
    line.remove_prefix((paper.*value).size());
    if (line == "\"}" && !paper.id.empty()) return paper;
    if (!take("\", ")) break;
  }
  return std::nullopt;
}

/// Takes the list of papers off the end of the text if it is still as it was written: yaml-cpp would
/// take longer over ten thousand of them than all the rest of grading one sheet.
std::optional<std::vector<Set::Paper>> take_papers(std::string_view& text) {
  const std::size_t heading = text.rfind(papers_heading);
  if (heading == absent || !text.ends_with('\n')) return std::nullopt;
  std::vector<Set::Paper> papers;
  for (const std::string_view line : split(text.substr(heading + papers_heading.size()), '\n')) {
    if (line.empty()) continue;
    auto paper = paper_on_line(line);
    if (!paper) return std::nullopt;
    papers.push_back(std::move(*paper));
  }
  if (papers.empty()) return std::nullopt;
  text = text.substr(0, heading + 1);
  return papers;
}

Set::Paper paper_in_map(const Yaml& map) {
  Set::Paper paper{map.at("id").scalar()};
  for (const auto& [name, value] : paper_fields) paper.*value = map.scalar_or(name, paper.*value);
  return paper;
}

/// The recorded entries as they were written, however the file has been laid out since.
std::string recorded_entries(const Yaml& file) {
  constexpr std::array<std::string_view, 5> unquoted{"kind", "count", "points", "difficulty", "form"};
  const auto pair = [&](const Yaml& value) {
    return value.key + ": " + (contains(unquoted, value.key) ? value.text : yaml_quoted(value.text));
  };
  std::string text;
  if (const Yaml* entries = file.find("blueprint")) {
    for (const Yaml& entry : entries->items) text += "  - {" + join(mapped(entry.items, pair), ", ") + "}\n";
  }
  return text;
}

void take_difficulties(const Yaml& entries, std::vector<Set::Item>& items) {
  auto item = items.begin();
  for (const Yaml& entry : entries.items) {
    const Int level =
        std::ranges::find(difficulty_names, entry.scalar_or("difficulty", "")) - difficulty_names.begin();
    const Int count = parse_int(entry.scalar_or("count", "")).value_or(1);
    for (Int k = 0; k < count && item != items.end(); ++k, ++item) {
      if (level < std::ssize(difficulty_names)) item->difficulty = static_cast<Difficulty>(level);
    }
  }
}

/// 0 if the file lacks it.
Int read_count(const Yaml& file, std::string_view name, Int most) {
  const Yaml* value = file.find(name);
  if (value == nullptr) return 0;
  std::string text = as_keyword(value->scalar());
  for (const std::string_view unit : {"分钟", "minutes", "min"}) text = replace_all(text, unit, "");
  const auto count = parse_int(trim(text));
  if (count && *count >= 1 && *count <= most) return *count;
  throw InputError(
      tr("{} 不能是“{}”：应是 1 到 {} 之间的整数。", "{} cannot be '{}': give a whole number from 1 to {}.",
         name, excerpt(value->text), most),
      value->line);
}

bool read_flag(const Yaml& map, std::string_view name) {
  const auto flag = parse_flag(map.scalar_or(name, "false"));
  if (!flag)
    throw InputError(tr("{} 应是 true 或 false。", "{} must be true or false.", name), map.at(name).line);
  return *flag;
}

}  // namespace

std::string Set::Paper::label() const { return printable(trim(id + " " + name)); }

double Set::full_score() const { return sum(questions, &Item::worth); }

Text rounding_rule(const Set& set) {
  if (set.round <= 0) return {};
  return tr("每题得分四舍五入到 {} 分的倍数。", "Each question's marks are rounded to a multiple of {}.",
            decimal(set.round));
}

Text points_text(double points) {
  return tr("{0} 分", "{0} point{1}", decimal(points), points == 1 ? "" : "s");
}

Int require_known_format(const Yaml& file) {
  const Yaml& format = file.at("format");
  const Int number = parse_int(format.scalar()).value_or(0);
  if (number >= 1 && number <= set_format) return number;
  throw InputError(tr("这个文件是 format {}，而这一版 dsdrill 只能读到 format {}。请升级 dsdrill。",
                      "This file has format {}, and this dsdrill reads up to format {}. Use a newer dsdrill.",
                      excerpt(format.text), set_format),
                   format.line);
}

double read_points(const Yaml& value) {
  constexpr double most = 1000;
  const auto points = parse_decimal(folded(value.scalar()));
  if (!points || *points < 0 || *points > most) {
    throw InputError(tr("points 不能是“{}”：应是 0 到 {} 之间的数。",
                        "points cannot be '{}': give a number from 0 to {}.", excerpt(value.text), most),
                     value.line);
  }
  return *points;
}

double read_round(const Yaml& file) {
  const Yaml* value = file.find("round");
  if (value == nullptr) return 0;
  const auto step = parse_decimal(folded(value->scalar()));
  if (step && *step >= 0 && *step <= 10 && hundredths(*step) == *step) return *step;
  throw InputError(
      tr("round 不能是“{}”：应是 0.01 到 10 之间的步长，如 0.5 或 1。",
         "round cannot be '{}': give a step from 0.01 to 10, such as 0.5 or 1.", excerpt(value->text)),
      value->line);
}

Int read_minutes(const Yaml& file) {
  constexpr Int whole_day = 1440;
  return read_count(file, "minutes", whole_day);
}

std::string read_instructions(const Yaml& file) {
  const Yaml* value = file.find("instructions");
  if (value == nullptr) return "";
  const bool listed = value->type == Yaml::Type::list;
  return printable(trim(listed ? join(mapped(value->items, &Yaml::scalar), "\n") : value->scalar()), true);
}

Set parse_set(std::string_view text) {
  auto papers = take_papers(text);
  const Yaml file = parse_yaml(mend_yaml(text));
  file.require_keys();
  Set set;
  set.format = require_known_format(file);
  set.id = file.at("id").scalar();
  set.origin = file.scalar_or("origin", set.id);
  set.title = printable(file.scalar_or("title", ""));
  set.lang = parse_lang(file.scalar_or("lang", "en")).value_or(Lang::en);
  set.seed = parse_unsigned(file.at("seed").scalar()).value_or(0);  // grading does not need it
  set.scoring = parse_scoring(file.at("scoring").scalar(), file.at("scoring").line);
  set.round = read_round(file);
  set.minutes = read_minutes(file);
  set.instructions = read_instructions(file);
  set.roster = read_flag(file, "roster");
  set.versions = read_count(file, "versions", most_versions);
  set.blueprint = recorded_entries(file);
  for (const Yaml& question : file.at("questions").list()) {
    question.require_keys({"id", "kind", "points", "void", "section"});
    if (question.at("id").scalar() != fmt::format("q{}", set.questions.size() + 1)) {
      throw InputError({"题目不能删除或调换。要取消一道题，请写 void: true。",
                        "Questions cannot be removed or reordered. To drop one, write void: true."},
                       question.line);
    }
    set.questions.push_back({question.at("kind").scalar(), read_points(question.at("points")),
                             read_flag(question, "void"), printable(question.scalar_or("section", ""))});
  }
  if (const Yaml* entries = file.find("blueprint")) take_difficulties(*entries, set.questions);
  set.papers = papers ? std::move(*papers) : mapped(file.at("papers").list(), paper_in_map);
  return set;
}

std::string set_text(const Set& set) {
  constexpr Phrase advice{
      "可以修改各题的 points，或把 void 改为 true 来取消某题，然后重新运行 dsdrill grade。",
      "Change a question's points, or set its void to true to drop it, then grade again."};
  std::string text = fmt::format("format: {}\nid: \"{}\"\n", set.format, set.id);
  if (set.origin != set.id) text += fmt::format("origin: \"{}\"\n", set.origin);
  text += fmt::format("title: {}\nlang: {}\nseed: {}\nscoring: {}\n", yaml_quoted(set.title),
                      lang_name(set.lang), set.seed, scoring_name(set.scoring));
  if (set.round > 0) text += fmt::format("round: {}\n", set.round);
  if (set.minutes > 0) text += fmt::format("minutes: {}\n", set.minutes);
  if (!set.instructions.empty()) text += fmt::format("instructions: {}\n", yaml_quoted(set.instructions));
  text += fmt::format("roster: {}\n", set.roster);
  if (set.versions > 0) text += fmt::format("versions: {}\n", set.versions);
  text += fmt::format("# {}\nquestions:\n", advice.in(set.lang));
  Int number = 0;
  for (const Set::Item& item : set.questions) {
    text += fmt::format("  - id: q{}\n    kind: {}\n    points: {}\n    void: {}\n", ++number, item.kind,
                        item.points, item.is_void);
    if (!item.section.empty()) text += fmt::format("    section: {}\n", yaml_quoted(item.section));
  }
  text += "blueprint:\n" + set.blueprint;
  return text.append(papers_heading.substr(1)) + paper_lines(set, 0);
}

std::string extended_set_text(std::string text, const Set& set, std::size_t first_new) {
  if (!text.ends_with('\n')) text += '\n';
  text += paper_lines(set, first_new);
  // Lines can be added at the end only if no other program has laid the file out its own way.
  try {
    return parse_set(text).papers.size() == set.papers.size() ? text : set_text(set);
  } catch (const InputError&) {
    return set_text(set);
  }
}

}  // namespace dsdrill
