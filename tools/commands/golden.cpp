#include <iostream>

#include "commands/looks.hpp"
#include "golden/trial.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/jobs.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"
#include "support/transaction.hpp"

namespace whorl::tool {
namespace {

/// A golden image must not be the file that it is compared with. Under `update`, which writes it,
/// it must not be any other input either.
void declare_cases(FilePlan& plan, const std::vector<GoldenCase>& cases,
                   const std::string& manifest, bool updates) {
  const auto of = [](const GoldenCase& item) { return " of case " + in_quotes(item.name); };
  for (const GoldenCase& item : cases) {
    plan.reads(item.trial, (item.look ? "the capture" : "the screenshot") + of(item));
    for (const std::string& mask : item.ignored.mask_files) plan.reads(mask, "a mask" + of(item));
  }
  for (const GoldenCase& item : cases) {
    if (!item.golden.empty()) plan.require_unread(item.golden, "the golden image" + of(item));
  }
  for (const GoldenCase& item : cases) {
    const std::string role = "the golden image" + of(item);
    if (item.look) declare_inputs(plan, *item.look, of(item));
    if (!updates || item.golden.empty()) {
      plan.reads(item.golden, role);
    } else if (lies_within(item.golden, folder_of(manifest))) {
      plan.writes(item.golden, role, FilePlan::Parent::is_made);
    } else {
      throw InputError("cannot write " + in_quotes(item.golden) +
                       ": a link leads from there out of the folder of " + in_quotes(manifest) +
                       "; remove the link, or keep the manifest with its images");
    }
  }
}

std::string report_for(const std::string& flag, const Arguments& arguments,
                       const std::vector<GoldenOutcome>& outcomes) {
  const std::string suite = arguments.text("manifest");
  return flag == "junit" ? junit_report(suite, outcomes) : html_report(suite, outcomes);
}

void update(const std::vector<GoldenCase>& cases, const std::vector<GoldenOutcome>& outcomes) {
  std::vector<FileChange> changes;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    if (!outcomes[i].new_golden.empty())
      changes.push_back({cases[i].golden, outcomes[i].new_golden});
  }
  change_together(changes);
  for (const FileChange& change : changes) std::cout << "wrote " << one_line(change.path) << '\n';
  std::cout << changes.size() << " written, " << cases.size() - changes.size()
            << " left as they were\n";
}

int run_manifest(const Arguments& arguments) {
  const std::string action = arguments.text("action");
  if (action != "check" && action != "update") fail_unknown("action", action, {"check", "update"});
  const bool updates = action == "update";
  const std::string path = arguments.text("manifest");
  const Json manifest = read_json(path);
  const std::vector<GoldenCase> cases =
      within(path, [&] { return parse_manifest(manifest, path); });
  const Kernels& kernels = find_backend(arguments.text("backend", updates ? "reference" : "simd"));
  const int threads = arguments.threads();

  FilePlan plan;
  plan.reads(path, "the manifest");
  declare_cases(plan, cases, path, updates);
  for (const std::string flag : {"junit", "html"}) {
    if (arguments.has(flag))
      plan.writes(arguments.text(flag), "--" + flag, FilePlan::Parent::is_made);
  }

  std::vector<GoldenOutcome> outcomes(cases.size());
  run_jobs(static_cast<int>(cases.size()), threads, [&](int i) {
    const auto at = static_cast<std::size_t>(i);
    try {
      outcomes[at] = run_case(cases[at], kernels, threads, updates);
    } catch (const InputError& error) {
      if (updates) throw InputError(cases[at].name + ": " + error.what());
      outcomes[at] = {cases[at].name, error.what()};
    }
  });
  for (const std::string flag : {"junit", "html"}) {
    if (arguments.has(flag)) save_file(arguments.text(flag), report_for(flag, arguments, outcomes));
  }
  for (const GoldenOutcome& outcome : outcomes) {
    // `update` fixes a case by rewriting its golden image, and a capture has none.
    if (!outcome.failure.empty() && outcome.new_golden.empty())
      std::cout << one_line("FAILED " + outcome.name + ": " + outcome.failure) << '\n';
  }
  if (updates) {
    update(cases, outcomes);
    return 0;
  }
  const std::size_t failures = count_failures(outcomes);
  std::cout << outcomes.size() - failures << " passed, " << failures << " failed\n";
  return failures == 0 ? 0 : 1;
}

}  // namespace

void fail_earlier_reports(const Arguments& arguments, const std::string& cause) {
  for (const std::string flag : {"junit", "html"}) {
    const std::string path = arguments.text(flag);
    std::error_code error;
    if (!fs::is_regular_file(path_of(path), error) || !is_report(read_file(path).value)) continue;
    if (!write_file(path, report_for(flag, arguments, {{"the whole run", cause}})))
      fs::remove(path_of(path), error);
  }
}

int run_golden(const Arguments& arguments) {
  // Write failing reports first, in case the run is killed.
  fail_earlier_reports(arguments, "it did not finish");
  try {
    return run_manifest(arguments);
  } catch (const InputError& error) {
    fail_earlier_reports(arguments, error.what());
    throw;
  }
}

}  // namespace whorl::tool
