// The array forms beside scalar loops and memcpy, and the transcendentals beside their peers.
#include <algorithm>
#include <cmath>
#include <memory>
#include <random>

#include "loops.hpp"
#include "suite.hpp"
#include "whorl/core/cpu.hpp"

namespace whorl::bench {
namespace {

/// Small enough for the second-level cache, and not a power of two, so the arrays do not collide.
constexpr std::size_t count = 16400;

std::span<const Loop> loops() {
  return widest_instruction_set() == InstructionSet::avx512 ? avx512_loops : avx2_loops;
}

std::string name_of(const std::string& function, const std::string& implementation) {
  return "array/" + function + "/" + implementation;
}

struct Buffers {
  explicit Buffers(const std::string& function) {
    std::mt19937 random(1);
    const float reach = function == "sincos"                       ? 100.0f
                        : function == "atan2" || function == "pow" ? 4.0f
                                                                   : 1.0f;
    const float low = function == "pow" || function.starts_with("ease") ? 0.02f : -reach;
    for (float& value : in) value = std::uniform_real_distribution(low, reach)(random);
  }
  Arrays arrays() { return {count, in, out}; }

  alignas(64) float in[4 * count] = {};
  alignas(64) float out[4 * count] = {};
};

/// The largest error against double: relative for pow, and absolute for the others.
double error_of(const Loop& loop) {
  const std::string function = loop.function;
  const auto buffers = std::make_unique<Buffers>(function);
  loop.run(buffers->arrays());
  double worst = 0.0;
  for (std::size_t i = 0; i < count; ++i) {
    const double a = buffers->in[i];
    const double b = buffers->in[count + i];
    const double first = buffers->out[i];
    if (function == "atan2") worst = std::max(worst, std::abs(first - std::atan2(a, b)));
    if (function == "pow") worst = std::max(worst, std::abs(first / std::pow(a, b) - 1.0));
    if (function == "sincos")
      worst = std::max(
          {worst, std::abs(first - std::sin(a)), std::abs(buffers->out[count + i] - std::cos(a))});
  }
  return worst;
}

}  // namespace

void add_array_benchmarks() {
  for (const Loop& loop : loops()) {
    add(name_of(loop.function, loop.implementation), [&loop](benchmark::State& state) {
      const auto buffers = std::make_unique<Buffers>(loop.function);
      for ([[maybe_unused]] const auto step : state) loop.run(buffers->arrays());
    });
  }
}

void print_array_tables(const Medians& median) {
  const auto nanoseconds = [&](const Loop& loop, const std::string& implementation) {
    return median(name_of(loop.function, implementation)) * 1e6 / count;
  };
  print_heading("Arrays",
                {"Function", "Lanes, ns", "Scalar, ns", "Scalar / lanes", "Lanes / memcpy"});
  for (const Loop& loop : loops()) {
    if (loop.implementation != std::string("scalar")) continue;
    const double ours = nanoseconds(loop, "whorl");
    print_row(loop.function, {ours, nanoseconds(loop, "scalar"), nanoseconds(loop, "scalar") / ours,
                              ours / nanoseconds(loop, "memcpy")});
  }
  print_heading("Transcendentals",
                {"Function", "Library", "ns", "Time / Whorl's", "Largest error"});
  for (const Loop& loop : loops()) {
    if (std::isnan(nanoseconds(loop, "sleef"))) continue;
    const double time = nanoseconds(loop, loop.implementation);
    print_row(loop.function + std::string(" | ") + loop.implementation,
              {time, time / nanoseconds(loop, "whorl"), error_of(loop)});
  }
}

}  // namespace whorl::bench
