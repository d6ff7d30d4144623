#include <map>
#include <mutex>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "common/text/unknown_name.hpp"
#include "problems/answers/shapes/code_piece.hpp"
#include "problems/kinds/code/listings.hpp"
#include "problems/kinds/conventions.hpp"

namespace dsdrill::kinds {
namespace {

std::string in_base(std::string_view text, Int base) {
  constexpr std::string_view open = "‹";
  constexpr std::string_view close = "›";
  std::string chosen;
  for (std::size_t start = text.find(open); start != absent; start = text.find(open)) {
    const std::size_t end = text.find(close);
    chosen.append(text.substr(0, start))
        .append(split(text.substr(start + open.size(), end - start - open.size()), '|')[base]);
    text.remove_prefix(end + close.size());
  }
  return chosen.append(text);
}

Text in_base(Phrase phrase, Int base) { return {in_base(phrase.zh, base), in_base(phrase.en, base)}; }

std::vector<const CodeAlgorithm*> algorithms_of(std::string_view chapter) {
  std::vector<const CodeAlgorithm*> all;
  for (const auto* group : {&matching_listings(), &string_listings(), &matrix_listings()}) {
    if (chapter == (group == &matrix_listings() ? "strings" : "arrays")) continue;
    for (const CodeAlgorithm& algorithm : *group) all.push_back(&algorithm);
  }
  return all;
}

const CodeAlgorithm& algorithm_in(const Params& params) {
  const std::vector<const CodeAlgorithm*> all = algorithms_of("");
  return **std::ranges::find(all, params.text("algorithm"), &CodeAlgorithm::name);
}

const Blank& blank_in(const Params& params) {
  const std::vector<Blank>& blanks = algorithm_in(params).blanks;
  const auto found = std::ranges::find(blanks, params.text("blank"), &Blank::name);
  if (found != blanks.end()) return *found;
  throw ParameterError("blank", unknown_name({"空位", "blank"}, params.text("blank"),
                                             mapped<std::string>(blanks, &Blank::name)));
}

/// The same text is shown and run.
std::string listing_without(const CodeAlgorithm& algorithm, const Blank& left_out, Int base) {
  std::string listing(algorithm.listing);
  for (const Blank& blank : algorithm.blanks)
    listing = replace_all(listing, fmt::format("@{}", blank.name),
                          &blank == &left_out ? c::blank_mark : blank.piece);
  return in_base(listing, base);
}

/// Made on first use, and kept.
template <class Value, class Key, class Make>
const Value& once(const Key& key, const Make& make) {
  static std::mutex guard;
  static std::map<Key, Value> made;
  const std::scoped_lock lock(guard);
  const auto found = made.find(key);
  return found != made.end() ? found->second : made.emplace(key, make()).first->second;
}

const c::Gap& gap_of(const CodeAlgorithm& algorithm, const Blank& blank, Int base) {
  return once<c::Gap>(std::pair(&blank, base), [&] {
    const std::string listing = listing_without(algorithm, blank, base);
    const auto trials = [&algorithm, base]() -> const std::vector<c::Trial>& {
      return once<std::vector<c::Trial>>(std::pair(&algorithm, base), [&] { return algorithm.trials(base); });
    };
    return c::Gap{listing, c::read_function(listing), trials, algorithm.result};
  });
}

class CodeBlank : public Exercise {
 public:
  explicit CodeBlank(const Params& params)
      : algorithm_(algorithm_in(params)),
        blank_(blank_in(params)),
        base_(params.number("base")),
        gap_(gap_of(algorithm_, blank_, base_)) {}

  void state(Document& statement) const override {
    const Text counting =
        has_part(gap_.listing, "SString")
            ? tr("位置从 {0} 开始：串 S 的字符存放在 S.ch[{0}] 起的单元中，S.length 是串长。",
                 "Positions count from {0}: a string S has its characters from S.ch[{0}] on, and S.length is its length.",
                 base_)
            : (has_part(gap_.listing, "data")
                   ? tr("行号、列号和 data 的下标都从 {} 开始。",
                        "Rows, columns and the indices of data count from {}.", base_)
                   : tr("行号和列号从 {} 开始。", "Rows and columns count from {}.", base_));
    statement.add(
        in_base(algorithm_.purpose, base_)
            .then(counting)
            .then(statement.asking({"请在横线处填入表达式。", "Fill in the blank."},
                                   {"横线处应填（　）。", "Which of these belongs in the blank?"})));
    statement.add(Listing{
        mapped<Text>(split(gap_.listing, '\n'), [](std::string_view line) { return std::string(line); })});
  }

  [[nodiscard]] std::vector<Answer> answers() const override { return {piece(blank_.piece, base_)}; }

  void explain(Document& solution) const override {
    solution.add(in_base(blank_.reason, base_));
    const std::vector<std::string_view> lines = split(gap_.listing, '\n');
    const auto line =
        std::ranges::find_if(lines, [](std::string_view text) { return has_part(text, c::blank_mark); });
    solution.add(Listing{{replace_all(trim(*line), c::blank_mark, piece(blank_.piece, base_).text)}});
  }

  [[nodiscard]] std::vector<Text> hints() const override {
    return {in_base(blank_.hint, base_),
            {"取一个很小的例子，照着程序逐步执行，看这里需要什么值。",
             "Follow the listing by hand on a very small example, and see what value is needed here."}};
  }

  [[nodiscard]] std::vector<Mistake> mistakes() const override {
    std::vector<Mistake> all;
    for (const auto& [text, method] : blank_.wrong) all.push_back({method, piece(text, base_)});
    all.insert(all.begin(), {other_base(base_), piece(blank_.piece, 1 - base_)});
    return all;
  }

 private:
  [[nodiscard]] CodePiece piece(std::string_view text, Int base) const {
    return {&gap_, in_base(text, base)};
  }

  const CodeAlgorithm& algorithm_;
  const Blank& blank_;
  Int base_;
  const c::Gap& gap_;
};

void draw_code_blank(Draw& draw) {
  draw.base();
  std::vector<std::pair<const CodeAlgorithm*, const Blank*>> fitting;
  for (const CodeAlgorithm* algorithm :
       algorithms_of(draw.pinned("algorithm") ? "" : draw.params.text("chapter"))) {
    for (const Blank& blank : algorithm->blanks) {
      const auto allows = [&](std::string_view name, std::string_view value) {
        return !draw.pinned(name) || draw.params.is(name, value);
      };
      if (allows("algorithm", algorithm->name) && allows("blank", blank.name))
        fitting.emplace_back(algorithm, &blank);
    }
  }
  if (fitting.empty()) {  // the question will say which blanks there are
    draw.word("algorithm");
    return;
  }
  const auto is_of_another_level = [&](const auto& found) { return found.second->level != draw.difficulty; };
  if (!std::ranges::all_of(fitting, is_of_another_level)) std::erase_if(fitting, is_of_another_level);
  const auto [algorithm, blank] = draw.random.pick(fitting);
  draw.text("algorithm", std::string(algorithm->name));
  draw.text("blank", std::string(blank->name));
}

}  // namespace

Kind code_blank() {
  return {
      .name = "code-blank",
      .title = {"算法填空", "an algorithm with a blank"},
      .levels =
          {"易：朴素匹配和简单的串操作；中：回退、边界和下标公式；难：nextval、插入和快速转置",
           "easy: brute force and simple string operations; medium: going back, bounds and index formulas; "
           "hard: nextval, insertion and fast transpose"},
      .parameters =
          {{.name = "algorithm",
            .about = {"算法", "the algorithm"},
            .role = Role::subject,
            .words =
                "brute-force kmp next nextval index substring concat insert compare packed tridiagonal fast-transpose"},
           base_parameter(),
           {"blank",
            {"留空的位置，如 back、found、fall、same",
             "the place left blank, such as back, found, fall or same"}},
           {.name = "chapter",
            .about = {"只从这一章抽题", "draw from this chapter only"},
            .role = Role::display,
            .words = "strings arrays",
            .optional = true}},
      .draw = draw_code_blank,
      .make = make_exercise<CodeBlank>,
      .takes_data = false,
  };
}

}  // namespace dsdrill::kinds
