#include <iostream>

#include "commands/commands.hpp"
#include "golden/manifest.hpp"
#include "golden/reports.hpp"
#include "golden/tolerance.hpp"
#include "render/renderer.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/jobs.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

GoldenOutcome run_case(const GoldenCase& item, const Kernels& kernels, int threads) {
  const Renderer renderer(item.look, threads);
  const ByteImage picture =
      renderer.render_bytes(item.is_capture ? reference_kernels : kernels, item.look.time, 1);
  const Result<StoredImage> file = load_image(item.file);
  GoldenOutcome outcome{item.name, file.error, "", "", png_bytes(picture), ""};
  if (file) {
    const StoredImage rendered = to_stored(picture);
    const Comparison comparison = item.is_capture
                                      ? compare_images(rendered, file.value, item.tolerance)
                                      : compare_images(file.value, rendered, item.tolerance);
    outcome.failure = comparison.failure;
    outcome.figures = comparison_summary(comparison);
    outcome.expected = png_bytes(file.value);
    if (!comparison.errors.empty())
      outcome.difference = png_bytes(heat_map(comparison, item.tolerance));
  }
  if (item.is_capture) std::swap(outcome.expected, outcome.actual);
  return outcome;
}

void update(const std::vector<GoldenCase>& cases, const std::vector<GoldenOutcome>& outcomes) {
  std::size_t written = 0;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    if (cases[i].is_capture || outcomes[i].failure.empty()) continue;
    save_file(cases[i].file, outcomes[i].actual);
    std::cout << "wrote " << one_line(cases[i].file) << '\n';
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
    outcomes[at] = within(cases[at].name, [&] { return run_case(cases[at], kernels, threads); });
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
