
#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/shapes/number.hpp"
#include "problems/core/strings.hpp"
#include "problems/kinds/kmp/patterns.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method empty_forgotten{"empty-forgotten",
                                 {"漏掉了空串", "left out the empty string"},
                                 {"本题把空串算作子串，要加 1。", "This question counts it: add 1."}};
constexpr Method empty_counted{"empty-counted",
                               {"把空串也算上了", "counted the empty string"},
                               {"本题只数非空子串。", "This question counts non-empty substrings only."}};
constexpr Method repeats_counted{"repeats-counted",
                                 {"把内容相同的子串重复计数了", "counted equal substrings more than once"},
                                 {"本题中内容相同的只算一个。", "Here equal substrings count once."}};
constexpr Method repeats_merged{"repeats-merged",
                                {"把内容相同的子串合并了", "counted equal substrings once"},
                                {"本题中位置不同就分别计数。", "Here each position counts separately."}};
constexpr Method blanks_skipped{"blanks-not-counted",
                                {"没有把空格算作字符", "left out the blanks"},
                                {"空格也计入串长。", "Blanks count towards the length."}};
constexpr Method single_characters{"characters-only",
                                   {"只数了单个字符", "counted only the single characters"},
                                   {"各种长度的子串都要数。", "Substrings of every length count."}};
constexpr Method one_length_short{"one-short-each-length",
                                  {"用了 n(n-1)/2", "used n(n-1)/2"},
                                  {"长度为 k 的子串有 n-k+1 个，合计 n(n+1)/2。",
                                   "There are n-k+1 substrings of length k, n(n+1)/2 in all."}};

class SubstringCount : public Exercise {
 public:
  explicit SubstringCount(const Params& params)
      : text_(params.characters("text", 200)),
        empty_(params.is("empty", "yes") ? 1 : 0),
        distinct_(params.is("distinct", "yes")) {}

  void state(Document& statement) const override {
    statement.say(
        "串 S = {} 有多少个子串？S 本身算在内，{}，{}。",
        "How many substrings does S = {} have? Count S itself, {}; {}.", literal(text_),
        empty_ == 1 ? Phrase{"空串也算（一个）", "and the empty string once"}
                    : Phrase{"空串不算", "but not the empty string"},
        distinct_ ? Phrase{"内容相同的子串只算一个", "equal substrings count only once"}
                  : Phrase{"位置不同的子串分别计数", "substrings at different positions count separately"});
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
    return {{empty_ == 1 ? &empty_forgotten : &empty_counted, Number{count(text_, distinct_) + 1 - empty_},
             main_mistake},
            {distinct_ ? &repeats_counted : &repeats_merged, Number{count(text_, !distinct_) + empty_},
             distinct_},
            {&blanks_skipped, Number{count(tight, distinct_) + empty_}},
            {&single_characters, Number{std::ssize(text_) + empty_}},
            {&one_length_short, Number{core::triangular_number(std::ssize(text_) - 1) + empty_}}};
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
    draw.text("text", to_utf8(repetitive_letters(draw.random, draw.within({4, 4}, {5, 6}, {7, 8}))));
    return;
  }
  std::string letters = "abcdefghjkmnpqrstuvwxyz";
  draw.random.shuffle(letters);
  letters.resize(draw.within({4, 7}, {8, 13}, {14, 18}));
  if (!draw.easy() && draw.random.one_in(2)) letters[draw.random.between(2, std::ssize(letters) - 3)] = ' ';
  draw.text("text", letters);
}

}  // namespace

Kind substring_count() {
  return {
      .name = "substring-count",
      .title = {"子串的个数", "how many substrings"},
      .levels = {"串长：易 4–7，中 8–13，难 14–18；去重时为 4、5–6、7–8",
                 "length 4-7 when easy, 8-13 when medium, 14-18 when hard; with distinct: 4, 5-6, 7-8"},
      .parameters = {{.name = "text", .about = {"串", "the string"}, .role = Role::subject},
                     flag_parameter("empty", {"是否计入空串", "whether the empty string counts"}, "yes"),
                     flag_parameter("distinct",
                                    {"内容相同的是否只算一个", "whether equal substrings count once"}, "no")},
      .draw = draw_count,
      .make = make_exercise<SubstringCount>,
  };
}

}  // namespace dsdrill::kinds
