#include "quiz/exam.hpp"
#include "quiz/memory_history.hpp"
#include "quiz/syllabus.hpp"
#include "web/card.hpp"
#include "web/records.hpp"
#include "web/sitting.hpp"

namespace dsdrill::web {
namespace {

quiz::Exam planned_exam(quiz::History& history, const quiz::Clock& clock, const Json& plan) {
  constexpr Int longest_paper = 100;
  const auto count = planned_number(plan, "count", {"题数", "number of questions"}, longest_paper);
  const auto minutes =
      planned_number(plan, "minutes", {"分钟数", "number of minutes"}, quiz::Exam::most_minutes);
  const auto paper =
      quiz::Exam::paper(quiz::syllabus_of(planned_names(plan), quiz::Purpose::exam, history.standings()),
                        count, plan.at("seed").get<std::uint64_t>());
  return {history, clock, paper, clock(),
          minutes ? *minutes * 60 : std::ssize(paper) * quiz::Exam::usual_seconds_a_question};
}

/// From its own questions and not from its seed, which a later release may draw differently.
quiz::Exam resumed_exam(quiz::History& history, quiz::Clock clock, const Json& snapshot) {
  std::vector<quiz::Exam::Item> items;
  for (const Json& item : snapshot.at("items"))
    items.push_back({read_recipe(item.at("recipe")).question(), item.at("points").get<double>()});
  if (snapshot.contains("ended")) clock = [ended = snapshot["ended"].get<Int>()] { return ended; };
  return {history, clock, std::move(items), snapshot.at("started").get<Int>(),
          snapshot.at("seconds").get<Int>()};
}

/// Any answer can be changed until the paper is handed in.
class ExamSitting : public Sitting {
 public:
  ExamSitting(quiz::History& history, const quiz::Clock& clock, const Json& plan, const Json& snapshot)
      : exam_(snapshot.is_null()
                  ? planned_exam(history, clock, plan)
                  : resumed_exam(snapshot.contains("ended") ? recorded_already_ : history, clock, snapshot)),
        drafts_(exam_.items().size(), Json::array()) {
    if (snapshot.is_null()) return;
    for (Int item = 0; item < std::ssize(drafts_); ++item) write(item, snapshot["items"][item].at("draft"));
    if (snapshot.contains("ended")) exam_.hand_in();
  }

  Json take(std::string_view action, const Json& request, Lang lang) override {
    if (action == "hand-in" || exam_.time_is_up()) exam_.hand_in();
    if (action != "write" || exam_.handed_in()) return view(lang);
    const Int item = request.at("item").get<Int>();
    write(item, request.at("draft"));
    return {{"readings", readings_json(exam_.items()[item].question, exam_.items()[item].typed, lang)}};
  }

  [[nodiscard]] Json snapshot() const override {
    Json items = Json::array();
    for (const quiz::Exam::Item& item : exam_.items())
      items.push_back({{"recipe", recipe_json(quiz::Recipe::of(item.question))},
                       {"points", item.points},
                       {"draft", drafts_[items.size()]}});
    Json json{{"started", exam_.started()}, {"seconds", exam_.seconds()}, {"items", items}};
    if (exam_.handed_in()) json["ended"] = exam_.started() + exam_.seconds_taken();
    return json;
  }

  [[nodiscard]] Marked marked(Int item) const override {
    const quiz::Exam::Item& one = exam_.items().at(item);
    return {one.question, one.outcome.value()};
  }

 private:
  void write(Int item, const Json& draft) {
    quiz::Entries typed = entries_of(exam_.items().at(item).question, draft);
    if (!draft.empty()) exam_.write(item, std::move(typed));  // it has no entries until it is shown
    drafts_[item] = draft;
  }

  [[nodiscard]] Json view(Lang lang) const {
    Json cards = Json::array();
    for (const auto& [question, points, typed, seen, outcome] : exam_.items()) {
      Json card = card_json(question, lang);
      card.update({{"draft", drafts_[cards.size()]}, {"begun", !quiz::is_blank(typed)}});
      if (outcome) card["outcome"] = outcome_json(question, typed, *outcome, points, lang);
      cards.push_back(std::move(card));
    }
    if (!exam_.handed_in())
      return {{"screen", "exam"}, {"cards", cards}, {"deadline", exam_.started() + exam_.seconds()}};
    return {{"screen", "results"},
            {"cards", cards},
            {"score", decimal(exam_.score())},
            {"points", decimal(exam_.full_marks())},
            {"seconds", exam_.seconds_taken()},
            {"timed_out", exam_.seconds_taken() == exam_.seconds()},
            {"summary", summary_json(exam_, lang)}};
  }

  quiz::MemoryHistory recorded_already_;  ///< takes the answers when results are only shown again
  quiz::Exam exam_;
  std::vector<Json> drafts_;
};

}  // namespace

std::unique_ptr<Sitting> start_exam(quiz::History& history, const quiz::Clock& clock, const Json& plan,
                                    const Json& snapshot) {
  return std::make_unique<ExamSitting>(history, clock, plan, snapshot);
}

}  // namespace dsdrill::web
