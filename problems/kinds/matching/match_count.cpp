#include <algorithm>

#include "common/lists.hpp"
#include "problems/answers/shapes/number.hpp"
#include "problems/answers/shapes/table.hpp"
#include "problems/kinds/matching/match_draw.hpp"
#include "problems/kinds/matching/pass_slips.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method off_front_uncounted{
    "step-off-front-left-out",
    {"只数了字符的比较", "counted only the comparisons"},
    {"j 退到开头之前的那一步不比较字符，但循环体也执行了一次。",
     "When j falls off the front nothing is compared, but the loop still makes a turn."}};
constexpr Method worst_case{"worst-case-for-count",
                            {"按最坏情况算了", "counted the worst case"},
                            {"每一趟到失配就结束；匹配成功或主串用完，就不再继续。",
                             "A pass ends at its mismatch, and the run at a match or the end of S."}};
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

constexpr Phrase off_front_free{
    "j 退到 T 的开头之前的那一步不比较字符，不计入。",
    "The step taken when j falls off the front of T compares nothing and does not count."};

/// The comparisons of each pass, by the right method and the wrong ones.
class Counting : public Exercise {
 public:
  explicit Counting(const Params& params) : run_(params), base_(shown_base(params)) {
    check_plan(params, "found", run_.trace.found.has_value());
  }

  [[nodiscard]] std::vector<Text> hints() const override { return {run_.method(), pass_story(0)}; }
  [[nodiscard]] Int work() const override { return std::ssize(run_.trace.comparisons); }
  [[nodiscard]] std::optional<Motion> motion(Int /*part*/) const override { return run_.motion(base_); }

  [[nodiscard]] bool worth_asking() const override {
    return run_.passes.size() > 1 && !has_long_run(run_.text);
  }

 protected:
  struct Miscount {
    const Method* method;
    std::vector<Int> counts;
    Int steps_off_front;
    bool main = false;
  };

  [[nodiscard]] const MatchRun& run() const { return run_; }
  [[nodiscard]] Int base() const { return base_; }
  [[nodiscard]] Text pass_story(Int pass) const {
    return run_.describe(pass, base_).then(tr("（位置从 {} 开始）", "(Positions count from {}.)", base_));
  }
  [[nodiscard]] Text opening(bool with_off_front) const {
    return run_.introduction()
        .then(run_.ending())
        .then(with_off_front && run_.is_kmp() ? off_front_free : Phrase{});
  }
  [[nodiscard]] std::vector<Int> counts() const { return mapped(run_.passes, &core::Pass::comparisons); }

  [[nodiscard]] std::vector<Miscount> miscounts() const {
    const Int off_front = run_.trace.steps_off_front;
    std::vector<Miscount> all;
    for (const auto& [method, algorithm, trace, main] : run_.alternatives())
      all.push_back(
          {method, mapped(core::passes(trace), &core::Pass::comparisons), trace.steps_off_front, main});
    all.push_back({&prefix_recounted,
                   mapped(run_.passes, [](const core::Pass& pass) { return pass.last_j() + 1; }), off_front});
    all.push_back({&mismatch_uncounted,
                   mapped(run_.passes,
                          [](const core::Pass& pass) { return pass.comparisons - (pass.mismatch ? 1 : 0); }),
                   off_front});
    std::vector<core::Pass> fitting = run_.passes;
    std::erase_if(fitting, [&](const core::Pass& pass) {
      return pass.offset + std::ssize(run_.pattern) > std::ssize(run_.text);
    });
    all.push_back({&stopped_early, mapped(fitting, &core::Pass::comparisons), off_front});
    return all;
  }

 private:
  MatchRun run_;
  Int base_;
};

class MatchCount : public Counting {
 public:
  explicit MatchCount(const Params& params)
      : Counting(params),
        by_passes_(params.is("measure", "passes")),
        by_steps_(params.is("measure", "steps")) {}

  void state(Document& statement) const override {
    Text text = opening(!by_passes_ && !by_steps_);
    if (by_passes_) {
      text.then(pass_defined).then({"匹配的趟数是", "How many passes are there?"});
    } else if (by_steps_) {
      text.then(
              run().is_kmp()
                  ? Phrase{"循环体每执行一次，或者比较一对字符，或者在 j 退到 T 的开头之前时让 i、j 各加 1。",
                           "Each turn of the loop either compares two characters or, when j has fallen off the front of T, adds 1 to i and j."}
                  : Phrase{"循环体每执行一次，比较一对字符。",
                           "Each turn of the loop compares two characters."})
          .then({"循环体执行的总次数是", "How many turns does the loop make in all?"});
    } else {
      text.then({"单个字符间的比较次数是", "How many comparisons of two characters are made?"});
    }
    statement.add(text.then(how_many(statement)));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {Number{right()}}; }

  void explain(Document& solution) const override {
    run().explain(solution, base(), std::ssize(run().passes));
    if (by_passes_) {
      solution.say("共 {0} 趟。", "That is {1}.", right(), counted(right(), "pass", "passes"));
      return;
    }
    solution.say("比较次数：{} = {}。", "Comparisons: {} = {}.", join(counts(), " + "), sum(counts()));
    if (by_steps_ && run().is_kmp()) {
      solution.say("j 退到开头之前的有 {1} 步，循环体共执行 {0} + {1} = {2} 次。",
                   "With the steps off the front, the loop makes {0} + {1} = {2} turns.", sum(counts()),
                   run().trace.steps_off_front, right());
    }
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    const Int off_front = run().trace.steps_off_front;
    std::vector<Mistake> all;
    for (const auto& [method, wrong, steps, main] : miscounts())
      all.push_back({method, Number{total(wrong, steps)}, main && !by_steps_});
    all.push_back(by_steps_ ? Mistake{&off_front_uncounted, Number{right() - off_front}, run().is_kmp()}
                            : Mistake{&off_front_counted, Number{right() + off_front}});
    all.push_back({&other_measure, Number{by_passes_ ? sum(counts()) : std::ssize(run().passes)}});
    if (by_passes_ && run().trace.found) all.push_back({&last_pass_left_out, Number{right() - 1}});
    if (run().is_kmp()) return all;
    const Int length = std::ssize(run().pattern);
    const Int alignments = std::ssize(run().text) - (run().trace.found ? length - 1 : 0);
    all.push_back({&worst_case, Number{by_passes_ ? alignments : alignments * length}});
    return all;
  }

  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    const Rational& value = given.as<Number>().value;
    if (!value.whole() || value.top() < 1) return {"次数应是正整数。", "A count is a positive whole number."};
    if (value.top() > right()) {
      return tr("不到 {} {}就结束了，最后是", "The run is over in fewer than {} {}.", value.top(), unit())
          .then(pass_story(std::ssize(run().passes) - 1));
    }
    Int pass = 0;
    Int done = 0;
    for (; pass + 1 < std::ssize(run().passes); ++pass) {
      done += total({run().passes[pass].comparisons}, run().falls_off_after(pass) ? 1 : 0);
      if (done > value.top()) break;
    }
    return tr("数到 {} {}时匹配还没有结束。", "After {} {} the run is not over.", value.top(), unit())
        .then(pass_story(pass));
  }

  /// A match compares every character of T, and no two passes have one alignment.
  [[nodiscard]] bool possible(const Answer& option) const override {
    const Int count = option.as<Number>().value.top();
    if (by_passes_) return count >= 1 && count <= std::ssize(run().text);
    return count >= std::min(std::ssize(run().pattern), std::ssize(run().text));
  }

 private:
  [[nodiscard]] Int total(const std::vector<Int>& counts, Int steps_off_front) const {
    return by_passes_ ? std::ssize(counts) : sum(counts) + (by_steps_ ? steps_off_front : 0);
  }
  [[nodiscard]] Int right() const { return total(counts(), run().trace.steps_off_front); }
  [[nodiscard]] Phrase unit() const {
    return by_passes_ ? Phrase{"趟", "passes"} : Phrase{"次", by_steps_ ? "turns" : "comparisons"};
  }

  bool by_passes_;
  bool by_steps_;
};

class MatchTrace : public Counting {
 public:
  using Counting::Counting;

  void state(Document& statement) const override {
    statement.add(
        opening(true)
            .then(pass_defined)
            .then(statement.asking({"依次写出每一趟比较字符的次数。",
                                    "Give the number of character comparisons in each pass, in order."},
                                   {"各趟比较字符的次数依次是（　）。",
                                    "Which list gives the number of character comparisons in each pass?"})));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {table(counts())}; }

  void explain(Document& solution) const override {
    run().explain(solution, base(), std::ssize(run().passes));
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    std::vector<Mistake> all;
    for (const Miscount& wrong : miscounts()) all.push_back({wrong.method, table(wrong.counts), wrong.main});
    // The step off the front may be put with the pass after it or the one before.
    for (const Int after : {1, 0}) {
      std::vector<Int> with_steps = counts();
      for (Int pass = 0; pass < std::ssize(with_steps); ++pass) {
        if (run().falls_off_after(pass)) ++with_steps[pass + after];
      }
      all.push_back({&off_front_counted, table(with_steps)});
    }
    std::vector<Int> failures = counts();
    if (run().trace.found) failures.pop_back();
    all.push_back({&last_pass_left_out, table(failures)});
    return all;
  }

  [[nodiscard]] std::vector<Finding> examine(Int /*part*/, const Answer& given) const override {
    return examine_passes(run(), base(), given.as<Table>().cells);
  }

  [[nodiscard]] std::vector<Int> slips(Int /*part*/, const Answer& given,
                                       std::vector<Int> wrong) const override {
    if (wrong.size() > 1 && follows_wrong_jump(run(), given.as<Table>().cells)) wrong.resize(1);
    return wrong;
  }

  [[nodiscard]] bool possible(const Answer& option) const override {
    const std::vector<Int>& cells = option.as<Table>().cells;
    const Int length = std::ssize(run().pattern);
    const bool ends_in_whole_pattern = !run().is_kmp() && run().trace.found;
    return !cells.empty() && (!ends_in_whole_pattern || cells.back() == length) &&
           std::ranges::all_of(cells, [&](Int count) { return count >= 1 && count <= length; });
  }

  [[nodiscard]] Text why(Int /*part*/, Int cell) const override { return pass_story(cell); }

 private:
  [[nodiscard]] Table table(std::vector<Int> cells) const {
    return {.cells = std::move(cells), .style = Table::Style::list, .most = std::ssize(run().pattern)};
  }
};

void draw_count(Draw& draw) {
  // For brute force, steps are only comparisons by another name.
  const bool plain = draw.word("algorithm") == "bf" || !draw.hard();
  draw.word("measure", plain ? "comparisons comparisons passes" : "comparisons comparisons passes steps");
  draw_run(draw);
}

constexpr Phrase run_levels{
    "易：模式串 4 个字符，3–7 趟；中：5–6 个，4–10 趟，可能匹配失败；难：6–8 个，5–14 趟",
    "easy: a pattern of 4 and 3-7 passes; medium: 5-6 and 4-10, and the match may fail; hard: 6-8 and 5-14"};
constexpr Parameter found_parameter =
    plan_parameter("found", {"出题时是否让匹配成功", "whether the match of a drawn question succeeds"});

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
                      .about = {"求比较次数、趟数，还是循环的次数",
                                "what is counted: comparisons, passes or turns of the loop"},
                      .role = Role::convention,
                      .words = "comparisons passes steps",
                      .fallback = "comparisons"},
                     found_parameter,
                     shown_base_parameter,
                     book_parameter},
      .draw = draw_count,
      .make = make_exercise<MatchCount>,
  };
}

Kind match_trace() {
  return {
      .name = "match-trace",
      .title = {"每一趟的比较次数", "the comparisons in each pass"},
      .levels = run_levels,
      .parameters = {text_parameter, pattern_parameter, algorithm_parameter, found_parameter,
                     shown_base_parameter, book_parameter},
      .draw = draw_run,
      .make = make_exercise<MatchTrace>,
  };
}

}  // namespace dsdrill::kinds
