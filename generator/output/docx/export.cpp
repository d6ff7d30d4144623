#include "generator/output/docx/export.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "common/system/staging.hpp"
#include "generator/output/docx/papers.hpp"
#include "generator/output/seal.hpp"
#include "problems/set/key.hpp"

namespace dsdrill {
namespace {

struct DistinctPaper {
  Set::Paper paper;
  const Questions* questions;
  std::string file_name;  ///< after "paper-" or "key-"
};

/// Differs where a teacher has edited a question or an answer.
std::string content_of(const Questions& questions) {
  std::string content = questions_check(questions);
  for (const Question& question : questions) {
    for (Int part = 0; part < question.parts(); ++part) content += question.shown_key(part).en + '\n';
  }
  return content;
}

/// A student whose key differs from that of their version gets files of their own.
std::vector<DistinctPaper> distinct_papers(const WholeSet& whole) {
  std::vector<DistinctPaper> all;
  std::map<std::string, std::map<std::string, Int>> holders;
  for (std::size_t k = 0; k < whole.papers.size(); ++k) {
    const std::string& version = whole.set.papers[k].version;
    if (!version.empty()) ++holders[version][content_of(whole.papers[k])];
  }
  std::set<std::string> versions_done;
  std::set<std::string> names;
  for (std::size_t k = 0; k < whole.papers.size(); ++k) {
    Set::Paper paper = whole.set.papers[k];
    if (!paper.version.empty()) {
      const auto commonest =
          std::ranges::max_element(holders[paper.version], {}, [](const auto& held) { return held.second; });
      if (commonest->first == content_of(whole.papers[k])) {
        if (!versions_done.insert(paper.version).second) continue;
        paper = {.id = "", .version = paper.version};
      }
    }
    const std::string stem = safe_file_name(paper.id.empty() ? paper.version : paper.id);
    std::string name = stem;
    for (Int copy = 2; !names.insert(lower(name)).second; ++copy) name = fmt::format("{}-{}", stem, copy);
    all.push_back({std::move(paper), &whole.papers[k], name + ".docx"});
  }
  return all;
}

}  // namespace

Exported export_docx(const WholeSet& whole, Lang lang, const fs::path& folder) {
  if (fs::exists(folder) && !fs::is_directory(folder)) {
    throw InputError({"这是一个文件，不会覆盖。导出 Word 时请用 -o 给出文件夹。",
                      "This is a file, and is never overwritten. For Word, give -o a folder."})
        .in_file(folder.generic_string());
  }
  const std::vector<DistinctPaper> papers = distinct_papers(whole);
  for (const DistinctPaper& one : papers) {
    require_replaceable(folder / ("paper-" + one.file_name));
    require_replaceable(folder / ("key-" + one.file_name));
  }
  Staging staging(folder);
  const auto write = [&](const std::string& name, const std::string& bytes) {
    write_file(staging.path() / name, bytes);
    seal(staging.path() / name, Container::zip);
  };
  parallel_for(std::ssize(papers), [&](Int k) {
    const DistinctPaper& one = papers[k];
    write("paper-" + one.file_name, docx::paper_file(whole.set, one.paper, *one.questions, lang));
    write("key-" + one.file_name, docx::key_file(whole.set, one.paper, *one.questions, lang));
  });
  staging.commit();
  return {std::ssize(papers)};
}

}  // namespace dsdrill
