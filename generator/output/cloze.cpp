#include "generator/output/cloze.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/render/html.hpp"

namespace dsdrill::moodle {
namespace {

/// The weight of a cell that is not 0, where a 0 weighs 1: writing 0 everywhere earns a tenth at most.
Int nonzero_weight(const Answer& key) {
  Int zeros = 0;
  for (const auto& row : key.grid().rows) zeros += std::ranges::count(row, 0);
  const Int others = cell_count(key) - zeros;
  return others == 0 ? 1 : std::max<Int>(1, (9 * zeros + others - 1) / others);
}

Int part_weight(const BankPart& part) {
  if (part.asked != BankPart::Asked::cells) return 1;
  const Int heavy = nonzero_weight(part.question.key[0]);
  Int total = 0;
  for (const auto& row : part.question.key[0].grid().rows)
    total += sum(row, [&](Int cell) { return cell == 0 ? 1 : heavy; });
  return total;
}

/// A box is as wide as its longest listed answer, so each also lists a long wrong one.
Html number_blank(Int weight, std::string_view answers) {
  return html::format("{{{}:NUMERICAL:{}~%0%-99999:0}}", weight, answers);
}

Html cell_blanks(const Answer& key, Int scale, Lang lang) {
  const Cells cells = key.grid();
  const Int heavy = nonzero_weight(key);
  const auto cell = [&](Int value) {
    return html::format("<td>{}</td>",
                        number_blank(scale * (value == 0 ? 1 : heavy), fmt::format("={}:0", value)));
  };
  Html rows;
  if (key.layout() == Layout::row) {
    rows = html::index_rows(cells, lang);
    rows.add("<tr><th>{}</th>{}</tr>", cells.name, html::join(mapped(cells.rows[0], cell)));
  } else {
    const auto head = [](std::string_view name) { return html::format("<th>{}</th>", name); };
    if (!cells.heads.empty()) rows.add("<tr>{}</tr>", html::join(mapped(cells.heads, head)));
    for (const auto& row : cells.rows) rows.add("<tr>{}</tr>", html::join(mapped(row, cell)));
  }
  return html::format(R"(<table style="text-align:center">{}</table>)", rows);
}

/// The options are listed in the text and the blank holds their letters, as it cannot hold a formula.
Html choice_blank(const Question& question, Int weight, const Text& label, Lang lang) {
  Html listed;
  std::vector<std::string> letters;
  for (const ShownOption& option : shown_options(question)) {
    const bool right = question.accepts(0, Choice{std::ssize(letters)});
    letters.push_back(fmt::format("{}{}", right ? "=" : "", option.letter));
    listed.add("<div>{}. {}</div>", option.letter,
               html::option_content(option, lang, html::Styling::standalone));
  }
  return html::format("<p>{}{{{}:MULTICHOICE:{}}}</p>{}", label.in(lang), weight, join(letters, "~"), listed);
}

Html typed_blank(const BankPart& part, Int weight) {
  std::vector<std::string> answers;
  for (const Answer& answer : part.accepted()) {
    if (part.asked == BankPart::Asked::number) {
      const Numerical number(answer);
      answers.push_back(fmt::format("={}:{}", number.value, number.tolerance));
    } else {
      answers.push_back(fmt::format("={0}~='{0}'", answer.comparable().text));
    }
  }
  if (part.asked == BankPart::Asked::number) return number_blank(weight, join(answers, "~"));
  return html::format("{{{}:SHORTANSWER_C:{}~%0%{:?<30}}}", weight, join(answers, "~"), "");
}

}  // namespace

Html blanks(const Question& question, const std::vector<BankPart>& parts, Lang lang) {
  constexpr Int precision = 5;  // the parts' weights differ by a tenth at most
  const std::vector<Int> weights = mapped(parts, part_weight);
  const Int heaviest = std::ranges::max(weights);
  const Int target = heaviest == std::ranges::min(weights) ? heaviest : precision * heaviest;
  Html out;
  for (Int k = 0; k < std::ssize(parts); ++k) {
    const BankPart& part = parts[k];
    const Int scale = (target + weights[k] / 2) / weights[k];
    const Text label = answer_label(question, k);
    if (part.asked == BankPart::Asked::cells) {
      if (parts.size() > 1 && part.question.key[0].layout() != Layout::row)
        out.add("<p>{}</p>", label.in(lang));
      out += cell_blanks(part.question.key[0], scale, lang);
    } else if (part.asked == BankPart::Asked::choice) {
      out += choice_blank(part.question, scale, label, lang);
    } else {
      out.add("<p>{}{}</p>{}", label.in(lang), typed_blank(part, scale), number_advice(part.question, lang));
    }
  }
  return out;
}

bool fits_blank(std::string_view text) { return !has_any_of(text, "{}#~/\\\"&<>*"); }

Numerical::Numerical(const Answer& key) : tolerance("0") {
  const Comparable comparable = key.comparable();
  value = comparable.number.str();
  if (comparable.as != Comparable::As::decimal) return;
  value = fmt::format("{:.8f}", comparable.number.approximately());
  tolerance = "0.0005";
}

Html number_advice(const Question& question, Lang lang) {
  constexpr Phrase decimals{"用小数作答，至少保留三位。", "Answer as a decimal to at least three places."};
  const Comparable::As as = question.key[0].comparable().as;
  if (as == Comparable::As::decimal) return html::format("<p>{}</p>", decimals.in(lang));
  return as == Comparable::As::sign ? html::format("<p>{}</p>", question.form(0).in(lang)) : Html();
}

std::string without_blanks(const Html& text) { return replace_all(text, "{", "<span>{</span>"); }

}  // namespace dsdrill::moodle
