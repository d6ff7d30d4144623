#include "generator/output/chaoxing.hpp"

#include <algorithm>
#include <array>

#include "common/lists.hpp"
#include "common/sheets/xlsx_writer.hpp"
#include "common/system/staging.hpp"
#include "generator/output/bank_part.hpp"
#include "generator/output/seal.hpp"
#include "problems/render/arrangement.hpp"
#include "problems/render/markup.hpp"
#include "problems/render/terminal.hpp"

namespace dsdrill {
namespace chaoxing {
namespace {

constexpr Int usual_options = 8;
/// More columns than this are not known to be read.
constexpr Int most_blanks = 10;

/// Cells are shown as HTML. Nothing but line breaks is relied on, so tables and figures go as lines of text.
std::string cell_html(std::string_view text) {
  while (text.ends_with('\n')) text.remove_suffix(1);
  const std::string spaced =
      replace_all(replace_all(html::escape(text), "  ", "&nbsp;&nbsp;"), "\n ", "\n&nbsp;");
  return replace_all(spaced, "\n", "<br>");
}

std::string document_cell(const Document& document, Lang lang) {
  std::string text;
  for (const Block& block : document.blocks) {
    const Text* paragraph = std::get_if<Text>(&block);
    text += paragraph != nullptr ? without_marks(paragraph->in(lang)) + "\n"
                                 : terminal::document({.blocks = {block}}, lang);
  }
  return cell_html(text);
}

/// A blank is compared as text, with semicolons between its alternatives.
bool fits(const Answer& key) {
  const Comparable comparable = key.comparable();
  if (comparable.as == Comparable::As::text)
    return !has_any_of(comparable.text, ";<>&\"") && !has_part(comparable.text, "；") &&
           !has_part(comparable.text, "  ");
  // Blanks all weigh the same, so a matrix of zeros would earn most of the marks.
  if (comparable.as == Comparable::As::cells)
    return key.layout() != Layout::matrix && cell_count(key) <= most_blanks;
  return comparable.as != Comparable::As::decimal;
}

struct Entry {
  std::string_view type;
  Document statement;
  std::string answer{};
  std::vector<std::string> options{};
};

Entry choice_entry(const Question& question, Lang lang) {
  const Choice& key = question.key[0].as<Choice>();
  if (key.true_or_false) return {"判断题", question.statement(), key.spell(), {"正确", "错误"}};
  return {"单选题", question.statement(), key.spell(),
          mapped(shown_options(question), [&](const ShownOption& option) {
            return document_cell(
                {.blocks = {option.matrix.empty() ? Block(option.text) : MatrixFigure{"", option.matrix}}},
                lang);
          })};
}

/// "next[1] = ____，next[2] = ____", or "(____, ____, ____)" for each triplet.
std::string named_blanks(const Answer& key) {
  const Cells cells = key.grid();
  std::vector<std::string> blanks;
  if (key.layout() == Layout::row) {
    for (const Int index : counting(cells.first, cell_count(key)))
      blanks.push_back(fmt::format("{}[{}] = ____", cells.name, index));
    return join(blanks, ", ");
  }
  for (const auto& row : cells.rows) {
    std::vector<std::string> named;
    for (std::size_t k = 0; k < row.size(); ++k)
      named.push_back(k < cells.heads.size() ? fmt::format("{} = ____", cells.heads[k]) : "____");
    blanks.push_back(join(named, ", "));
  }
  return join(blanks, "\n");
}

Entry blanks_entry(const BankPart& part) {
  const Answer& key = part.question.key[0];
  Entry entry{"填空题", part.question.statement()};
  if (part.asked == BankPart::Asked::cells) {
    entry.statement.add(Text(named_blanks(key)));
    for (const auto& row : key.grid().rows)
      append(entry.options, mapped(row, [](Int cell) { return std::to_string(cell); }));
    return entry;
  }
  if (const Text form = written_form(part.question, 0); !form.empty()) entry.statement.add(form);
  entry.statement.say("答：____", "Answer: ____");
  entry.options = {join(mapped(part.accepted(),
                               [](const Answer& answer) {
                                 const Comparable value = answer.comparable();
                                 return value.is_number() ? value.number.str()
                                                          : fmt::format("{0};'{0}';‘{0}’;“{0}”", value.text);
                               }),
                        ";")};
  return entry;
}

Entry entry_of(const BankPart& part, Lang lang) {
  if (part.asked == BankPart::Asked::choice) return choice_entry(part.question, lang);
  if (part.asked != BankPart::Asked::by_hand) return blanks_entry(part);
  return {"简答题", part.question.statement(), "A", {document_cell(part.question.solution(), lang)}};
}

using Row = std::vector<std::string>;

Row row_of(const BankPart& part, const std::string& folder, Difficulty difficulty, Lang lang) {
  constexpr std::array levels{"易", "中", "难"};
  Entry entry = entry_of(part, lang);
  Row row{folder,
          std::string(entry.type),
          "",
          document_cell(entry.statement, lang),
          "",
          "",
          entry.answer,
          document_cell(part.question.solution(), lang),
          levels.at(static_cast<std::size_t>(difficulty)),
          std::string(part.question.kind->title.in(lang)),
          "",
          std::to_string(entry.options.size())};
  append(row, std::move(entry.options));
  return row;
}

Row headings(const std::vector<Row>& rows) {
  Row row{"目录",     "题目类型", "自定义题型", "大题题干", "小题题型", "小题题干",
          "正确答案", "答案解析", "难易度",     "知识点",   "标签",     "选项数"};
  std::size_t width = row.size() + usual_options;
  for (const Row& other : rows) width = std::max(width, other.size());
  for (char letter = 'A'; row.size() < width; ++letter) row.push_back(fmt::format("选项{}", letter));
  return row;
}

void add_variants(std::vector<Row>& rows, const WholeSet& whole, Int index, Lang lang,
                  std::vector<Text>& warnings) {
  bool unmarkable = false;
  bool crowded = false;
  for (const Question* question : whole.variants(index)) {
    stop_if_interrupted();
    Int number = 0;
    for (const BankPart& part : bank_parts(*question, whole.set.scoring, fits)) {
      const std::string folder = fmt::format("/{}/{} {}", category_name(whole.set.title),
                                             question->slot(index + 1, number++), question->kind->name);
      rows.push_back(row_of(part, folder, whole.set.questions[index].difficulty, lang));
      unmarkable = unmarkable ||
                   (part.asked == BankPart::Asked::by_hand && part.question.key[0].layout() != Layout::lines);
      crowded = crowded || std::ssize(part.question.lettered_options()) > most_blanks;
      if (part.asked == BankPart::Asked::choice && !part.question.also_accepted.empty()) {
        warnings.push_back(tr("q{} 另有被接受的选项，而学习通的单选题只能有一个答案。",
                              "q{} accepts a second option, but a choice in 学习通 has one answer only.",
                              index + 1));
      }
    }
  }
  if (unmarkable) warnings.push_back(left_to_the_teacher(index));
  if (crowded) {
    warnings.push_back(tr("q{} 的选项多于 {} 个，学习通可能读不全。",
                          "q{} has more than {} options, and 学习通 may not read them all.", index + 1,
                          most_blanks));
  }
}

}  // namespace
}  // namespace chaoxing

Exported export_chaoxing(const WholeSet& whole, Lang lang, const fs::path& file) {
  require_replaceable(file);
  Exported exported;
  std::vector<chaoxing::Row> rows;
  for (Int index = 0; index < std::ssize(whole.set.questions); ++index) {
    if (!whole.set.questions[index].is_void)
      chaoxing::add_variants(rows, whole, index, lang, exported.warnings);
  }
  exported.count = std::ssize(rows);
  rows.insert(rows.begin(), chaoxing::headings(rows));

  XlsxSheet sheet{.name = "课程题库"};
  for (const chaoxing::Row& row : rows)
    sheet.rows.push_back(mapped(row, [](const std::string& text) { return XlsxCell{text}; }));
  Staging staging(fs::absolute(file).parent_path());
  const fs::path staged = staging.path() / file.filename();
  write_xlsx(staged, {sheet});
  seal(staged, Container::zip);
  staging.commit();
  return exported;
}

}  // namespace dsdrill
