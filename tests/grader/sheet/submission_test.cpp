#include "grader/sheet/submission.hpp"

#include "grader/sheet/parse_sheet.hpp"
#include "tests/support/catch.hpp"

using namespace dsdrill;

TEST_CASE("a set, a key and a sheet are marked from their text alone") {
  const Set set = parse_set(R"(format: 1
id: "0a1b2c3d"
title: "Sample"
lang: en
seed: 1
scoring: all-or-nothing
roster: false
questions:
  - {id: q1, kind: next, points: 2, void: false}
  - {id: q2, kind: next, points: 3, void: false}
blueprint:
  - {kind: next, count: 2}
papers:
  - {id: "1"}
)");
  const Key key = parse_key(R"(format: 1
set: "0a1b2c3d"
paper: "1"
questions:
  - {id: q1, kind: next, params: {pattern: "ababa", base: "1"}, answer: ["0 1 1 2 3"]}
  - {id: q2, kind: next, params: {pattern: "aaab", base: "1"}, answer: ["0 1 2 3"]}
)",
                            set, "key");
  Submission submission;
  mark_sheet(submission, parse_sheet("q1: 01123\nq2: -1 0 1 2\n"), set, key, Lang::en);
  CHECK(submission.score() == 2);
  CHECK(submission.parts.at(1).verdict == Verdict::wrong);
  CHECK(submission.parts.at(1).mistake->id == "other-base");
}
