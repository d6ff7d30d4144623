#include "web/engine.hpp"

#include "common/lists.hpp"
#include "problems/kinds/catalogue.hpp"
#include "web/book_form.hpp"
#include "web/films/film.hpp"
#include "web/overview.hpp"
#include "web/records.hpp"
#include "web/sitting.hpp"

namespace dsdrill::web {
namespace {

Json loaded_json(const Records::Loaded& loaded) {
  return {{"added", loaded.added}, {"known", loaded.known}, {"refused", loaded.refused}};
}

Json frame_json(const Frame& frame, Lang lang) {
  Json strips = Json::array();
  for (const Strip& strip : frame.strips) {
    strips.push_back({{"label", strip.label},
                      {"indices", strip.role == Strip::Role::indices},
                      {"offset", strip.offset},
                      {"apart", strip.apart},
                      {"cells", strip.cells},
                      {"tones", strip.tones},
                      {"pointer", strip.pointer ? Json(*strip.pointer) : Json()},
                      {"pointer_name", strip.pointer_name}});
  }
  return {{"caption", frame.caption.in(lang)},
          {"counters", mapped(frame.counters, [&](const Text& counter) { return counter.in(lang); })},
          {"strips", strips}};
}

}  // namespace

struct Engine::State {
  Records records;
  Int now = 0;
  Json plan;
  std::unique_ptr<Sitting> sitting;

  void start(const Json& new_plan, const Json& snapshot) {
    const auto begin = new_plan.at("mode") == "exam" ? start_exam : start_practice;
    sitting = begin(records, [this] { return now; }, new_plan, snapshot);
    plan = new_plan;
  }

  void resume(const std::string& saved) {
    const Json json = Json::parse(saved);
    if (json.at("format") != storage_format)
      throw InputError(
          {"没做完的那一次是另一版本的页面保存的，无法继续。",
           "The unfinished sitting was saved by another release of the page, and cannot go on."});
    start(json.at("plan"), json.at("snapshot"));
  }

  [[nodiscard]] Json frame(const Json& request, Lang lang) const {
    const auto [question, outcome] = sitting->marked(request.at("item").get<Int>());
    const Int part = request.at("part").get<Int>();
    const Film film = film_of(question, part, outcome.marks.at(part)).value();
    return frame_json(film.frame(std::clamp<Int>(request.at("step").get<Int>(), 0, film.steps - 1)), lang);
  }

  Json reply_to(const Json& request, Lang lang) {
    const auto action = request.at("do").get<std::string>();
    now = request.at("now").get<Int>();
    if (action == "load")
      return loaded_json(records.load(request.at("records").get<std::vector<std::string>>()));
    if (action == "load-file") return loaded_json(records.load_file(request.at("text").get<std::string>()));
    if (action == "save-file") return {{"text", records.file()}};
    if (action == "menu") return menu_json(records, now, lang);
    if (action == "progress") return progress_json(records, now, request.value("zone", Int{0}), lang);
    if (action == "form") return form_json(find_kind(request.at("kind").get<std::string>()), lang);

    if (action == "start") start(request.at("plan"), nullptr);
    if (action == "resume") resume(request.at("saved").get<std::string>());
    constexpr auto actions =
        std::to_array<std::string_view>({"start", "resume", "view", "write", "hint", "answer", "give-up",
                                         "next", "hand-in", "frame", "rehearse"});
    if (!sitting || !contains(actions, action)) throw std::invalid_argument("cannot " + action + " now");
    if (action == "frame") return frame(request, lang);
    Json reply = sitting->take(action, request, lang);
    reply["saved"] =
        Json{{"format", storage_format}, {"plan", plan}, {"snapshot", sitting->snapshot()}}.dump();
    return reply;
  }
};

Engine::Engine() : state_(std::make_unique<State>()) {}
Engine::~Engine() = default;

std::string Engine::ask(std::string_view request) {
  Lang lang = Lang::en;
  Json reply;
  try {
    const Json json = Json::parse(request);
    lang = parse_lang(json.value("lang", "en")).value_or(Lang::en);
    reply = state_->reply_to(json, lang);
  } catch (const InputError& error) {
    reply = {{"error", without_marks(error.message().in(lang))}};
    if (const auto* blamed = dynamic_cast<const ParameterError*>(&error))
      reply["field"] = blamed->parameter();
  } catch (const std::exception& error) {
    reply = {{"error", tr("这一步做不了（{}）。练习记录没有变动。",
                          "That could not be done ({}). Your history is unchanged.", error.what())
                           .in(lang)}};
  }
  if (Json unstored = state_->records.take_unstored(); !unstored.empty())
    reply["store"] = std::move(unstored);
  return reply.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace dsdrill::web
