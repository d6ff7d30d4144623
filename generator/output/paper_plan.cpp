#include "generator/output/paper_plan.hpp"

#include <algorithm>
#include <cmath>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill {
namespace {

struct ScoreColumn {
  Text name;
  double points;
};

/// "一" of "一、选择题", "II" of "II. Problems"; a heading without a number is its own name.
std::string section_mark(std::string_view heading) {
  constexpr Int longest_number = 8;
  const std::u32string letters = to_u32(heading);
  const std::string mark = to_utf8(letters.substr(0, letters.find_first_of(U"、.．:：")));
  return !mark.empty() && columns(mark) <= longest_number ? mark : excerpt(heading, 2 * longest_number);
}

std::vector<ScoreColumn> score_columns(const Set& set) {
  std::vector<ScoreColumn> all;
  bool in_section = false;
  for (const Set::Item& item : set.questions) {
    if (!item.section.empty()) {
      all.push_back({section_mark(item.section), 0});
      in_section = true;
    } else if (!in_section) {
      all.push_back({std::to_string(all.size() + 1), 0});
    }
    all.back().points += item.worth();
  }
  all.push_back({{"总分", "Total"}, set.full_score()});
  return all;
}

}  // namespace

Text paper_name(const Set::Paper& paper) {
  return paper.version.empty() ? tr("试卷 {}", "Paper {}", paper.id)
                               : tr("{} 卷", "Version {}", paper.version);
}

Text running_name(const Set& set, const Set::Paper& paper) {
  if (!set.roster || paper.id.empty()) {
    return tr("{} · {} __________ {} ________", "{} · {} __________ {} ________", paper_name(paper), id_label,
              name_label);
  }
  return paper.version.empty() ? Text(paper.label())
                               : tr("{} · {}", "{} · {}", paper_name(paper), paper.label());
}

Text paper_byline(const Set& set, const Set::Paper& paper) {
  const Int count = std::ssize(set.questions);
  const Text size = tr("共 {0} 题 · 满分 {2}", "{1} · {2}", count, counted(count, "question"),
                       points_text(set.full_score()));
  const Text time = set.minutes > 0
                        ? tr(" · 时间 {0} 分钟", " · {1}", set.minutes, counted(set.minutes, "minute"))
                        : Text();
  return tr("{} · {}{}", "{} · {}{}", paper_name(paper), size, time);
}

Text key_byline(const Set& set, const Set::Paper& paper) {
  const Text whose = set.roster && !paper.id.empty() ? running_name(set, paper) : paper_name(paper);
  return tr("参考答案与解析 · {}", "Worked solutions · {}", whose);
}

Text marking_notice(const Set& set, const Questions& questions) {
  const auto layouts = mapped(questions, [](const Question& question) { return question.key[0].layout(); });
  const auto filled_in = [](Layout layout) { return layout != Layout::pick && layout != Layout::lines; };
  Text notice("评分：", "Marking:");
  if (std::ranges::any_of(layouts, filled_in)) {
    notice.then(scoring_rule(set.scoring));
  } else if (contains(layouts, Layout::pick)) {
    notice.then(
        {"选对得分，选错不倒扣。", "A right choice earns its points, and a wrong one costs nothing."});
  }
  if (contains(layouts, Layout::lines))
    notice.then({"主观题由教师评阅。", "Open questions are marked by the teacher."});
  return notice.then(rounding_rule(set));
}

Text section_heading(const Set& set, Int question) {
  const std::string& heading = set.questions[question].section;
  if (heading.empty()) return {};
  Int end = question;
  double points = 0;
  do {
    points += set.questions[end++].worth();
  } while (end < std::ssize(set.questions) && set.questions[end].section.empty());
  return tr("{heading}（共 {count} 题，{points}）", "{heading} ({questions}, {points})",
            arg("heading", heading), arg("count", end - question),
            arg("questions", counted(end - question, "question")), arg("points", points_text(points)));
}

Text question_lead(const Set& set, Int question) {
  const Set::Item& item = set.questions[question];
  return tr("{}.（{}）", "{}. ({}) ", question + 1, item.is_void ? Text(voided) : points_text(item.points));
}

std::vector<Grid> score_boxes(const Set& set) {
  constexpr Int most_columns = 18;
  const std::vector<ScoreColumn> all = score_columns(set);
  const Int tables = (std::ssize(all) + most_columns - 1) / most_columns;
  const Int each = (std::ssize(all) + tables - 1) / tables;
  std::vector<Grid> boxes;
  for (Int k = 0; k < std::ssize(all); ++k) {
    if (k % each == 0) {
      boxes.emplace_back(Grid::Heads::left)
          .row({"题号", "Question"}, {})
          .row({"分值", "Points"}, {})
          .row({"得分", "Score"}, {});
    }
    boxes.back().rows[0].push_back(all[k].name);
    boxes.back().rows[1].emplace_back(decimal(all[k].points));
    boxes.back().rows[2].emplace_back();
  }
  return boxes;
}

Int lines_for(double points) { return std::clamp<Int>(std::lround(1.5 * points), 6, 24); }

Text brief_key(const Question& question, Int part) {
  const Answer& key = question.key[part];
  if (key.layout() == Layout::lines) return {"（教师评阅）", "(marked by hand)"};
  if (!question.is_choice()) return question.shown_key(part);
  return key.as<Choice>().true_or_false ? question.shown_key(part) : Text(key.spell());
}

std::string part_number(const Question& question, Int index, Int part) {
  return question.slot(index + 1, part).substr(1);
}

}  // namespace dsdrill
