#include "generator/output/bank_part.hpp"

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/drawing/options.hpp"

namespace dsdrill {
namespace {

/// An exercise of which only one part is asked.
class OnePart final : public Exercise {
 public:
  OnePart(std::shared_ptr<const Exercise> whole, Int part) : whole_(std::move(whole)), part_(part) {}

  void state(Document& statement) const override {
    statement.before_options = false;
    whole_->state(statement);
    statement.say("本题只答：{}", "Here, give only: {}", whole_->part_name(part_));
  }
  [[nodiscard]] std::vector<Answer> answers() const override { return {whole_->answers()[part_]}; }
  void explain(Document& solution) const override { whole_->explain(solution); }
  [[nodiscard]] std::vector<Text> hints() const override { return whole_->hints(); }
  [[nodiscard]] Int grain() const override { return whole_->grain(); }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    std::vector<Mistake> all = whole_->mistakes();
    std::erase_if(all, [&](const Mistake& mistake) { return mistake.part != part_; });
    for (Mistake& mistake : all) mistake.part = 0;
    return all;
  }

 private:
  std::shared_ptr<const Exercise> whole_;
  Int part_;
};

Question part_alone(const Question& question, Int part) {
  Question alone = question;
  if (question.parts() == 1) return alone;
  alone.exercise = std::make_shared<OnePart>(question.exercise, part);
  alone.computed = {question.computed[part]};
  alone.key = {question.key[part]};
  std::erase_if(alone.also_accepted, [&](const Question::Accepted& other) { return other.part != part; });
  for (Question::Accepted& other : alone.also_accepted) other.part = 0;
  return alone;
}

std::optional<Question> with_options(Question question, std::uint64_t seed) {
  const std::vector<Question::Accepted> others = std::exchange(question.also_accepted, {});
  question.computed = question.key;
  Random random(seed);
  try {
    add_options(question, Disguise::draw(random), random);
  } catch (const InputError&) {
    return std::nullopt;
  }
  for (const Question::Accepted& other : others) {
    if (const auto option = question.option_equal_to(other.answer))
      question.also_accepted.push_back({0, Choice{*option}});
  }
  return question;
}

std::optional<BankPart::Asked> as_it_is(const BankPart& part, Scoring scoring,
                                        const std::function<bool(const Answer&)>& fits) {
  const Answer& key = part.question.key[0];
  if (part.question.is_choice()) return BankPart::Asked::choice;
  if (key.layout() == Layout::lines) return BankPart::Asked::by_hand;
  const Comparable comparable = key.comparable();
  for (const Answer& answer : part.accepted()) {
    if (answer.comparable().as != comparable.as || !fits(answer)) return std::nullopt;
  }
  if (comparable.is_number()) return BankPart::Asked::number;
  if (comparable.as == Comparable::As::text) return BankPart::Asked::text;
  // Blanks are marked one by one: they cannot withhold partial credit, nor tell two accepted tables from a
  // mixture.
  const bool by_cells = scoring != Scoring::all_or_nothing && part.question.also_accepted.empty();
  if (comparable.as == Comparable::As::cells && by_cells) return BankPart::Asked::cells;
  return std::nullopt;
}

}  // namespace

std::vector<Answer> BankPart::accepted() const {
  std::vector<Answer> all = question.key;
  append(all, mapped(question.also_accepted, &Question::Accepted::answer));
  return all;
}

std::vector<BankPart> bank_parts(const Question& question, Scoring scoring,
                                 const std::function<bool(const Answer&)>& fits) {
  std::vector<BankPart> parts;
  for (Int k = 0; k < question.parts(); ++k) {
    BankPart part{BankPart::Asked::by_hand, part_alone(question, k)};
    if (const auto asked = as_it_is(part, scoring, fits)) {
      part.asked = *asked;
    } else if (auto choice = with_options(part.question, question.identity() + k)) {
      part = {BankPart::Asked::choice, std::move(*choice)};
    }
    parts.push_back(std::move(part));
  }
  return parts;
}

Int cell_count(const Answer& key) {
  return sum(key.grid().rows, [](const std::vector<Int>& row) { return static_cast<Int>(row.size()); });
}

Text left_to_the_teacher(Int index) {
  return tr(
      "q{} 的答案平台无法比较，也凑不出四个选项，已导出为人工评阅的题。",
      "The platform cannot compare the answer of q{}, and it has no four options: it is exported to be marked by hand.",
      index + 1);
}

std::string category_name(std::string_view title) {
  constexpr Int longest = 100;
  return replace_all(replace_all(replace_all(excerpt(title, longest), "/", "／"), "<", "＜"), ">", "＞");
}

}  // namespace dsdrill
