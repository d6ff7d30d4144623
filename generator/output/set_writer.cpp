#include "generator/output/set_writer.hpp"

#include "common/system/parallel.hpp"
#include "generator/output/answer_sheet.hpp"
#include "generator/output/pages.hpp"
#include "problems/render/html.hpp"
#include "problems/set/key.hpp"
#include "problems/store/set_folder.hpp"

namespace dsdrill {

SetWriter::SetWriter(const Set& set, fs::path folder, const fs::path& stage, bool html)
    : set_(set), folder_(std::move(folder)), stage_(stage) {
  fs::create_directory(stage / "keys");
  fs::create_directory(stage / "handout");
  if (html) print_.emplace(stage / "print.html").write(html::page_start(set.title, set.lang));
}

void SetWriter::write(std::vector<Questions> papers, Papers which) {
  if (papers.empty()) return;
  const AnswerSheets sheets(set_, papers[0]);
  if (print_ && !answers_)
    answers_.emplace(stage_ / "answers.html").write(answers_page::start(set_, papers[0]));
  std::vector<Html> bodies(papers.size());
  std::vector<Html> answers(papers.size());
  parallel_for(std::ssize(papers), [&](Int k) {
    const Set::Paper& paper = set_.papers[written_ + k];
    const Questions questions = std::move(papers[k]);  // so that freeing it is shared out too
    if (which == Papers::fresh) {
      write_file(paper_file(stage_, "keys", paper.id, ".yaml"), key_text(set_, paper, questions));
      write_file(paper_file(stage_, "handout", paper.id, ".yaml"), sheets.text(paper, questions));
    }
    if (!print_) return;
    bodies[k] = paper_body(set_, paper, questions);
    answers[k] = answers_page::cells(questions, set_.lang);
    if (which == Papers::existing && has_pages(folder_, paper)) return;
    write_file(paper_file(stage_, "handout", paper.id, ".html"),
               paper_page(set_, paper, questions, bodies[k]));
    write_file(paper_file(stage_, "keys", paper.id, ".html"), solutions_page(set_, paper, questions));
  });
  if (print_) print_->write(html::join(bodies));
  for (Int k = 0; answers_ && k < std::ssize(answers); ++k) {
    const Set::Paper& paper = set_.papers[written_ + k];
    if (paper.version.empty()) {
      answers_->write(answers_page::row(paper, answers[k]));
    } else {
      answers_page::share_row(versions_, paper, answers[k]);
    }
  }
  written_ += std::ssize(papers);
}

void SetWriter::finish() {
  if (!print_) return;
  print_->write(html::page_end());
  print_->close();
  if (!answers_) return;
  answers_->write(answers_page::end(versions_, set_.lang));
  answers_->close();
}

bool has_pages(const fs::path& folder, const Set::Paper& paper) {
  return fs::exists(paper_file(folder, "handout", paper.id, ".html"));
}

}  // namespace dsdrill
