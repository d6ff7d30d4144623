#include "problems/drawing/options.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "common/lists.hpp"
#include "problems/answers/shapes/choice.hpp"

namespace dsdrill {
namespace {

constexpr Int most_mistakes = 6;
constexpr Int fillers = 7;

struct Candidate {
  Answer value;
  std::string spelled;
  double size;
  bool from_mistake;
};

/// What puts options in ascending order, as exams print them: a number, an offset from a named address, or
/// i and then j. None for the other shapes.
std::optional<double> place_in_order(const Answer& value, std::string_view spelled) {
  constexpr double more_than_any_j = 1e6;
  if (const Comparable plain = value.comparable(); plain.is_number()) return plain.number.approximately();
  if (value.layout() == Layout::named) {
    const Cells cells = value.grid();
    double place = 0;
    for (const Int number : cells.rows[0]) place = place * more_than_any_j + static_cast<double>(number);
    return place;
  }
  const std::size_t plus = spelled.find('+');
  // A formula's variables are small letters, and the name of a start is not.
  const bool address = value.layout() == Layout::math && spelled[0] >= 'A' && spelled[0] <= 'Z';
  if ((value.layout() != Layout::code && !address) || plus == absent) return std::nullopt;
  const std::optional<Int> offset = parse_int(spelled.substr(plus + 1));
  return offset ? std::optional(static_cast<double>(*offset)) : std::nullopt;
}

/// The right answer, then different wrong ones.
class Pool {
 public:
  /// With `only_possible`, it takes none that the exercise rules out on its face.
  Pool(const Question& question, bool only_possible)
      : judge_(only_possible ? question.exercise.get() : nullptr),
        numeric_(question.computed[0].comparable().is_number()),
        whole_(question.computed[0].comparable().as == Comparable::As::whole),
        ordered_(place_in_order(question.computed[0], question.computed[0].spell()).has_value()) {
    add(question.computed[0], false);
  }

  [[nodiscard]] Int size() const { return std::ssize(all_); }
  const Candidate& operator[](Int k) const { return all_[k]; }
  [[nodiscard]] bool whole_numbers() const { return whole_; }
  [[nodiscard]] bool ordered() const { return ordered_; }

  void add(Answer value, bool from_mistake) {
    for (const Candidate& other : all_) {
      if (other.value.same(value)) return;
    }
    if (!all_.empty() && judge_ != nullptr && !admits(value, from_mistake)) return;
    std::string spelled = value.spell();
    const double size =
        ordered_ ? place_in_order(value, spelled).value_or(0) : static_cast<double>(spelled.size());
    if (numeric_ && !all_.empty()) {
      // Nobody would pick a negative count or address.
      const double least = from_mistake || !value.comparable().number.whole() ? 0 : 1;
      if (size < std::min(all_[0].size, least)) return;
    }
    all_.push_back({std::move(value), std::move(spelled), size, from_mistake});
  }

  [[nodiscard]] double distance(Int a, Int b) const {
    if (whole_) return std::abs(all_[a].size - all_[b].size);
    const std::string& s = all_[a].spelled;
    const std::string& t = all_[b].spelled;
    Int differing = std::abs(std::ssize(s) - std::ssize(t));
    for (std::size_t k = 0; k < s.size() && k < t.size(); ++k) differing += s[k] == t[k] ? 0 : 1;
    return static_cast<double>(differing);
  }

 private:
  bool admits(const Answer& value, bool from_mistake) {
    return judge_->possible(value) &&
           (judge_->well_formed(value) || (from_mistake && !std::exchange(has_ill_formed_, true)));
  }

  const Exercise* judge_;
  bool has_ill_formed_ = false;
  bool numeric_;
  bool whole_;
  bool ordered_;
  std::vector<Candidate> all_;
};

Pool gather(const Question& question, bool only_possible, Random& random) {
  Pool pool(question, only_possible);
  std::vector<Mistake> mistakes = question.exercise->mistakes();
  random.shuffle(mistakes);
  std::ranges::stable_partition(mistakes, &Mistake::main);
  for (Mistake& mistake : mistakes) {
    if (pool.size() <= most_mistakes) pool.add(std::move(mistake.answer), true);
  }
  // Near the wrong answers too, or the right one would be the one that the others resemble.
  const Int wanted = pool.size() + fillers;
  for (Int attempt = 0; attempt < 8 * fillers && pool.size() < wanted; ++attempt) {
    const Int source = random.one_in(3) ? 0 : random.between(0, pool.size() - 1);
    pool.add(pool[source].value.near_miss(question.exercise->grain(), random), false);
  }
  return pool;
}

using Four = std::array<Int, option_count>;
using Measures = std::array<double, option_count>;

/// Whether the first of four can have this rank, ties falling as needed.
bool can_rank(const Measures& measures, Int rank) {
  const Int below = std::ranges::count_if(measures, [&](double measure) { return measure < measures[0]; });
  return rank >= below && rank < below + std::ranges::count(measures, measures[0]);
}

/// Scores a choice of four candidates, the right answer first.
class Judge {
 public:
  static constexpr Int size_met = 1000;
  static constexpr Int has_mistake = 100;
  static constexpr Int closeness_met = 3;
  static constexpr Int each_mistake = 4;
  static constexpr Int not_central = 9;
  static constexpr Int length_hidden = 50;

  Judge(const Pool& pool, Disguise disguise)
      : pool_(pool), disguise_(disguise), distances_(pool.size() * pool.size()) {
    for (Int a = 0; a < pool.size(); ++a) {
      for (Int b = 0; b < a; ++b)
        distances_[a * pool.size() + b] = distances_[b * pool.size() + a] = pool.distance(a, b);
    }
    Int longer = 0;
    Int shorter = 0;
    for (Int k = 1; k < pool.size(); ++k) {
      longer += pool[k].size > pool[0].size ? 1 : 0;
      shorter += pool[k].size < pool[0].size ? 1 : 0;
    }
    one_sided_ = !pool.ordered() && std::min(longer, shorter) < 2;
  }

  /// The size rank first, then as many mistakes as it allows, then closeness. Once it is clear that they
  /// cannot beat `to_beat`, the score is only one that does not.
  [[nodiscard]] Int score(const Four& four, Int to_beat) const {
    Measures sizes{};
    Int mistakes = 0;
    for (Int k = 0; k < option_count; ++k) {
      sizes[k] = pool_[four[k]].size;
      mistakes += pool_[four[k]].from_mistake ? 1 : 0;
    }
    const Int plain = (mistakes > 0 ? has_mistake : 0) + each_mistake * mistakes;
    if (size_met + plain + (one_sided_ ? length_hidden : 0) + not_central + closeness_met <= to_beat)
      return plain;
    const bool hidden = one_sided_ && std::ranges::count(sizes, sizes[0]) >= option_count - 1;
    if (!hidden && !can_rank(sizes, disguise_.size_rank)) return plain;
    const Measures remote = remoteness(four);
    return size_met + plain + (hidden ? length_hidden : 0) +
           (is_central(remote) || is_flanked(sizes) ? 0 : not_central) +
           (can_rank(remote, disguise_.closeness_rank) ? closeness_met : 0);
  }

  /// Whether likeness gives the right one away. Small whole numbers cannot help standing in a run.
  [[nodiscard]] bool betrays(const Four& four) const {
    return !pool_.whole_numbers() && is_central(remoteness(four));
  }

 private:
  /// Mistakes are all variations of the right answer, which tends to be the one that the others resemble.
  [[nodiscard]] bool is_central(const Measures& remote) const {
    return disguise_.closeness_rank != 0 && remote[0] == std::ranges::min(remote) &&
           std::ranges::count(remote, remote[0]) < 3;
  }

  /// Being off by one either way is a mistake, so the right number tends to be the middle of three in a row.
  [[nodiscard]] bool is_flanked(const Measures& sizes) const {
    return pool_.whole_numbers() && disguise_.closeness_rank != 0 && contains(sizes, sizes[0] - 1) &&
           contains(sizes, sizes[0] + 1);
  }

  /// For whole numbers the gap to the nearest other, which shows a run; else the distance to all the others.
  [[nodiscard]] Measures remoteness(const Four& four) const {
    Measures all{};
    for (Int k = 0; k < option_count; ++k) {
      for (const Int other : four) {
        if (other == four[k]) continue;
        const double distance = distances_[four[k] * pool_.size() + other];
        all[k] = pool_.whole_numbers() && all[k] > 0 ? std::min(all[k], distance) : all[k] + distance;
      }
    }
    return all;
  }

  const Pool& pool_;
  Disguise disguise_;
  std::vector<double> distances_;
  /// Few wrong answers are longer, or few shorter, so that only options of its own length hide the right one.
  bool one_sided_ = false;
};

}  // namespace

Disguise Disguise::draw(Random& random) {
  return {random.between(0, option_count - 1), random.between(0, option_count - 1)};
}

bool add_options(Question& question, Disguise disguise, Random& random) {
  Pool pool = gather(question, true, random);
  // Pins can leave too few possible answers, and the teacher has still asked for this question.
  const bool believable = pool.size() >= option_count;
  if (!believable) pool = gather(question, false, random);
  if (pool.size() < option_count) {
    throw ParameterError("form", {"这道题凑不出四个不同的选项。请改用 form: fill。",
                                  "This question does not have four different options. Use form: fill."});
  }
  const Judge judge(pool, disguise);
  Four best{};
  Int best_score = -1;
  for (Int a = 1; a < pool.size(); ++a) {
    for (Int b = a + 1; b < pool.size(); ++b) {
      for (Int c = b + 1; c < pool.size(); ++c) {
        const Int score = judge.score({0, a, b, c}, best_score);
        if (score <= best_score) continue;
        best_score = score;
        best = {0, a, b, c};
      }
    }
  }
  const bool disguised = best_score >= Judge::size_met + Judge::has_mistake && !judge.betrays(best);
  random.shuffle(best);
  if (pool.ordered()) std::ranges::stable_sort(best, {}, [&](Int k) { return pool[k].size; });
  question.offer(mapped(best, [&](Int k) { return pool[k].spelled; }));
  return believable && disguised;
}

}  // namespace dsdrill
