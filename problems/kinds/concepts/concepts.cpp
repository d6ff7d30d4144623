#include <algorithm>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "common/text/unknown_name.hpp"
#include "problems/answers/shapes/choice.hpp"
#include "problems/kinds/concepts/concept_items.hpp"
#include "problems/kinds/conventions.hpp"

namespace dsdrill::kinds {
namespace {

/// At random, but numbers ascend.
std::string usual_order(const ConceptItem& item, Random& random) {
  std::string order = "1234";
  random.shuffle(order);
  const auto number = [&](char digit) { return parse_int(item.option(digit - '1').text.en); };
  if (std::ranges::all_of(order, [&](char digit) { return number(digit).has_value(); }))
    std::ranges::sort(order, {}, number);
  return order;
}

const ListedConcept& named_concept(const Params& params) {
  const std::string& chapter = params.text("chapter");
  const std::string& id = params.text("item");
  std::vector<std::string_view> others;
  for (const ListedConcept& listed : listed_concepts()) {
    if (!chapter.empty() && listed.chapter != chapter) continue;
    if (listed.item->id == id) return listed;
    others.push_back(listed.item->id);
  }
  throw ParameterError("item",
                       unknown_name({"概念题", "item"}, id, mapped<std::string>(others, std::identity())));
}

/// What the two forms share: an item, and an order of its options.
class ConceptExercise : public Exercise {
 public:
  explicit ConceptExercise(const Params& params)
      : listed_(named_concept(params)), order_(params.text("options")) {
    if (order_.empty()) {
      Random random(fingerprint(item().id));
      order_ = usual_order(item(), random);
    }
    if (!std::ranges::is_permutation(order_, std::string_view("1234"))) {
      throw ParameterError("options", {"options 应是 1234 的一个排列，如 3142。",
                                       "options must be the digits 1234 in some order, such as 3142."});
    }
  }

 protected:
  [[nodiscard]] const ConceptItem& item() const { return *listed_.item; }
  [[nodiscard]] const Method* misconception() const { return &listed_.mistake; }
  [[nodiscard]] const ConceptOption& option(Int place) const { return item().option(order_[place] - '1'); }
  /// Where an option of the item stands; the right one is '1'.
  [[nodiscard]] Int place_of(char digit) const { return std::ranges::find(order_, digit) - order_.begin(); }

  /// The item's question with these words in its gap.
  [[nodiscard]] Text filled(const Text& words) const {
    return {replace_all(item().question.zh, ConceptItem::gap, words.zh),
            replace_all(item().question.en, ConceptItem::gap, words.en)};
  }

 private:
  const ListedConcept& listed_;
  std::string order_;
};

class ConceptChoice : public ConceptExercise {
 public:
  using ConceptExercise::ConceptExercise;

  void state(Document& statement) const override {
    statement.add(filled(Phrase{"（　）", ConceptItem::gap}));
  }
  [[nodiscard]] std::vector<Answer> answers() const override { return {Choice{place_of('1')}}; }

  void explain(Document& solution) const override {
    for (Int k = 0; k < option_count; ++k) {
      solution.say("{} {}：{}", "{} is {}. {}", Choice{k}.letter(),
                   k == place_of('1') ? Phrase{"对", "right"} : Phrase{"错", "wrong"}, option(k).reason);
    }
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    const Int wrong = place_of('4');
    return {tr("可以先排除 {}：{}", "{} can be ruled out. {}", Choice{wrong}.letter(), option(wrong).reason)};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    std::vector<Mistake> all;
    for (Int k = 0; k < option_count; ++k) {
      if (k != place_of('1')) all.push_back({misconception(), Choice{k}});
    }
    return all;
  }

  [[nodiscard]] Text why(Int /*part*/, Int cell) const override { return option(cell).reason; }

  [[nodiscard]] std::vector<Text> own_options() const override {
    return {option(0).text, option(1).text, option(2).text, option(3).text};
  }
};

/// The item with its first option for an answer, to be judged true or false.
class ConceptJudgement : public ConceptExercise {
 public:
  using ConceptExercise::ConceptExercise;

  void state(Document& statement) const override {
    statement.say("判断对错：{}", "True or false? {}", claim(option(0)));
  }
  [[nodiscard]] std::vector<Answer> answers() const override { return {judged(holds())}; }
  void explain(Document& solution) const override { solution.add(why(0, 0)); }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {tr("回想“{}”，再试着举一个反例。", "Think of {}, and look for a case in which the claim fails.",
               item().about)};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    return {{misconception(), judged(!holds())}};
  }

  [[nodiscard]] Text why(Int /*part*/, Int /*cell*/) const override {
    Text reason = option(0).reason;
    if (!holds()) reason.then(tr("正确的说法是：{}", "This is true: {}", claim(item().right)));
    return reason;
  }

  [[nodiscard]] std::vector<Text> own_options() const override { return {{"对", "True"}, {"错", "False"}}; }

 private:
  static Choice judged(bool truth) { return {truth ? 0 : 1, 2, true}; }
  [[nodiscard]] bool holds() const { return place_of('1') == 0; }

  [[nodiscard]] Text claim(const ConceptOption& answer) const {
    if (!item().is_claim())
      return tr("“{}”的答案是“{}”。", "The answer to \"{}\" is \"{}\".", item().question, answer.text);
    // Chinese has a blank between itself and a formula.
    const std::u32string words = to_u32(answer.text.zh);
    const std::string spaced = fmt::format("{}{}{}", is_chinese(words.front()) ? "" : " ", answer.text.zh,
                                           is_chinese(words.back()) ? "" : " ");
    Text sentence = filled({spaced, std::string(answer.text.en)});
    for (const auto& [loose, tight] : {std::pair{" 。", "。"}, {"， ", "，"}, {"  ", " "}})
      sentence.zh = replace_all(sentence.zh, loose, tight);
    return sentence;
  }
};

std::unique_ptr<Exercise> make_concept(const Params& params) {
  return params.is("form", "judge") ? make_exercise<ConceptJudgement>(params)
                                    : make_exercise<ConceptChoice>(params);
}

void draw_concept(Draw& draw) {
  const bool judge = draw.params.is("form", "judge");
  const std::string chapter = draw.params.text("chapter");
  std::vector<std::string_view> ids;
  for (const ListedConcept& listed : listed_concepts()) {
    const bool asked = chapter.empty() ? listed.chapter != "lists" : listed.chapter == chapter;
    if (asked && listed.item->difficulty == draw.difficulty && (!judge || listed.item->is_claim()))
      ids.push_back(listed.item->id);
  }
  draw.text("item", std::string(draw.random.pick(ids)));
  std::string order = usual_order(*named_concept(draw.params).item, draw.random);
  // Half of the claims are true.
  if (judge)
    std::swap(order[0], order[order.find(draw.random.one_in(2) ? '1' : draw.random.pick({'2', '3', '4'}))]);
  draw.text("options", order);
}

}  // namespace

Kind concepts() {
  return {
      .name = "concept",
      .title = {"概念选择题和判断题", "concepts, as multiple choice or true or false"},
      .levels =
          {"易：定义；中：存储方式与复杂度；难：需要推理的结论",
           "easy: definitions; medium: storage and complexity; hard: consequences that take some reasoning"},
      .parameters = {{"item", {"题目的名称，如 empty-string", "the item's name, such as empty-string"}},
                     {.name = "chapter",
                      .about = {"只从这一章抽题；不指定则不含广义表",
                                "draw from this chapter only; without it, from all but lists"},
                      .role = Role::display,
                      .words = "strings arrays lists",
                      .optional = true},
                     {.name = "options",
                      .about = {"选项的顺序，如 3142；1 是正确选项",
                                "the options' order, such as 3142, where 1 is the right one"},
                      .role = Role::display,
                      .optional = true},
                     {.name = "form",
                      .about = {"judge：把第一个选项写成判断题",
                                "judge: the first option as a claim, true or false"},
                      .role = Role::display,
                      .words = "judge",
                      .optional = true}},
      .draw = draw_concept,
      .make = make_concept,
      .takes_data = false,
  };
}

}  // namespace dsdrill::kinds
