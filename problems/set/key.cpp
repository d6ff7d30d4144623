#include "problems/set/key.hpp"

#include <array>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "common/yaml/yaml_mend.hpp"
#include "problems/answers/shapes/choice.hpp"
#include "problems/kinds/own/own.hpp"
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
    const Kind& kind = stored_kind(entry.at("kind").scalar());
    Params params(kind.parameters);
    for (const Yaml& param : entry.at("params").items) params.pin(param.key, param.scalar());
    return {kind, std::move(params)};
  } catch (const InputError& error) {
    throw error.at_line(entry.line);
  }
}

/// An answer that a teacher typed into a key.
Answer typed_answer(const Question& question, Int part, const std::string& text, const Yaml& place) {
  Reading reading = read_part(question, part, text);
  if (reading.answer) return std::move(*reading.answer);
  throw InputError(
      tr("无法识别 {}。", "'{}' cannot be read.", place.key).then(reading.fault).then(question.form(part)),
      place.line);
}

/// "accept", or for the second of several parts "accept-b".
std::string accept_key(const Question& question, Int part) {
  return question.parts() == 1 ? "accept" : fmt::format("accept-{}", static_cast<char>('a' + part));
}

/// Takes the answers that the teacher accepts as well, and says so. Nothing typed into the entry goes unseen.
std::vector<Text> apply_accepted(Question& question, const Yaml& entry, Int number, const std::string& file) {
  constexpr std::array<std::string_view, 5> written{"id", "kind", "params", "choices", "answer"};
  std::vector<Text> warnings;
  for (const Yaml& value : entry.items) {
    if (contains(written, value.key)) continue;
    const auto keys =
        mapped(counting(0, question.parts()), [&](Int part) { return accept_key(question, part); });
    const Int part = std::ranges::find(keys, value.key) - keys.begin();
    if (part == question.parts()) {
      warnings.push_back(about_file(file,
                                    tr("“{}”未被使用。要另外接受一个答案，请写 {}。",
                                       "'{}' is not used. To accept another answer as well, write {}.",
                                       excerpt(value.key), join(keys, ", ")),
                                    value.line));
      continue;
    }
    for (const std::string& text : texts_of(value)) {
      question.also_accepted.push_back({part, typed_answer(question, part, text, value)});
      warnings.push_back(
          about_file(file,
                     tr("{} 另外接受答案 {}。", "{} accepts {} as well.", question.slot(number, part),
                        excerpt(question.also_accepted.back().answer.spell())),
                     value.line));
    }
  }
  return warnings;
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
    Answer typed = typed_answer(question, part, written[part], answer);
    if (agrees && question.key[part].same(typed)) continue;
    question.key[part] = std::move(typed);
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
      // A student could try each answer of an own question against the check.
      const bool secret = is_own(*question.kind) && parameter.role == Parameter::Role::display;
      if (!secret && value != parameter.fallback) hash += fingerprint(value, fingerprint(parameter.name));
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
      key.warnings.push_back(about_file(
          file,
          tr("q{} 的答案与算出的结果（{}）不同，按文件中的答案评分。两个都要算对，请把新答案写在 accept 中。",
             "The answer to q{} differs from the computed one ({}). The key's is used. "
             "To take both, put yours under accept.",
             key.questions.size(), excerpt(*computed)),
          entry.at("answer").line));
    }
    append(key.warnings, apply_accepted(key.questions.back(), entry, std::ssize(key.questions), file));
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
    for (Int part = 0; part < question.parts(); ++part) {
      std::vector<std::string> accepted;
      for (const Question::Accepted& other : question.also_accepted) {
        if (other.part == part) accepted.push_back(other.answer.spell());
      }
      if (!accepted.empty()) add_list(text, accept_key(question, part), accepted);
    }
  }
  return text;
}

}  // namespace dsdrill
