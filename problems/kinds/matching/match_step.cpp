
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

class MatchStep : public Exercise {
 public:
  explicit MatchStep(const Params& params)
      : run_(params), base_(params.number("base")), nth_(params.number("mismatch")) {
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
    statement.add(run_.introduction().then(
        tr("i、j 分别是 S、T 中的位置，都从 {0} 开始。"
           "第 {1} 次失配（S[i] ≠ T[j]）之后，下一次实际比较两个字符时，i 和 j 各是多少？",
           "i is the position in S and j in T, both counted from {0}. "
           "After mismatch number {1} (S[i] ≠ T[j]), "
           "what are i and j the next time that two characters are really compared?",
           base_, nth_)));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {start_of(run_.passes[nth_], base_)}; }

  void explain(Document& solution) const override {
    run_.explain(solution, base_, nth_ + 1);
    const Pair next = start_of(run_.passes[nth_], base_);
    solution.say("第 {0} 次失配结束第 {0} 趟，下一趟从 i = {1}、j = {2} 开始。",
                 "Mismatch {0} ends pass {0}, and the next pass starts at i = {1}, j = {2}.", nth_, next.i,
                 next.j);
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {run_.method(), tr("这次失配发生在 i = {}、j = {}。", "That mismatch is at i = {}, j = {}.",
                              failed().i, failed().j)};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    const Pair right = start_of(run_.passes[nth_], base_);
    std::vector<Mistake> all{{other_base(base_), start_of(run_.passes[nth_], 1 - base_), main_mistake},
                             {&at_the_mismatch, failed()}};
    for (const auto& [method, trace, main] : run_.alternatives()) {
      const std::vector<core::Pass> passes = core::passes(trace);
      if (nth_ < std::ssize(passes)) all.push_back({method, start_of(passes[nth_], base_), main});
    }
    if (run_.algorithm == core::Algorithm::brute_force) return all;
    all.push_back({&j_to_front, Pair{failed().i, base_}});
    all.push_back(right.i == failed().i ? Mistake{&advanced_i, Pair{right.i + 1, right.j}}
                                        : Mistake{&stopped_off_front, Pair{failed().i, base_ - 1}});
    return all;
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

  MatchRun run_;
  Int base_;
  Int nth_;
};

void draw_step(Draw& draw) {
  draw.base();
  draw_run(draw);
  draw.number("mismatch", draw.within({1, 1}, {1, 3}, {3, 5}));
}

}  // namespace

Kind match_step() {
  return {
      .name = "match-step",
      .title = {"失配后的 i 和 j", "i and j after a mismatch"},
      .levels = {"易：模式串 4 个字符，第 1 次失配；中：5–6 个，第 1–3 次；难：6–8 个，第 3–5 次",
                 "easy: a pattern of 4 and the first mismatch; medium: 5-6 and one of the first three; "
                 "hard: 6-8 and the third to fifth"},
      .parameters = {text_parameter,
                     pattern_parameter,
                     base_parameter(Role::skill),
                     algorithm_parameter,
                     {.name = "mismatch",
                      .about = {"第几次失配", "which mismatch"},
                      .low = 1,
                      .high = longest_text,
                      .fallback = "1"}},
      .draw = draw_step,
      .make = make_exercise<MatchStep>,
  };
}

}  // namespace dsdrill::kinds
