// nest      = { operation [ "(" ] } list { ")" }
// operation = Head | Tail | GetHead | GetTail | 表头 | 表尾, or a run of the letters H and T
// list      = L | LS | the list written out
// The closing brackets are not counted: however many there are, the nest can mean only one thing.
#include "problems/answers/shapes/list_nest.hpp"

#include <algorithm>
#include <cmath>

#include "common/text/strings.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

std::optional<core::Take> take_operation(Typed& text) {
  for (const Typed word :
       {U"gethead", U"gettail", U"head", U"tail", U"取表头", U"取表尾", U"表头", U"表尾", U"h", U"t"}) {
    if (!text.starts_with(word)) continue;
    text = trimmed(text.substr(word.size()));
    const bool head = word.find('h') != Typed::npos || word.ends_with(U'头');
    return head ? core::Take::head : core::Take::tail;
  }
  return std::nullopt;
}

/// Whether all that is left is the list, in any number of brackets.
bool is_the_list(Typed text, const core::Element& list) {
  const auto core_of = [](std::string written) {
    std::erase(written, ' ');
    const std::size_t start = std::min(written.find_first_not_of("([{"), written.size());
    return written.substr(start, written.find_last_not_of(")]}") + 1 - start);
  };
  const std::string inside = core_of(to_utf8(text));
  return inside == "l" || inside == "ls" || inside == core_of(lower(list.str()));
}

}  // namespace

std::string_view take_name(core::Take step) { return step == core::Take::head ? "Head" : "Tail"; }

ListNest ListNest::read(Typed typed) const {
  // "b = Head(L)" and "Head(L) = b"
  if (const std::size_t equals = typed.find('='); equals != Typed::npos) {
    const Typed left = trimmed(typed.substr(0, equals));
    const Typed right = trimmed(typed.substr(equals + 1));
    if (to_utf8(left) == lower(atom)) typed = right;
    if (to_utf8(right) == lower(atom)) typed = left;
  }
  constexpr std::size_t most_steps = 200;
  ListNest given{{}, list, atom};
  while (given.steps.empty() || !is_the_list(typed, list)) {
    typed = without_prefixes(typed, {U"(", U"[", U"{"});
    const auto step = given.steps.size() < most_steps ? take_operation(typed) : std::nullopt;
    if (!step)
      throw Unreadable(
          {"这里应是 Head、Tail，或最里面的 L。", "Head or Tail is needed here, or the innermost L."},
          typed.data());
    given.steps.insert(given.steps.begin(), *step);
  }
  return given;
}

bool ListNest::same(const ListNest& given) const {
  const auto reaches = [&](const std::vector<core::Take>& way) {
    return core::take(way, list) == core::Element{atom};
  };
  return steps == given.steps || (reaches(steps) && reaches(given.steps));
}

Difference ListNest::differ(const ListNest& given) const {
  core::Element reached = list;
  for (std::size_t k = 0; k < given.steps.size(); ++k) {
    const auto next = core::take(given.steps[k], reached);
    if (!next) {
      return {
          .note = tr(
              "从里往外第 {} 步是 {}({})，没有定义：原子和空表都没有表头、表尾。",
              "Step {} from the inside is {}({}), which is undefined: an atom or an empty list has no head or tail.",
              k + 1, take_name(given.steps[k]), reached.str())};
    }
    reached = *next;
  }
  return {.note =
              tr("你的式子得到 {}，不是原子 {}。", "Yours gives {}, not the atom {}.", reached.str(), atom)};
}

std::string ListNest::spell() const {
  std::string text = "L";
  for (const core::Take step : steps) text = fmt::format("{}({})", take_name(step), text);
  return text;
}

Text ListNest::form() const {
  return {"Head 和 Tail 的嵌套，如 Tail(Head(…(L)))", "a nest of Head and Tail, such as Tail(Head(...(L)))"};
}

ListNest ListNest::near_miss(Int /*grain*/, Random& random) const {
  // The outermost stays, since only Head can give an atom.
  ListNest missed = *this;
  const Int at = random.between(0, std::ssize(steps) - 2);
  const Int change = random.between(0, 2);
  if (change == 0 || steps.size() < 2) {
    missed.steps.insert(missed.steps.begin() + at, random.pick({core::Take::head, core::Take::tail}));
  } else if (change == 1) {
    missed.steps.erase(missed.steps.begin() + at);
  } else {
    missed.steps[at] = steps[at] == core::Take::head ? core::Take::tail : core::Take::head;
  }
  return missed;
}

double ListNest::slip_chance(const ListNest& given, Int /*wrong_cells*/) const {
  // Each step is one of two, and about three lengths are likely.
  return std::pow(0.5, given.steps.size()) / 3;
}

}  // namespace dsdrill
