#include <iostream>

#include "check/cpu.hpp"
#include "check/functions.hpp"
#include "check/gl.hpp"
#include "check/pictures.hpp"
#include "check/wgsl.hpp"
#include "commands/commands.hpp"
#include "effect/discover.hpp"
#include "support/jobs.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// Smooth, so that a GPU's coarse filter weights do not count.
StoredImage trial_image() {
  StoredImage image{Image<float>(64, 64), 32};
  for (std::size_t i = 0; i < image.values.channels.size(); ++i) {
    const Vec3<double> at(i / 4 % 64, i / 256, i % 4);
    image.values.channels[i] =
        static_cast<float>(0.5 + 0.4 * std::sin(two_pi * (at.x + 2.0 * at.y) / 64.0 + at.z));
  }
  return image;
}

/// Prints the fault, and gives the exit status.
int report_fault(const std::string& lines, const std::vector<const Declaration*>& functions) {
  std::cout << lines;
  const auto looks_like_hash = [](const Declaration* function) {
    return function->primitives.contains("fract") && function->primitives.contains("sin");
  };
  if (lines.find(" differs ") != std::string::npos &&
      std::ranges::any_of(functions, looks_like_hash))
    std::cout << "A hash made of a sine differs on every back end; write "
                 "hash_to_unit(hash_cell(cell, seed)).\n";
  return 1;
}

/// Compiles the effects' kernels side by side.
void compile_ahead(const Header& header) {
  std::vector<std::pair<const Effect*, const Kernels*>> builds;
  for (const Effect& effect : header.effects) {
    if (branching_place(effect).empty()) builds.emplace_back(&effect, &chosen_simd_build().kernels);
    builds.insert(builds.end(), {{&effect, &reference_kernels}, {&effect, &scalar_kernels}});
  }
  run_jobs(
      static_cast<int>(builds.size()), 0,
      [&](int i) {
        const auto [effect, kernels] = builds[static_cast<std::size_t>(i)];
        compiled_kernel(*effect, *kernels);
      },
      no_progress);
}

}  // namespace

int run_check(const Arguments& arguments) {
  const Header& header = read_header(arguments.text("header"));
  const std::vector<const Declaration*> functions = own_functions(header);
  if (functions.empty()) throw InputError(in_quotes(header.path) + " has no function to check");
  const StoredImage image = trial_image();
  const std::string driver = start_gpu();
  const std::string fault = compare_functions(header, image, !driver.empty());
  if (!fault.empty()) return report_fault(fault, functions);

  compile_ahead(header);
  int pictures = 0;
  bool lasts_a_day = true;
  std::string notes;
  for (const Effect& effect : header.effects) {
    const PictureReport report = compare_pictures(effect, image, !driver.empty());
    const std::string subject = header.path + ": the picture of " + in_quotes(effect.name) + " ";
    if (!report.fault.empty())
      return report_fault(one_line(subject + report.fault) + "\n", functions);
    pictures += report.count;
    for (const std::string& at_zero : report.faults_at_zero)
      notes += "Note: " + one_line(subject + at_zero) +
               "\nGuard against 0, or give that parameter a @range without it.\n";
    if (!report.late_fault.empty()) {
      lasts_a_day = false;
      notes += "Note: " + one_line(subject + report.late_fault) +
               "\nAfter a day a float is too coarse for the seconds; reduce them to phases in " +
               effect.name + "_frame.\n";
    }
  }
  const WgslReport wgsl = validate_wgsl(header.program, functions);
  if (!wgsl.complaint.empty()) {
    std::cout << one_line(header.path + ": " + wgsl.validator + " was given its WGSL, and " +
                          wgsl.complaint)
              << '\n';
    return 1;
  }

  const auto is_for_lanes = [](const Declaration* function) {
    return function->scalar_only.empty();
  };
  const auto on_lanes = std::ranges::count_if(functions, is_for_lanes);
  std::cout << functions.size() << (functions.size() == 1 ? " function agrees" : " functions agree")
            << " with the reference as float, "
            << (on_lanes == std::ssize(functions) ? "" : std::to_string(on_lanes) + " of them ")
            << "on lanes"
            << (driver.empty() ? "; there is no EGL here, so no shader was run"
                               : ", and in GLSL on " + driver)
            << '\n'
            << (pictures == 0
                    ? "No picture was drawn: " +
                          one_line(no_effect_message(header.program, header.path))
                    : std::to_string(pictures) + " whole pictures were compared too, up to " +
                          (lasts_a_day ? "a day in" : "an hour in") + ", and agree")
            << '\n'
            << (wgsl.validator.empty() ? "The WGSL was not validated; that takes naga, tint or deno"
                                       : "The WGSL is valid, says " + wgsl.validator)
            << '\n'
            << notes;
  std::set<std::string> conditions;
  for (const Declaration* function : functions) {
    if (!is_for_lanes(function) && conditions.insert(function->scalar_only).second)
      std::cout << "Note: " << one_line(function->scalar_only)
                << ": lanes cannot take this per-pixel condition\n";
  }
  return 0;
}

}  // namespace whorl::tool
