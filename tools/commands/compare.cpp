#include <iostream>

#include "commands/commands.hpp"
#include "formats/images.hpp"
#include "golden/ignored.hpp"
#include "golden/tolerance.hpp"
#include "support/error.hpp"
#include "support/file_plan.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace whorl::tool {

int run_compare(const Arguments& arguments) {
  Json limits = Json::object();
  for (const std::string flag :
       {"pixel-error", "outlier-share", "cluster", "mean-error", "specks"}) {
    if (arguments.has(flag)) limits[replace_all(flag, "-", "_")] = arguments.text(flag);
  }
  limits["base"] = arguments.text("tolerance", "default");
  const Tolerance tolerance = tolerance_in(limits);
  const Ignored ignored = ignored_in(arguments.all("ignore"), "");
  FilePlan plan;
  plan.reads(arguments.text("expected"), "the expected image");
  const bool is_one_file = plan.has(arguments.text("actual"));
  plan.reads(arguments.text("actual"), "the actual image");
  for (const std::string& mask : ignored.mask_files) plan.reads(mask, "--ignore");
  if (arguments.has("diff")) plan.writes(arguments.text("diff"), "--diff");
  const StoredImage expected = require(load_image(arguments.text("expected")));
  const StoredImage actual = require(load_image(arguments.text("actual")));

  const Comparison comparison =
      compare_images(expected, actual, tolerance, mask_of(ignored, expected.values));
  if (is_one_file) {
    tell_once(in_quotes(arguments.text("expected")) + " and " +
              in_quotes(arguments.text("actual")) +
              " are one file, which cannot differ from itself");
  }
  if (comparison && detail::is_hidden_by_alpha(actual))
    tell_once("alpha is 0 everywhere, so no colour was compared; save the pictures without alpha");
  const bool has_figures = !comparison.errors.empty();
  if (arguments.has("diff") && has_figures)
    save_file(arguments.text("diff"), png_bytes(heat_map(comparison, tolerance)));
  if (arguments.has("json")) {
    std::cout << format_json(comparison_json(comparison));
  } else {
    std::cout << (comparison ? "match" : "differ: " + comparison.failure) << '\n';
    if (has_figures) std::cout << comparison_summary(comparison) << '\n';
  }
  return comparison ? 0 : 1;
}

}  // namespace whorl::tool
