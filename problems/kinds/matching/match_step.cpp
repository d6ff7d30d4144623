#include <algorithm>
#include <span>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/shapes/pair.hpp"
#include "problems/kinds/matching/match_draw.hpp"
#include "problems/kinds/matching/match_run.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method at_the_mismatch{
    "position-of-mismatch",
    {"写的是失配时的 i 和 j", "given i and j at the mismatch"},
    {"题目问的是其后的下一次比较。", "The question asks for the comparison after it."}};
constexpr Method advanced_i{
    "i-advanced",
    {"在失配后让 i 前进了", "moved i on after the mismatch"},
    {"同一个 S[i] 还要与 T 的新位置比较。", "The same S[i] is compared again, with the new place in T."}};
constexpr Method j_to_front{"j-to-front",
                            {"让 j 直接回到了开头", "sent j straight back to the front"},
                            {"j 应取表中的值，跳过已知匹配的前缀。",
                             "j takes its value from the table, skipping the prefix known to match."}};
constexpr Method stopped_off_front{"stopped-off-front",
                                   {"停在了 j 退到开头之前的那一步", "stopped where j falls off the front"},
                                   {"那一步不比较字符，i 和 j 还要各加 1。",
                                    "That step compares nothing: i and j both go up by one first."}};

constexpr Method i_not_moved_back{"i-not-moved-back",
                                  {"没有让 i 回溯", "not moved i back"},
                                  {"朴素匹配中，i 要退回本趟起点的下一位。",
                                   "In brute force i goes back to just after where the pass began."}};
constexpr Method same_start{
    "same-start-again",
    {"让 i 退回了本趟的起点", "moved i back to where the same pass began"},
    {"那里已经试过，要再往右一位。", "That place has been tried: go one further right."}};
constexpr Method j_in_other_base{"mixed-bases",
                                 {"用了另一种约定的表", "used the table of the other base"},
                                 {"表中的值就是新的 j，必须与 j 从同一个数开始编号。",
                                  "The entry is the new j, so it must count from where j does."}};
constexpr Method other_mismatch{"other-mismatch",
                                {"数错了是哪一次失配", "taken another mismatch for the one asked about"},
                                {"每一趟以一次失配结束，只比较了一次的也算。",
                                 "Each pass ends in a mismatch, even a pass of one comparison."}};

/// Whether the mismatch that ends pass `nth`, from 1, is the first at its character of the text.
bool is_first_there(const std::vector<core::Pass>& passes, Int nth) {
  const auto place = [](const core::Pass& pass) { return pass.offset + pass.last_j(); };
  return !contains(std::span(passes).first(nth - 1), place(passes[nth - 1]), place);
}

class MatchStep : public Exercise {
 public:
  explicit MatchStep(const Params& params)
      : run_(params),
        base_(params.number("base")),
        nth_(params.number("mismatch")),
        by_position_(params.is("by", "position")) {
    // Every pass but the last ends in a mismatch.
    if (nth_ >= std::ssize(run_.passes)) {
      throw ParameterError("mismatch",
                           tr("这次匹配中，之后还有比较的失配只有 {} 次。请减小 mismatch，或换一个 text。",
                              "Only {} of this run's mismatches are followed by a comparison. "
                              "Lower mismatch or change the text.",
                              std::ssize(run_.passes) - 1));
    }
  }

  void state(Document& statement) const override {
    Text mismatch = tr("第 {} 次失配（S[i] ≠ T[j]）", "mismatch number {} (S[i] ≠ T[j])", nth_);
    if (by_position_) {
      mismatch =
          is_first_there(run_.passes, nth_)
              ? tr("S[{}] 第一次与 T 中的字符失配", "S[{}] mismatches for the first time", failed().i)
              : tr("在 i = {}、j = {} 处失配", "the mismatch at i = {}, j = {}", failed().i, failed().j);
    }
    statement.add(
        run_.introduction()
            .then(tr(
                "i、j 分别是 S、T 中的位置，都从 {0} 开始。{1}之后，下一次实际比较两个字符时，i 和 j 分别是",
                "i is the position in S and j in T, both counted from {0}. After {1}, "
                "what are i and j the next time that two characters are really compared?",
                base_, mismatch))
            .then(how_many(statement)));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {start_of(run_.passes[nth_], base_)}; }

  void explain(Document& solution) const override {
    run_.explain(solution, base_, nth_ + 1);
    const Pair next = start_of(run_.passes[nth_], base_);
    solution.say("这次失配结束了第 {0} 趟，下一趟从 i = {1}、j = {2} 开始。",
                 "That mismatch ends pass {0}, and the next pass starts at i = {1}, j = {2}.", nth_, next.i,
                 next.j);
  }

  [[nodiscard]] std::vector<Text> hints() const override { return {run_.method(), where_it_fails()}; }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    const Pair right = start_of(run_.passes[nth_], base_);
    std::vector<Mistake> all{{other_base(base_), start_of(run_.passes[nth_], 1 - base_), main_mistake},
                             {&at_the_mismatch, failed()}};
    for (const auto& [method, algorithm, trace, main] : run_.alternatives()) {
      const std::vector<core::Pass> passes = core::passes(trace);
      if (!by_position_ && nth_ < std::ssize(passes))
        all.push_back({method, start_of(passes[nth_], base_), main});
      if (by_position_ || nth_ > 1) all.push_back({method, moved_by(algorithm), main && by_position_});
    }
    if (!by_position_ && nth_ > 1) all.push_back({&other_mismatch, start_of(run_.passes[nth_ - 1], base_)});
    if (!by_position_ && nth_ + 1 < std::ssize(run_.passes))
      all.push_back({&other_mismatch, start_of(run_.passes[nth_ + 1], base_)});
    if (!run_.is_kmp()) {
      all.push_back({&same_start, Pair{right.i - 1, base_}});
      all.push_back({&i_not_moved_back, Pair{failed().i, base_}});
      all.push_back({&i_not_moved_back, Pair{failed().i + 1, base_}});
      return all;
    }
    if (right.i == failed().i) all.push_back({&j_in_other_base, Pair{right.i, right.j + 1 - 2 * base_}});
    all.push_back({&j_to_front, Pair{failed().i, base_}});
    all.push_back(right.i == failed().i ? Mistake{&advanced_i, Pair{right.i + 1, right.j}}
                                        : Mistake{&stopped_off_front, Pair{failed().i, base_ - 1}});
    return all;
  }

  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    if (!possible(given)) {
      return where_it_fails().then(
          {"你的 i 和 j 不可能是一次比较的位置。", "Your i and j cannot be those of a comparison."});
    }
    const Pair& pair = given.as<Pair>();
    if (pair.i - pair.j == run_.passes[nth_].offset) {
      return where_it_fails().then(
          {"你的 i 和 j 对应的对齐位置是对的，但下一次比较的不是这一对字符。",
           "Your i and j align T rightly, but those are not the next two characters compared."});
    }
    return where_it_fails().then(tr(
        "这时 T 的开头对着 S[{}]；按你的答案，下一趟它对着 S[{}]，实际是 S[{}]。",
        "T then starts under S[{}]. Your answer starts it next under S[{}], and it really starts under S[{}].",
        run_.passes[nth_ - 1].offset + base_, pair.i - pair.j + base_, run_.passes[nth_].offset + base_));
  }

  [[nodiscard]] bool possible(const Answer& option) const override {
    const Pair& pair = option.as<Pair>();
    return pair.j >= base_ && pair.j < std::ssize(run_.pattern) + base_ && pair.i >= pair.j &&
           pair.i < std::ssize(run_.text) + base_;
  }

  [[nodiscard]] bool well_formed(const Answer& option) const override {
    return run_.is_kmp() || option.as<Pair>().j == base_;
  }

  [[nodiscard]] Int work() const override {
    return sum(std::span(run_.passes).first(nth_), &core::Pass::comparisons) + std::ssize(run_.pattern);
  }

  [[nodiscard]] std::optional<Motion> motion(Int /*part*/) const override { return run_.motion(base_); }

  [[nodiscard]] bool worth_asking() const override {
    return !has_long_run(run_.text) && failed().j - base_ >= 2 &&
           (run_.algorithm != core::Algorithm::next || run_.passes[nth_].first_j > 0);
  }

 private:
  static Pair start_of(const core::Pass& pass, Int base) {
    return {pass.offset + pass.first_j + base, pass.first_j + base};
  }

  [[nodiscard]] Pair failed() const {
    const core::Pass& pass = run_.passes[nth_ - 1];
    return start_of(pass, base_ + pass.comparisons - 1);
  }

  [[nodiscard]] Text where_it_fails() const {
    return tr("这次失配发生在 i = {}、j = {}。", "That mismatch is at i = {}, j = {}.", failed().i,
              failed().j);
  }

  /// Where another algorithm would go from this very mismatch.
  [[nodiscard]] Pair moved_by(core::Algorithm algorithm) const {
    const Pair from = failed();
    if (algorithm == core::Algorithm::brute_force) return {from.i - from.j + base_ + 1, base_};
    const Int j = core::jump_table(run_.pattern, algorithm, base_)[from.j - base_];
    return j < base_ ? Pair{from.i + 1, base_} : Pair{from.i, j};
  }

  MatchRun run_;
  Int base_;
  Int nth_;
  bool by_position_;
};

/// The same for a whole class: the part that matched has a border. nextval corrects the jump, and takes j off
/// the front or not as `off_front` says.
bool is_telling_mismatch(const Course& course, Int nth, bool improved, bool off_front) {
  const Int j = course.passes[nth - 1].last_j();
  if (course.next[j] <= 0) return false;
  if (course.table.empty()) return is_first_there(course.passes, nth);
  return !improved || (course.table[j] != course.next[j] && (course.table[j] < 0) == off_front);
}

void draw_step(Draw& draw) {
  draw.base();
  const bool brute_force = draw.word("algorithm") == "bf";
  const bool improved = draw.params.is("algorithm", "nextval");
  // Brute force's nth mismatch always leads to the same place.
  draw.text("by", brute_force && !draw.pinned("mismatch") ? "position" : "number");
  const Int length = draw.within({6, 8}, {6, 8}, {7, 9});
  const Int usual = brute_force ? draw.within({2, 6}, {5, 9}, {8, 13}) : draw.within({1, 1}, {2, 3}, {4, 5});
  if (draw.pinned("text")) {
    draw_short_pattern(draw, length);
    draw.number("mismatch", draw.random.between(1, usual));
    return;
  }
  const bool any_work = draw.pinned("mismatch");
  const Int nth = draw.number("mismatch", usual);
  const Int least = brute_force ? draw.by_level<Int>(6, 11, 17) : draw.by_level<Int>(4, 6, 11);
  // Where a first mismatch falls all but settles the answer, so that is drawn evenly.
  const bool first = nth == 1 && !draw.pinned("pattern");
  const Int matched = draw.random.between(3, length - 1);
  const Int later = draw.random.between(0, 1);
  const Course course = draw_course(draw, length, nth + later, [&](const Course& tried) {
    if (first && tried.passes[0].last_j() != matched) return false;
    return (any_work || is_like_work(tried.comparisons(nth), least)) &&
           is_telling_mismatch(tried, nth, improved, draw.by_level(false, true, false));
  });
  draw.text("text", to_utf8(course.text + false_start(draw.random, course.pattern)));
}

}  // namespace

Kind match_step() {
  return {
      .name = "match-step",
      .title = {"失配后的 i 和 j", "i and j after a mismatch"},
      .levels =
          {"KMP：易为第 1 次失配，中为第 2–3 次，难为第 4–5 次；朴素匹配：给出失配的位置，越难越靠后",
           "KMP: the first mismatch when easy, the second or third when medium, the fourth or fifth when hard; "
           "brute force: a mismatch given by its position, further on when harder"},
      .parameters = {text_parameter,
                     pattern_parameter,
                     base_parameter(Role::skill),
                     algorithm_parameter,
                     {.name = "mismatch",
                      .about = {"第几次失配", "which mismatch"},
                      .low = 1,
                      .high = longest_text,
                      .fallback = "1"},
                     {.name = "by",
                      .about = {"题中用序号还是位置来指这次失配",
                                "whether the question gives that mismatch's number or its position"},
                      .role = Role::convention,
                      .words = "number position",
                      .optional = true},
                     book_parameter},
      .draw = draw_step,
      .make = make_exercise<MatchStep>,
  };
}

}  // namespace dsdrill::kinds
