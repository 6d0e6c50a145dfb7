#include "check/functions.hpp"

#include "check/cpu.hpp"
#include "check/gpu.hpp"
#include "check/trials.hpp"
#include "support/jobs.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// The limit on an error is this times (1 + |value|). It is half a step of an 8-bit image.
constexpr double check_tolerance = 0.002;
/// Rounding can send a call that lies on an edge either way.
constexpr double edge_share = 0.03;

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

/// Where a struct of parameters differs from its defaults, if that is in few places.
std::vector<std::string> changed_members(const Variable& parameter, const Values& values) {
  if (is_named(parameter.type, "whorl::Canvas")) return {};
  const Values defaults = Interpreter().defaults(parameter.type);
  const std::vector<Leaf> leaves = components_of(parameter.type);
  const std::vector<std::string> paths = component_paths(parameter.type);
  std::vector<std::string> parts;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (leaves[i].member->value && static_cast<float>(values[i]) != static_cast<float>(defaults[i]))
      parts.push_back(parameter.name + paths[i] + " = " + listed({values[i]}));
  }
  return parts.size() <= 3 ? parts : std::vector<std::string>();
}

/// The arguments by their names. Whole structs of parameters would bury the rest.
std::string arguments_text(const Declaration& function, const Values& call) {
  std::vector<std::string> parts;
  auto next = call.begin();
  for (const Variable& parameter : function.variables) {
    const auto count = static_cast<std::ptrdiff_t>(component_count(parameter.type));
    const Values values(next, next + count);
    if (parameter.type.is(Type::Base::structure) && !parameter.type.per_pixel) {
      for (const std::string& part : changed_members(parameter, values)) parts.push_back(part);
    } else if (count > 0) {
      parts.push_back(parameter.name + " = " + listed(values));
    }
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

std::string compare_functions(const Header& header, const StoredImage& image, bool has_gpu) {
  const TextureData texture(image, {TextureKind::data, Filter::bilinear, WrapMode::repeat});
  const std::map<const Declaration*, Trials> trials = choose_trials(header, texture);
  const std::array kernels = {&reference_kernels, &scalar_kernels, &chosen_simd_build().kernels};
  std::array<std::optional<CompiledFunctions>, 3> builds;
  run_jobs(
      3, 0,
      [&](int i) {
        const auto at = static_cast<std::size_t>(i);
        builds[at].emplace(header, *kernels[at]);
      },
      no_progress);

  for (const Declaration* function : own_functions(header)) {
    const Trials& own = trials.at(function);
    const std::vector<Values> expected = builds[0]->call(*function, own.calls, texture);
    std::string fault;
    const auto judge = [&](const std::vector<Values>& actual, const std::string& backend) {
      if (fault.empty()) fault = fault_in(*function, own, expected, actual, backend);
    };
    judge(expected, "as double");
    judge(builds[1]->call(*function, own.calls, texture), "as float");
    if (builds[2]->has(*function))
      judge(builds[2]->call(*function, own.calls, texture), "on lanes");
    if (has_gpu) judge(call_on_gpu(header.program, *function, own.calls, image.values), "in GLSL");
    if (fault.empty()) continue;
    fault = one_line(function->file + ": " + in_quotes(function->name) + " " + fault) + "\n";
    Interpreter interpreter;
    interpreter.texture = texture;
    for (const Values& call : own.calls) interpreter.call(*function, call);
    if (interpreter.outside_domain.empty()) return fault;
    return fault + "It calls " + interpreter.outside_domain +
           " outside its domain, where each back end gives something else; clamp the argument.\n";
  }
  return "";
}

}  // namespace whorl::tool
