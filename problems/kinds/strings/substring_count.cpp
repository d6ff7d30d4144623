
#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/shapes/number.hpp"
#include "problems/core/strings.hpp"
#include "problems/kinds/kmp/patterns.hpp"
#include "problems/kinds/strings/substring_methods.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method repeats_counted{"repeats-counted",
                                 {"把内容相同的子串重复计数了", "counted equal substrings more than once"},
                                 {"本题中内容相同的只算一个。", "Here equal substrings count once."}};
constexpr Method repeats_merged{"repeats-merged",
                                {"把内容相同的子串合并了", "counted equal substrings once"},
                                {"本题中位置不同就分别计数。", "Here each position counts separately."}};
constexpr Method blanks_skipped{"blanks-not-counted",
                                {"没有把空格算作字符", "left out the blanks"},
                                {"空格也计入串长。", "Blanks count towards the length."}};
constexpr Method subsequences{"subsequences-counted",
                              {"把不连续的字符也算成了子串", "counted characters that do not stand together"},
                              {"子串中的字符必须连续。", "The characters of a substring are consecutive."}};

class SubstringCount : public Exercise {
 public:
  explicit SubstringCount(const Params& params)
      : text_(params.characters("text", 200)),
        empty_(params.is("empty", "yes") ? 1 : 0),
        distinct_(params.is("distinct", "yes")) {}

  void state(Document& statement) const override {
    statement.add(
        tr("已知串 S = {}。S 本身算作子串，{}，{}。", "Let S = {}. Count S itself as a substring, {}; {}.",
           literal(text_),
           empty_ == 1 ? Phrase{"空串也算（一个）", "and the empty string once"}
                       : Phrase{"空串不算", "but not the empty string"},
           distinct_ ? Phrase{"内容相同的子串只算一个", "equal substrings count only once"}
                     : Phrase{"位置不同的子串分别计数", "substrings at different positions count separately"})
            .then({"S 的子串个数是", "How many substrings does S have?"})
            .then(how_many(statement)));
  }

  [[nodiscard]] std::vector<Answer> answers() const override {
    return {Number{count(text_, distinct_) + empty_}};
  }

  void explain(Document& solution) const override {
    constexpr Int longest_listed = 10;
    const Int n = std::ssize(text_);
    solution.add(hints()[0]);
    if (distinct_ && n <= longest_listed) solution.add(listed());
    if (distinct_) {
      solution.say("非空子串共 {} = {} 个。", "Non-empty substrings: {} = {}.",
                   join(core::distinct_substrings(text_), " + "), count(text_, true));
    } else {
      solution.say("n = {0}，非空子串共 {0} × {1} / 2 = {2} 个。",
                   "With n = {0}, the non-empty ones number {0} × {1} / 2 = {2}.", n, n + 1,
                   count(text_, false));
    }
    if (empty_ == 1) solution.say("再加上空串 1 个。", "The empty string is one more.");
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    if (distinct_)
      return {{"按长度列出子串，重复的划去。", "List the substrings by length, crossing out repeats."}};
    return {{"长度为 n 的串中，长度为 k 的子串有 n-k+1 个；对 k = 1 到 n 求和。",
             "A string of n characters has n-k+1 substrings of length k. Add these up for k = 1 to n."}};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    std::u32string tight = text_;
    std::erase(tight, U' ');
    std::vector<Mistake> all{
        {empty_ == 1 ? &empty_forgotten : &empty_counted, Number{count(text_, distinct_) + 1 - empty_},
         main_mistake},
        {distinct_ ? &repeats_counted : &repeats_merged, Number{count(text_, !distinct_) + empty_},
         distinct_},
        {&blanks_skipped, Number{count(tight, distinct_) + empty_}},
        {&single_characters, Number{std::ssize(text_) + empty_}},
        {&one_length_short, Number{core::triangular_number(std::ssize(text_) - 1) + empty_}}};
    constexpr std::size_t longest_with_subsets = 8;
    const Int n = std::ssize(text_);
    all.push_back({&ends_in_any_order, Number{n * n + empty_}});
    all.push_back({&half_forgotten, Number{n * (n + 1) + empty_}});
    if (!distinct_) all.push_back({&end_mark_counted, Number{core::triangular_number(n + 1) + empty_}});
    if (text_.size() <= longest_with_subsets)
      all.push_back({&subsequences, Number{(Int{1} << text_.size()) - 1 + empty_}});
    return all;
  }

  /// S itself left out; or another mistake, with the empty string mistaken as well.
  [[nodiscard]] std::vector<Finding> examine(Int /*part*/, const Answer& given) const override {
    constexpr double chance_of_a_pair = 0.15;
    const Rational value = given.as<Number>().value;
    if (value == count(text_, distinct_) + empty_ - 1) return {{&whole_forgotten, {}, chance_of_a_pair}};
    const std::vector<Mistake> all = mistakes();
    for (const Mistake& mistake : all) {
      const bool is_sum = mistake.method == &repeats_counted || mistake.method == &one_length_short ||
                          mistake.method == &blanks_skipped;
      if (!is_sum || answers()[0].same(mistake.answer) ||
          mistake.answer.as<Number>().value + (1 - 2 * empty_) != value)
        continue;
      return {{mistake.method, remark(0, given), chance_of_a_pair}, {all[0].method, {}, chance_of_a_pair}};
    }
    return {};
  }

  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    const bool too_many =
        given.as<Number>().value.approximately() > static_cast<double>(count(text_, distinct_) + empty_);
    Text side = too_many ? Text("你数多了。", "You have too many.") : Text("你数少了。", "You have too few.");
    if (!distinct_)
      return side.then(tr("S 有 {} 个字符，每长一位，子串就少一个。",
                          "S has length {}, and each greater length has one substring fewer.", text_.size()));
    return side.then(tr("从长度 1 起，各长度的不同子串依次有 {} 个。",
                        "From length 1 up, the different substrings number {}.",
                        join(core::distinct_substrings(text_), ", ")));
  }

  /// There is one of each length at least.
  [[nodiscard]] bool possible(const Answer& option) const override {
    return option.as<Number>().value.top() > std::ssize(text_);
  }

  [[nodiscard]] Int work() const override {
    return distinct_ ? core::triangular_number(std::ssize(text_)) : std::ssize(text_);
  }

 private:
  static Int count(const std::u32string& text, bool distinct) {
    return distinct ? sum(core::distinct_substrings(text)) : core::triangular_number(std::ssize(text));
  }

  [[nodiscard]] Grid listed() const {
    Grid grid(Grid::Heads::top);
    grid.rows.push_back({{"长度", "length"}, {"不同的子串", "different substrings"}, {"个数", "count"}});
    for (std::size_t length = 1; length <= text_.size(); ++length) {
      std::vector<std::string> found;
      for (std::size_t start = 0; start + length <= text_.size(); ++start) {
        if (text_.find(text_.substr(start, length)) == start)
          found.push_back(literal(text_.substr(start, length)));
      }
      grid.rows.push_back({std::to_string(length), join(found, " "), std::to_string(found.size())});
    }
    return grid;
  }

  std::u32string text_;
  Int empty_;
  bool distinct_;
};

void draw_count(Draw& draw) {
  draw.word("empty");
  if (draw.word("distinct", draw.by_level("no", "no no yes", "no yes yes")) == "yes") {
    draw.text("text", to_utf8(repetitive_letters(draw.random, draw.within({4, 5}, {5, 7}, {7, 8}))));
    return;
  }
  std::string letters = "abcdefghjkmnpqrstuvwxyz";
  draw.random.shuffle(letters);
  letters.resize(draw.within({4, 8}, {9, 13}, {14, 18}));
  if (draw.hard()) letters[draw.random.between(2, std::ssize(letters) - 3)] = ' ';
  draw.text("text", letters);
}

}  // namespace

Kind substring_count() {
  return {
      .name = "substring-count",
      .title = {"子串的个数", "how many substrings"},
      .levels =
          {"串长：易 4–8，中 9–13，难 14–18 且含空格；去重时为 4–5、5–7、7–8",
           "length 4-8 when easy, 9-13 when medium, 14-18 and a blank when hard; with distinct: 4-5, 5-7, 7-8"},
      .parameters = {{.name = "text", .about = {"串", "the string"}, .role = Role::subject},
                     empty_parameter,
                     flag_parameter("distinct",
                                    {"内容相同的是否只算一个", "whether equal substrings count once"}, "no")},
      .draw = draw_count,
      .make = make_exercise<SubstringCount>,
  };
}

}  // namespace dsdrill::kinds
