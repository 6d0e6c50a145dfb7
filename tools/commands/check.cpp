#include <iostream>

#include "check/cpu.hpp"
#include "check/gpu.hpp"
#include "check/trials.hpp"
#include "commands/commands.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// Half a step of an 8-bit image, times 1 plus the size of the value.
constexpr double check_tolerance = 0.002;
/// Rounding can send a call that lies on an edge either way.
constexpr double edge_share = 0.03;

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

std::string listed(const Values& values) {
  std::vector<std::string> numbers;
  for (const double value : values)
    numbers.push_back(std::isnan(value) ? "NaN" : format_number(static_cast<float>(value)));
  if (numbers.size() > 8) {
    numbers.resize(8);
    numbers.emplace_back("...");
  }
  return numbers.size() == 1 ? numbers[0] : "(" + join(numbers, ", ") + ")";
}

/// The arguments by their names. Structs of parameters would bury the rest.
std::string arguments_text(const Declaration& function, const Values& call) {
  std::vector<std::string> parts;
  auto next = call.begin();
  for (const Variable& parameter : function.variables) {
    const auto count = static_cast<std::ptrdiff_t>(component_count(parameter.type));
    if (count > 0 && (!parameter.type.is(Type::Base::structure) || parameter.type.per_pixel))
      parts.push_back(parameter.name + " = " + listed({next, next + count}));
    next += count;
  }
  return parts.empty() ? "" : ", for " + join(parts, ", ");
}

/// What is wrong with `actual`, or nothing. For the reference itself, pass it as both.
std::string fault_in(const Declaration& function, const Trials& trials,
                     const std::vector<Values>& expected, const std::vector<Values>& actual,
                     const std::string& backend) {
  std::vector<std::size_t> differing;
  for (std::size_t i = 0; i < expected.size(); ++i) {
    if (!trials.are_from_effect && !all_finite(expected[i])) continue;
    if (!all_finite(actual[i]))
      return "gives " + listed(actual[i]) + " " + backend +
             arguments_text(function, trials.calls[i]);
    const bool agrees = std::ranges::equal(expected[i], actual[i], [](double want, double got) {
      return std::abs(got - want) <= check_tolerance * (1.0 + std::abs(want));
    });
    if (!agrees) differing.push_back(i);
  }
  if (static_cast<double>(differing.size()) <= edge_share * static_cast<double>(expected.size()))
    return "";
  const std::size_t first = differing[0];
  return "differs " + backend + " in " + std::to_string(differing.size()) + " of " +
         std::to_string(expected.size()) + " calls: it gives " + listed(actual[first]) + ", not " +
         listed(expected[first]) + arguments_text(function, trials.calls[first]);
}

}  // namespace

int run_check(const Arguments& arguments) {
  const std::string path = arguments.text("header");
  const Header& header = read_header(path);
  const std::vector<const Declaration*> functions = own_functions(header);
  if (functions.empty()) throw InputError(in_quotes(path) + " has no function to check");
  const StoredImage image = trial_image();
  const TextureData texture(image, {TextureKind::data, Filter::bilinear, WrapMode::repeat});
  const std::map<const Declaration*, Trials> trials = choose_trials(path, texture);
  const CompiledFunctions reference(header, reference_kernels);
  const CompiledFunctions scalar(header, scalar_kernels);
  const CompiledFunctions lanes(header, chosen_simd_build().kernels);
  const std::string driver = start_gpu();

  std::size_t on_lanes = 0;
  for (const Declaration* function : functions) {
    const Trials& own = trials.at(function);
    const std::vector<Values> expected = reference.call(*function, own.calls, texture);
    std::string fault;
    const auto judge = [&](const std::vector<Values>& actual, const std::string& backend) {
      if (fault.empty()) fault = fault_in(*function, own, expected, actual, backend);
    };
    judge(expected, "as double");
    judge(scalar.call(*function, own.calls, texture), "as float");
    if (lanes.has(*function)) judge(lanes.call(*function, own.calls, texture), "on lanes");
    on_lanes += std::size_t{lanes.has(*function)};
    if (!driver.empty())
      judge(call_on_gpu(header.program, *function, own.calls, image.values), "in GLSL");
    if (fault.empty()) continue;
    std::cout << one_line(function->file + ": " + in_quotes(function->name) + " " + fault) << '\n';
    Interpreter interpreter;
    interpreter.texture = texture;
    for (const Values& call : own.calls) interpreter.call(*function, call);
    if (!interpreter.outside_domain.empty()) {
      std::cout
          << "It calls " << interpreter.outside_domain
          << " outside its domain, where each back end gives something else; clamp the argument.\n";
    }
    if (function->primitives.contains("fract") && function->primitives.contains("sin"))
      std::cout << "A hash made of a sine differs on every back end; write "
                   "hash_to_unit(hash_cell(cell, seed)).\n";
    return 1;
  }
  std::cout << functions.size() << (functions.size() == 1 ? " function agrees" : " functions agree")
            << " with the reference as float, "
            << (on_lanes == functions.size() ? "" : std::to_string(on_lanes) + " of them ")
            << "on lanes"
            << (driver.empty() ? "; there is no EGL here, so no shader was run"
                               : ", and in GLSL on " + driver)
            << '\n';
  const auto branching =
      std::ranges::find_if(functions, [&](auto* function) { return !lanes.has(*function); });
  if (branching != functions.end())
    std::cout << one_line((*branching)->scalar_only)
              << ": lanes cannot take this per-pixel condition\n";
  return 0;
}

}  // namespace whorl::tool
