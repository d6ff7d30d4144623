#include "web/sitting.hpp"

#include "web/card.hpp"

namespace dsdrill::web {

Json summary_json(const quiz::Session& session, Lang lang) {
  Json weakest = Json::array();
  for (const std::string& skill : session.weakest()) weakest.push_back(skill_json(skill, lang));
  return {{"answered", session.summary().answered}, {"right", session.summary().right}, {"weakest", weakest}};
}

std::optional<Int> planned_number(const Json& plan, const char* field, Phrase what, Int most) {
  const std::string text = plan.value(field, "");
  if (text.empty()) return std::nullopt;
  const std::optional<Int> number = parse_int(text);
  if (!number || *number < 1 || *number > most)
    throw InputError(
        tr("{}应是 1 到 {} 的整数。", "The {} must be a whole number from 1 to {}.", what, most));
  return number;
}

std::vector<std::string> planned_names(const Json& plan) {
  return plan.value("names", std::vector<std::string>());
}

}  // namespace dsdrill::web
