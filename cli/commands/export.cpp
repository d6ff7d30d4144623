#include <array>

#include "cli/arguments/command.hpp"
#include "cli/terminal/console.hpp"
#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "common/text/unknown_name.hpp"
#include "generator/output/chaoxing.hpp"
#include "generator/output/docx/export.hpp"
#include "generator/output/moodle.hpp"
#include "problems/store/set_folder.hpp"

namespace dsdrill::cli {
namespace {

Text moodle_done(Int count) {
  return tr("{0} 道题。请在 Moodle 题库中按“Moodle XML”格式导入。",
            "{1}. Import it into Moodle's question bank as Moodle XML.", count, counted(count, "question"));
}

Text docx_done(Int count) {
  return tr("{0} 份试卷（paper-*.docx）及其答案（key-*.docx）。",
            "{1} (paper-*.docx), each with its key (key-*.docx).", count, counted(count, "paper"));
}

Text chaoxing_done(Int count) {
  return tr("{0} 道题。请在学习通题库中批量导入，并抽查几题的显示。",
            "{1}. Import it into the question bank of 学习通, and look over a few.", count,
            counted(count, "question"));
}

struct ExportTarget {
  std::string_view name;
  Exported (*write)(const WholeSet&, Lang, const fs::path&);
  Text (*done)(Int count);
};

constexpr std::array export_targets{ExportTarget{"moodle", export_moodle, moodle_done},
                                    ExportTarget{"docx", export_docx, docx_done},
                                    ExportTarget{"chaoxing", export_chaoxing, chaoxing_done}};

const ExportTarget& export_target(const std::string& typed) {
  std::string name = as_keyword(typed);
  if (name == "word") name = "docx";
  if (name == "学习通") name = "chaoxing";
  for (const ExportTarget& target : export_targets) {
    if (target.name == name) return target;
  }
  throw UsageError(
      unknown_name({"导出目标", "target"}, typed, mapped<std::string>(export_targets, &ExportTarget::name)));
}

Status run_export(Call& call) {
  call.allow_operands(1);
  if (call.operands.empty() || !call.has("to") || call.text("output").empty()) {
    throw UsageError({"请给出套题、--to 和 -o，如：dsdrill export hw --to moodle -o hw.xml",
                      "Give the set, --to and -o, as in: dsdrill export hw --to moodle -o hw.xml"});
  }
  const ExportTarget& target = export_target(call.text("to"));
  Set set = read_set(call.operands[0]);
  call.adopt(set.lang);
  const WholeSet whole(call.operands[0], std::move(set),
                       ProgressLine({"正在导出", "Exporting"}, call.lang).callback());
  const fs::path output = call.text("output");
  const Exported exported = target.write(whole, call.lang, output);
  for (const Text& warning : whole.warnings) warn(warning, call.lang);
  for (const Text& warning : exported.warnings) warn(warning, call.lang);
  print(tr("{}：{}\n", "{}: {}\n", printable(output.generic_string()), target.done(exported.count))
            .in(call.lang));
  return Status::done;
}

}  // namespace

Command export_command() {
  return {
      .name = "export",
      .operands = "SET --to TARGET -o PATH",
      .summary = {"把一套题导出到 Word、Moodle 或学习通", "export a set for Word, Moodle or 学习通"},
      .options = {{"to",
                   "TARGET",
                   {"docx、moodle 或 chaoxing（学习通）", "docx, moodle or chaoxing (学习通)"}},
                  {.name = "output",
                   .value = "PATH",
                   .help = {"写入的文件；docx 为文件夹", "the file to write; for docx, a folder"},
                   .letter = 'o'}},
      .examples = {"dsdrill export exam --to docx -o word", "dsdrill export hw --to moodle -o hw.xml",
                   "dsdrill export hw --to chaoxing -o hw.xlsx"},
      .run = run_export,
  };
}

}  // namespace dsdrill::cli
