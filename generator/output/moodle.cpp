#include "generator/output/moodle.hpp"

#include "common/lists.hpp"
#include "common/system/staging.hpp"
#include "common/text/unicode.hpp"
#include "problems/drawing/drawing.hpp"
#include "problems/drawing/options.hpp"
#include "problems/render/escape.hpp"
#include "problems/render/html.hpp"
#include "problems/set/key.hpp"
#include "problems/store/set_folder.hpp"

namespace dsdrill {
namespace {

std::string html_element(std::string_view name, std::string_view content, std::string_view attributes = "",
                         std::string_view after = "") {
  return fmt::format("<{0}{2} format=\"html\"><text>{1}</text>{3}</{0}>\n", name, html::escape(content),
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
  std::string rows;
  if (const auto* table = std::get_if<Table>(&key)) {
    rows = "<tr><th></th>" + html::index_cells(*table) + "</tr>" + blank_row(table->name, table->cells);
  } else if (const auto* pair = std::get_if<Pair>(&key)) {
    rows = blank_row("i", {pair->i}) + blank_row("j", {pair->j});
  } else if (const auto* triplets = std::get_if<Triplets>(&key)) {
    rows = "<tr><th>i</th><th>j</th><th>v</th></tr>";
    for (const auto& [row, column, value] : triplets->entries) rows += blank_row("", {row, column, value});
  } else {
    for (const auto& row : std::get<Matrix>(key).rows) rows += blank_row("", row);
  }
  return "<table>" + rows + "</table>";
}

/// Moodle cannot compare formulas or take a pair in either order, and a row of blanks would give away
/// the length of a list.
bool needs_options(const Answer& key) {
  const auto* pair = std::get_if<Pair>(&key);
  const auto* table = std::get_if<Table>(&key);
  const auto* triplets = std::get_if<Triplets>(&key);
  const auto* characters = std::get_if<Characters>(&key);
  return std::holds_alternative<Formula>(key) || (pair != nullptr && pair->either_order) ||
         (table != nullptr && table->style == Table::Style::list) ||
         (triplets != nullptr && triplets->entries.empty()) ||
         (characters != nullptr &&
          (characters->text.empty() || trim(to_utf8(characters->text)) != to_utf8(characters->text)));
}

std::string plain_answer(std::string_view text, std::string_view more = "") {
  return fmt::format("<answer fraction=\"100\"><text>{}</text>{}</answer>\n", html::escape(text), more);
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

Body numerical_body(const Question& question, const Number& key, Lang lang) {
  if (key.style == Number::Style::fraction) {
    constexpr Phrase advice{"用小数作答，至少保留三位。", "Answer as a decimal to at least three places."};
    return {"numerical", fmt::format("<p>{}</p>", advice.in(lang)),
            plain_answer(fmt::format("{:.8f}", key.value.approximately()), "<tolerance>0.0005</tolerance>")};
  }
  return {"numerical", key.style == Number::Style::sign ? "<p>" + question.form(0).in(lang) + "</p>" : "",
          plain_answer(key.value.str(), "<tolerance>0</tolerance>")};
}

Body body_of(const Question& question, Lang lang) {
  const Answer& key = question.key[0];
  if (question.is_choice()) return choice_body(question, lang);
  if (const auto* characters = std::get_if<Characters>(&key)) {
    const std::string text = replace_all(to_utf8(characters->text), "*", "\\*");
    return {"shortanswer", "",
            "<usecase>1</usecase>\n" + plain_answer(text) + plain_answer("'" + text + "'") +
                plain_answer('"' + text + '"')};
  }
  if (const auto* number = std::get_if<Number>(&key)) return numerical_body(question, *number, lang);
  Body body{"cloze", "", ""};
  for (const Answer& part : question.key) body.after_statement += blanks(part);
  return body;
}

std::string question_element(Question question, std::string_view name, double points, Lang lang) {
  if (!question.is_choice() && needs_options(question.key[0])) {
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
      body.type, html::escape(name), html_element("questiontext", statement + body.after_statement),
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
        html::escape(replace_all(set.title, "/", "//")), html::escape(name)));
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
