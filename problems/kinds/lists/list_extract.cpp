#include <algorithm>

#include "common/text/unicode.hpp"
#include "problems/answers/shapes/list_nest.hpp"
#include "problems/kinds/lists/generalized.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method last_head_missing{
    "last-head-missing",
    {"少取了最后一次表头", "left out the last Head"},
    {"以它开头的表还不是它本身：最外层一定是 Head。",
     "A list that starts with the atom is not yet the atom: the outermost step is always Head."}};
constexpr Method tail_too_many{
    "one-tail-too-many",
    {"多取了一次表尾", "taken one Tail too many"},
    {"到第 k 个元素要取 k - 1 次 Tail，再取 Head。", "Element k is reached by k - 1 Tails and then a Head."}};
constexpr Method tail_too_few{
    "one-tail-too-few",
    {"少取了一次表尾", "taken one Tail too few"},
    {"它前面每有一个元素，就要取一次 Tail。", "Each element before it takes one Tail."}};

class ListExtract : public Exercise {
 public:
  explicit ListExtract(const Params& params) : nest_{{}, read_list(params), folded(params.text("atom"))} {
    const auto steps = core::steps_to(nest_.list, nest_.atom);
    if (!steps)
      throw ParameterError("atom",
                           tr("表中没有原子“{}”。", "The list has no atom '{}'.", excerpt(nest_.atom)));
    nest_.steps = *steps;
  }

  void state(Document& statement) const override {
    const std::string atom = code(nest_.atom);
    statement.add(introduce_list(nest_.list)
                      .then(statement.asking(tr("写出从 L 中取出原子 {} 的运算。",
                                                "Write the operations that take the atom {} out of L.", atom),
                                             tr("从 L 中取出原子 {} 的运算是（　）。",
                                                "Which of these takes the atom {} out of L?", atom))));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {nest_}; }

  void explain(Document& solution) const override {
    solution.add(hints()[0]);
    explain_steps(solution, nest_.list, nest_.steps);
    solution.add(hints()[1]);
    show_storage(solution, nest_.list);
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {
        tr("每一步都看 {} 在不在第一个元素中：在就取 Head，不在就取 Tail，直到只剩下它。",
           "At each step, take Head if {} is within the first element and Tail if it is not, until only the atom is left.",
           code(nest_.atom)),
        {"先做的运算写在里面，后做的写在外面。",
         "The first step is written innermost, and the last outermost."}};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    const std::vector<core::Take>& right = nest_.steps;
    std::vector<Mistake> all;
    const auto add = [&](const Method& method, std::vector<core::Take> steps) {
      if (!steps.empty())
        all.push_back({&method, ListNest{std::move(steps), nest_.list, nest_.atom}, &method == &outside_in});
    };
    add(outside_in, {right.rbegin(), right.rend()});
    add(last_head_missing, {right.begin(), right.end() - 1});
    core::Element reached = nest_.list;
    for (Int k = 0; k < std::ssize(right); ++k) {
      const bool after_tail = k > 0 && right[k - 1] == core::Take::tail;
      const auto without = [&](Int place) {
        std::vector<core::Take> steps = right;
        steps.erase(steps.begin() + place);
        return steps;
      };
      if (right[k] == core::Take::head) {
        std::vector<core::Take> longer = right;
        longer.insert(longer.begin() + k, core::Take::tail);
        add(tail_too_many, longer);
        if (after_tail) add(tail_too_few, without(k - 1));
        if (after_tail && reached.items.size() == 1 && k + 1 < std::ssize(right))
          add(tail_unbracketed, without(k));
      }
      reached = core::take(right[k], reached).value();
    }
    return all;
  }

  [[nodiscard]] bool possible(const Answer& option) const override {
    return option.as<ListNest>().steps.size() > 1;
  }
  [[nodiscard]] bool well_formed(const Answer& option) const override {
    return option.as<ListNest>().steps.back() == core::Take::head;
  }

  [[nodiscard]] Int work() const override { return std::ssize(nest_.steps); }

 private:
  ListNest nest_;
};

void draw_list_extract(Draw& draw) {
  constexpr Int most_tries = 200;
  const Int count = draw.within({3, 4}, {5, 6}, {7, 8});
  core::Element list;
  std::string atom;
  for (Int tries = 0; tries < most_tries; ++tries) {
    const Int length = draw.within({2, 3}, {2, 4}, {3, 4});
    const Int depth = draw.within({2, 2}, {2, 3}, {3, 4});
    list = draw.pinned("list")
               ? read_list(draw.params)
               : draw_list(draw.random, length, depth, draw.by_level<core::Bounds>({4, 6}, {5, 7}, {6, 8}));
    std::vector<std::string> atoms = core::atoms(list);
    if (atoms.empty()) throw ParameterError("list", {"表中没有原子。", "The list has no atom."});
    const auto is_as_far_in = [&](const std::string& name) {
      return std::ssize(core::steps_to(list, name).value()) == count;
    };
    draw.random.shuffle(atoms);
    const auto fitting = draw.pinned("atom") ? std::ranges::find(atoms, draw.params.text("atom"))
                                             : std::ranges::find_if(atoms, is_as_far_in);
    atom = fitting == atoms.end() ? atoms[0] : *fitting;
    if (fitting != atoms.end() && is_as_far_in(atom)) break;
  }
  draw.text("list", list.str());
  draw.text("atom", atom);
}

}  // namespace

Kind list_extract() {
  return {
      .name = "list-extract",
      .title = {"用表头、表尾运算取出原子", "taking an atom out with Head and Tail"},
      .levels = {"易：3–4 步；中：5–6 步；难：7–8 步", "easy: 3-4 steps; medium: 5-6; hard: 7-8"},
      .parameters = {list_parameter, {"atom", {"要取出的原子", "the atom to take out"}}},
      .draw = draw_list_extract,
      .make = make_exercise<ListExtract>,
  };
}

}  // namespace dsdrill::kinds
