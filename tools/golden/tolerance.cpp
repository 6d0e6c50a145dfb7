#include "golden/tolerance.hpp"

#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {

Tolerance tolerance_in(const Json& object) {
  if (object.is_string()) {
    const std::string name = object.get<std::string>();
    if (name != "default" && name != "gpu") fail_unknown("tolerance", name, {"default", "gpu"});
    return name == "gpu" ? gpu_tolerance : Tolerance();
  }
  require_known_keys(object_in(object, "tolerance"), "tolerance",
                     {"base", "pixel_error", "outlier_share", "cluster", "mean_error", "specks"});
  Tolerance tolerance = tolerance_in(string_in(object.value("base", Json("default")), "base"));
  for (const auto& [key, value] : object.items()) {
    if (key == "pixel_error") tolerance.pixel_error = number_in(value, key, 0, 255);
    if (key == "outlier_share") tolerance.outlier_share = number_in(value, key, 0, 1);
    if (key == "cluster") tolerance.cluster = integer_in(value, key, 0, 1 << 28);
    if (key == "mean_error") tolerance.mean_error = number_in(value, key, 0, 255);
    if (key == "specks") tolerance.specks = integer_in(value, key, 0, 1 << 28);
  }
  return tolerance;
}

Json comparison_json(const Comparison& comparison) {
  Json report = {{"match", comparison.failure.empty()}, {"failure", comparison.failure}};
  if (comparison.errors.empty()) return report;
  report.update({{"width", comparison.width},
                 {"height", comparison.height},
                 {"max_error", comparison.max_error},
                 {"mean_error", comparison.mean_error},
                 {"percentile_99", comparison.percentile_99},
                 {"percentile_999", comparison.percentile_999},
                 {"worst", {{"x", comparison.worst_x}, {"y", comparison.worst_y}}},
                 {"outliers", comparison.outliers},
                 {"largest_cluster", comparison.largest_cluster},
                 {"specks", comparison.specks},
                 {"cause", comparison.cause}});
  return report;
}

std::string comparison_summary(const Comparison& comparison) {
  if (comparison.errors.empty()) return "";
  const auto rounded = [](double value) {
    return format_number(std::round(value * 1000.0) / 1000.0);
  };
  return "in 1/255: largest " + rounded(comparison.max_error) + " at (" +
         std::to_string(comparison.worst_x) + ", " + std::to_string(comparison.worst_y) +
         "), mean " + rounded(comparison.mean_error) + ", 99th percentile " +
         rounded(comparison.percentile_99) + ", 99.9th " + rounded(comparison.percentile_999) +
         "; " + std::to_string(comparison.outliers) + " outliers, " +
         std::to_string(comparison.specks) + " of them specks";
}

}  // namespace whorl::tool
