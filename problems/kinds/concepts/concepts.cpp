#include <algorithm>

#include "common/lists.hpp"
#include "common/text/unknown_name.hpp"
#include "problems/answers/shapes/choice.hpp"
#include "problems/kinds/concepts/concept_items.hpp"
#include "problems/kinds/conventions.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method misconception{"misconception", {"混淆了一个概念", "mixed up a concept"}, {}};

std::vector<const ConceptItem*> items_of(std::string_view chapter) {
  std::vector<const ConceptItem*> items;
  for (const bool strings : {true, false}) {
    if (chapter == (strings ? "arrays" : "strings")) continue;
    for (const ConceptItem& item : strings ? string_concepts() : array_concepts()) items.push_back(&item);
  }
  return items;
}

std::string shuffled_order(Random& random) {
  std::string order = "1234";
  random.shuffle(order);
  return order;
}

class Concept : public Exercise {
 public:
  explicit Concept(const Params& params) : order_(params.text("options")) {
    const std::vector<const ConceptItem*> items = items_of(params.text("chapter"));
    const auto found = std::ranges::find(items, params.text("item"), &ConceptItem::id);
    if (found == items.end()) {
      const auto ids = mapped<std::string>(items, &ConceptItem::id);
      throw ParameterError("item", unknown_name({"概念题", "item"}, params.text("item"), ids));
    }
    item_ = *found;
    if (order_.empty()) {
      Random random(fingerprint(item_->id));
      order_ = shuffled_order(random);
    }
    if (!std::ranges::is_permutation(order_, std::string_view("1234"))) {
      throw ParameterError("options", {"options 应是 1234 的一个排列，如 3142。",
                                       "options must be the digits 1234 in some order, such as 3142."});
    }
  }

  void state(Document& statement) const override { statement.add(Text(item_->question)); }
  [[nodiscard]] std::vector<Answer> answers() const override {
    return {Choice{std::ranges::find(order_, '1') - order_.begin()}};
  }

  void explain(Document& solution) const override {
    for (Int k = 0; k < option_count; ++k) {
      solution.say("{} {}：{}", "{} is {}. {}", Choice{k}.letter(),
                   order_[k] == '1' ? Phrase{"对", "right"} : Phrase{"错", "wrong"}, option(k).reason);
    }
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    const Int wrong = std::ranges::find(order_, '4') - order_.begin();
    return {tr("可以先排除 {}：{}", "{} can be ruled out. {}", Choice{wrong}.letter(), option(wrong).reason)};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    std::vector<Mistake> all;
    for (Int k = 0; k < option_count; ++k) {
      if (order_[k] != '1') all.push_back({&misconception, Choice{k}});
    }
    return all;
  }

  [[nodiscard]] Text why(Int /*part*/, Int cell) const override { return option(cell).reason; }

  [[nodiscard]] std::vector<Text> own_options() const override {
    return {option(0).text, option(1).text, option(2).text, option(3).text};
  }

 private:
  [[nodiscard]] const ConceptOption& option(Int place) const { return item_->option(order_[place] - '1'); }

  const ConceptItem* item_;
  std::string order_;
};

void draw_concept(Draw& draw) {
  std::vector<const ConceptItem*> items = items_of(draw.params.text("chapter"));
  std::erase_if(items, [&](const ConceptItem* item) { return item->difficulty != draw.difficulty; });
  draw.text("item", std::string(draw.random.pick(items)->id));
  draw.text("options", shuffled_order(draw.random));
}

}  // namespace

Kind concepts() {
  return {
      .name = "concept",
      .title = {"概念选择题", "concepts, as multiple choice"},
      .levels =
          {"易：定义；中：存储方式与复杂度；难：需要推理的结论",
           "easy: definitions; medium: storage and complexity; hard: consequences that take some reasoning"},
      .parameters = {{"item", {"题目的名称，如 empty-string", "the item's name, such as empty-string"}},
                     {.name = "chapter",
                      .about = {"只从这一章抽题", "draw from this chapter only"},
                      .role = Role::display,
                      .words = "strings arrays",
                      .optional = true},
                     {.name = "options",
                      .about = {"选项的顺序，如 3142；1 是正确选项",
                                "the options' order, such as 3142, where 1 is the right one"},
                      .role = Role::display,
                      .optional = true}},
      .draw = draw_concept,
      .make = make_exercise<Concept>,
  };
}

}  // namespace dsdrill::kinds
