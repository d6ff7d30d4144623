#include "generator/generate.hpp"

#include <algorithm>
#include <unordered_set>

#include "common/staging.hpp"
#include "generator/handout.hpp"
#include "problems/key.hpp"
#include "problems/render/html.hpp"

namespace dsdrill {
namespace {

constexpr Int papers_at_once = 128;

Set new_set(const SetOrder& order, std::uint64_t seed, Lang lang) {
  const Blueprint& blueprint = order.blueprint;
  Set set;
  set.title = blueprint.title.empty()
                  ? std::string(Phrase{"数据结构练习", "Data structures exercises"}.in(lang))
                  : blueprint.title.in(lang);
  set.lang = lang;
  set.seed = seed;
  set.scoring = blueprint.scoring;
  set.roster = order.roster;
  set.blueprint = blueprint.entries_text();
  set.id = fmt::format(
      "{:08x}",
      fingerprint(set.blueprint + blueprint.title.en + std::string(scoring_name(set.scoring)), seed) >> 32U);
  for (const Blueprint::Entry& entry : blueprint.entries)
    set.questions.insert(set.questions.end(), entry.count,
                         {std::string(entry.request.kind->name), entry.points});
  return set;
}

/// The set in the folder, if it is the one that the order describes.
Set existing_set(const SetOrder& order) {
  const auto refusal = [&](const Text& holds) {
    return InputError(tr("这里已有{}，不会覆盖。请用 -o 另选文件夹，或先删除它。",
                         "This already holds {}, which is never overwritten. "
                         "Give -o another folder, or remove it first.",
                         holds))
        .in_file(order.folder.string());
  };
  if (!fs::is_directory(order.folder) || !fs::exists(order.folder / "set.yaml"))
    throw refusal({"别的内容", "something else"});
  Set set = read_set(order.folder);
  const Set wanted = new_set(order, order.seed.value_or(set.seed), order.lang.value_or(set.lang));
  if (wanted.id != set.id || wanted.lang != set.lang || wanted.roster != set.roster) {
    throw refusal({"另一套题（蓝图、种子、语言或是否用名单不同）",
                   "another set (its blueprint, seed, language or use of a roster differs)"});
  }
  set.blueprint = wanted.blueprint;
  return set;
}

class SetWriter {
 public:
  SetWriter(const Set& set, const fs::path& folder, const fs::path& stage, bool html)
      : set_(set), folder_(folder), stage_(stage) {
    fs::create_directory(stage / "keys");
    fs::create_directory(stage / "handout");
    if (html) print_.emplace(stage / "print.html").write(html::page_start(set.title, set.lang));
  }

  /// Papers that exist already only go into print.html, and get their pages if they have none.
  void write(Int first, std::vector<Questions>& papers, bool existing) {
    std::vector<std::string> bodies(papers.size());
    parallel_for(std::ssize(papers), [&](Int k) {
      const Set::Paper& paper = set_.papers[first + k];
      const Questions questions = std::move(papers[k]);  // so that freeing it is shared out too
      if (!existing) {
        write_file(paper_file(stage_, "keys", paper.id, ".yaml"), key_text(set_, paper, questions));
        write_file(paper_file(stage_, "handout", paper.id, ".yaml"), answer_sheet(set_, paper, questions));
      }
      if (!print_) return;
      bodies[k] = paper_body(set_, paper, questions);
      if (existing && fs::exists(paper_file(folder_, "handout", paper.id, ".html"))) return;
      write_file(paper_file(stage_, "handout", paper.id, ".html"), paper_page(set_, bodies[k]));
      write_file(paper_file(stage_, "keys", paper.id, ".html"), solutions_page(set_, paper, questions));
    });
    if (print_) print_->write(join(bodies, ""));
  }

  void finish() {
    if (!print_) return;
    print_->write(html::page_end());
    print_->close();
  }

 private:
  const Set& set_;
  fs::path folder_;
  fs::path stage_;
  std::optional<OutputFile> print_;
};

/// Appends the ordered papers that the set lacks. Returns how many of its own the order does not have.
Int add_papers(Set& set, const std::vector<Set::Paper>& ordered) {
  std::unordered_set<std::string> known;
  for (const Set::Paper& paper : set.papers) known.insert(lower(paper.id));
  for (const Set::Paper& paper : ordered) {
    if (known.erase(lower(paper.id)) == 0) set.papers.push_back(paper);
  }
  return std::ssize(known);
}

}  // namespace

Generated generate_set(const SetOrder& order, const Progress& progress) {
  const bool extending = !is_vacant(order.folder);
  Generated made{extending ? existing_set(order)
                           : new_set(order, order.seed ? *order.seed : fresh_seed(),
                                     order.lang.value_or(order.usual_lang)),
                 0,
                 {}};
  Set& set = made.set;
  const Int kept = std::ssize(set.papers);
  if (const Int unlisted = add_papers(set, order.papers); unlisted > 0) {
    made.warnings.push_back(tr("已有的试卷中有 {} 份不在这次的名单中，仍然保留。",
                               "Papers that were not asked for this time are kept: {}.", unlisted));
  }
  const Int total = std::ssize(set.papers);
  made.added = total - kept;
  if (made.added == 0 && (!order.html || fs::exists(order.folder / "print.html"))) return made;

  Dealer dealer(order.blueprint, set.seed);
  std::vector<Questions> papers =
      kept == 0 ? dealer.deal(1)
                : std::vector<Questions>();  // a bad blueprint fails before any folder is made
  Staging staging(order.folder);
  SetWriter writer(set, order.folder, staging.path(), order.html);
  for (Int done = 0; done < total; papers.clear()) {
    if (done < kept) {
      papers.resize(std::min(papers_at_once, kept - done));
      parallel_for(std::ssize(papers),
                   [&](Int k) { papers[k] = read_key(order.folder, set, set.papers[done + k]).questions; });
      for (const Questions& paper : papers) dealer.remember(paper);
    }
    while (done >= kept && std::ssize(papers) < std::min(papers_at_once, total - done)) {
      for (Questions& paper : dealer.deal(total - done - std::ssize(papers)))
        papers.push_back(std::move(paper));
    }
    writer.write(done, papers, done < kept);
    done += std::ssize(papers);
    if (progress) progress(done, total);
  }
  writer.finish();
  write_file(staging.path() / "set.yaml",
             extending ? extended_set_text(order.folder, set, kept) : set_text(set));
  staging.commit(Staging::Subfolders::merge, "set.yaml");
  for (Text& warning : dealer.warnings()) made.warnings.push_back(std::move(warning));
  return made;
}

}  // namespace dsdrill
