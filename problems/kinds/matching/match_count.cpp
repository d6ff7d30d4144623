
#include "common/lists.hpp"
#include "problems/answers/shapes/number.hpp"
#include "problems/answers/shapes/table.hpp"
#include "problems/kinds/matching/match_draw.hpp"
#include "problems/kinds/matching/match_run.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method off_front_counted{
    "step-off-front-counted",
    {"把 j 退到开头之前的那一步也算上了", "counted the step in which j falls off the front"},
    {"那一步没有比较任何字符。", "That step compares no characters."}};
constexpr Method prefix_recounted{
    "known-prefix-recounted",
    {"把已知匹配的前缀又比较了一遍", "compared the prefix that was known to match again"},
    {"滑动之后直接从新的 j 开始比较。", "After a slide, comparing starts at the new j."}};
constexpr Method mismatch_uncounted{
    "mismatch-not-counted",
    {"没有算失配的那次比较", "left out the comparisons that fail"},
    {"不相等也是比较了一次才知道的。", "It takes a comparison to find a mismatch."}};
constexpr Method stopped_early{
    "stopped-early",
    {"在主串剩余部分不够长时就停止了", "stopped once the rest of S was shorter than T"},
    {"本题的算法一直比较到 i 越过主串末尾。", "This algorithm goes on until i passes the end of S."}};
constexpr Method other_measure{"passes-for-comparisons",
                               {"把趟数和比较次数弄混了", "confused passes with comparisons"},
                               {"T 每对齐一个位置是一趟，一趟可以有多次比较。",
                                "A pass is one alignment of T, and may hold many comparisons."}};
constexpr Method last_pass_left_out{"last-pass-left-out",
                                    {"没有算最后一趟", "left out the last pass"},
                                    {"匹配成功的那一趟也算。", "The pass that succeeds counts too."}};

constexpr Phrase pass_defined{"T 对齐在一个位置上且至少比较一次，称为一趟。",
                              "A pass is one alignment of T in which at least one comparison is made."};

/// The comparisons of each pass, by the right method and the wrong ones.
class Counting : public Exercise {
 public:
  explicit Counting(const Params& params) : run_(params) {}

  [[nodiscard]] std::vector<Text> hints() const override { return {run_.method(), run_.describe(0, 1)}; }
  [[nodiscard]] std::optional<Motion> motion(Int /*part*/) const override { return run_.motion(1); }

  [[nodiscard]] bool worth_asking() const override {
    return run_.passes.size() > 1 && !has_long_run(run_.text);
  }

 protected:
  struct Miscount {
    const Method* method;
    std::vector<Int> counts;
    bool main = false;
  };

  [[nodiscard]] const MatchRun& run() const { return run_; }
  [[nodiscard]] std::vector<Int> counts() const { return mapped(run_.passes, &core::Pass::comparisons); }

  [[nodiscard]] std::vector<Miscount> miscounts() const {
    std::vector<Miscount> all;
    for (const auto& [method, trace, main] : run_.alternatives())
      all.push_back({method, mapped(core::passes(trace), &core::Pass::comparisons), main});
    all.push_back(
        {&prefix_recounted, mapped(run_.passes, [](const core::Pass& pass) { return pass.last_j() + 1; })});
    all.push_back({&mismatch_uncounted, mapped(run_.passes, [](const core::Pass& pass) {
                     return pass.comparisons - (pass.mismatch ? 1 : 0);
                   })});
    std::vector<core::Pass> fitting = run_.passes;
    std::erase_if(fitting, [&](const core::Pass& pass) {
      return pass.offset + std::ssize(run_.pattern) > std::ssize(run_.text);
    });
    all.push_back({&stopped_early, mapped(fitting, &core::Pass::comparisons)});
    return all;
  }

 private:
  MatchRun run_;
};

class MatchCount : public Counting {
 public:
  explicit MatchCount(const Params& params) : Counting(params), by_passes_(params.is("measure", "passes")) {}

  void state(Document& statement) const override {
    Text text = run().introduction().then(run().counting_rules());
    statement.add(by_passes_
                      ? text.then(pass_defined).then({"一共进行了几趟？", "How many passes are there?"})
                      : text.then({"单个字符间的比较一共进行了多少次？",
                                   "How many comparisons of two characters are made?"}));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {Number{total(counts(), by_passes_)}}; }

  void explain(Document& solution) const override {
    run().explain(solution, 1, std::ssize(run().passes));
    if (by_passes_) {
      solution.say("共 {0} 趟。", "That is {1}.", counts().size(),
                   counted(std::ssize(counts()), "pass", "passes"));
    } else {
      solution.say("比较次数：{} = {}。", "Comparisons: {} = {}.", join(counts(), " + "),
                   total(counts(), false));
    }
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    const Int right = total(counts(), by_passes_);
    std::vector<Mistake> all;
    for (const auto& [method, wrong, main] : miscounts())
      all.push_back({method, Number{total(wrong, by_passes_)}, main});
    all.push_back({&off_front_counted, Number{right + run().trace.steps_off_front}});
    all.push_back({&other_measure, Number{total(counts(), !by_passes_)}});
    if (by_passes_) all.push_back({&last_pass_left_out, Number{right - 1}});
    return all;
  }

 private:
  static Int total(const std::vector<Int>& counts, bool by_passes) {
    return by_passes ? std::ssize(counts) : sum(counts);
  }

  bool by_passes_;
};

class MatchTrace : public Counting {
 public:
  using Counting::Counting;

  void state(Document& statement) const override {
    statement.add(run()
                      .introduction()
                      .then(run().counting_rules())
                      .then(pass_defined)
                      .then({"依次写出每一趟比较字符的次数。",
                             "Give the number of character comparisons in each pass, in order."}));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {table(counts())}; }
  void explain(Document& solution) const override { run().explain(solution, 1, std::ssize(run().passes)); }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    std::vector<Mistake> all;
    for (const auto& [method, wrong, main] : miscounts()) all.push_back({method, table(wrong), main});
    if (run().algorithm == core::Algorithm::brute_force) return all;
    // The step off the front comes between two passes when the second starts on a new character of S.
    std::vector<Int> with_steps = counts();
    for (Int pass = 1; pass < std::ssize(with_steps); ++pass) {
      const core::Pass& before = run().passes[pass - 1];
      if (run().passes[pass].offset == before.offset + before.last_j() + 1) ++with_steps[pass];
    }
    all.push_back({&off_front_counted, table(with_steps)});
    return all;
  }

  [[nodiscard]] Text why(Int /*part*/, Int cell) const override {
    return run().describe(cell, 1).then({"（位置从 1 开始）", "(Positions count from 1.)"});
  }

 private:
  [[nodiscard]] Table table(std::vector<Int> cells) const {
    return {.cells = std::move(cells), .style = Table::Style::list, .most = std::ssize(run().pattern)};
  }
};

void draw_count(Draw& draw) {
  draw.word("measure", "comparisons comparisons passes");
  draw_run(draw);
}

}  // namespace

Kind match_count() {
  return {
      .name = "match-count",
      .title = {"比较次数或趟数", "how many comparisons or passes"},
      .levels = run_levels,
      .parameters = {text_parameter,
                     pattern_parameter,
                     algorithm_parameter,
                     {.name = "measure",
                      .about = {"求比较次数还是趟数", "what is counted"},
                      .role = Role::convention,
                      .words = "comparisons passes",
                      .fallback = "comparisons"}},
      .draw = draw_count,
      .make = make_exercise<MatchCount>,
  };
}

Kind match_trace() {
  return {
      .name = "match-trace",
      .title = {"每一趟的比较次数", "the comparisons in each pass"},
      .levels = run_levels,
      .parameters = {text_parameter, pattern_parameter, algorithm_parameter},
      .draw = draw_run,
      .make = make_exercise<MatchTrace>,
  };
}

}  // namespace dsdrill::kinds
