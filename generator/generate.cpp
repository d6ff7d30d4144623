#include "generator/generate.hpp"

#include <algorithm>
#include <unordered_map>

#include "common/lists.hpp"
#include "common/system/platform.hpp"
#include "common/system/staging.hpp"
#include "common/text/unicode.hpp"
#include "generator/output/set_writer.hpp"
#include "generator/supply.hpp"
#include "problems/store/set_folder.hpp"

namespace dsdrill {
namespace {

/// A lock inside a set, and beside a folder that is none yet, since that is put in place as a whole.
std::shared_ptr<void> hold_folder(const SetOrder& order) {
  fs::path folder = fs::weakly_canonical(fs::absolute(order.folder));
  if (!folder.has_filename()) folder = folder.parent_path();
  std::shared_ptr<void> held;
  if (!fs::exists(folder / "set.yaml")) {
    // A trial paper, so that a bad blueprint fails before any folder is made.
    if (!fs::exists(folder.parent_path())) deal_paper(order.blueprint, order.seed.value_or(0));
    fs::create_directories(folder.parent_path());
    try {
      held = platform::lock(folder.parent_path() / ("." + folder.filename().string() + ".dsdrill-lock"));
    } catch (const fs::filesystem_error&) {
      if (!fs::is_directory(folder)) throw;  // else it may be the only place that can be written
    }
  }
  if (fs::exists(folder / "set.yaml")) held = platform::lock(folder / ".dsdrill-lock");
  stop_if_interrupted();
  return held;
}

/// Appends the ordered papers that the set lacks. Returns warnings about those that it has.
std::vector<Text> add_papers(Set& set, const std::vector<Set::Paper>& ordered) {
  std::unordered_map<std::string, std::string> names;
  for (const Set::Paper& paper : set.papers) names[lower(paper.id)] = paper.name;
  std::vector<std::string> renamed;
  for (const Set::Paper& paper : ordered) {
    if (const auto known = names.extract(lower(paper.id))) {
      if (!paper.name.empty() && known.mapped() != paper.name) renamed.push_back(paper.label());
      continue;
    }
    const Int turn = std::ssize(set.papers);
    set.papers.push_back(paper);
    if (set.versions > 0) set.papers.back().version = Choice{turn % set.versions}.spell();
  }
  std::vector<Text> warnings;
  if (!names.empty()) {
    warnings.push_back(tr("已有的试卷中有 {} 份不在这次的名单中，仍然保留。",
                          "Papers that were not asked for this time are kept: {}.", names.size()));
  }
  if (!renamed.empty()) {
    warnings.push_back(
        tr("这些学号已有试卷，但姓名不同：{}。试卷不变；姓名可在 set.yaml 中修改。",
           "These ids have a paper already, under another name: {}. It stays; edit the name in set.yaml.",
           excerpt(join(renamed, ", "), 200)));
  }
  return warnings;
}

std::vector<Questions> stored_papers(const fs::path& folder, const Set& set, Int first, Int count) {
  std::vector<Questions> papers(count);
  parallel_for(count, [&](Int k) { papers[k] = read_key(folder, set, set.papers[first + k]).questions; });
  return papers;
}

/// Writes all that the folder lacks, its first `kept` papers being there. Returns the dealer's warnings.
std::vector<Text> write_set(const SetOrder& order, Set& set, const Blueprint& blueprint, Int kept,
                            const Progress& progress) {
  Supply supply(blueprint, set, kept);
  // Twelve digits, where format 1 had eight.
  if (set.id.empty()) set.id = fmt::format("{:012x}", fingerprint(set.origin, supply.digest()) >> 16U);

  Staging staging(order.folder);
  SetWriter writer(set, order.folder, staging.path(), order.html);
  const Int total = std::ssize(set.papers);
  for (Int done = 0; done < total;) {
    const Int count = std::min<Int>(Dealer::batch_size, (done < kept ? kept : total) - done);
    if (done < kept) {
      std::vector<Questions> papers = stored_papers(order.folder, set, done, count);
      for (Int k = 0; k < count; ++k) supply.remember(set.papers[done + k], papers[k]);
      writer.write(std::move(papers), SetWriter::Papers::existing);
    } else {
      writer.write(mapped(counting(done, count), [&](Int paper) { return supply.take(paper); }),
                   SetWriter::Papers::fresh);
    }
    done += count;
    if (progress) progress(done, total);
  }
  writer.finish();
  write_file(staging.path() / "set.yaml",
             kept > 0 ? extended_set_text(stored_set_text(order.folder), set, kept) : set_text(set));
  staging.commit("set.yaml");
  return supply.warnings();
}

}  // namespace

Generated generate_set(const SetOrder& order, const Progress& progress) {
  const std::shared_ptr<void> held = hold_folder(order);
  OpenedSet opened = open_set(order);
  Generated made{.set = std::move(opened.set), .added = 0, .warnings = {}};
  Set& set = made.set;
  const Int kept = std::ssize(set.papers);
  made.warnings = add_papers(set, order.papers);
  made.added = std::ssize(set.papers) - kept;
  const bool has_print = fs::exists(order.folder / "print.html");
  const auto paged = [&](const Set::Paper& paper) { return has_pages(order.folder, paper); };
  const auto has_all_pages = [&] {
    return has_print && fs::exists(order.folder / "answers.html") && std::ranges::all_of(set.papers, paged);
  };
  if (made.added > 0 || (order.html && !has_all_pages()))
    append(made.warnings, write_set(order, set, opened.blueprint, kept, progress));
  if (made.added > 0 && has_print && !order.html) {
    made.warnings.emplace_back(
        Phrase{"print.html 中没有新增的试卷。去掉 --no-html 再运行一次即可补上。",
               "print.html lacks the new papers. Run this again without --no-html to add them."});
  }
  return made;
}

}  // namespace dsdrill
