#include "generator/output/exported.hpp"

#include "common/lists.hpp"
#include "problems/drawing/drawing.hpp"
#include "problems/store/set_folder.hpp"

namespace dsdrill {

WholeSet::WholeSet(const fs::path& folder, Set stored, const Progress& progress) : set(std::move(stored)) {
  std::vector<Key> keys(set.papers.size());
  parallel_for(std::ssize(keys), [&](Int k) { keys[k] = read_key(folder, set, set.papers[k]); }, progress);
  for (Key& key : keys) {
    papers.push_back(std::move(key.questions));
    append(warnings, std::move(key.warnings));
  }
}

std::vector<const Question*> WholeSet::variants(Int index) const {
  std::vector<const Question*> all;
  Identities seen;
  for (const Questions& paper : papers) {
    if (seen.insert(paper[index].identity())) all.push_back(&paper[index]);
  }
  return all;
}

}  // namespace dsdrill
