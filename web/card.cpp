#include "web/card.hpp"

#include <algorithm>
#include <array>

#include "common/lists.hpp"
#include "problems/kinds/catalogue.hpp"
#include "problems/marking/part_reading.hpp"
#include "problems/render/html.hpp"
#include "web/films/film.hpp"
#include "web/records.hpp"
#include "web/understood.hpp"

namespace dsdrill::web {
namespace {

std::string_view layout_name(Layout layout) {
  switch (layout) {
    case Layout::code: return "code";
    case Layout::math: return "math";
    case Layout::lines: return "lines";
    case Layout::pick: return "pick";
    case Layout::row: return "row";
    case Layout::list: return "list";
    case Layout::named: return "named";
    case Layout::tuples: return "tuples";
    case Layout::matrix: return "matrix";
  }
  return "code";
}

/// For each column, a number that no likely entry exceeds: once another digit would, the cursor moves on.
/// It tells no more of the key than whether that has numbers of two digits.
std::vector<Int> column_limits(const Cells& key, Layout layout) {
  constexpr Int one_digit = 9;
  const bool tuples = layout == Layout::tuples;
  const Int columns = tuples ? std::ssize(key.heads) : std::ssize(key.rows.at(0));
  std::vector<Int> limits(columns, one_digit);
  for (Int column = 0; column < columns; ++column) {
    Int& limit = limits[column];
    if (!key.letters.empty()) {
      limit = std::max(limit, column + 1);
      continue;
    }
    for (const std::vector<Int>& row : key.rows) {
      for (Int k = 0; k < std::ssize(row); ++k) {
        if (!tuples || k == column) limit = std::max(limit, std::abs(row[k]) / 10 * 10 + one_digit);
      }
    }
  }
  return limits;
}

/// The option that an answer to a multiple-choice question picks.
Json picked(const Question& question, const Answer& answer) {
  for (const LetteredOption& option : question.lettered_options()) {
    std::string letter(1, option.letter);
    const auto read = read_part(question, 0, letter).answer;
    if (read && answer.same(*read)) return letter;
  }
  return nullptr;
}

Json options_json(const Question& question, Lang lang) {
  Json options = Json::array();
  for (const auto& [letter, text] : question.lettered_options()) {
    const std::optional<Answer> value = question.option_value(std::ssize(options));
    const std::string shown = value && value->layout() == Layout::matrix
                                  ? html::document({{MatrixFigure{"", value->grid().rows}}}, lang).str()
                                  : paragraph_html(text, lang);
    options.push_back({{"letter", std::string(1, letter)}, {"html", shown}});
  }
  return options;
}

Json part_json(const Question& question, Int part, Lang lang) {
  const Answer& key = question.key[part];
  const Layout layout = key.layout();
  const Cells cells = key.grid();
  Json json{{"name", question.part_name(part).in(lang)},
            {"layout", layout_name(layout)},
            {"form", paragraph_html(question.form(part), lang)},
            {"numeric", key.comparable().is_number()},
            {"symbols", symbols_of(key)},
            {"heads", cells.heads}};
  if (layout == Layout::pick) json["options"] = options_json(question, lang);
  if (layout == Layout::row || layout == Layout::tuples || layout == Layout::matrix)
    json["limits"] = column_limits(cells, layout);
  if (layout == Layout::matrix) json["rows"] = cells.rows.size();
  if (layout == Layout::row) {
    json.update(
        {{"table", cells.name},
         {"first", cells.first},
         {"indexed_by", cells.indexed_by.in(lang)},
         {"letters", mapped(cells.letters, [](char32_t c) { return without_marks(shown_letter(c)); })}});
  }
  return json;
}

/// A matrix's empty cells are zeros, and a table's stay empty. Unused rows of tuples are left out.
std::string text_of_cells(const Json& rows, Layout layout) {
  std::vector<std::string> lines;
  bool any = false;
  for (const Json& row : rows) {
    auto cells = row.get<std::vector<std::string>>();
    const bool unused = quiz::is_blank(cells);
    any = any || !unused;
    if (unused && layout == Layout::tuples) continue;
    for (std::string& cell : cells) {
      if (trim(cell).empty()) cell = layout == Layout::matrix ? "0" : "_";
    }
    lines.push_back(layout == Layout::tuples ? "(" + join(cells, ",") + ")" : join(cells, " "));
  }
  return any ? join(lines, "\n") : "";
}

/// Named numbers are marked as a whole, but the student should still see which of them is off.
std::vector<Int> wrong_cells_of(const Answer& key, const Mark& mark) {
  std::vector<Int> wrong = mark.wrong_cells;
  if (key.layout() != Layout::named || mark.verdict == Verdict::correct || !mark.given || !wrong.empty())
    return wrong;
  const std::vector<Int> right = key.grid().rows.at(0);
  const std::vector<Int> typed = mark.given->grid().rows.at(0);
  for (Int k = 0; k < std::ssize(right); ++k) {
    if (typed.at(k) != right[k]) wrong.push_back(k);
  }
  return wrong;
}

Json cells_json(const Cells& cells) {
  return mapped(cells.rows, [](const std::vector<Int>& row) {
    return mapped(row, [](Int cell) { return cell == empty_cell ? "" : std::to_string(cell); });
  });
}

}  // namespace

std::string paragraph_html(const Text& text, Lang lang) { return html::inline_text(text.in(lang)).str(); }

Text value_in_words(std::string_view parameter, std::string_view value) {
  if (parameter.ends_with("base")) return tr("从 {} 起", "from {}", value);
  if (parameter == "order")
    return value == "row" ? Text("行优先", "row-major") : Text("列优先", "column-major");
  static constexpr auto known = std::to_array<std::pair<std::string_view, Phrase>>({
      {"row", {"行", "row"}},
      {"column", {"列", "column"}},
      {"yes", {"是", "yes"}},
      {"no", {"否", "no"}},
      {"bf", {"朴素匹配", "brute force"}},
      {"brute-force", {"朴素匹配", "brute force"}},
      {"add", {"加法", "sum"}},
      {"multiply", {"乘法", "product"}},
      {"symmetric", {"对称", "symmetric"}},
      {"lower", {"下三角", "lower"}},
      {"upper", {"上三角", "upper"}},
      {"tridiagonal", {"三对角", "tridiagonal"}},
      {"band", {"带状", "band"}},
      {"diagonal", {"对角线", "diagonal"}},
      {"comparisons", {"比较次数", "comparisons"}},
      {"passes", {"趟数", "passes"}},
      {"steps", {"步数", "steps"}},
      {"all", {"全部", "all"}},
      {"stored", {"所存的部分", "the kept cells"}},
      {"other", {"其余部分", "the other cells"}},
      {"number", {"序号", "by its number"}},
      {"position", {"位置", "by its position"}},
      {"row-and-column", {"一行和一列", "a row and a column"}},
  });
  for (const auto& [spelled, words] : known) {
    if (spelled == value) return words;
  }
  return std::string(value);
}

Json skill_json(std::string_view skill, Lang lang) {
  const std::vector<std::string_view> words = split(skill, ' ');
  const auto kind = std::ranges::find(catalogue(), words[0], &Kind::name);
  std::vector<std::string> conventions;
  for (std::size_t k = 1; k < words.size(); ++k)
    conventions.push_back(
        value_in_words(words[k].substr(0, words[k].find('=')), words[k].substr(words[k].find('=') + 1))
            .in(lang));
  return {{"kind", words[0]},
          {"title", kind == catalogue().end() ? words[0] : kind->title.in(lang)},
          {"conventions", join(conventions, " · ")}};
}

Json card_json(const Question& question, Lang lang) {
  Json parts = Json::array();
  for (Int part = 0; part < question.parts(); ++part) parts.push_back(part_json(question, part, lang));
  return {{"skill", skill_json(quiz::skill_name(question), lang)},
          {"recipe", recipe_json(quiz::Recipe::of(question))},
          {"statement", html::document(question.statement(), lang).str()},
          {"parts", std::move(parts)}};
}

quiz::Entries entries_of(const Question& question, const Json& draft) {
  quiz::Entries typed(question.key.size());
  for (std::size_t part = 0; part < std::min(typed.size(), draft.size()); ++part) {
    const Json& entry = draft.at(part);
    typed[part] =
        entry.is_string() ? entry.get<std::string>() : text_of_cells(entry, question.key[part].layout());
  }
  return typed;
}

Json readings_json(const Question& question, const quiz::Entries& typed, Lang lang) {
  Json readings = Json::array();
  for (Int part = 0; part < question.parts(); ++part) {
    const Reading reading = read_part(question, part, typed[part]);
    readings.push_back({{"blank", !reading.answer && reading.fault.empty()},
                        {"fault", paragraph_html(reading.fault, lang)},
                        {"understood", reading.answer ? as_understood(*reading.answer).str() : ""}});
  }
  return readings;
}

Json outcome_json(const Question& question, const quiz::Entries& typed, const quiz::Outcome& outcome,
                  double points, Lang lang) {
  Json marks = Json::array();
  for (Int part = 0; part < question.parts(); ++part) {
    const Mark& mark = outcome.marks[part];
    const Answer& key = question.key[part];
    Json json{{"verdict", verdict_name(mark.verdict)},
              {"words", verdict_phrase(mark.verdict).in(lang)},
              {"deduction", outcome.deduction(part, points).in(lang)},
              {"feedback", paragraph_html(mark.feedback, lang)},
              {"typed", typed[part]},
              {"understood", mark.given ? as_understood(*mark.given).str() : ""},
              {"key", paragraph_html(question.shown_key(part), lang)},
              {"key_text", key.spell()},
              {"key_cells", cells_json(key.grid())},
              {"cells", cells_json(mark.given ? mark.given->grid() : Cells())},
              {"wrong", wrong_cells_of(key, mark)},
              {"film", nullptr}};
    if (question.is_choice())
      json.update({{"key_letter", picked(question, key)},
                   {"letter", mark.given ? picked(question, *mark.given) : Json()}});
    if (const std::optional<Film> film = film_of(question, part, mark))
      json["film"] = {{"steps", film->steps}, {"astray", film->astray ? Json(*film->astray) : Json()}};
    marks.push_back(std::move(json));
  }
  return {{"right", outcome.right()},
          {"score", decimal(points * outcome.credit())},
          {"points", decimal(points)},
          {"marks", std::move(marks)},
          {"settled", paragraph_html(outcome.settled, lang)},
          {"solution", html::document(question.solution(), lang).str()}};
}

}  // namespace dsdrill::web
