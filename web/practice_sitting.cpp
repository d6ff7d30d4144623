#include "common/lists.hpp"
#include "problems/kinds/catalogue.hpp"
#include "quiz/memory_history.hpp"
#include "quiz/practice.hpp"
#include "quiz/syllabus.hpp"
#include "web/book_form.hpp"
#include "web/card.hpp"
#include "web/records.hpp"
#include "web/sitting.hpp"

namespace dsdrill::web {
namespace {

Question planned_question(const Json& plan) {
  const quiz::Recipe recipe = read_recipe(plan.at("recipe"));
  if (plan.at("mode") != "solve" || !recipe.options.empty()) return recipe.question();
  const Kind& kind = find_kind(recipe.kind);
  return question_from_form(kind, plan.contains("typed") ? as_meant(kind, recipe.params) : recipe.params);
}

quiz::Practice planned_practice(quiz::History& history, const quiz::Clock& clock, const Json& plan,
                                const quiz::Summary& so_far) {
  constexpr Int most_asked = 1000;
  constexpr Int most_skipped = 100;
  if (plan.contains("recipe")) return quiz::Practice::of(history, clock, {planned_question(plan)}, 1, so_far);
  const Int count =
      planned_number(plan, "count", {"题数", "number of questions"}, most_asked).value_or(quiz::usual_count);
  auto skills =
      quiz::skills_of(quiz::syllabus_of(planned_names(plan), quiz::Purpose::practice, history.standings()));
  if (plan.at("mode") == "review")
    return quiz::Practice::of(history, clock, history.missed(skills, count + most_skipped), count, so_far);
  return quiz::Practice::scheduled(history, clock, std::move(skills), plan.at("seed").get<std::uint64_t>(),
                                   count, so_far);
}

quiz::Summary summary_in(const Json& snapshot) {
  if (snapshot.is_null()) return {};
  return {snapshot.at("answered").get<Int>(), snapshot.at("right").get<Int>(),
          snapshot.at("missed").get<std::vector<std::string>>()};
}

/// Practice by schedule, the missed questions, a linked question, or one from a book, which is not recorded.
class PracticeSitting : public Sitting {
 public:
  PracticeSitting(quiz::History& history, const quiz::Clock& clock, const Json& plan, const Json& snapshot)
      : from_book_(plan.at("mode") == "solve"),
        practice_(planned_practice(from_book_ ? unkept_ : history, clock, plan, summary_in(snapshot))) {
    if (snapshot.is_null() || !snapshot.contains("recipe")) {
      practice_.next();
      return;
    }
    draft_ = snapshot.at("draft");
    const bool answered = snapshot.at("marked").get<bool>();
    practice_.resume(read_recipe(snapshot["recipe"]).question(), snapshot.at("hints").get<Int>(), answered);
    if (answered) outcome_ = quiz::assess(question(), typed());
  }

  Json take(std::string_view action, const Json& request, Lang lang) override {
    if (action == "rehearse") return rehearsal(lang);
    if (action == "next") {
      outcome_.reset();
      draft_ = Json::array();
      practice_.next();
    }
    if (!practice_.open()) return view(lang);
    if (request.contains("draft")) {
      entries_of(question(), request["draft"]);  // a draft that cannot be read is not kept
      draft_ = request["draft"];
    }
    if (action == "hint") practice_.hint();
    if (action == "write" || action == "answer") {
      Json readings = readings_json(question(), typed(), lang);
      const bool ready = std::ranges::all_of(readings, [](const Json& part) {
        return part["blank"] == false && part["fault"].get<std::string>().empty();
      });
      if (action == "write" || !ready) return {{"readings", std::move(readings)}};
    }
    if (action == "answer" || action == "give-up") outcome_ = practice_.answer(typed());
    return view(lang);
  }

  [[nodiscard]] Json snapshot() const override {
    const quiz::Summary& summary = practice_.summary();
    Json json{{"answered", summary.answered}, {"right", summary.right}, {"missed", summary.missed_skills}};
    if (practice_.question() != nullptr) {
      json.update({{"recipe", recipe_json(quiz::Recipe::of(question()))},
                   {"hints", practice_.hints_given()},
                   {"draft", draft_},
                   {"marked", outcome_.has_value()}});
    }
    return json;
  }

  [[nodiscard]] Marked marked(Int /*item*/) const override {
    const quiz::Outcome& outcome = outcome_.value();
    return {question(), outcome};
  }

 private:
  [[nodiscard]] const Question& question() const { return *practice_.question(); }
  [[nodiscard]] quiz::Entries typed() const { return entries_of(question(), draft_); }

  /// A made-up wrong answer as it would be marked. Nothing is recorded.
  [[nodiscard]] Json rehearsal(Lang lang) const {
    if (!practice_.open()) return Json::object();
    Random random(0);
    const quiz::Entries missed =
        mapped(question().key, [&](const Answer& key) { return key.near_miss(1, random).spell(); });
    return {{"outcome",
             outcome_json(question(), missed, quiz::assess(question(), missed), quiz::usual_points, lang)}};
  }

  [[nodiscard]] Json view(Lang lang) const {
    if (practice_.question() == nullptr)
      return {{"screen", "summary"}, {"summary", summary_json(practice_, lang)}};
    const std::vector<Text> hints = question().exercise->hints();
    Json card = card_json(question(), lang);
    card["draft"] = draft_;
    if (outcome_) card["outcome"] = outcome_json(question(), typed(), *outcome_, quiz::usual_points, lang);
    Json given = Json::array();
    for (Int k = 0; k < std::min<Int>(practice_.hints_given(), std::ssize(hints)); ++k)
      given.push_back(paragraph_html(hints[k], lang));
    return {{"screen", "question"},
            {"number", practice_.number()},
            {"count", practice_.count()},
            {"card", std::move(card)},
            {"more_hints", given.size() < hints.size()},
            {"hints", given}};
  }

  bool from_book_;
  quiz::MemoryHistory unkept_;
  quiz::Practice practice_;
  Json draft_ = Json::array();
  std::optional<quiz::Outcome> outcome_;
};

}  // namespace

std::unique_ptr<Sitting> start_practice(quiz::History& history, const quiz::Clock& clock, const Json& plan,
                                        const Json& snapshot) {
  return std::make_unique<PracticeSitting>(history, clock, plan, snapshot);
}

}  // namespace dsdrill::web
