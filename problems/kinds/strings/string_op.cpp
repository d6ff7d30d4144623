#include <algorithm>
#include <array>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/shapes/characters.hpp"
#include "problems/answers/shapes/number.hpp"
#include "problems/kinds/conventions.hpp"
#include "problems/kinds/strings/string_draw.hpp"
#include "problems/kinds/strings/string_evaluation.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method blanks_uncounted{
    "blanks-not-counted",
    {"没有把空格算作字符", "left out the blanks"},
    {"空格和字母一样占一个位置。", "A blank takes a position like any letter."}};
constexpr Method whole_words{
    "whole-words-only",
    {"漏掉了单词内部的匹配", "missed a match inside a word"},
    {"匹配按字符进行，与单词边界无关。", "Matching goes by characters, not by words."}};
constexpr Method first_only{"first-match-only",
                            {"只替换了第一处", "replaced only the first occurrence"},
                            {"Replace 替换每一处。", "Replace changes every occurrence."}};
constexpr Method length_as_end{"length-as-end",
                               {"把 len 当成了结束位置", "taken len for the end position"},
                               {"len 是字符的个数。", "len is a number of characters."}};
constexpr Method insert_after{"inserted-after",
                              {"插在了第 pos 个字符之后", "inserted after character pos"},
                              {"StrInsert 插在它之前。", "StrInsert puts the string before it."}};
constexpr Method uncut{
    "not-cut",
    {"没有截断 Concat 的结果", "kept the whole result of Concat"},
    {"定长存储只留得下前 maxlen 个字符。", "Fixed-length storage keeps only the first maxlen characters."}};
constexpr Method by_length{"compared-by-length",
                           {"按长度比较了两个串", "compared the strings by length"},
                           {"先看第一个不同的字符，都相同时才比长度。",
                            "The first differing character decides; length, only if there is none."}};
constexpr Method sign_reversed{"sign-reversed",
                               {"把符号弄反了", "reversed the sign"},
                               {"s 较小时结果为负。", "The result is negative when s is the smaller."}};

/// In the order of Operation.
constexpr std::array<Phrase, 8> meanings{{
    {"StrLength(s) 是 s 的长度，空格也计入", "StrLength(s) is the length of s, blanks included"},
    {"Concat(s,t) 把 t 接在 s 之后", "Concat(s,t) is s followed by t"},
    {"SubString(s,pos,len) 是从第 pos 个字符起的 len 个字符",
     "SubString(s,pos,len) is the len characters from position pos"},
    {"Index(s,t[,pos]) 是从 pos（省略时为 1）起 t 在 s 中首次出现的位置，不出现则为 0",
     "Index(s,t[,pos]) is where t first occurs in s at or after pos (1 if omitted), or 0"},
    {"Replace(s,t,v) 从左到右把 s 中不重叠的 t 都换成 v，换入的内容不再参与匹配",
     "Replace(s,t,v) turns each t in s into v, left to right, without overlap or rescanning"},
    {"StrInsert(s,pos,t) 把 t 插在第 pos 个字符之前", "StrInsert(s,pos,t) puts t before position pos"},
    {"StrDelete(s,pos,len) 删去从第 pos 个字符起的 len 个字符",
     "StrDelete(s,pos,len) removes len characters from position pos"},
    {"StrCompare(s,t) 按字符编码的字典序比较（空格小于字母），s 较小为负，相等为 0，较大为正",
     "StrCompare(s,t) is negative, 0 or positive as s is before, "
     "equal to or after t in dictionary order by character code (a blank before any letter)"},
}};

std::string written(const StringValue& value) {
  const auto* text = std::get_if<std::u32string>(&value);
  return text != nullptr ? literal(*text) : std::to_string(std::get<Int>(value));
}

std::string written(const StringTerm& call);

/// A step's arguments are values, and a call's may be calls.
template <class Argument>
std::string written(Operation operation, const std::vector<Argument>& arguments) {
  const auto all = mapped(arguments, [](const Argument& argument) { return written(argument); });
  return fmt::format("{}({})", operation_name(operation), join(all, ", "));
}

std::string written(const Step& step) { return written(step.operation, step.arguments); }

std::string written(const StringTerm& call) {
  return call.operation ? written(*call.operation, call.arguments) : written(call.constant);
}

Grid numbered(const std::u32string& text) {
  Grid grid(Grid::Heads::left);
  grid.row({"位置", "position"}, counting(1, std::ssize(text))).row({"字符", "character"}, {});
  for (const char32_t c : text) grid.rows.back().emplace_back(shown_letter(c));
  return grid;
}

class StringOp : public Exercise {
 public:
  explicit StringOp(const Params& params)
      : call_(read_call(params.text("expr"))), maxlen_(parse_int(params.text("maxlen"))) {
    Evaluation evaluation = evaluate(call_, maxlen_);
    if (evaluation.failed) {
      throw ParameterError("expr",
                           tr("{} 无法求值：位置和长度须在串内，要找的串不能为空，结果不能超过 {} 个字符。",
                              "{} has no value: positions and lengths must lie in the string, "
                              "a string sought cannot be empty, and a result has at most {} characters.",
                              excerpt(without_marks(written(*evaluation.failed)), 120), longest_string));
    }
    steps_ = std::move(evaluation.steps);
  }

  void state(Document& statement) const override {
    statement.say("求 {} 的值。", "Find the value of {}.", written(call_));
    Text rules("串的位置从 1 开始。", "Positions count from 1.");
    for (std::size_t k = 0; k < meanings.size(); ++k) {
      if (uses(static_cast<Operation>(k))) rules.then(tr("{}。", "{}.", meanings.at(k)));
    }
    if (maxlen_)
      rules.then(
          tr("串采用定长顺序存储，Concat 的结果只保留前 {} 个字符。",
             "Strings have fixed-length storage: Concat keeps only the first {} characters of its result.",
             *maxlen_));
    statement.add(rules);
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {as_answer(steps_.back().result)}; }

  void explain(Document& solution) const override {
    constexpr std::size_t longest_numbered = 40;
    solution.add(hints()[0]);
    for (const Step& step : steps_) {
      const auto& s = std::get<std::u32string>(step.arguments[0]);
      const bool by_position = step.operation != Operation::concat && step.operation != Operation::replace &&
                               step.operation != Operation::compare;
      solution.say("{} = {}{}", "{} = {}{}", written(step), written(step.result), remark(step));
      if (by_position && !s.empty() && s.size() <= longest_numbered) solution.add(numbered(s));
    }
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    std::vector<Text> all{
        {"从最内层算起；数位置时从 1 开始，空格也占一位。",
         "Work from the innermost call outwards, counting positions from 1 with blanks included."}};
    for (std::size_t k = 0; k + 1 < steps_.size(); ++k) {
      if (steps_[k].result != steps_.back().result)
        all.emplace_back(written(steps_[k]) + " = " + written(steps_[k].result));
    }
    return all;
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    std::vector<Mistake> all;
    const auto add = [&](bool applies, const Method& method, Misreading misreading, bool main = false) {
      if (!applies) return;
      const Evaluation evaluation = evaluate(call_, maxlen_, misreading);
      if (!evaluation.failed) all.push_back({&method, as_answer(evaluation.steps.back().result), main});
    };
    const bool pieces = uses(Operation::substring) || uses(Operation::erase);
    const bool gives_string = std::holds_alternative<std::u32string>(steps_.back().result);
    add(pieces || uses(Operation::index) || uses(Operation::insert), counted_from_0, Misreading::from_zero,
        gives_string || uses(Operation::index));
    add(uses(Operation::length) || uses(Operation::index), blanks_uncounted, Misreading::blanks_uncounted,
        uses(Operation::length));
    add(uses(Operation::index) || uses(Operation::replace), whole_words, Misreading::whole_words);
    add(uses(Operation::replace), first_only, Misreading::first_only, gives_string);
    add(pieces, length_as_end, Misreading::length_as_end);
    add(uses(Operation::insert), insert_after, Misreading::insert_after);
    add(maxlen_.has_value(), uncut, Misreading::uncut, main_mistake);
    add(uses(Operation::compare), by_length, Misreading::by_length);
    if (uses(Operation::compare))
      all.push_back({&sign_reversed, as_answer(-std::get<Int>(steps_.back().result))});
    return all;
  }

  /// No blank at either end of any string, where it would be a trap for the eye and not a test.
  [[nodiscard]] bool worth_asking() const override {
    return std::ranges::none_of(steps_, [](const Step& step) {
      const auto* text = std::get_if<std::u32string>(&step.result);
      return text != nullptr && (text->empty() || text->starts_with(' ') || text->ends_with(' ') ||
                                 step.result == step.arguments[0]);
    });
  }

 private:
  [[nodiscard]] bool uses(Operation operation) const { return contains(steps_, operation, &Step::operation); }

  [[nodiscard]] Answer as_answer(const StringValue& value) const {
    if (const auto* text = std::get_if<std::u32string>(&value)) return Characters{*text};
    return Number{std::get<Int>(value),
                  uses(Operation::compare) ? Number::Style::sign : Number::Style::whole};
  }

  [[nodiscard]] Text remark(const Step& step) const {
    if (step.operation != Operation::concat && step.operation != Operation::compare) return {};
    const auto& s = std::get<std::u32string>(step.arguments[0]);
    const auto& t = std::get<std::u32string>(step.arguments[1]);
    if (step.operation == Operation::concat) {
      return maxlen_ && std::ssize(s + t) > *maxlen_
                 ? tr("（{} 个字符截为 {} 个）", " ({} characters cut to {})", s.size() + t.size(), *maxlen_)
                 : Text();
    }
    const auto [left, right] = std::ranges::mismatch(s, t);
    if (left == s.end() || right == t.end())
      return {"（没有不同的字符，比较长度）", " (no character differs, so the lengths decide)"};
    return tr("（第 {} 个字符首次不同：{} {} {}）", " (they first differ at position {}: {} {} {})",
              left - s.begin() + 1, literal({&*left, 1}), *left < *right ? "<" : ">", literal({&*right, 1}));
  }

  StringTerm call_;
  std::optional<Int> maxlen_;
  std::vector<Step> steps_;
};

}  // namespace

Kind string_op() {
  return {
      .name = "string-op",
      .title = {"串的基本操作", "string operations"},
      .levels = {"嵌套的操作数：易 1，中 2，难 3–4",
                 "nested operations: 1 when easy, 2 when medium, 3-4 when hard"},
      .parameters = {{.name = "expr",
                      .about = {"表达式，如 Concat(SubString('abcde',2,3),'x')",
                                "an expression such as Concat(SubString('abcde',2,3),'x')"},
                      .role = Role::subject},
                     {.name = "maxlen",
                      .about = {"Concat 结果的最大长度", "where Concat cuts its result"},
                      .words = "none",
                      .low = 1,
                      .high = longest_string,
                      .optional = true}},
      .draw = draw_string_op,
      .make = make_exercise<StringOp>,
  };
}

}  // namespace dsdrill::kinds
