#include "cli/arguments/command.hpp"
#include "cli/terminal/console.hpp"
#include "common/text/unicode.hpp"
#include "common/text/unknown_name.hpp"
#include "generator/output/moodle.hpp"
#include "problems/store/set_folder.hpp"

namespace dsdrill::cli {
namespace {

bool may_replace(const fs::path& file) {
  constexpr std::size_t head = 100;
  if (!fs::exists(file)) return true;
  return fs::is_regular_file(file) && (fs::is_empty(file) || has_part(read_start(file, head), "<quiz>"));
}

Status run_export(Call& call) {
  call.allow_operands(1);
  if (call.operands.empty() || !call.has("to") || call.text("output").empty()) {
    throw UsageError({"请给出套题、--to 和 -o，如：dsdrill export hw --to moodle -o hw.xml",
                      "Give the set, --to and -o, as in: dsdrill export hw --to moodle -o hw.xml"});
  }
  if (call.text("to") != "moodle")
    throw UsageError(unknown_name({"导出目标", "target"}, call.text("to"), {"moodle"}));
  const Set set = read_set(call.operands[0]);
  call.adopt(set.lang);
  const fs::path file = call.text("output");
  if (!may_replace(file)) {
    throw InputError({"这里已有别的内容，不会覆盖。请用 -o 另选文件名。",
                      "This is not an earlier export, and is never overwritten. Give -o another name."})
        .in_file(file.string());
  }
  const Exported exported = export_moodle(call.operands[0], set, call.lang, file,
                                          ProgressLine({"正在导出", "Exporting"}, call.lang).callback());
  for (const Text& warning : exported.warnings) warn(warning, call.lang);
  print(tr("{0}：{1} 道题。请在 Moodle 题库中按“Moodle XML”格式导入。\n",
           "{0}: {2}. Import it into Moodle's question bank as Moodle XML.\n", printable(file.string()),
           exported.questions, counted(exported.questions, "question"))
            .in(call.lang));
  return Status::done;
}

}  // namespace

Command export_command() {
  return {
      .name = "export",
      .operands = "SET --to moodle -o FILE",
      .summary = {"把一套题导出到 Moodle", "export a set for Moodle"},
      .options =
          {{"to", "moodle", {"导出的目标", "what to export for"}},
           {.name = "output", .value = "FILE", .help = {"写入的文件", "the file to write"}, .letter = 'o'}},
      .examples = {"dsdrill export hw --to moodle -o hw.xml"},
      .run = run_export,
  };
}

}  // namespace dsdrill::cli
