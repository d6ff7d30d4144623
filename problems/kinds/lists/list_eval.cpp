#include <algorithm>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/shapes/list_nest.hpp"
#include "problems/answers/shapes/list_value.hpp"
#include "problems/kinds/lists/generalized.hpp"

namespace dsdrill::kinds {
namespace {

using Steps = std::vector<core::Take>;

constexpr Method tail_as_last{"tail-as-last-element",
                              {"把表尾当成了最后一个元素", "taken the last element for the tail"},
                              {"表尾是除第一个元素之外，其余所有元素组成的表。",
                               "The tail is the list of all the elements but the first."}};
constexpr Method head_bracketed{"head-in-brackets",
                                {"给表头多加了一对括号", "put brackets round the head"},
                                {"表头就是第一个元素本身；只有表尾才总是表。",
                                 "The head is the first element as it is. Only the tail is always a list."}};
constexpr Method head_as_atom{"head-as-first-atom",
                              {"把第一个原子当成了表头", "taken the first atom for the head"},
                              {"第一个元素是子表时，表头就是这整个子表。",
                               "If the first element is a sublist, the head is that whole sublist."}};

/// The innermost first. Throws ParameterError.
Steps read_ops(const Params& params) {
  const std::string& ops = params.text("ops");
  const Reading reading = read_answer(ListNest{{}, {"L"}}, has_any_of(folded(ops), "([") ? ops : ops + "(L)");
  if (!reading.answer) {
    throw ParameterError("ops", {"ops 应写成 Head(Tail(L))，或只写首字母 HT，最外层在前。",
                                 "Write ops as Head(Tail(L)), or as its initials HT, the outermost first."});
  }
  return reading.answer->as<ListNest>().steps;
}

/// What the steps give to a student who follows `method`; none if they get stuck.
std::optional<core::Element> worked_by(const Method& method, Steps steps, core::Element list) {
  if (&method == &outside_in) std::ranges::reverse(steps);
  for (const core::Take step : steps) {
    std::optional<core::Element> next = core::take(step, list);
    if (!next) return std::nullopt;
    if (step == core::Take::tail) {
      if (&method == &tail_as_last || (&method == &tail_unbracketed && list.items.size() == 2))
        next = list.items.back();
    } else if (&method == &head_as_atom && !core::atoms(*next).empty()) {
      next = core::Element{core::atoms(*next).front()};
    }
    list = std::move(*next);
  }
  return &method == &head_bracketed && steps.back() == core::Take::head ? core::Element{.items = {list}}
                                                                        : list;
}

class ListEval : public Exercise {
 public:
  explicit ListEval(const Params& params) : nest_{read_ops(params), read_list(params)} {
    if (!core::take(nest_.steps, nest_.list)) throw ParameterError("ops", nest_.differ(nest_).note);
  }

  void state(Document& statement) const override {
    const std::string nest = code(nest_.spell());
    statement.add(introduce_list(nest_.list)
                      .then(statement.asking(tr("求 {}。", "Give {}.", nest),
                                             tr("{} 的结果是（　）。", "Which of these is {}?", nest))));
  }

  [[nodiscard]] std::vector<Answer> answers() const override {
    return {value(core::take(nest_.steps, nest_.list).value())};
  }

  void explain(Document& solution) const override {
    solution.add(Text(head_and_tail).then({"从最里面算起：", "Work from the inside:"}));
    explain_steps(solution, nest_.list, nest_.steps);
    show_storage(solution, nest_.list);
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {head_and_tail, tr("从最里面算起：先求 {}(L)，把结果完整地写下来。",
                              "Work from the inside: find {}(L) first, and write it out in full.",
                              take_name(nest_.steps.front()))};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    std::vector<Mistake> all;
    for (const Method* method :
         {&tail_unbracketed, &outside_in, &tail_as_last, &head_bracketed, &head_as_atom}) {
      const auto reached = worked_by(*method, nest_.steps, nest_.list);
      // With one element left, the last element is the tail without its brackets.
      if (!reached ||
          (method == &tail_as_last && reached == worked_by(tail_unbracketed, nest_.steps, nest_.list)))
        continue;
      all.push_back({method, value(*reached), method == &tail_unbracketed});
    }
    return all;
  }

  /// Whether it is what an earlier step gives.
  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    ListNest inner = nest_;
    for (inner.steps.pop_back(); !inner.steps.empty(); inner.steps.pop_back()) {
      if (core::take(inner.steps, inner.list) == given.as<ListValue>().element)
        return tr("这是 {} 的值，外面还有运算。", "That is the value of {}, and there is more to do.",
                  code(inner.spell()));
    }
    return tr("第一步 {}(L) 得到 {}。", "The first step, {}(L), gives {}.", take_name(nest_.steps.front()),
              code(core::take(nest_.steps.front(), nest_.list).value().str()));
  }

  [[nodiscard]] bool worth_asking() const override {
    return worked_by(tail_unbracketed, nest_.steps, nest_.list).has_value();
  }
  [[nodiscard]] Int work() const override { return std::ssize(nest_.steps); }

 private:
  [[nodiscard]] ListValue value(core::Element element) const {
    return {std::move(element), core::atoms(nest_.list)};
  }

  ListNest nest_;
};

/// Steps that are all defined, as far as there are any.
Steps random_walk(Random& random, core::Element list, Int count) {
  Steps steps;
  while (std::ssize(steps) < count && !list.items.empty()) {
    const bool last = std::ssize(steps) + 1 == count;
    const bool may_head = last || !list.items[0].items.empty();
    steps.push_back(may_head && (list.items.size() == 1 || random.one_in(2)) ? core::Take::head
                                                                             : core::Take::tail);
    list = core::take(steps.back(), list).value();
  }
  return steps;
}

void draw_list_eval(Draw& draw) {
  constexpr Int most_tries = 200;
  const Int count = draw.within({2, 2}, {3, 3}, {4, 5});
  core::Element list;
  Steps steps;
  for (Int tries = 0; tries < most_tries; ++tries) {
    const Int length = draw.within({2, 3}, {2, 4}, {2, 4});
    const Int depth = draw.within({2, 3}, {3, 3}, {3, 4});
    list = draw.pinned("list")
               ? read_list(draw.params)
               : draw_list(draw.random, length, depth, draw.by_level<core::Bounds>({4, 6}, {5, 7}, {6, 8}));
    steps = draw.pinned("ops") ? read_ops(draw.params) : random_walk(draw.random, list, count);
    const auto right = core::take(steps, list);
    if (!right || steps.empty() || (!draw.pinned("ops") && std::ssize(steps) < count)) continue;
    const auto mistaken = worked_by(tail_unbracketed, steps, list);
    if (mistaken && mistaken != right) break;
  }
  std::string ops;
  for (const core::Take step : steps) ops.insert(0, 1, take_name(step)[0]);
  draw.text("list", list.str());
  draw.text("ops", ops);
}

}  // namespace

Kind list_eval() {
  return {
      .name = "list-eval",
      .title = {"求表头、表尾运算的结果", "the value of a nest of Head and Tail"},
      .levels = {"易：2 步；中：3 步；难：4–5 步", "easy: 2 steps; medium: 3; hard: 4-5"},
      .parameters = {list_parameter,
                     {"ops",
                      {"运算，最外层在前：HT 即 Head(Tail(L))", "outermost first: HT is Head(Tail(L))"}}},
      .draw = draw_list_eval,
      .make = make_exercise<ListEval>,
  };
}

}  // namespace dsdrill::kinds
