#include <iostream>

#include "commands/commands.hpp"
#include "golden/trial.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/jobs.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

void update(const std::vector<GoldenCase>& cases, const std::vector<GoldenOutcome>& outcomes) {
  std::size_t written = 0;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    if (outcomes[i].new_golden.empty()) continue;
    save_file(cases[i].golden, outcomes[i].new_golden);
    std::cout << "wrote " << one_line(cases[i].golden) << '\n';
    ++written;
  }
  std::cout << written << " written, " << cases.size() - written << " left as they were\n";
}

}  // namespace

int run_golden(const Arguments& arguments) {
  const std::string action = arguments.text("action");
  if (action != "check" && action != "update") fail_unknown("action", action, {"check", "update"});
  const std::string path = arguments.text("manifest");
  const Json manifest = read_json(path);
  const std::vector<GoldenCase> cases =
      within(path, [&] { return parse_manifest(manifest, path); });
  const Kernels& kernels =
      find_backend(arguments.text("backend", action == "update" ? "reference" : "simd"));
  const int threads = arguments.threads();

  std::vector<GoldenOutcome> outcomes(cases.size());
  run_jobs(static_cast<int>(cases.size()), threads, [&](int i) {
    const auto at = static_cast<std::size_t>(i);
    outcomes[at] = within(
        cases[at].name, [&] { return run_case(cases[at], kernels, threads, action == "update"); });
  });
  if (arguments.has("junit")) save_file(arguments.text("junit"), junit_report(path, outcomes));
  if (arguments.has("html")) save_file(arguments.text("html"), html_report(path, outcomes));
  if (action == "update") {
    update(cases, outcomes);
    return 0;
  }
  for (const GoldenOutcome& outcome : outcomes) {
    if (!outcome.failure.empty())
      std::cout << one_line("FAILED " + outcome.name + ": " + outcome.failure) << '\n';
  }
  const std::size_t failures = count_failures(outcomes);
  std::cout << outcomes.size() - failures << " passed, " << failures << " failed\n";
  return failures == 0 ? 0 : 1;
}

}  // namespace whorl::tool
