#include "generator/blueprint/paper.hpp"

#include <algorithm>
#include <array>

#include "common/lists.hpp"
#include "problems/kinds/own/own.hpp"

namespace dsdrill {
namespace {

/// The other conventions, such as the algorithm or the shape, are what a question is about. The last here is
/// the first to be given up.
constexpr std::array<std::string_view, 4> paper_wide{"base", "array-base", "header", "order"};

/// The parameters of a few questions that a request could give.
std::vector<Params> trial_draws(const Request& request, std::uint64_t seed) {
  constexpr std::size_t enough = 16;
  Random random(seed);
  std::vector<Params> trials;
  while (trials.size() < enough) {
    Draw draw{random, request.difficulty, request.pins};
    request.kind->draw(draw);
    trials.push_back(std::move(draw.params));
  }
  return trials;
}

struct Tried {
  const Request* request;
  std::vector<Params> trials;

  /// The one question that it can give, if its pins leave nothing to draw.
  [[nodiscard]] std::optional<std::uint64_t> fixed_identity() const {
    const std::uint64_t pinned = identity_of(*request->kind, request->pins);
    const auto same = [&](const Params& trial) { return identity_of(*request->kind, trial) == pinned; };
    return std::ranges::all_of(trials, same) ? std::optional(pinned) : std::nullopt;
  }

  /// Whether a convention is pinned, or goes without saying for content that is: SubString(s,1,2) counts
  /// from 1.
  [[nodiscard]] bool insists_on(std::string_view name) const {
    if (!request->pins.takes(name)) return false;
    if (request->pins.has(name)) return true;
    if (!request->pins.parameter(name).is_convention()) return false;
    bool has_content = false;
    request->pins.for_each([&](const Parameter& parameter, const std::string& /*value*/) {
      has_content = has_content || (parameter.is_free_text() && parameter.role != Parameter::Role::display &&
                                    !parameter.is_convention());
    });
    return has_content && std::ranges::all_of(trials, [&](const Params& trial) {
             return trial.text(name) == trials[0].text(name);
           });
  }
};

/// The first value insisted on, else the first drawn, that all the other entries can take. Empty if there is
/// none.
std::string paper_value(std::string_view name, const std::vector<Tried>& entries) {
  const auto suits_all = [&](const std::string& value) {
    return !value.empty() && std::ranges::all_of(entries, [&](const Tried& entry) {
      const Params& pins = entry.request->pins;
      return !pins.takes(name) || pins.has(name) || pins.parameter(name).allows(value);
    });
  };
  for (const bool insisting : {true, false}) {
    for (const Tried& entry : entries) {
      if (!entry.request->pins.takes(name) || entry.insists_on(name) != insisting) continue;
      for (const Params& trial : entry.trials) {
        if (suits_all(trial.text(name))) return trial.text(name);
      }
    }
  }
  return "";
}

}  // namespace

PaperPlan::PaperPlan(const Blueprint& blueprint, std::uint64_t seed) : blueprint_(blueprint) {
  std::vector<Tried> tried;
  for (const Blueprint::Entry& entry : blueprint.entries) {
    try {
      tried.push_back({&entry.request, trial_draws(entry.request, mix(seed, tried.size()))});
    } catch (const InputError& error) {
      throw blueprint.locate(entry, error);
    }
    const auto fixed = tried.back().fixed_identity();
    for (Item& earlier : items_) {
      if (fixed && !earlier.fixed) earlier.left_for_later.push_back(*fixed);
    }
    for (Int k = 0; k < entry.count; ++k)
      items_.push_back(
          {.entry = &entry, .place_in_entry = k, .request = entry.request, .fixed = fixed.has_value()});
  }
  const auto conventions = mapped(paper_wide, [&](std::string_view name) {
    return Blueprint::Convention{std::string(name), paper_value(name, tried), 0};
  });
  Taken taken;
  for (const Item& item : items_) {
    const Tried& entry = tried[item.entry - blueprint.entries.data()];
    std::vector<Blueprint::Convention> open = conventions;
    std::erase_if(open, [&](const Blueprint::Convention& convention) {
      return convention.value.empty() || !item.request.pins.takes(convention.name) ||
             entry.insists_on(convention.name);
    });
    Drawn drawn = draw_first(seed, first_paper_.size(), taken, std::move(open));
    taken.add(drawn);
    first_paper_.push_back(std::move(drawn.question));
  }
  follow(first_paper_);
}

Drawn PaperPlan::draw_first(std::uint64_t seed, std::size_t item, const Taken& taken,
                            std::vector<Blueprint::Convention> conventions) {
  Item& drawing = items_[item];
  for (;; conventions.pop_back()) {
    drawing.request = drawing.entry->request;
    for (const auto& [name, value, line] : conventions) drawing.request.pins.set(name, value);
    try {
      return draw(seed, item, taken, {});
    } catch (const InputError&) {
      if (conventions.empty()) throw;
      drawing.deviates = true;
    }
  }
}

void PaperPlan::follow(const Questions& paper) {
  for (std::size_t k = 0; k < items_.size(); ++k) {
    Request& request = items_[k].request = items_[k].entry->request;
    paper[k].params.for_each([&](const Parameter& parameter, const std::string& value) {
      if (parameter.is_convention() || contains(paper_wide, parameter.name))
        request.pins.set(parameter.name, value);
    });
  }
}

Drawn PaperPlan::draw(std::uint64_t paper_seed, std::size_t item, const Taken& taken,
                      const Identities& elsewhere) const {
  const Item& drawing = items_[item];
  const Request& request = drawing.request;
  Random random(mix(paper_seed, item));
  try {
    if (is_own(*request.kind)) {
      Draw settled{random, request.difficulty, request.pins};
      request.kind->draw(settled);
      return {Question(*request.kind, settled.params), identity_of(*request.kind, settled.params), false,
              false};
    }
    if (drawing.left_for_later.empty()) return draw_question(request, random, taken, elsewhere);
    Taken also_later = taken;
    for (const std::uint64_t identity : drawing.left_for_later) also_later.set_aside(identity);
    return draw_question(request, random, also_later, elsewhere);
  } catch (const NoQuestionLeft&) {
    throw blueprint_.locate(
        *drawing.entry,
        ParameterError(
            "count",
            tr("{} 在这些条件下只能再出 {} 道不同的题，而这里要 {} 道。请减小 count，或少固定一些参数。",
               "With these pins {} has only {} different questions left for this paper, "
               "and {} are asked for. Lower count or pin less.",
               request.kind->name, drawing.place_in_entry, drawing.entry->count)));
  } catch (const InputError& error) {
    throw blueprint_.locate(*drawing.entry, error);
  }
}

Questions deal_paper(const Blueprint& blueprint, std::uint64_t seed) {
  return PaperPlan(blueprint, seed).first_paper();
}

}  // namespace dsdrill
