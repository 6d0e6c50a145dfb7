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

/// A golden image is never what it is compared with. `update` writes it, so there it is no other
/// input either.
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

/// With `only_earlier`, it writes only over reports that an earlier run has left.
void write_reports(const Arguments& arguments, const std::vector<GoldenOutcome>& outcomes,
                   bool only_earlier) {
  const std::string suite = arguments.text("manifest");
  for (const std::string flag : {"junit", "html"}) {
    const std::string path = arguments.text(flag);
    std::error_code error;
    if (!arguments.has(flag) || (only_earlier && !(fs::is_regular_file(path_of(path), error) &&
                                                   is_report(read_file(path).value))))
      continue;
    save_file(path, flag == "junit" ? junit_report(suite, outcomes) : html_report(suite, outcomes));
  }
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
  write_reports(arguments, outcomes, false);
  if (updates) {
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

}  // namespace

int run_golden(const Arguments& arguments) {
  // However this run ends, no earlier report stays to say that it passed.
  write_reports(arguments, {{"the whole run", "it did not finish"}}, true);
  try {
    return run_manifest(arguments);
  } catch (const InputError& error) {
    write_reports(arguments, {{"the whole run", error.what()}}, true);
    throw;
  }
}

}  // namespace whorl::tool
