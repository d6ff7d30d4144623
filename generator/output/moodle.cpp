#include "generator/output/moodle.hpp"

#include "common/lists.hpp"
#include "common/system/staging.hpp"
#include "common/text/unicode.hpp"
#include "generator/output/cloze.hpp"
#include "generator/output/seal.hpp"
#include "problems/render/html.hpp"

namespace dsdrill {
namespace moodle {
namespace {

/// HTML goes into the XML as text, and so is escaped once more.
Html html_text(std::string_view markup) { return html::format("<text>{}</text>", markup); }

Html standalone(const Document& document, Lang lang) {
  return html::document(document, lang, html::Styling::standalone);
}

struct Body {
  std::string_view type;
  std::string text;
  Html answers{};
};

Body choice_body(const Question& question, Lang lang) {
  Body body{
      "multichoice", standalone(question.statement(), lang).str(),
      html::format(
          "<single>true</single>\n<shuffleanswers>false</shuffleanswers>\n<answernumbering>ABCD</answernumbering>\n")};
  for (const ShownOption& option : shown_options(question)) {
    const Mark mark = mark_question(question, {std::string(1, option.letter)}, Scoring::partial)[0];
    body.answers.add(
        "<answer fraction=\"{}\" format=\"html\">{}<feedback format=\"html\">{}</feedback></answer>\n",
        mark.verdict == Verdict::correct ? 100 : 0,
        html_text(html::option_content(option, lang, html::Styling::standalone)),
        html_text(html::inline_text(mark.feedback.in(lang), html::Styling::standalone)));
  }
  return body;
}

Body numerical_body(const BankPart& part, Lang lang) {
  Body body{"numerical",
            (standalone(part.question.statement(), lang) + number_advice(part.question, lang)).str()};
  for (const Answer& answer : part.accepted()) {
    const Numerical number(answer);
    body.answers.add("<answer fraction=\"100\"><text>{}</text><tolerance>{}</tolerance></answer>\n",
                     number.value, number.tolerance);
  }
  return body;
}

/// A string of the exercise tells capitals from small letters; a teacher's term may not.
bool minds_case(const Answer& key) {
  std::string swapped = key.comparable().text;
  for (char& c : swapped) {
    if (is_letter(c)) c = static_cast<char>(c >= 'a' ? c - 'a' + 'A' : c - 'A' + 'a');
  }
  const std::optional<Answer> read = read_answer(key, swapped).answer;
  return !read || !key.same(*read);
}

Body short_body(const BankPart& part, Lang lang) {
  Body body{"shortanswer", standalone(part.question.statement(), lang).str(),
            html::format("<usecase>{}</usecase>\n", minds_case(part.question.key[0]) ? 1 : 0)};
  for (const Answer& answer : part.accepted()) {
    const std::string text = replace_all(answer.comparable().text, "*", "\\*");
    for (const auto& [open, close] : {std::pair{"", ""}, {"'", "'"}, {"\"", "\""}, {"‘", "’"}, {"“", "”"}})
      body.answers.add("<answer fraction=\"100\"><text>{}{}{}</text></answer>\n", open, text, close);
  }
  return body;
}

Body essay_body(const Question& question, Lang lang) {
  return {"essay", standalone(question.statement(), lang).str(),
          html::format("<responseformat>monospaced</responseformat>\n<responserequired>1</responserequired>\n"
                       "<responsefieldlines>15</responsefieldlines>\n<attachments>0</attachments>\n"
                       "<graderinfo format=\"html\">{}</graderinfo>\n",
                       html_text(standalone(question.solution(), lang)))};
}

Body body_of(const Question& question, const std::vector<BankPart>& parts, Lang lang) {
  using Asked = BankPart::Asked;
  if (contains(parts, Asked::by_hand, &BankPart::asked)) return essay_body(question, lang);
  if (parts.size() > 1 || parts[0].asked == Asked::cells)
    return {"cloze",
            without_blanks(standalone(question.statement(), lang)) + blanks(question, parts, lang).str()};
  if (parts[0].asked == Asked::choice) return choice_body(parts[0].question, lang);
  return parts[0].asked == Asked::number ? numerical_body(parts[0], lang) : short_body(parts[0], lang);
}

Html question_element(const Body& body, const Document& solution, std::string_view name, double points,
                      Lang lang) {
  Html out = html::format("<question type=\"{}\">\n<name><text>{}</text></name>\n", body.type, name);
  out.add("<questiontext format=\"html\">{}</questiontext>\n", html_text(body.text));
  out.add("<generalfeedback format=\"html\">{}</generalfeedback>\n", html_text(standalone(solution, lang)));
  out.add("<defaultgrade>{}</defaultgrade>\n{}</question>\n", points, body.answers);
  return out;
}

void write_category(OutputFile& out, const WholeSet& whole, Int index, Lang lang, Exported& exported) {
  const Set::Item& item = whole.set.questions[index];
  const std::string name = fmt::format("q{} {}", index + 1, item.kind);
  out.write(html::format(
      "<question type=\"category\">\n<category><text>$course$/{}/{}</text></category>\n</question>\n",
      category_name(whole.set.title), name));
  Int number = 0;
  bool unmarkable = false;
  for (const Question* question : whole.variants(index)) {
    stop_if_interrupted();
    const std::vector<BankPart> parts = bank_parts(*question, whole.set.scoring, [&](const Answer& key) {
      return question->parts() == 1 || fits_blank(key.comparable().text);
    });
    const Body body = body_of(*question, parts, lang);
    unmarkable = unmarkable || (body.type == "essay" && question->key[0].layout() != Layout::lines);
    const Document solution = (parts.size() == 1 ? parts[0].question : *question).solution();
    out.write(question_element(body, solution, fmt::format("{} {}", name, ++number), item.points, lang));
  }
  exported.count += number;
  if (unmarkable) exported.warnings.push_back(left_to_the_teacher(index));
}

}  // namespace
}  // namespace moodle

Exported export_moodle(const WholeSet& whole, Lang lang, const fs::path& file) {
  require_replaceable(file);
  Staging staging(fs::absolute(file).parent_path());
  const fs::path staged = staging.path() / file.filename();
  OutputFile out(staged);
  Exported exported;
  out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- Exported by dsdrill -->\n<quiz>\n");
  for (Int index = 0; index < std::ssize(whole.set.questions); ++index) {
    if (!whole.set.questions[index].is_void) moodle::write_category(out, whole, index, lang, exported);
  }
  out.write("</quiz>\n");
  out.close();
  seal(staged, Container::xml);
  staging.commit();
  return exported;
}

}  // namespace dsdrill
