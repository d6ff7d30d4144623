#include "problems/answers/shapes/formula.hpp"
#include "problems/kinds/strings/substring_methods.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method whole_counted{"whole-counted",
                               {"把 S 本身也算上了", "counted S itself"},
                               {"本题不算 S 本身，要减 1。", "This question leaves it out: take 1 away."}};

constexpr Method lengths_added{
    "lengths-added",
    {"求的是各子串的长度之和", "added up the lengths of the substrings"},
    {"每个子串不论长短都只算一个。", "A substring counts once, however long it is."}};

constexpr Method constant_slip{"constant-slip",
                               {"只是把常数项算错了", "only slipped in the constant"},
                               {"代入 n = 1 或 2，列出子串核对一下。",
                                "Put in n = 1 or 2, and check against a list of the substrings."}};

constexpr Method two_different_ends{
    "single-characters-missed",
    {"从 n 个位置中选了两个不同的作为首尾", "chosen two different positions as the ends"},
    {"首尾可以是同一个位置：单个字符也是子串。",
     "They may be the same: a single character is a substring too."}};

class SubstringFormula : public Exercise {
 public:
  explicit SubstringFormula(const Params& params)
      : empty_(params.is("empty", "yes")), whole_(params.is("whole", "yes")) {}

  void state(Document& statement) const override {
    statement.add(tr("串 S 的长度为 n（n ≥ 1），其中的字符各不相同。{}，{}。",
                     "The string S has n characters (n ≥ 1), all different. {}, and {}.",
                     empty_ ? Phrase{"空串算作子串", "The empty string counts as a substring"}
                            : Phrase{"空串不算作子串", "The empty string does not count as a substring"},
                     whole_ ? Phrase{"S 本身算作子串", "S itself counts"}
                            : Phrase{"S 本身不算作子串", "S itself does not count"})
                      .then(statement.asking(
                          {"用 n 表示 S 的子串个数。", "Give the number of substrings of S in terms of n."},
                          {"S 的子串个数是（　）。", "How many substrings does S have?"})));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {formula(non_empty, extra())}; }

  void explain(Document& solution) const override {
    solution.add(hints()[0]);
    solution.say(
        "字符各不相同，所以这些子串互不相同。连同 S 本身，非空子串共 n + (n-1) + … + 1 = {} 个。",
        "The characters all differ, so these substrings do too. With S itself, the non-empty ones number n + (n-1) + … + 1 = {}.",
        math(non_empty));
    if (empty_) solution.say("加上空串 1 个。", "Add 1 for the empty string.");
    if (!whole_) solution.say("减去 S 本身 1 个。", "Take away 1 for S itself.");
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {{"长度为 k 的子串有 n-k+1 个；对 k = 1 到 n 求和。",
             "There are n-k+1 substrings of length k. Add these up for k = 1 to n."},
            {"这个和包括 S 本身，不包括空串；再按题意加减。",
             "That sum has S itself and not the empty string. Adjust it as the question says."}};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    return {{empty_ ? &empty_forgotten : &empty_counted, formula(non_empty, extra() + (empty_ ? -1 : 1)),
             main_mistake},
            {whole_ ? &whole_forgotten : &whole_counted, formula(non_empty, extra() + (whole_ ? -1 : 1)),
             main_mistake},
            {&constant_slip, formula(non_empty, extra() + 1)},
            {&constant_slip, formula(non_empty, extra() - 1)},
            {&one_length_short, formula("n*(n-1)/2", extra())},
            {&two_different_ends, formula("n*(n-1)/2", extra())},
            {&end_mark_counted, formula("(n+1)*(n+2)/2", extra())},
            {&lengths_added, formula("n*(n+1)*(n+2)/6", extra())},
            {&half_forgotten, formula("n*(n+1)", extra())},
            {&ends_in_any_order, formula("n^2", extra())},
            {&single_characters, formula("n", extra())}};
  }

  /// A wrong sum, or the right one, with both or either of the two special substrings mistaken as well.
  [[nodiscard]] std::vector<Finding> examine(Int /*part*/, const Answer& given) const override {
    constexpr double chance_of_a_formula = 0.01;
    constexpr double chance_of_a_constant = 0.1;
    const Text sum = tr("非空子串连同 S 本身共 {} 个。",
                        "The non-empty substrings, S itself among them, number {}.", math(non_empty));
    if (empty_ == whole_ && formula(non_empty, extra() + (empty_ ? -2 : 2)).same(given)) {
      return {{empty_ ? &empty_forgotten : &empty_counted, sum, chance_of_a_constant},
              {whole_ ? &whole_forgotten : &whole_counted, {}, chance_of_a_constant}};
    }
    for (const Int constant : {-1, 0, 1}) {
      if (formula("n*(n-1)/2", constant).same(given))
        return {{&one_length_short, sum, chance_of_a_formula, constant == extra()}};
      if (formula("n*(n+1)", constant).same(given))
        return {{&half_forgotten, sum, chance_of_a_formula, constant == extra()}};
    }
    return {};
  }

 private:
  static constexpr std::string_view non_empty = "n*(n+1)/2";

  [[nodiscard]] Int extra() const { return (empty_ ? 1 : 0) - (whole_ ? 0 : 1); }

  static Answer formula(std::string_view sum, Int constant) {
    static const Region::Shared lengths = Region::numbers(U"n");
    return Formula::of(plus(std::string(sum), constant), lengths);
  }

  bool empty_;
  bool whole_;
};

void draw_substring_formula(Draw& draw) {
  draw.word("empty");
  draw.word("whole", draw.by_level("yes", "yes no", "no"));
}

}  // namespace

Kind substring_formula() {
  return {
      .name = "substring-formula",
      .title = {"子串个数的公式", "a formula for the number of substrings"},
      .levels = {"易：S 本身算在内；中：可能不算；难：不算",
                 "easy: S itself counts; medium: it may not; hard: it does not"},
      .parameters = {empty_parameter,
                     flag_parameter("whole", {"是否计入串本身", "whether the string itself counts"}, "yes")},
      .draw = draw_substring_formula,
      .make = make_exercise<SubstringFormula>,
  };
}

}  // namespace dsdrill::kinds
