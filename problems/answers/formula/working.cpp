// working = clause { ( "," | ";" | line end ) clause }   each result is used in a later calculation
// clause  = { ( name | value ) ( "=" | ":" | "≈" ) } value [ "(" gloss ")" ]   all values agree
// value   = [ words ] ( arithmetic [ "%" ] | Chinese numeral ) [ unit ]
// name    = a step with a letter or a word in it that does not open with a number of its own
#include "problems/answers/formula/working.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/formula/evaluator.hpp"
#include "problems/answers/formula/parser.hpp"
#include "problems/answers/reading/numerals.hpp"

namespace dsdrill {
namespace {

constexpr Typed plain_number = U"0123456789.";

Unreadable several_numbers(Typed at) { return {{"请只写一个数。", "Give one number."}, at.data()}; }

/// Cuts at those of `separators` that are outside brackets.
std::vector<Typed> pieces(Typed text, Typed separators) {
  std::vector<Typed> all;
  std::size_t start = 0;
  Int depth = 0;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    const char32_t c = at < text.size() ? text[at] : 0;
    depth += bracket_step(c);
    if (at < text.size() && (depth > 0 || !is_among(c, separators))) continue;
    if (const Typed piece = trimmed(text.substr(start, at - start)); !piece.empty()) all.push_back(piece);
    start = at + 1;
  }
  return all;
}

Typed without_words(Typed text) {
  if (text.find_first_not_of(ten_digits) == Typed::npos) return text;
  text = without_prefixes(
      without_lead_in(text),
      {U"一共",  U"总共", U"共",       U"有",     U"需要",    U"需",    U"进行", U"了",   U"比较", U"次数",
       U"趟数",  U"个数", U"子串",     U"第",     U"存储",    U"地址",  U"下标", U"位置", U"长度", U"密度",
       U"向右",  U"最长", U"最大",     U"滑动",   U"距离",    U"是",    U"为",   U"等于", U"约",   U"address",
       U"index", U"slot", U"position", U"length", U"density", U"total", U"is",   U"at"});
  text = without_unit(text);
  const bool bytes =
      text.ends_with('b') && text.size() > 1 && text.find_first_not_of(U"0123456789 ") == text.size() - 1;
  const bool ordinal = text.size() > 2 && text.find_first_not_of(ten_digits) == text.size() - 2 &&
                       is_one_of(text.substr(text.size() - 2), {U"st", U"nd", U"rd", U"th"});
  return text.substr(0, text.size() - (bytes ? 1 : 0) - (ordinal ? 2 : 0));
}

WrittenNumber evaluate(Typed text) {
  text = without_words(text);
  if (const auto numeral = read_chinese_numeral(text)) return {*numeral};
  const bool percent = text.ends_with('%');
  if (percent) text = without_suffixes(text.substr(0, text.size() - 1), {U"\\"});
  const Expression expression = read_expression(text, U"");
  const Value value = Evaluator(expression, Division::exact).at({});
  if (!value.small)
    throw Unreadable({"这个式子算不出一个确定的数。", "This does not come to a usable number."}, text.data());

  // In "9/15*100%" the sign belongs to the last number, which comes to the same.
  WrittenNumber written{percent ? *value.small / 100 : *value.small};
  if (text.find_first_not_of(plain_number) == Typed::npos) {
    const std::size_t point = text.find('.');
    written.places = (point == Typed::npos ? 0 : std::ssize(text.substr(point + 1))) + (percent ? 2 : 0);
  }
  return written;
}

/// An x between numbers multiplies, and 0x starts a number.
bool is_arithmetic(Typed step) {
  const auto is_wordy = [](char32_t c) { return (is_letter(c) && c != 'x') || is_chinese(c); };
  return step != U"x" && (step.starts_with(U"0x") || std::ranges::none_of(step, is_wordy));
}

/// As "12 k" and "12次 k" do, which would hide a second answer, and "12 + k" does not.
bool opens_with_own_number(Typed step) {
  const Typed first_word = pieces(step, U" ").front();
  const Typed number = without_unit(first_word);
  const bool operator_follows = trimmed(step.substr(first_word.size())).find_first_of(U"+-*/") == 0;
  return !number.empty() && number.find_first_not_of(plain_number) == Typed::npos && !operator_follows;
}

/// "k", "LOC(5,7)", "i(i-1)/2+j".
bool is_name(Typed step) {
  step = without_words(step);
  return step.empty() || !(read_chinese_numeral(step) || is_arithmetic(step) || opens_with_own_number(step));
}

/// The value that all the steps with a value have.
WrittenNumber agreed_value(const std::vector<Typed>& steps) {
  std::optional<WrittenNumber> result;
  for (const Typed& step : steps) {
    if (step.ends_with('!') || step.ends_with('<') || step.ends_with('>'))
      throw unexpected(step.substr(step.size() - 1));
    if (&step != &steps.back() && is_name(step)) continue;
    const WrittenNumber written = evaluate(step);
    if (result && written.rounds(result->value)) continue;
    if (result && written.value != result->value) {
      throw Unreadable({"这个数与前面的不相等。请只写一个结果。",
                        "This is not equal to what stands before it. Give one result."},
                       step.data());
    }
    result = written;
  }
  return result.value_or(WrittenNumber{});
}

std::optional<WrittenNumber> agreed_value_if_any(const std::vector<Typed>& steps) {
  try {
    return agreed_value(steps);
  } catch (const Unreadable&) {
    return std::nullopt;
  }
}

/// In "10 (6+4)" the brackets hold a gloss. Where they touch the number, as in "4(303)", they may multiply.
WrittenNumber read_clause(Typed text) {
  const std::vector<Typed> steps = pieces(text, U"=:≈");
  if (steps.empty()) throw unexpected(text);
  const Typed last = steps.back();
  const std::size_t open = last.find('(');
  if (open == Typed::npos || closing_bracket(last.substr(open)) != last.size() - open - 1)
    return agreed_value(steps);
  const Typed before = without_words(last.substr(0, open));
  const Typed inside = last.substr(open + 1, last.size() - open - 2);
  if (before.empty() || before.find_first_not_of(U"0123456789./%") != Typed::npos || before.ends_with('/') ||
      without_unit(inside).empty())
    return agreed_value(steps);

  std::vector<Typed> glossed = steps;
  glossed.back() = before;
  append(glossed, pieces(inside, U"=≈"));
  const auto product = is_digit(last[open - 1]) ? agreed_value_if_any(steps) : std::nullopt;
  if (!product) return agreed_value(glossed);
  std::optional<WrittenNumber> explained = agreed_value_if_any(glossed);
  if (explained) explained->as_product = product->value;
  return explained.value_or(*product);
}

/// Whether a clause works something out, and does not just state a number.
bool calculates(Typed clause) {
  return std::ranges::any_of(pieces(clause, U"=:≈"), [](Typed step) {
    return !is_name(step) && without_words(step).find_first_of(U"+-*/x÷^(", 1) != Typed::npos;
  });
}

bool mentions(Typed text, Rational value) {
  const std::u32string number = to_u32(value.str());
  for (std::size_t at = text.find(number); at != Typed::npos; at = text.find(number, at + 1)) {
    const std::size_t end = at + number.size();
    if ((at == 0 || !is_among(text[at - 1], plain_number)) &&
        (end == text.size() || !is_among(text[end], plain_number)))
      return true;
  }
  return false;
}

WrittenNumber read_clauses(Typed text) {
  const std::vector<Typed> clauses = pieces(text, text.find(U"\n=") == Typed::npos ? U",;\n" : U",;");
  if (clauses.empty()) throw unexpected(text);
  const WrittenNumber result = read_clause(clauses.back());
  for (auto clause = clauses.begin(); clause + 1 != clauses.end(); ++clause) {
    const Rational value = read_clause(*clause).value;
    const bool named_or_worked = without_lead_in(*clause).find_first_not_of(U"0123456789./%-") != Typed::npos;
    const bool used = named_or_worked && std::any_of(clause + 1, clauses.end(), [&](Typed later) {
                        return calculates(later) && mentions(later, value);
                      });
    if (!used && value != result.value) throw several_numbers(clause[1]);
  }
  return result;
}

/// "1,282" as "1282", wherever it stands.
std::u32string without_thousands_commas(Typed text) {
  std::u32string plain;
  while (!text.empty()) {
    const auto digits_at = [&](std::size_t at) {
      return std::min(text.find_first_not_of(ten_digits, at), text.size()) - at;
    };
    std::size_t end = digits_at(0);
    const bool may_be_grouped = end >= 1 && end <= 3 && text[0] != '0' && !plain.ends_with('.');
    while (may_be_grouped && text.substr(end).starts_with(',') && digits_at(end + 1) == 3) end += 4;
    if (end == 0)
      plain += text[end++];
    else
      std::ranges::copy_if(text.substr(0, end), std::back_inserter(plain), is_digit);
    text.remove_prefix(end);
  }
  return plain;
}

}  // namespace

bool WrittenNumber::rounds(Rational exact) const {
  constexpr Int most_places = 12;
  if (places == 0 || places > most_places || exact.whole()) return false;
  Rational error = value - exact;
  for (Int place = 0; place < places; ++place) error = error * 10;
  return error <= Rational(1, 2) && -error <= Rational(1, 2);
}

WrittenNumber read_working(Typed text) {
  if (text.find(',') == Typed::npos) return read_clauses(text);
  try {
    return read_clauses(without_thousands_commas(text));
  } catch (const Unreadable&) {
    return read_clauses(text);  // the commas may part clauses, and a fault must point into `text`
  }
}

}  // namespace dsdrill
