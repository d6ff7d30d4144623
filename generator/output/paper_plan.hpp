#pragma once

#include "problems/set/set.hpp"

/// What a printed paper says besides its questions, as a page and in Word alike.
namespace dsdrill {

inline constexpr Phrase class_label{"班级", "Class"};
inline constexpr Phrase id_label{"学号", "Student ID"};
inline constexpr Phrase name_label{"姓名", "Name"};

/// "试卷 S001", or "A 卷" in a set of versions.
Text paper_name(const Set::Paper& paper);

/// For every printed page: the student, or without a roster a place for their id and name.
Text running_name(const Set& set, const Set::Paper& paper);

/// The paper's name, the number of questions, the full score and the time.
Text paper_byline(const Set& set, const Set::Paper& paper);

Text key_byline(const Set& set, const Set::Paper& paper);

/// How these questions are marked.
Text marking_notice(const Set& set, const Questions& questions);

/// The heading of the section that a question starts, with its points; else empty.
Text section_heading(const Set& set, Int question);

/// "1.（5 分）"
Text question_lead(const Set& set, Int question);

/// Rows of a table for the marker, each with its heading first: a column for each section, or each question,
/// and the total. A long one goes on in another table.
std::vector<Grid> score_boxes(const Set& set);

/// Lines for an open answer, by what it is worth.
Int lines_for(double points);

/// A part's key as briefly as it can be marked from.
Text brief_key(const Question& question, Int part);

/// "2", or "2a" for the first of several parts.
std::string part_number(const Question& question, Int index, Int part);

}  // namespace dsdrill
