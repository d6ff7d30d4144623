#include "problems/set/key.hpp"

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "common/yaml/yaml_mend.hpp"
#include "problems/answers/shapes/choice.hpp"
#include "problems/kinds/catalogue.hpp"
#include "problems/marking/part_reading.hpp"

namespace dsdrill {
namespace {

void add_list(std::string& text, std::string_view name, const std::vector<std::string>& items) {
  text.append("    ").append(name).append(": [");
  for (const std::string& item : items)
    text.append(&item == items.data() ? "" : ", ").append(yaml_quoted(item));
  text += "]\n";
}

std::vector<std::string> texts_of(const Yaml& value) {
  if (value.type == Yaml::Type::scalar) return {value.text};
  return mapped(value.list(), &Yaml::flattened);
}

Question read_question(const Yaml& entry) {
  try {
    const Kind& kind = find_kind(entry.at("kind").scalar());
    Params params(kind.parameters);
    for (const Yaml& param : entry.at("params").items) params.pin(param.key, param.scalar());
    return {kind, std::move(params)};
  } catch (const InputError& error) {
    throw error.at_line(entry.line);
  }
}

/// Puts the key's answers in force. Returns the core library's, spelled, where they differ.
std::optional<std::string> apply_answers(Question& question, const Yaml& entry) {
  bool agrees = true;
  if (const Yaml* choices = entry.find("choices"); choices != nullptr && !question.is_choice()) {
    if (std::ssize(choices->items) != option_count)
      throw InputError({"choices 应有四项。", "choices must have four entries."}, choices->line);
    agrees = question.offer(texts_of(*choices));
  }
  const Yaml& answer = entry.at("answer");
  const std::vector<std::string> written = texts_of(answer);
  if (std::ssize(written) != question.parts()) {
    throw InputError(tr("answer 应有 {} 项，每项用引号括起来。",
                        "answer must have one quoted entry for each part: {}.", question.parts()),
                     answer.line);
  }
  std::vector<std::string> computed;
  for (Int part = 0; part < question.parts(); ++part) {
    computed.push_back((agrees ? question.key[part] : question.computed[part]).spell());
    if (agrees && written[part] == computed.back()) continue;
    Reading reading = read_part(question, part, written[part]);
    if (!reading.answer)
      throw InputError(
          tr("无法识别 answer。", "The answer cannot be read.").then(reading.fault).then(question.form(part)),
          answer.line);
    if (agrees && question.key[part].same(*reading.answer)) continue;
    question.key[part] = std::move(*reading.answer);
    question.key_edited = true;
  }
  return question.key_edited ? std::optional(join(computed, "; ")) : std::nullopt;
}

}  // namespace

std::string questions_check(const Questions& questions) {
  std::uint64_t hash = 0;
  for (const Question& question : questions) {
    hash = fingerprint(question.kind->name, hash);
    // A sum, and without fallbacks, so that a kind may gain parameters and reorder them.
    question.params.for_each([&](const Parameter& parameter, const std::string& value) {
      if (value != parameter.fallback) hash += fingerprint(value, fingerprint(parameter.name));
    });
    for (const std::string& option : question.options) hash = fingerprint(option, hash);
  }
  return fmt::format("{:08x}", mix(hash) >> 32U);
}

void require_own_questions(const Set& set, const Key& key, std::string_view sheet_set,
                           std::string_view sheet_check) {
  const std::string check = as_keyword(sheet_check);
  if (check.empty()) {
    // A format 1 id does not depend on the roster, so an older paper of this student may have had it too.
    if (set.format > 1 || key.check.empty() || sheet_set.empty()) return;
    throw InputError(
        {"这名学生的试卷是后来加入的，答题卡上有 check 一行，而这一份没有，可能答的是另一份试卷。"
         "请核对题目；若相同，删去 set 一行后重新评分。",
         "This student's paper was added later and has a 'check:' line, which this sheet lacks, so "
         "it may answer other questions. If they are the same, remove its 'set:' line and grade again."});
  }
  if (check == key.check || check == questions_check(key.questions)) return;
  throw InputError(tr("这份答题卡答的不是这份试卷的题目（check {}）。请用发给学生的那一套题评分。",
                      "This sheet answers other questions than this paper has (check {}). "
                      "Grade it with the set that it was handed out from.",
                      excerpt(sheet_check)));
}

Key parse_key(std::string_view text, const Set& set, const std::string& file) {
  Yaml root;
  try {
    root = parse_yaml(text);
  } catch (const InputError&) {
    root = parse_yaml(mend_yaml(text));
  }
  require_known_format(root);
  const Yaml& entries = root.at("questions");
  if (root.at("set").scalar() != set.id || entries.list().size() != set.questions.size()) {
    throw InputError(
        {"这份答案与 set.yaml 不符：它属于另一套题，或题数不同。",
         "This key does not fit set.yaml: it is of another set, or has another number of questions."});
  }
  Key key;
  key.check = root.scalar_or("check", "");
  key.questions.reserve(entries.items.size());
  for (const Yaml& entry : entries.items) {
    key.questions.push_back(read_question(entry));
    if (const auto computed = apply_answers(key.questions.back(), entry)) {
      key.warnings.push_back(
          about_file(file,
                     tr("q{} 的答案与算出的结果（{}）不同，按文件中的答案评分。",
                        "The answer to q{} differs from the computed one ({}). The key's is used.",
                        key.questions.size(), excerpt(*computed)),
                     entry.at("answer").line));
    }
  }
  return key;
}

std::string key_text(const Set& set, const Set::Paper& paper, const Questions& questions) {
  std::string text = fmt::format("format: {}\nset: \"{}\"\npaper: {}\ncheck: \"{}\"\nquestions:\n",
                                 set_format, set.id, yaml_quoted(paper.id), questions_check(questions));
  text.reserve(questions.size() * 200);
  Int number = 0;
  for (const Question& question : questions) {
    text.append("  - id: q")
        .append(std::to_string(++number))
        .append("\n    kind: ")
        .append(question.kind->name)
        .append("\n    params: {");
    question.params.for_each([&](const Parameter& parameter, const std::string& value) {
      text.append(text.back() == '{' ? "" : ", ")
          .append(parameter.name)
          .append(": ")
          .append(yaml_quoted(value));
    });
    text += "}\n";
    std::vector<std::string> choices = question.options;
    for (const Text& option : question.exercise->own_options()) choices.push_back(option.in(set.lang));
    if (!choices.empty()) add_list(text, "choices", choices);
    add_list(text, "answer", mapped(question.key, &Answer::spell));
  }
  return text;
}

}  // namespace dsdrill
