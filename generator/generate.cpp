#include "generator/generate.hpp"

#include <algorithm>
#include <unordered_set>

#include "common/lists.hpp"
#include "common/system/staging.hpp"
#include "generator/dealer.hpp"
#include "generator/output/set_writer.hpp"
#include "problems/set/key.hpp"
#include "problems/store/set_folder.hpp"

namespace dsdrill {
namespace {

constexpr Int papers_at_once = 2 * Dealer::batch_size;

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
  set.origin = set.id;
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

/// Appends the ordered papers that the set lacks. Returns how many of its own the order does not have.
Int add_papers(Set& set, const std::vector<Set::Paper>& ordered) {
  std::unordered_set<std::string> known;
  for (const Set::Paper& paper : set.papers) known.insert(lower(paper.id));
  for (const Set::Paper& paper : ordered) {
    if (known.erase(lower(paper.id)) == 0) set.papers.push_back(paper);
  }
  return std::ssize(known);
}

std::vector<Questions> stored_papers(const fs::path& folder, const Set& set, Int first, Int count) {
  std::vector<Questions> papers(count);
  parallel_for(count, [&](Int k) { papers[k] = read_key(folder, set, set.papers[first + k]).questions; });
  return papers;
}

/// Writes all that the folder lacks, its first `kept` papers being there. Returns the dealer's warnings.
std::vector<Text> write_set(const SetOrder& order, const Set& set, Int kept, const Progress& progress) {
  // A trial paper, so that a bad blueprint fails before any folder is made.
  if (kept == 0) Dealer(order.blueprint, set.seed).deal(1);

  Dealer dealer(order.blueprint, set.seed);
  Staging staging(order.folder);
  SetWriter writer(set, order.folder, staging.path(), order.html);
  const Int total = std::ssize(set.papers);
  for (Int done = 0; done < total;) {
    const Int end = std::min(done - done % papers_at_once + papers_at_once, done < kept ? kept : total);
    if (done < kept) {
      std::vector<Questions> papers = stored_papers(order.folder, set, done, end - done);
      for (const Questions& paper : papers) dealer.remember(paper);
      writer.write(std::move(papers), SetWriter::Papers::existing);
    } else {
      writer.write(dealer.deal(end - done), SetWriter::Papers::fresh);
    }
    done = end;
    if (progress) progress(done, total);
  }
  writer.finish();
  write_file(staging.path() / "set.yaml",
             kept > 0 ? extended_set_text(stored_set_text(order.folder), set, kept) : set_text(set));
  staging.commit(Staging::Subfolders::merge, "set.yaml");
  return dealer.warnings();
}

}  // namespace

Generated generate_set(const SetOrder& order, const Progress& progress) {
  Generated made;
  made.set = is_vacant(order.folder) ? new_set(order, order.seed ? *order.seed : fresh_seed(),
                                               order.lang.value_or(order.usual_lang))
                                     : existing_set(order);
  Set& set = made.set;
  const Int kept = std::ssize(set.papers);
  if (const Int unlisted = add_papers(set, order.papers); unlisted > 0) {
    made.warnings.push_back(tr("已有的试卷中有 {} 份不在这次的名单中，仍然保留。",
                               "Papers that were not asked for this time are kept: {}.", unlisted));
  }
  made.added = std::ssize(set.papers) - kept;
  const bool has_print = fs::exists(order.folder / "print.html");
  const auto paged = [&](const Set::Paper& paper) { return has_pages(order.folder, paper); };
  if (made.added > 0 || (order.html && !(has_print && std::ranges::all_of(set.papers, paged))))
    append(made.warnings, write_set(order, set, kept, progress));
  if (made.added > 0 && has_print && !order.html) {
    made.warnings.emplace_back(
        Phrase{"print.html 中没有新增的试卷。去掉 --no-html 再运行一次即可补上。",
               "print.html lacks the new papers. Run this again without --no-html to add them."});
  }
  return made;
}

}  // namespace dsdrill
