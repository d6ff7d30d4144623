#include "problems/answers/shapes/list_value.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/reading/elements.hpp"
#include "problems/answers/shapes/slips.hpp"

namespace dsdrill {
namespace {

/// A phone makes the first letter a capital.
void restore_case(core::Element& element, const std::vector<std::string>& atoms) {
  for (core::Element& item : element.items) restore_case(item, atoms);
  const auto meant = std::ranges::find(atoms, lower(element.atom), lower);
  if (meant != atoms.end() && !contains(atoms, element.atom)) element.atom = *meant;
}

bool names_empty_list(Typed text) {
  return says_empty(to_u32(lower(to_utf8(text)))) || is_one_of(text, {U"empty list", U"空表()", U"()(空表)"});
}

}  // namespace

ListValue ListValue::read(Typed typed) const {
  typed = trimmed(typed.substr(0, typed.find('#')));
  typed = trimmed(typed.substr(typed.find_last_of(U"=:") + 1));  // "Tail(L) = (b,c)"
  typed = without_suffixes(typed, {U".", U";"});
  typed = inside_quotes(typed).value_or(typed);
  // A lone "a" or "it" is an atom before it is a word.
  if (!contains(atoms, to_utf8(typed))) {
    typed = without_suffixes(without_prefixes(without_lead_in(typed), {U"原子", U"子表", U"广义表", U"atom"}),
                             {U"(原子)"});
    if (names_empty_list(typed)) return {{}, atoms};
  }
  ListValue given{read_element(typed), atoms};
  restore_case(given.element, atoms);
  return given;
}

bool ListValue::same(const ListValue& given) const { return element == given.element; }

Difference ListValue::differ(const ListValue& given) const {
  if (element.is_atom() != given.element.is_atom()) {
    return {.note = element.is_atom()
                        ? Text("结果是一个原子，不是表。", "The result is an atom, not a list.")
                        : Text("结果是一个表，不是原子。", "The result is a list, not an atom.")};
  }
  if (core::atoms(element) != core::atoms(given.element) || core::atoms(element).empty()) return {};
  return {.note = {"原子都对，括号不对。", "The atoms are right, and the brackets are not."}};
}

std::string ListValue::spell() const { return element.str(); }

Text ListValue::form() const {
  return {"一个原子，或一个带括号的表；空表写作 ()",
          "an atom, or a list in its brackets; () is the empty list"};
}

ListValue ListValue::near_miss(Int /*grain*/, Random& random) const {
  ListValue missed = *this;
  core::Element* part = &missed.element;
  while (!part->items.empty() && random.one_in(3)) part = &any_item(part->items, random);
  if (part->is_atom() && !atoms.empty() && random.one_in(2)) {
    part->atom = random.pick(atoms);
  } else if (part->items.empty() || random.one_in(3)) {
    *part = {.items = {*part}};
  } else {
    *part = core::take(random.pick({core::Take::head, core::Take::tail}), *part).value_or(*part);
  }
  return missed;
}

double ListValue::slip_chance(const ListValue& /*given*/, Int /*wrong_cells*/) const {
  constexpr double chance_of_one_list = 0.03;  // some thirty parts of a list and bracketings lie near the key
  return chance_of_one_list;
}

}  // namespace dsdrill
