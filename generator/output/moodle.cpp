#include "generator/output/moodle.hpp"

#include "common/lists.hpp"
#include "common/system/staging.hpp"
#include "common/text/unicode.hpp"
#include "problems/drawing/drawing.hpp"
#include "problems/drawing/options.hpp"
#include "problems/render/html.hpp"
#include "problems/set/key.hpp"
#include "problems/store/set_folder.hpp"

#include <fmt/ranges.h>

namespace dsdrill {
namespace {

std::string html_element(std::string_view name, std::string_view content, std::string_view attributes = "",
                         std::string_view after = "") {
  return fmt::format("<{0}{2} format=\"html\"><text>{1}</text>{3}</{0}>\n", name, html::escape(content).str(),
                     attributes, after);
}

std::string blank(Int value) { return fmt::format("{{1:NUMERICAL:={}:0}}", value); }

std::string blank_row(std::string_view heading, const std::vector<Int>& values) {
  std::string row = heading.empty() ? "<tr>" : fmt::format("<tr><th>{}</th>", heading);
  for (const Int value : values) row += "<td>" + blank(value) + "</td>";
  return row + "</tr>";
}

/// One blank for each number of the answer.
std::string blanks(const Answer& key) {
  const Cells cells = key.grid();
  std::string rows;
  if (key.layout() == Layout::row) {
    rows = "<tr><th></th>" + html::index_cells(cells).str() + "</tr>" + blank_row(cells.name, cells.rows[0]);
  } else if (key.layout() == Layout::named) {
    for (std::size_t k = 0; k < cells.heads.size(); ++k)
      rows += blank_row(cells.heads[k], {cells.rows[0][k]});
  } else {
    if (!cells.heads.empty()) rows = fmt::format("<tr><th>{}</th></tr>", fmt::join(cells.heads, "</th><th>"));
    for (const auto& row : cells.rows) rows += blank_row("", row);
  }
  return "<table>" + rows + "</table>";
}

std::string plain_answer(std::string_view text, std::string_view more = "") {
  return fmt::format("<answer fraction=\"100\"><text>{}</text>{}</answer>\n", html::escape(text).str(), more);
}

struct Body {
  std::string_view type;
  std::string after_statement;
  std::string answers;
};

Body choice_body(const Question& question, Lang lang) {
  Body body{"multichoice", "",
            "<single>true</single>\n"
            "<shuffleanswers>false</shuffleanswers>\n"
            "<answernumbering>ABCD</answernumbering>\n"};
  for (const auto& [letter, text] : question.lettered_options()) {
    const Mark mark = mark_question(question, {std::string(1, letter)}, Scoring::partial)[0];
    body.answers += html_element("answer", html::inline_text(text.in(lang)),
                                 mark.verdict == Verdict::correct ? R"( fraction="100")" : R"( fraction="0")",
                                 html_element("feedback", html::inline_text(mark.feedback.in(lang))));
  }
  return body;
}

Body numerical_body(const Question& question, const Comparable& key, Lang lang) {
  if (key.as == Comparable::As::decimal) {
    constexpr Phrase advice{"用小数作答，至少保留三位。", "Answer as a decimal to at least three places."};
    return {"numerical", fmt::format("<p>{}</p>", advice.in(lang)),
            plain_answer(fmt::format("{:.8f}", key.number.approximately()), "<tolerance>0.0005</tolerance>")};
  }
  return {"numerical", key.as == Comparable::As::sign ? "<p>" + question.form(0).in(lang) + "</p>" : "",
          plain_answer(key.number.str(), "<tolerance>0</tolerance>")};
}

Body body_of(const Question& question, Lang lang) {
  const Comparable key = question.key[0].comparable();
  if (question.is_choice()) return choice_body(question, lang);
  if (key.as == Comparable::As::text) {
    const std::string text = replace_all(key.text, "*", "\\*");
    return {"shortanswer", "",
            "<usecase>1</usecase>\n" + plain_answer(text) + plain_answer("'" + text + "'") +
                plain_answer('"' + text + '"')};
  }
  if (key.is_number()) return numerical_body(question, key, lang);
  Body body{"cloze", "", ""};
  for (const Answer& part : question.key) body.after_statement += blanks(part);
  return body;
}

std::string question_element(Question question, std::string_view name, double points, Lang lang) {
  if (!question.is_choice() && question.key[0].comparable().as == Comparable::As::nothing) {
    Random random(question.identity());
    question.computed = question.key;
    add_options(question, Disguise::draw(random), random);
  }
  const Body body = body_of(question, lang);
  // A brace in a pattern must not open a blank.
  const std::string statement = replace_all(
      html::document(question.statement(), lang, html::Styling::standalone), "{", "<span>{</span>");
  return fmt::format(
      "<question type=\"{}\">\n"
      "<name><text>{}</text></name>\n"
      "{}{}<defaultgrade>{}</defaultgrade>\n"
      "{}</question>\n",
      body.type, html::escape(name).str(), html_element("questiontext", statement + body.after_statement),
      html_element("generalfeedback", html::document(question.solution(), lang, html::Styling::standalone)),
      points, body.answers);
}

}  // namespace

Exported export_moodle(const fs::path& folder, const Set& set, Lang lang, const fs::path& file,
                       const Progress& progress) {
  std::vector<Key> keys(set.papers.size());
  parallel_for(std::ssize(keys), [&](Int k) { keys[k] = read_key(folder, set, set.papers[k]); }, progress);
  Exported exported;
  for (const Key& key : keys) append(exported.warnings, key.warnings);

  Staging staging(fs::absolute(file).parent_path());
  OutputFile out(staging.path() / file.filename());
  out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n");
  for (std::size_t slot = 0; slot < set.questions.size(); ++slot) {
    if (set.questions[slot].is_void) continue;
    const std::string name = fmt::format("q{} {}", slot + 1, set.questions[slot].kind);
    out.write(fmt::format(
        "<question type=\"category\">\n<category><text>$course$/{}/{}</text></category>\n</question>\n",
        html::escape(replace_all(set.title, "/", "//")).str(), html::escape(name).str()));
    Identities written;
    for (const Key& key : keys) {
      stop_if_interrupted();
      const Question& question = key.questions[slot];
      if (!written.insert(question.identity()).second) continue;
      out.write(question_element(question, fmt::format("{} {}", name, written.size()),
                                 set.questions[slot].points, lang));
      ++exported.questions;
    }
  }
  out.write("</quiz>\n");
  out.close();
  staging.commit(Staging::Subfolders::merge);
  return exported;
}

}  // namespace dsdrill
