#include "problems/kinds/own/own.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/answers/shapes/choice.hpp"
#include "problems/answers/shapes/open.hpp"
#include "problems/kinds/catalogue.hpp"
#include "problems/kinds/own/own_answer.hpp"

namespace dsdrill::kinds {
namespace {

bool looks_like_code(std::string_view line) {
  return line.starts_with("  ") || line.ends_with(';') || line.ends_with('{') || line == "}";
}

/// A teacher's text, word for word. A run of lines that is fenced, or looks like code, keeps its indents.
void add_own_text(Document& document, std::string_view text) {
  const std::vector<std::string_view> lines = split(text, '\n');
  bool fenced = false;
  Listing listing;
  const auto end_listing = [&] {
    if (!listing.lines.empty()) document.add(std::exchange(listing, {}));
  };
  for (const std::string_view line : lines) {
    if (is_code_fence(line)) {
      fenced = !fenced;
      end_listing();
    } else if (fenced || (lines.size() > 1 && looks_like_code(line))) {
      listing.lines.emplace_back(std::string(line));
    } else if (!line.empty()) {
      end_listing();
      document.add(Text(std::string(line)));
    }
  }
  end_listing();
}

/// Without the "A. " and "B. " that come along from a word processor, if every option has its own.
std::vector<std::string> unlettered(const std::vector<std::string_view>& options) {
  std::vector<std::string> bare;
  for (const std::string_view option : options) {
    const std::u32string text = to_u32(option);
    const auto letter = static_cast<char32_t>('A' + bare.size());
    if (text.size() < 3 || fold(text[0]) != letter || !(is_among(fold(text[1]), U".)") || text[1] == U'、'))
      return mapped<std::string>(options, std::identity());
    bare.emplace_back(trim(to_utf8(text.substr(2))));
  }
  return bare;
}

class OwnQuestion : public Exercise {
 public:
  explicit OwnQuestion(const Params& params)
      : text_(params.text("text")), solution_(params.text("solution")) {
    if (params.has("options")) {
      offer(unlettered(split(params.text("options"), '\n')), params.text("answer"));
    } else if (params.has("answer")) {
      read_key(params.text("answer"), params.text("read-as"));
    }
  }

  void state(Document& statement) const override { add_own_text(statement, text_); }
  [[nodiscard]] std::vector<Answer> answers() const override { return {key_}; }
  void explain(Document& solution) const override { add_own_text(solution, solution_); }
  [[nodiscard]] std::vector<Text> hints() const override { return {}; }
  [[nodiscard]] std::vector<Mistake> mistakes() const override { return {}; }
  [[nodiscard]] std::vector<Text> own_options() const override { return options_; }

 private:
  void offer(const std::vector<std::string>& options, const std::string& answer) {
    const Int count = std::ssize(options);
    const auto is_alone = [&](const std::string& option) {
      return !option.empty() && std::ranges::count(options, option) == 1;
    };
    if (count < 2 || count > most_options || !std::ranges::all_of(options, is_alone)) {
      throw ParameterError(
          "options",
          tr("options 应列出 2 到 {} 个不同的选项，如 [甲, 乙, 丙, 丁]。",
             "options must list from 2 to {} different options, as in [a, b, c, d].", most_options));
    }
    options_ = mapped<Text>(options, std::identity());
    const Int spelled_out = std::ranges::find(options, answer) - options.begin();
    const auto letter = read_answer(Choice{0, count}, answer).answer;
    // Among the options [b, a], the answer a is the second and A is the first.
    const bool capital = answer.size() == 1 && answer != lower(answer);
    if (letter && (capital || spelled_out == count)) {
      key_ = *letter;
    } else if (spelled_out < count) {
      key_ = Choice{spelled_out, count};
    } else {
      throw ParameterError(
          "answer", tr("有 options 时，answer 应是 A 到 {} 中的一个字母。",
                       "With options, answer must be one letter from A to {}.", Choice{count - 1}.letter()));
    }
  }

  void read_key(const std::string& answer, std::string_view shape) {
    const auto key = own_answer(answer, shape.empty() ? shape_by_looks(answer) : shape);
    if (!key) {
      throw ParameterError(
          "answer",
          tr("无法把 answer“{}”读成可以自动评分的答案。请检查它和 read-as；要人工评阅，请把它写在 solution 中。",
             "The answer '{}' cannot be read as one to mark by. Check it and any read-as; "
             "to mark by hand, give it as the solution.",
             excerpt(answer)));
    }
    key_ = *key;
    if (key_.layout() == Layout::pick) options_ = {{"对", "True"}, {"错", "False"}};
  }

  std::string text_;
  std::string solution_;
  std::vector<Text> options_;
  Answer key_ = OpenAnswer{};
};

/// The key then records the shape, which a later release might guess otherwise.
void settle_shape(Draw& draw) {
  if (draw.pinned("answer") && !draw.pinned("options"))
    draw.text("read-as", std::string(shape_by_looks(draw.params.text("answer"))));
}

/// Those that students do not see are for display: they make no other question.
constexpr Parameter own_parameter(std::string_view name, Phrase about, Parameter::Role role,
                                  bool optional = true) {
  return {.name = name, .about = about, .role = role, .optional = optional, .list_separator = "\n"};
}

}  // namespace
}  // namespace dsdrill::kinds

namespace dsdrill {

const Kind& own_kind() {
  using kinds::own_parameter;
  using Role = Parameter::Role;
  static const Topic topic{"own", {"自编题", "the teacher's own"}, Chapter::both, {}};
  static const Kind kind{.name = "own",
                         .title = {"教师自编的题", "a question of the teacher's own"},
                         .levels = {},
                         .parameters = {own_parameter("text", {"题目", "the question"}, Role::content, false),
                                        own_parameter("options", {"选项", "its options"}, Role::content),
                                        own_parameter("answer", {"答案", "its answer"}, Role::display),
                                        {.name = "read-as",
                                         .about = {"答案的形式", "the shape of the answer"},
                                         .role = Role::display,
                                         .words = kinds::own_shapes,
                                         .optional = true},
                                        own_parameter("solution", {"解析", "its solution"}, Role::display)},
                         .draw = kinds::settle_shape,
                         .make = make_exercise<kinds::OwnQuestion>,
                         .has_choice_form = false,
                         .topic = &topic};
  return kind;
}

const Kind& stored_kind(std::string_view name) {
  return name == own_kind().name ? own_kind() : find_kind(name);
}

}  // namespace dsdrill
