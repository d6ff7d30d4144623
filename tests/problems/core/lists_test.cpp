#include "problems/core/lists.hpp"

#include "common/random.hpp"
#include "tests/support/catch.hpp"

using namespace dsdrill;

namespace {

core::Element any_list(Random& random, Int levels) {
  core::Element list;
  for (Int count = random.between(0, 4); count > 0; --count) {
    const bool nested = levels > 1 && random.one_in(2);
    list.items.push_back(nested ? any_list(random, levels - 1)
                                : core::Element{{static_cast<char>(random.between('a', 'f'))}});
  }
  return list;
}

std::string stored_text(const std::vector<core::ListNode>& nodes, Int at) {
  if (at != core::ListNode::null && !nodes[at].atom.empty()) return nodes[at].atom;
  std::string text;
  for (; at != core::ListNode::null; at = nodes[at].tp)
    text += (text.empty() ? "" : ",") + stored_text(nodes, nodes[at].hp);
  return "(" + text + ")";
}

}  // namespace

TEST_CASE("generalized lists agree with their written form") {
  Random random(1);
  for (int round = 0; round < 500; ++round) {
    const core::Element list = any_list(random, 4);
    const std::string text = list.str();
    INFO(text);
    Int open = 0;
    Int deepest = 0;
    std::vector<std::size_t> ends;  // of the top level's elements
    for (std::size_t at = 0; at < text.size(); ++at) {
      if (open == 1 && at > 1 && (text[at] == ',' || text[at] == ')')) ends.push_back(at);
      open += (text[at] == '(' ? 1 : 0) - (text[at] == ')' ? 1 : 0);
      deepest = std::max(deepest, open);
    }
    CHECK(core::length(list) == std::ssize(ends));
    CHECK(core::depth(list) == deepest);
    CHECK(stored_text(core::head_tail_storage(list), ends.empty() ? core::ListNode::null : 0) == text);
    if (!ends.empty()) {
      CHECK(core::take(core::Take::head, list).value().str() == text.substr(1, ends[0] - 1));
      CHECK(core::take(core::Take::tail, list).value().str() ==
            "(" + text.substr(ends[0] + (ends.size() > 1 ? 1 : 0)));
    }
    const auto steps = core::steps_to(list, "c");
    REQUIRE(steps.has_value() == (text.find('c') != std::string::npos));
    if (steps) CHECK(core::take(*steps, list).value().atom == "c");
  }
}

TEST_CASE("an atom and the empty list have neither head nor tail") {
  for (const core::Element& element : {core::Element{"a"}, core::Element{}}) {
    CHECK_FALSE(core::take(core::Take::head, element).has_value());
    CHECK_FALSE(core::take(core::Take::tail, element).has_value());
  }
  CHECK(core::depth({"a"}) == 0);
}
