#include "generator/roster/roster_headings.hpp"

#include <algorithm>
#include <map>

#include "common/lists.hpp"
#include "common/text/error.hpp"
#include "common/text/unicode.hpp"

namespace dsdrill::roster {
namespace {

enum class Role { none, id, name, given_name, family_name, group };

struct Heading {
  Role role = Role::none;
  Int rank = 0;  ///< of two headings for one role, the lower is taken
};

/// Headings from this one on may mean something else, so they yield to an earlier one anywhere in the sheet.
constexpr std::string_view first_vague_id = "sisloginid";
constexpr std::string_view student_heading = "student";  // the ids, unless they have another column

const std::map<std::string_view, Heading>& known_headings() {
  static const std::map<std::string_view, Heading> known = [] {
    std::map<std::string_view, Heading> all;
    const auto add = [&](Role role, std::initializer_list<std::string_view> words) {
      for (const std::string_view word : words) all.emplace(word, Heading{role, std::ssize(all)});
    };
    add(Role::id, {"学号",
                   "學號",
                   "学生学号",
                   "学籍号",
                   "学工号",
                   "studentid",
                   "studentno",
                   "studentnumber",
                   "stuid",
                   "stuno",
                   "sisuserid",
                   "idnumber",
                   "id号",
                   "matricno",
                   "matriculationnumber",
                   "rollno",
                   "rollnumber",
                   "考号",
                   "准考证号",
                   "学生编号",
                   first_vague_id,
                   "sid",
                   "id",
                   "账号",
                   "帐号",
                   "用户名",
                   "username",
                   "userid",
                   "netid",
                   "loginid",
                   "login",
                   "编号",
                   student_heading,
                   "emailaddress",
                   "email",
                   "电子邮件地址"});
    add(Role::name, {"姓名", "学生姓名", "真实姓名", "studentname", "fullname", "name", "中文名", "学生"});
    add(Role::given_name, {"firstname", "givenname", "forename", "first", "名字", "名"});
    add(Role::family_name, {"lastname", "surname", "familyname", "last", "姓氏", "姓"});
    add(Role::group, {"班级", "班級", "行政班", "行政班级", "班级名称", "所在班级", "专业班级", "自然班",
                      "班", "班号", "class", "教学班", "section", "group", "groups"});
    return all;
  }();
  return known;
}

Int rank_of(std::string_view word) { return known_headings().at(word).rank; }

Heading heading_named(std::string_view word) {
  const auto found = known_headings().find(word);
  return found == known_headings().end() ? Heading() : found->second;
}

/// "2、您的学号（必填）：" as 学号, and "Student_ID *" as studentid.
std::string plain_heading(std::string_view cell) {
  std::string text = as_keyword(cell);
  const std::size_t number = text.find_first_not_of("q(0123456789");
  if (number != absent && has_digit(text.substr(0, number)) && is_among(text[number], U".,):_ "))
    text.erase(0, number + 1);
  text = text.substr(0, text.find_first_of("([", 1));
  std::erase_if(text, [](char c) { return is_among(c, U" _-.,:*#?'\n"); });
  for (const std::string_view lead :
       {"请输入", "请填写", "请选择", "您的", "你的", "whatis", "enter", "your"}) {
    if (text.starts_with(lead)) text.erase(0, lead.size());
  }
  if (text.ends_with("是")) text.resize(text.size() - std::string_view("是").size());
  return text;
}

/// Also "学号/工号", and one in two languages: "学号 Student ID".
Heading heading_of(std::string_view cell) {
  constexpr std::size_t longest = 120;
  if (cell.empty() || cell.size() > longest || is_numbered(cell)) return {};
  const std::string text = plain_heading(cell);
  std::vector<Heading> parts = mapped(split(text, '/'), heading_named);
  std::string chinese;
  std::string latin;
  for (const char c : text) (static_cast<unsigned char>(c) < 0x80 ? latin : chinese) += c;
  if (heading_named(chinese).role == heading_named(latin).role) parts.push_back(heading_named(chinese));
  std::erase_if(parts, [](const Heading& part) { return part.role == Role::none; });
  const bool agree =
      std::ranges::all_of(parts, [&](const Heading& part) { return part.role == parts[0].role; });
  return !parts.empty() && agree ? parts[0] : Heading();
}

/// The columns that have the best heading for a role, among those that `usable` accepts.
template <class Usable>
std::vector<std::size_t> columns_headed(const std::vector<Heading>& headings, Role role,
                                        const Usable& usable) {
  std::vector<std::size_t> columns;
  for (std::size_t k = 0; k < headings.size(); ++k) {
    if (headings[k].role != role || !usable(k)) continue;
    if (!columns.empty() && headings[k].rank < headings[columns[0]].rank) columns.clear();
    if (columns.empty() || headings[k].rank == headings[columns[0]].rank) columns.push_back(k);
  }
  return columns;
}

std::vector<Heading> headings_of(const WorksheetRow& row) {
  return mapped(row.cells, [](const std::string& cell) { return heading_of(trim(cell)); });
}

/// A student called Sid has an id like the next student's.
bool stands_among_students(const Worksheet& rows, std::size_t at) {
  for (std::size_t column = 0; column < rows[at].cells.size(); ++column) {
    const std::string id = plain_id(rows[at].cell(column));
    if (!is_token(id) || !has_digit(id) || id.size() < 3) continue;
    const auto alike = [&](std::size_t other) {
      return other < rows.size() && id_pattern(plain_id(rows[other].cell(column))) == id_pattern(id);
    };
    if (alike(at + 1) || alike(at - 1)) return true;
  }
  return false;
}

/// Sid is a given name too. Whether it stands here as one of a list of logins; throws InputError if it is
/// alone at the list's head, where it could be either.
bool stands_among_logins(const Worksheet& rows, std::size_t at, std::size_t column) {
  const auto login_in = [&](std::size_t row) {
    const std::string_view id = row < rows.size() ? rows[row].cell(column) : "";
    return is_token(id) && !is_numbered(id) && !has_part(id, "@") ? id : "";
  };
  const std::string_view word = login_in(at);
  const std::string_view next = login_in(at + 1);
  const auto is_heading = [](const Heading& heading) { return heading.role != Role::none; };
  const auto is_other_heading = [&](const std::string& cell) {
    return lower(trim(cell)) != "sid" && is_heading(heading_of(trim(cell)));
  };
  if (lower(word) != "sid" || std::ranges::any_of(rows[at].cells, is_other_heading)) return false;
  if (word != "sid" && !next.empty() && next == lower(next)) return false;
  if (!login_in(at - 1).empty() || (at > 0 && is_heading(heading_of(rows[at - 1].cell(column))))) return true;
  if (next.empty() || rows[at].cells.size() > 1) return !next.empty();
  throw InputError(
      tr("分不清“{0}”是表头还是一名学生。是表头，请改成“id”；是学生，请在它上方加一行“id”。",
         "'{0}' may be a heading or a student. If it is a heading, change it to 'id'; if a student, put a line 'id' above it.",
         word),
      rows[at].number);
}

/// That of the row's best heading for ids, if it is a row of headings.
std::optional<Int> id_rank(const Worksheet& rows, std::size_t at) {
  const std::vector<Heading> headings = headings_of(rows[at]);
  const auto ids = columns_headed(headings, Role::id, [](std::size_t) { return true; });
  if (ids.empty()) return std::nullopt;
  const bool over_ids = at + 1 < rows.size() && is_numbered(plain_id(rows[at + 1].cell(ids[0])));
  if (!over_ids && (stands_among_students(rows, at) || stands_among_logins(rows, at, ids[0])))
    return std::nullopt;
  return headings[ids[0]].rank;
}

std::vector<Block> blocks_under(const WorksheetRow& row, Rows rows) {
  std::vector<Heading> headings = headings_of(row);
  const auto any = [](std::size_t) { return true; };
  // Platforms export their column of ids even where the school has left it empty.
  auto ids = columns_headed(headings, Role::id, [&](std::size_t k) { return !ids_in(rows, k).empty(); });
  if (ids.empty()) ids = columns_headed(headings, Role::id, any);
  for (std::size_t k = 0; k < headings.size(); ++k) {
    if (headings[k].role == Role::id && headings[k].rank == rank_of(student_heading) && !contains(ids, k))
      headings[k] = heading_named("学生");
  }
  std::vector<Block> blocks = mapped(ids, [](std::size_t id) { return Block{.id = id}; });
  const auto share_out = [&](Role role, std::size_t Block::* column) {
    const std::vector<std::size_t> found = columns_headed(headings, role, any);
    for (std::size_t k = 0; k < blocks.size() && !found.empty(); ++k)
      blocks[k].*column = found[found.size() == blocks.size() ? k : 0];
    return !found.empty();
  };
  if (!share_out(Role::name, &Block::name)) {
    share_out(Role::given_name, &Block::name);
    share_out(Role::family_name, &Block::family_name);
  }
  share_out(Role::group, &Block::group);
  // A form that asks for the id twice still has one student to a row.
  if (blocks.size() > 1 && blocks[0].name != absent && blocks[0].name == blocks[1].name) blocks.resize(1);
  return blocks;
}

}  // namespace

std::vector<Section> headed_sections(const Worksheet& rows) {
  std::vector<std::pair<std::size_t, Int>> found;
  for (std::size_t at = 0; at < rows.size(); ++at) {
    if (const auto rank = id_rank(rows, at)) found.emplace_back(at, *rank);
  }
  if (found.empty()) return {};
  const Int best = std::ranges::min(found, {}, &std::pair<std::size_t, Int>::second).second;
  std::erase_if(found,
                [&](const auto& one) { return one.second > best && one.second >= rank_of(first_vague_id); });

  const Rows all(rows);
  std::vector<Section> sections{{nullptr, all.first(found[0].first), {}}};
  for (std::size_t k = 0; k < found.size(); ++k) {
    const std::size_t at = found[k].first;
    const std::size_t end = k + 1 < found.size() ? found[k + 1].first : rows.size();
    const Rows beneath = all.subspan(at + 1, end - at - 1);
    sections.push_back({&rows[at], beneath, blocks_under(rows[at], beneath)});
  }
  return sections;
}

const WorksheetRow* name_headings(const Worksheet& rows) {
  for (std::size_t at = 0; at < rows.size(); ++at) {
    const std::string_view first = rows[at].cell(0);
    const bool heads_names = contains(headings_of(rows[at]), Role::name, &Heading::role);
    // A title has capitals or blanks, which a login has not.
    if (stands_among_students(rows, at) ||
        (!heads_names && is_token(first) && is_letter(first[0]) && first == lower(first)))
      break;
    if (heads_names) return &rows[at];
  }
  return nullptr;
}

}  // namespace dsdrill::roster
