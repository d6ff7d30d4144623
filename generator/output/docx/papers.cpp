#include "generator/output/docx/papers.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "generator/output/docx/equations.hpp"
#include "generator/output/docx/package.hpp"
#include "generator/output/paper_plan.hpp"
#include "problems/render/arrangement.hpp"

namespace dsdrill::docx {
namespace {

void add_options(Body& body, const Question& question, Lang lang) {
  constexpr Int line_width = 86;  // in terminal columns
  const std::vector<ShownOption> options = shown_options(question);
  const Int across = options_per_line(options, lang, line_width);
  Table table{.widths = std::vector<Int>(across, text_width / across),
              .style = "Option",
              .lines = Table::Lines::none};
  for (const auto& [letter, text, matrix] : options) {
    if ((letter - 'A') % across == 0) table.rows.emplace_back();
    table.rows.back().push_back(run(fmt::format("{}. ", letter)) +
                                (matrix.empty() ? runs(text.in(lang)) : equation(MatrixFigure{"", matrix})));
  }
  body.table(table);
}

/// Leaves what comes next on the same page.
void add_question(Body& body, const Set& set, Int index, const Question& question, Lang lang) {
  if (const Text heading = section_heading(set, index); !heading.empty())
    body.paragraph(run(heading.in(lang)), "Heading1");
  body.keep_together(true);
  body.document(question.statement(), run(question_lead(set, index).in(lang), "Strong"));
  if (question.is_choice()) add_options(body, question, lang);
}

Grid empty_table(const Question& question, const AnswerSpace& space, Lang lang) {
  const Cells& cells = space.cells;
  Grid grid(Grid::Heads::left);
  grid.row(cells.indexed_by, counting(cells.first, std::ssize(cells.rows[0])));
  if (!cells.letters.empty()) {
    grid.row(letters_heading(cells, lang), {});
    for (const char32_t letter : cells.letters) grid.rows.back().emplace_back(code(shown_letter(letter)));
  }
  for (const Int part : space.parts) grid.row(std::string(question.key[part].grid().name), {});
  return grid;
}

void add_answer_space(Body& body, const Question& question, const AnswerSpace& space, double points,
                      Lang lang) {
  if (space.layout == Layout::row) {
    body.document({.blocks = {empty_table(question, space, lang)}});
    return;
  }
  const Int part = space.parts[0];
  std::string label = answer_label(question, part).in(lang);
  if (space.layout == Layout::lines || space.layout == Layout::matrix || space.layout == Layout::tuples) {
    const Int lines = space.layout == Layout::matrix ? std::ssize(space.cells.rows) : 3;
    body.paragraph(run(label), "Room");
    for (Int k = space.layout == Layout::lines ? lines_for(points) : lines; k > 1; --k)
      body.paragraph({}, "Room");
    return;
  }
  for (const std::string_view head : space.cells.heads) label += fmt::format(" {} = __________", head);
  if (space.cells.heads.empty()) label.append(28, '_');
  const Text form = written_form(question, part);
  body.paragraph(run(form.empty() ? label : tr("（{}）{}", "({}) {}", form, label).in(lang)), "Answer");
}

/// The one paragraph of a question that a page may end after.
void end_question(Body& body) {
  body.keep_together(false);
  body.paragraph({}, "Gap");
}

void add_head(Body& body, const Set& set, const Set::Paper& paper, const Questions& questions, Lang lang) {
  body.paragraph(run(set.title), "Title");
  body.paragraph(run(paper_byline(set, paper).in(lang)), "Subtitle");
  const auto field = [&](Phrase label, const std::string& value) {
    return tr("{}：{}", "{}: {}", label, value.empty() ? std::string(16, '_') : value).in(lang);
  };
  body.paragraph(run(join({field(class_label, paper.group), field(id_label, set.roster ? paper.id : ""),
                           field(name_label, paper.name)},
                          "　　")),
                 "Subtitle");
  for (const Grid& box : score_boxes(set)) {
    constexpr Int heading_width = 1000;
    const Int cells = std::ssize(box.rows[0]) - 1;
    // Wide enough for 总分 on one line.
    const Int last_width = std::max<Int>(700, (text_width - heading_width) / cells);
    Table table{.widths = std::vector<Int>(
                    cells + 1, (text_width - heading_width - last_width) / std::max<Int>(cells - 1, 1))};
    table.widths.front() = heading_width;
    table.widths.back() = last_width;
    for (const auto& row : box.rows)
      table.rows.push_back(mapped(row, [&](const Text& cell) { return run(cell.in(lang)); }));
    table.rows.back().resize(1);
    body.table(table);
  }
  if (!set.instructions.empty()) body.paragraph(runs(set.instructions));
  body.paragraph(run(marking_notice(set, questions).in(lang)), "Note");
}

/// The parts run down two pairs of columns.
Table brief_table(const Questions& questions, Lang lang) {
  constexpr Int number_width = 560;
  constexpr Int answer_width = text_width / 2 - number_width;
  std::vector<std::vector<Html>> pairs;
  for (Int k = 0; k < std::ssize(questions); ++k) {
    for (Int part = 0; part < questions[k].parts(); ++part)
      pairs.push_back({run(part_number(questions[k], k, part), "Strong"),
                       run(" ") + runs(brief_key(questions[k], part).in(lang))});
  }
  Table table{.widths = {number_width, answer_width, number_width, answer_width}, .style = "TextCell"};
  table.rows.resize((pairs.size() + 1) / 2);
  for (std::size_t k = 0; k < pairs.size(); ++k)
    append(table.rows[k % table.rows.size()], std::move(pairs[k]));
  return table;
}

}  // namespace

std::string paper_file(const Set& set, const Set::Paper& paper, const Questions& questions, Lang lang) {
  Body body(lang);
  add_head(body, set, paper, questions, lang);
  for (Int k = 0; k < std::ssize(questions); ++k) {
    add_question(body, set, k, questions[k], lang);
    for (const AnswerSpace& space : answer_spaces(questions[k])) {
      if (!questions[k].is_choice())
        add_answer_space(body, questions[k], space, set.questions[k].points, lang);
    }
    end_question(body);
  }
  return package(body, running_name(set, paper).in(lang), lang);
}

std::string key_file(const Set& set, const Set::Paper& paper, const Questions& questions, Lang lang) {
  const Text byline = key_byline(set, paper);
  Body body(lang);
  body.paragraph(run(set.title), "Title");
  body.paragraph(run(byline.in(lang)), "Subtitle");
  body.table(brief_table(questions, lang));
  for (Int k = 0; k < std::ssize(questions); ++k) {
    add_question(body, set, k, questions[k], lang);
    end_question(body);
    body.document(questions[k].solution(), run(Phrase{"【解析】", "Solution. "}.in(lang), "Strong"));
    end_question(body);
  }
  return package(body, byline.in(lang), lang);
}

}  // namespace dsdrill::docx
