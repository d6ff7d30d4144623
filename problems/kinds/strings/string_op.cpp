#include <algorithm>
#include <array>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/shapes/characters.hpp"
#include "problems/answers/shapes/number.hpp"
#include "problems/kinds/conventions.hpp"
#include "problems/kinds/strings/operation_methods.hpp"
#include "problems/kinds/strings/string_draw.hpp"
#include "problems/kinds/strings/string_evaluation.hpp"
#include "problems/kinds/strings/substring_methods.hpp"

namespace dsdrill::kinds {
namespace {

/// In the order of Operation.
constexpr std::array<Phrase, 8> meanings{{
    {"StrLength(s) 是 s 的长度，空格也计入", "StrLength(s) is the length of s, blanks included"},
    {"Concat(s,t) 把 t 接在 s 之后", "Concat(s,t) is s followed by t"},
    {"SubString(s,pos,len) 是从位置 pos 起的 len 个字符",
     "SubString(s,pos,len) is the len characters from position pos"},
    {"Index(s,t) 是 t 在 s 中首次出现的位置", "Index(s,t) is where t first occurs in s"},
    {"Replace(s,t,v) 从左到右把 s 中不重叠的 t 都换成 v，换入的内容不再参与匹配",
     "Replace(s,t,v) turns each t in s into v, left to right, without overlap or rescanning"},
    {"StrInsert(s,pos,t) 把 t 插在位置 pos 的字符之前", "StrInsert(s,pos,t) puts t before position pos"},
    {"StrDelete(s,pos,len) 删去从位置 pos 起的 len 个字符",
     "StrDelete(s,pos,len) removes len characters from position pos"},
    {"StrCompare(s,t) 按字符编码的字典序比较（空格小于字母），s 较小为负，相等为 0，较大为正",
     "StrCompare(s,t) is negative, 0 or positive as s is before, "
     "equal to or after t in dictionary order by character code (a blank before any letter)"},
}};

std::string written(const StringValue& value) {
  const auto* text = std::get_if<std::u32string>(&value);
  return text != nullptr ? literal(*text) : std::to_string(std::get<Int>(value));
}

std::string written(Operation operation, const std::vector<std::string>& arguments) {
  if (is_arithmetic(operation)) return join(arguments, fmt::format(" {} ", operation_name(operation)));
  return fmt::format("{}({})", operation_name(operation), join(arguments, ", "));
}

std::string written(const Step& step) {
  return written(step.operation, mapped(step.arguments, [&](const StringValue& value) {
                   return is_arithmetic(step.operation) ? operand(std::get<Int>(value)) : written(value);
                 }));
}

std::string written(const StringTerm& term) {
  if (!term.operation) return written(term.constant);
  std::vector<std::string> arguments;
  for (const StringTerm& argument : term.arguments) {
    const bool is_sum = argument.operation == Operation::add || argument.operation == Operation::subtract;
    const bool binds = term.operation == Operation::multiply ||
                       (term.operation == Operation::subtract && !arguments.empty());
    arguments.push_back(is_sum && binds ? "(" + written(argument) + ")" : written(argument));
  }
  return written(*term.operation, arguments);
}

bool has_constant(const StringTerm& term, const StringValue& value) {
  if (!term.operation) return term.constant == value;
  return std::ranges::any_of(term.arguments,
                             [&](const StringTerm& argument) { return has_constant(argument, value); });
}

Grid numbered(const std::u32string& text, Phrase heading, Int base) {
  Grid grid(Grid::Heads::left);
  grid.row(heading, counting(base, std::ssize(text))).row({"字符", "character"}, {});
  for (const char32_t c : text) grid.rows.back().emplace_back(shown_letter(c));
  return grid;
}

class StringOp : public Exercise {
 public:
  explicit StringOp(const Params& params)
      : call_(read_call(params.text("expr"))),
        rules_{params.number("base"), parse_int(params.text("maxlen"))} {
    Evaluation evaluation = evaluate(call_, rules_);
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
    Text rules = tr("串的位置从 {} 开始。", "Positions count from {}.", rules_.base);
    for (std::size_t k = 0; k < meanings.size(); ++k) {
      const auto operation = static_cast<Operation>(k);
      if (uses(operation))
        rules.then(tr("{}。", "{}.", operation == Operation::index ? index_meaning() : Text(meanings.at(k))));
    }
    if (rules_.maxlen)
      rules.then(
          tr("串采用定长顺序存储，Concat 的结果只保留前 {} 个字符。",
             "Strings have fixed-length storage: Concat keeps only the first {} characters of its result.",
             *rules_.maxlen));
    const bool may_be_empty =
        steps_.back().result == StringValue(U"") || (outermost() == Operation::erase && steps_.size() > 1);
    if (may_be_empty) rules.then(tr("空串写作 {}。", "The empty string is written {}.", literal(U"")));
    statement.add(rules);
    statement.add(statement.asking(tr("求 {} 的值。", "Find the value of {}.", written(call_)),
                                   tr("{} 的值是（　）。", "What is the value of {}?", written(call_))));
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {as_answer(steps_.back().result)}; }

  void explain(Document& solution) const override {
    constexpr std::size_t longest_numbered = 40;
    solution.add(hints()[0]);
    for (const Step& step : steps_) {
      const auto& first = step.arguments.front();
      const auto* s = std::get_if<std::u32string>(&first);
      const bool by_position = s != nullptr && step.operation != Operation::concat &&
                               step.operation != Operation::replace && step.operation != Operation::compare;
      solution.say("{} = {}{}", "{} = {}{}", written(step), written(step.result), aside(step));
      if (by_position && !s->empty() && s->size() <= longest_numbered)
        solution.add(step.operation == Operation::length ? numbered(*s, {"第几个", "count"}, 1)
                                                         : numbered(*s, {"位置", "position"}, rules_.base));
    }
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    const bool positions = uses(Operation::substring) || uses(Operation::index) || uses(Operation::insert) ||
                           uses(Operation::erase);
    std::vector<Text> all{steps_.size() > 1 ? Text("从最内层算起。", "Work from the innermost call outwards.")
                                            : Text()};
    all[0].then(positions ? tr("数位置时从 {} 开始，空格也占一位。",
                               "Count positions from {}, with blanks included.", rules_.base)
                          : Text("空格也是一个字符。", "A blank is a character too."));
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
      const Evaluation evaluation = evaluate(call_, rules_, misreading);
      // One who gets stuck on a wrong idea is not caught by it.
      if (!evaluation.failed || main)
        all.push_back(
            {&method, as_answer((evaluation.failed ? steps_ : evaluation.steps).back().result), main});
    };
    const bool pieces = uses(Operation::substring) || uses(Operation::erase);
    const bool gives_string = std::holds_alternative<std::u32string>(steps_.back().result);
    const bool searches = uses(Operation::index);
    // A position that Index gives is right in either base.
    add(pieces || searches || uses(Operation::insert), *other_base(rules_.base), Misreading::other_base,
        gives_string ? !searches : outermost() == Operation::index);
    add(uses(Operation::length) || searches, blanks_uncounted, Misreading::blanks_uncounted,
        outermost() == Operation::length);
    add(searches || uses(Operation::replace), whole_words, Misreading::whole_words);
    add(searches_from_pos(), search_from_start, Misreading::pos_ignored, outermost() == Operation::index);
    add(searches_from_pos(), place_from_pos, Misreading::from_pos);
    add(uses(Operation::replace), first_only, Misreading::first_only, outermost() == Operation::replace);
    add(uses(Operation::insert), overwritten, Misreading::overwritten);
    if (outermost() == Operation::length) {
      const Int length = std::get<Int>(steps_.back().result);
      all.push_back({&end_mark_counted, as_answer(length + 1)});
      all.push_back({&quotes_counted, as_answer(length + 2)});
    }
    add(pieces, length_as_end, Misreading::length_as_end);
    add(uses(Operation::insert), insert_after, Misreading::insert_after);
    add(rules_.maxlen.has_value(), uncut, Misreading::uncut, main_mistake);
    add(rules_.maxlen.has_value(), room_for_end_mark, Misreading::cut_short);
    add(uses(Operation::compare), by_length, Misreading::by_length);
    if (uses(Operation::compare))
      all.push_back({&sign_reversed, as_answer(-std::get<Int>(steps_.back().result))});
    if (outermost() == Operation::substring) add_other_starts(all);
    if (outermost() == Operation::index && std::get<Int>(steps_.back().result) >= rules_.base) {
      const Int length = std::ssize(std::get<std::u32string>(steps_.back().arguments[1]));
      all.push_back({&end_of_match, as_answer(std::get<Int>(steps_.back().result) + length)});
    }
    if (gives_string && call_.arguments[0].operation)
      all.push_back({&outer_call_left_out, as_answer(steps_.back().arguments[0])});
    return all;
  }

  [[nodiscard]] Text remark(Int /*part*/, const Answer& given) const override {
    const Step& last = steps_.back();
    Text said = steps_.size() > 1 ? tr("最后一步是 {}。", "The last step is {}.", written(last)) : Text();
    if (std::holds_alternative<std::u32string>(last.result)) return said;
    const Rational& value = given.as<Number>().value;
    if (last.operation != Operation::index || !value.whole() || value.top() < rules_.base) {
      return said.empty() ? Text(written(last) + " = " + written(last.result)).then(aside(last)) : said;
    }
    const auto& s = std::get<std::u32string>(last.arguments[0]);
    const auto& t = std::get<std::u32string>(last.arguments[1]);
    if (value.top() - rules_.base >= std::ssize(s))
      return said.then(tr("串中没有位置 {}。", "The string has no position {}.", value.top()));
    return said.then(tr("从位置 {} 起是 {}。", "At position {} stands {}.", value.top(),
                        literal(s.substr(value.top() - rules_.base, t.size()))));
  }

  /// A position lies in the string and not before pos; a length is not negative; a piece is as long as asked.
  [[nodiscard]] bool possible(const Answer& option) const override {
    const Step& last = steps_.back();
    if (last.operation == Operation::substring)
      return std::ssize(option.as<Characters>().text) == std::get<Int>(last.arguments[2]);
    if (last.operation == Operation::length) return option.as<Number>().value.sign() >= 0;
    if (last.operation != Operation::index) return true;
    const Int position = option.as<Number>().value.top();
    const Int pos = last.arguments.size() > 2 ? std::get<Int>(last.arguments[2]) : rules_.base;
    // How long a string is that has yet to be worked out cannot be seen.
    const bool past_end = steps_.size() == 1 &&
                          position >= std::ssize(std::get<std::u32string>(last.arguments[0])) + rules_.base;
    return position == rules_.base - 1 || (position >= pos && !past_end);
  }

  [[nodiscard]] Int work() const override { return std::ssize(steps_); }

  /// The answer is not written in the question, and every step does something. No string has a blank at
  /// either end, where it would be a trap for the eye and not a test.
  [[nodiscard]] bool worth_asking() const override {
    if (outermost() != Operation::compare && has_constant(call_, steps_.back().result)) return false;
    return std::ranges::none_of(steps_, [](const Step& step) {
      const auto* text = std::get_if<std::u32string>(&step.result);
      return text != nullptr &&
             (text->starts_with(' ') || text->ends_with(' ') || step.result == step.arguments[0]);
    });
  }

 private:
  [[nodiscard]] bool uses(Operation operation) const { return contains(steps_, operation, &Step::operation); }
  [[nodiscard]] Operation outermost() const { return steps_.back().operation; }

  /// The pieces near the one that SubString takes, unless another mistake already gives them.
  void add_other_starts(std::vector<Mistake>& all) const {
    const Step& last = steps_.back();
    const auto& s = std::get<std::u32string>(last.arguments[0]);
    const Int length = std::get<Int>(last.arguments[2]);
    for (const Int off : {-3, -2, -1, 1, 2, 3}) {
      const Int start = std::get<Int>(last.arguments[1]) - rules_.base + off;
      if (start < 0 || start + length > std::ssize(s)) continue;
      const Answer piece = as_answer(s.substr(start, length));
      if (std::ranges::none_of(all, [&](const Mistake& known) { return known.answer.same(piece); }))
        all.push_back({&start_miscounted, piece});
    }
  }

  [[nodiscard]] bool searches_from_pos() const {
    return std::ranges::any_of(steps_, [](const Step& step) {
      return step.operation == Operation::index && step.arguments.size() > 2;
    });
  }

  /// It speaks of pos only if there is one, and of failing only where a search could.
  [[nodiscard]] Text index_meaning() const {
    const bool may_fail = std::ranges::any_of(steps_, [&](const Step& step) {
      return step.operation == Operation::index &&
             (&step == &steps_.back() || step.result == StringValue(rules_.base - 1));
    });
    return tr("{}{}", "{}{}",
              searches_from_pos()
                  ? Phrase{"Index(s,t,pos) 是从位置 pos 起（含该位置）t 在 s 中首次出现的位置",
                           "Index(s,t,pos) is where t first occurs in s at or after pos"}
                  : meanings.at(static_cast<std::size_t>(Operation::index)),
              may_fail ? tr("，不出现则为 {}", ", or {} if it does not", rules_.base - 1) : Text());
  }

  [[nodiscard]] Answer as_answer(const StringValue& value) const {
    if (const auto* text = std::get_if<std::u32string>(&value)) return Characters{*text};
    return Number{std::get<Int>(value),
                  uses(Operation::compare) ? Number::Style::sign : Number::Style::whole};
  }

  [[nodiscard]] Text aside(const Step& step) const {
    if (step.operation != Operation::concat && step.operation != Operation::compare) return {};
    const auto& s = std::get<std::u32string>(step.arguments[0]);
    const auto& t = std::get<std::u32string>(step.arguments[1]);
    if (step.operation == Operation::concat) {
      return rules_.maxlen && std::ssize(s + t) > *rules_.maxlen
                 ? tr("（{} 个字符截为 {} 个）", " ({} characters cut to {})", s.size() + t.size(),
                      *rules_.maxlen)
                 : Text();
    }
    const auto [left, right] = std::ranges::mismatch(s, t);
    if (left == s.end() || right == t.end())
      return {"（没有不同的字符，比较长度）", " (no character differs, so the lengths decide)"};
    return tr(
        "（第 {} 个字符首次不同：{}）", " (they first differ at character {}: {})", left - s.begin() + 1,
        fmt::format("{} {} {}", literal({&*left, 1}), *left < *right ? "<" : ">", literal({&*right, 1})));
  }

  StringTerm call_;
  StringRules rules_;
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
                      .optional = true},
                     base_parameter(),
                     {.name = "ops",
                      .about = {"出题时由外到内用哪些操作，如 Index,Replace",
                                "the operations to draw, outermost first, such as Index,Replace"},
                      .role = Role::convention,
                      .optional = true,
                      .steers_draw = true}},
      .draw = draw_string_op,
      .make = make_exercise<StringOp>,
  };
}

}  // namespace dsdrill::kinds
