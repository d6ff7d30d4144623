#include "problems/set/set.hpp"

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "common/yaml/yaml_mend.hpp"

namespace dsdrill {
namespace {

constexpr std::string_view papers_heading = "\npapers:\n";
constexpr std::string_view id_start = "  - {id: \"";
constexpr std::string_view name_start = "\", name: \"";
constexpr std::string_view paper_end = "\"}";

std::string paper_lines(const Set& set, std::size_t first) {
  std::string lines;
  for (std::size_t k = first; k < set.papers.size(); ++k) {
    const Set::Paper& paper = set.papers[k];
    lines += fmt::format("  - {{id: {}{}}}\n", yaml_quoted(paper.id),
                         paper.name.empty() ? "" : ", name: " + yaml_quoted(paper.name));
  }
  return lines;
}

/// Takes the list of papers off the end of the text if it is still as it was written: yaml-cpp would
/// take longer over ten thousand of them than all the rest of grading one sheet.
std::optional<std::vector<Set::Paper>> take_papers(std::string_view& text) {
  const std::size_t heading = text.rfind(papers_heading);
  if (heading == absent || !text.ends_with('\n')) return std::nullopt;
  std::vector<Set::Paper> papers;
  for (std::string_view line : split(text.substr(heading + papers_heading.size()), '\n')) {
    if (line.empty()) continue;
    if (!line.starts_with(id_start) || !line.substr(id_start.size()).ends_with(paper_end))
      return std::nullopt;
    line = line.substr(id_start.size(), line.size() - id_start.size() - paper_end.size());
    const std::string_view id = line.substr(0, line.find('"'));
    const bool named = line.substr(id.size()).starts_with(name_start);
    const std::string_view name = line.substr(id.size() + (named ? name_start.size() : 0));
    if (has_part(name, "\"") || has_part(line, "\\")) return std::nullopt;
    papers.push_back({std::string(id), std::string(name)});
  }
  if (papers.empty()) return std::nullopt;
  text = text.substr(0, heading + 1);
  return papers;
}

bool read_flag(const Yaml& map, std::string_view name) {
  const auto flag = parse_flag(map.scalar_or(name, "false"));
  if (!flag)
    throw InputError(tr("{} 应是 true 或 false。", "{} must be true or false.", name), map.at(name).line);
  return *flag;
}

}  // namespace

std::string Set::Paper::label() const { return printable(trim(id + " " + name)); }

double Set::full_score() const { return sum(questions, &Slot::worth); }

Text points_text(double points) {
  return tr("{0} 分", "{0} point{1}", decimal(points), points == 1 ? "" : "s");
}

void require_known_format(const Yaml& file) {
  const Yaml& format = file.at("format");
  if (parse_int(format.scalar()) == set_format) return;
  throw InputError(tr("这个文件是 format {}，而这一版 dsdrill 只能读 format {}。请升级 dsdrill。",
                      "This file has format {}, and this dsdrill reads format {}. Use a newer dsdrill.",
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

Set parse_set(std::string_view text) {
  auto papers = take_papers(text);
  const Yaml file = parse_yaml(mend_yaml(text));
  file.require_keys();
  require_known_format(file);
  Set set;
  set.id = file.at("id").scalar();
  set.title = printable(file.scalar_or("title", ""));
  set.lang = parse_lang(file.scalar_or("lang", "en")).value_or(Lang::en);
  set.seed = parse_unsigned(file.at("seed").scalar()).value_or(0);  // grading does not need it
  set.scoring = parse_scoring(file.at("scoring").scalar(), file.at("scoring").line);
  set.roster = read_flag(file, "roster");
  for (const Yaml& question : file.at("questions").list()) {
    question.require_keys({"id", "kind", "points", "void"});
    if (question.at("id").scalar() != fmt::format("q{}", set.questions.size() + 1)) {
      throw InputError({"题目不能删除或调换。要取消一道题，请写 void: true。",
                        "Questions cannot be removed or reordered. To drop one, write void: true."},
                       question.line);
    }
    set.questions.push_back(
        {question.at("kind").scalar(), read_points(question.at("points")), read_flag(question, "void")});
  }
  if (papers) {
    set.papers = std::move(*papers);
  } else {
    for (const Yaml& paper : file.at("papers").list())
      set.papers.push_back({paper.at("id").scalar(), paper.scalar_or("name", "")});
  }
  return set;
}

std::string set_text(const Set& set) {
  constexpr Phrase advice{
      "可以修改各题的 points，或把 void 改为 true 来取消某题，然后重新运行 dsdrill grade。",
      "Change a question's points, or set its void to true to drop it, then grade again."};
  std::string text = fmt::format(
      "format: {}\nid: \"{}\"\ntitle: {}\nlang: {}\nseed: {}\nscoring: {}\nroster: {}\n", set_format, set.id,
      yaml_quoted(set.title), lang_name(set.lang), set.seed, scoring_name(set.scoring), set.roster);
  text += fmt::format("# {}\nquestions:\n", advice.in(set.lang));
  Int number = 0;
  for (const Set::Slot& slot : set.questions) {
    text += fmt::format("  - id: q{}\n    kind: {}\n    points: {}\n    void: {}\n", ++number, slot.kind,
                        slot.points, slot.is_void);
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
