// Prints each job's time as a ratio to its baseline in the same run. docs/performance.md has the method.
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#include <yaml-cpp/yaml.h>

#include <algorithm>
#include <array>
#include <chrono>

#include "cli/history/database.hpp"
#include "problems/marking/marking.hpp"
#include "problems/set/key.hpp"
#include "problems/store/set_folder.hpp"
#include "tests/support/questions.hpp"

using namespace dsdrill;

namespace {

struct Cost {
  double seconds = 1e9;
  double megabytes = 0;

  void keep_best(Cost run) { *this = {std::min(seconds, run.seconds), std::max(megabytes, run.megabytes)}; }
};

double seconds_of(const std::function<void()>& job) {
  const auto start = std::chrono::steady_clock::now();
  job();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

Cost run(const std::string& command) {
  std::string script =
      "exec " + replace_all(command, "dsdrill ", "'" DSDRILL_PROGRAM "' ") + " </dev/null >output 2>errors";
  std::string shell = "/bin/sh";
  std::string flag = "-c";
  std::array<char*, 4> words{shell.data(), flag.data(), script.data(), nullptr};
  rusage usage{};
  int status = 1;
  const double seconds = seconds_of([&] {
    pid_t child = 0;
    if (posix_spawn(&child, words[0], nullptr, nullptr, words.data(), environ) == 0)
      wait4(child, &status, 0, &usage);
  });
  if (status != 0) throw std::runtime_error(command + " failed: " + read_file("errors", megabyte));
  return {seconds, static_cast<double>(usage.ru_maxrss) / 1024};
}

Cost best_of(int runs, const std::string& command) {
  Cost best;
  while (runs-- > 0) best.keep_best(run(command));
  return best;
}

void report(std::string_view job, double ours, double baseline, double target) {
  fmt::print("{:<52}{:>10.5g} ms{:>10.5g} ms{:>7.2f}x  target {}x{}\n", job, 1000 * ours, 1000 * baseline,
             ours / baseline, target, ours / baseline <= target ? "" : "  MISSED");
  std::fflush(stdout);
}

/// Leaves the set in `name`-0. Nothing is deleted between runs: that slows the next files down.
std::pair<Cost, Cost> generate_and_copy(const std::string& arguments, const std::string& name, int runs) {
  Cost generating;
  Cost copying;
  for (int k = 0; k < runs; ++k) {
    sync();
    generating.keep_best(run(fmt::format("dsdrill generate {} --seed 1 -o {}-{}", arguments, name, k)));
    sync();
    copying.keep_best(run(fmt::format("cp -r {0}-{1} {0}-copy-{1}", name, k)));
  }
  return {generating, copying};
}

/// The handouts filled in, a third of the answers with a known mistake or a slip.
void write_submissions(const fs::path& folder, const fs::path& into) {
  const Set set = read_set(folder);
  fs::create_directory(into);
  Random random(1);
  for (const Set::Paper& paper : set.papers) {
    std::string sheet = read_file(paper_file(folder, "handout", paper.id, ".yaml"), megabyte);
    Int number = 0;
    for (const Question& question : read_key(folder, set, paper).questions) {
      std::vector<Answer> answers = question.key;
      const bool wrong = random.one_in(3);
      while (wrong && question.key[0].same(answers[0])) {
        const Mistake known = random.pick(question.exercise->mistakes());
        answers[0] = known.part == 0 && !question.is_choice() && random.one_in(2)
                         ? known.answer
                         : question.key[0].near_miss(1, random);
      }
      ++number;
      for (Int part = 0; part < question.parts(); ++part) {
        const std::string slot = fmt::format("\n  {}:", question.slot(number, part));
        sheet.insert(sheet.find(slot) + slot.size(), " " + answers[part].spell());
      }
    }
    write_file(into / (paper.id + ".yaml"), sheet);
  }
}

void bench_sets() {
  constexpr std::array kinds{"next",
                             "nextval",
                             "match-count, form: choice",
                             "string-op",
                             "array-address",
                             "packed-index",
                             "packed-formula",
                             "triplets",
                             "fast-transpose",
                             "concept",
                             "pm",
                             "kmp-tables",
                             "kmp-slide",
                             "match-step",
                             "match-all",
                             "array-infer, form: choice",
                             "packed-inverse",
                             "transpose",
                             "cross-list",
                             "sparse-op"};
  std::string blueprint = "lang: zh\nquestions:\n";
  for (std::size_t k = 0; k < kinds.size(); ++k) {
    blueprint += fmt::format("  - {{kind: {}}}\n", kinds.at(k));
    if (k + 1 == 10 || k + 1 == 20) write_file(fmt::format("{}.yaml", k + 1), blueprint);
  }
  const auto [large, large_copy] = generate_and_copy("20.yaml --no-html --papers 10000", "large", 3);
  report("generate 10,000 x 20, no HTML : cp -r", large.seconds, large_copy.seconds, 3);
  const auto [pages, pages_copy] = generate_and_copy("10.yaml --papers 100", "pages", 9);
  report("generate 100 x 10, with HTML : cp -r", pages.seconds, pages_copy.seconds, 5);
  const Cost small = generate_and_copy("20.yaml --no-html --papers 1000", "small", 3).first;
  report("generate 10,000 : 1,000", large.seconds, small.seconds, 12);

  write_submissions("large-0", "large-in");
  write_submissions("small-0", "small-in");
  const Cost grading = best_of(3, "dsdrill grade large-0 large-in --format json");
  const double loading = seconds_of([] {
    for (const char* folder : {"large-0/keys", "large-in"}) {
      for (const auto& entry : fs::directory_iterator(folder)) YAML::LoadFile(entry.path().string());
    }
  });
  report("grade 10,000 : YAML::LoadFile", grading.seconds, loading, 1);
  report("grade 10,000 : 1,000", grading.seconds,
         best_of(3, "dsdrill grade small-0 small-in --format json").seconds, 12);
  run("dsdrill generate 20.yaml --no-html --seed 1 -o single");
  write_submissions("single", "single-in");
  report("grade one sheet, set of 10,000 : set of 1",
         best_of(30, "dsdrill grade large-0 large-in/1.yaml").seconds,
         best_of(30, "dsdrill grade single single-in/1.yaml").seconds, 3);
  fmt::print("peak memory for 10,000: generate {:.0f} MB, grade {:.0f} MB  target 150 MB\n", large.megabytes,
             grading.megabytes);
}

constexpr int formula_rounds = 10000;

Cost mean_cost(const std::function<void()>& job) {
  const double seconds = seconds_of([&] {
    for (int k = 0; k < formula_rounds; ++k) job();
  });
  return {seconds / formula_rounds};
}

Cost maxima_cost(const std::string& typed, const std::string& key) {
  write_file(
      "script.mac",
      fmt::format("a: {}$ b: {}$ t: elapsed_real_time()$ for k thru {} do ratsimp(a-b)$ print(\"took\", "
                  "elapsed_real_time()-t)$\n",
                  typed, key, formula_rounds));
  run("maxima --very-quiet -b script.mac");
  const std::string output = read_file("output", megabyte);
  return {std::stod(output.substr(output.rfind("took") + 4)) / formula_rounds};
}

void bench_formula(std::string_view job, const std::string& typed, Verdict expected) {
  const Question question = test::question("packed-formula shape=upper");
  Cost marking;
  Cost maxima;
  for (int runs = 0; runs < 5; ++runs) {
    marking.keep_best(mean_cost([&] {
      if (mark_question(question, {typed}, Scoring::partial)[0].verdict != expected)
        throw std::logic_error("misjudged: " + typed);
    }));
    maxima.keep_best(maxima_cost(typed, question.key[0].spell()));
  }
  report(job, marking.seconds, maxima.seconds, 0.5);
}

void bench_quiz() {
  write_file("answers", replace_all(std::string(300, 'x'), "x", ":solution\n"));
  run("sh -c \"dsdrill quiz --history long.db --count 100 <answers\"");
  quiz::Database history("long.db", false);
  history.run_script(
      R"(WITH RECURSIVE copies(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM copies WHERE n < 999)
    INSERT INTO attempts SELECT NULL, time, skill, kind, params, options, given, grade, mistake FROM attempts, copies;
    INSERT OR IGNORE INTO missed SELECT id, id FROM attempts WHERE id % 3 = 0;
    UPDATE skills SET attempts = attempts * 1000;)");
  report("first question, 100,000 attempts : none", best_of(30, "dsdrill quiz --history long.db").seconds,
         best_of(30, "dsdrill quiz --history new.db").seconds, 2);
}

}  // namespace

int main(int argc, char** argv) {
  try {
    const fs::path scratch = fs::absolute(argc > 1 ? argv[1] : fs::temp_directory_path()) /
                             fmt::format("dsdrill-bench-{}", getpid());
    fs::create_directory(scratch);
    fs::current_path(scratch);
    fmt::print("{:<52}{:>13}{:>13}{:>8}\n", "job : baseline", "job", "baseline", "ratio");
    bench_sets();
    bench_formula("mark a right formula : Maxima", "n*i-i*(i-1)/2-(n-j)-1", Verdict::correct);
    bench_formula("mark and explain a wrong formula : Maxima", "n*i-i*(i+1)/2-(n-j)+1", Verdict::wrong);
    bench_quiz();
    fs::remove_all(scratch);
    return 0;
  } catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
  }
}
