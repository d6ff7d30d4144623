#include "common/sheets/zip.hpp"
#include "grader/intake/sheet_file.hpp"
#include "grader/sheet/parse_sheet.hpp"
#include "tests/fuzz/invariants.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace dsdrill;
  const std::string bytes(reinterpret_cast<const char*>(data), size);
  // Chance would hardly find a document's opening, and never an archive's checksums.
  const std::string docx =
      zip_bytes({{"word/document.xml", "<w:document><w:body>" + bytes + "</w:body></w:document>"},
                 {"word/header1.xml", "<w:hdr>" + bytes + "</w:hdr>"},
                 {"word/numbering.xml", "<w:numbering>" + bytes + "</w:numbering>"}});
  for (const std::string& file : {bytes, "{\\rtf1 " + bytes, "<html>" + bytes, "id,q1,2\n" + bytes, docx}) {
    try {
      const Outline outline{9, {3}};
      const FileContent content = read_content(file, outline);
      fuzz::require(content.document.text.size() <= largest_sheet);
      if (content.rows.empty()) fuzz::require(!parse_sheet(content.document.text, outline).answers.empty());
    } catch (const InputError& refusal) {
      fuzz::require(std::ranges::none_of(to_u32(refusal.what()), is_control));
    }
  }
  return 0;
}
