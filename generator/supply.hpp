#pragma once

#include <map>

#include "generator/dealer.hpp"
#include "problems/set/set.hpp"

namespace dsdrill {

/// The questions for a set's new papers. They are dealt in the order of their ids, so that the roster's order
/// changes nothing, and given out in the set's order. In a set of versions, it is the versions that are
/// dealt.
class Supply {
 public:
  /// The first `kept` papers exist already. Throws InputError naming the blueprint's line.
  Supply(const Blueprint& blueprint, const Set& set, Int kept);

  /// Give it each paper that exists, in order, before taking any.
  void remember(const Set::Paper& paper, const Questions& questions);

  /// Stands for who gets which questions: every id and version, and the questions of the first papers dealt.
  std::uint64_t digest();

  /// Those of one paper, which can be taken once.
  Questions take(Int paper);

  [[nodiscard]] std::vector<Text> warnings() const { return dealer_.warnings(); }

 private:
  /// All that is needed to make a question again, in a fraction of its memory.
  struct Shelved {
    const Kind* kind;
    Params params;
    std::vector<std::string> options;
  };

  void deal_more();
  const Questions& version(const std::string& name);

  const Set& set_;
  Dealer dealer_;
  std::vector<Int> by_id_;
  Int dealt_ = 0;
  std::map<Int, Questions> ready_;
  std::map<Int, std::vector<Shelved>> shelved_;
  std::map<std::string, Questions> versions_;
};

}  // namespace dsdrill
