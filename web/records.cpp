#include "web/records.hpp"

#include <algorithm>

#include "common/lists.hpp"

namespace dsdrill::web {
namespace {

std::string name_of(const quiz::Attempt& attempt) {
  std::uint64_t hash = fingerprint(attempt.recipe.kind, attempt.time);
  for (const std::string& text : attempt.recipe.params) hash = fingerprint(text, hash);
  for (const std::string& text : attempt.typed) hash = fingerprint(text, hash);
  return fmt::format("{:016x}", hash);
}

/// `turn` keeps the order of attempts made in the same second, as those of an exam are.
Json attempt_json(const quiz::Attempt& attempt, Int turn) {
  Json json = recipe_json(attempt.recipe);
  json.update({{"format", storage_format},
               {"time", attempt.time},
               {"turn", turn},
               {"skill", attempt.skill},
               {"typed", attempt.typed},
               {"grade", static_cast<Int>(attempt.grade)}});
  for (const quiz::Cause& cause : attempt.mistakes)
    json["mistakes"].push_back({{"id", cause.id}, {"zh", cause.done.zh}, {"en", cause.done.en}});
  if (!attempt.follow_up.empty()) json["follow_up"] = attempt.follow_up;
  return json;
}

struct Stored {
  quiz::Attempt attempt;
  Int turn;
};

std::optional<Stored> read_attempt(const Json& json) {
  constexpr Int latest_time = Int{1} << 37U;
  try {
    const auto within = [&](const char* field, Int low, Int high) {
      const Json& value = json.at(field);
      return value.is_number_integer() && value.get<Int>() >= low && value.get<Int>() <= high;
    };
    if (!within("format", 1, storage_format) || !within("grade", 1, static_cast<Int>(fsrs::Grade::easy)) ||
        !within("time", 0, latest_time) || !within("turn", 0, latest_time)) {
      return std::nullopt;
    }
    quiz::Attempt attempt{.time = json["time"].get<Int>(),
                          .skill = json.at("skill").get<std::string>(),
                          .recipe = read_recipe(json),
                          .typed = json.at("typed").get<std::vector<std::string>>(),
                          .grade = static_cast<fsrs::Grade>(json["grade"].get<int>()),
                          .follow_up = json.value("follow_up", "")};
    if (json.contains("mistakes")) {
      for (const Json& cause : json["mistakes"])
        attempt.mistakes.push_back({cause.at("id").get<std::string>(),
                                    {cause.at("zh").get<std::string>(), cause.at("en").get<std::string>()}});
    }
    return Stored{std::move(attempt), json["turn"].get<Int>()};
  } catch (const Json::exception&) {
    return std::nullopt;
  }
}

}  // namespace

Json recipe_json(const quiz::Recipe& recipe) {
  Json json{{"kind", recipe.kind}, {"params", recipe.params}};
  if (!recipe.options.empty()) json["options"] = recipe.options;
  return json;
}

quiz::Recipe read_recipe(const Json& json) {
  using Texts = std::vector<std::string>;
  return {json.at("kind").get<std::string>(), json.at("params").get<Texts>(), json.value("options", Texts())};
}

void Records::record(const quiz::Attempt& attempt) {
  const std::string name = name_of(attempt);
  if (!names_.insert(name).second) return;  // another tab has handed in the same exam
  unstored_[name] = attempt_json(attempt, std::ssize(attempts())).dump();
  MemoryHistory::record(attempt);
}

Records::Loaded Records::take_in(const Json& records, bool stored) {
  Loaded loaded;
  std::vector<Stored> fresh;
  for (const Json& record : records) {
    std::optional<Stored> read = read_attempt(record);
    if (!read) {
      ++loaded.refused;
    } else if (const std::string name = name_of(read->attempt); !names_.insert(name).second) {
      ++loaded.known;
    } else {
      if (!stored) unstored_[name] = attempt_json(read->attempt, read->turn).dump();
      fresh.push_back(std::move(*read));
    }
  }
  std::vector<Stored*> in_order;
  in_order.reserve(fresh.size());
  for (Stored& one : fresh) in_order.push_back(&one);
  std::ranges::sort(in_order, {}, [](const Stored* one) { return std::pair(one->attempt.time, one->turn); });
  loaded.added = std::ssize(fresh);
  if (loaded.added > 0) merge(mapped(in_order, [](Stored* one) { return std::move(one->attempt); }));
  return loaded;
}

Records::Loaded Records::load(const std::vector<std::string>& texts) {
  Json records = Json::array();
  for (const std::string& text : texts) records.push_back(Json::parse(text, nullptr, false));
  return take_in(records, true);
}

Records::Loaded Records::load_file(std::string_view text) {
  const Json json = Json::parse(text, nullptr, false);
  const bool ours = json.is_object() && json.contains("dsdrill") && json.contains("format") &&
                    json["format"].is_number_integer();
  if (ours && json["format"].get<Int>() > storage_format) {
    throw InputError(tr(
        "这个文件的 format 是 {}，来自更新的 dsdrill；本页只能读 format {}。请用新版的页面打开。",
        "This file has format {}, from a newer dsdrill; this page reads format {}. Load it in the newer page.",
        json["format"].get<Int>(), storage_format));
  }
  if (!ours || !json.contains("attempts") || !json["attempts"].is_array()) {
    throw InputError({"这不是本页保存的练习记录，或者文件不完整。现有的记录没有变动。",
                      "This is not a history that this page saved, or it is cut short. Yours is unchanged."});
  }
  return take_in(json["attempts"], false);
}

std::string Records::file() const {
  std::vector<std::string> lines;
  for (const quiz::Attempt& attempt : attempts())
    lines.push_back(attempt_json(attempt, std::ssize(lines)).dump());
  return fmt::format("{{\"dsdrill\":\"history\",\"format\":{},\"attempts\":[\n{}\n]}}\n", storage_format,
                     join(lines, ",\n"));
}

}  // namespace dsdrill::web
