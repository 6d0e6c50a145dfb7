// The array forms beside scalar loops and memcpy, and the transcendentals beside their peers.
#include <algorithm>
#include <cmath>

#include <random>

#include "kernels/backend.hpp"
#include "loops.hpp"
#include "suite.hpp"

namespace whorl::bench {
namespace {

// Neither is a power of two, at which the arrays would collide in the cache.
constexpr std::size_t cached_count = 16400;
constexpr std::size_t large_count = 8000400;

std::span<const Loop> loops() {
#if defined(__x86_64__)
  const InstructionSet set = tool::chosen_simd_build().set;
  if (set == InstructionSet::sse2) return sse2_loops;
  return set == InstructionSet::avx2 ? avx2_loops : avx512_loops;
#else
  return neon_loops;
#endif
}

std::string name_of(const std::string& function, const std::string& implementation,
                    std::size_t count) {
  return "array/" + function + "/" + implementation + "/" + std::to_string(count);
}

/// The inputs, then the outputs, aligned to a cache line.
struct Buffers {
  Buffers(const std::string& function, std::size_t elements)
      : count(elements), storage(detail::large_buffer<float>(8 * count + 16)) {
    in = storage.data() + (0 - reinterpret_cast<std::uintptr_t>(storage.data())) % 64 / 4;
    out = in + 4 * count;
    std::minstd_rand random(1);
    const float reach = function == "sincos"                       ? 100.0f
                        : function == "atan2" || function == "pow" ? 4.0f
                                                                   : 1.0f;
    const float low = function == "pow" || function.starts_with("ease") ? 0.02f : -reach;
    const std::size_t fresh = 4 * cached_count;
    for (std::size_t i = 0; i < 4 * count; ++i)
      in[i] = i < fresh ? std::uniform_real_distribution(low, reach)(random) : in[i - fresh];
  }
  Arrays arrays() const { return {count, in, out}; }

  std::size_t count;
  std::vector<float> storage;
  float* in;
  float* out;
};

/// The largest error against double: relative for pow, and absolute for the others.
double error_of(const Loop& loop) {
  const std::string function = loop.function;
  const Buffers buffers(function, cached_count);
  loop.run(buffers.arrays());
  double worst = 0.0;
  for (std::size_t i = 0; i < cached_count; ++i) {
    const double a = buffers.in[i];
    const double b = buffers.in[cached_count + i];
    const double first = buffers.out[i];
    if (function == "atan2") worst = std::max(worst, std::abs(first - std::atan2(a, b)));
    if (function == "pow") worst = std::max(worst, std::abs(first / std::pow(a, b) - 1.0));
    if (function == "sincos")
      worst = std::max({worst, std::abs(first - std::sin(a)),
                        std::abs(buffers.out[cached_count + i] - std::cos(a))});
  }
  return worst;
}

}  // namespace

void add_array_benchmarks() {
  const auto add_loop = [](const Loop& loop, std::size_t count) {
    add(name_of(loop.function, loop.implementation, count),
        [&loop, count](benchmark::State& state) {
          const Buffers buffers(loop.function, count);
          for ([[maybe_unused]] const auto step : state) loop.run(buffers.arrays());
        });
  };
  for (const Loop& loop : loops()) {
    if (loop.implementation != std::string("memcpy")) {
      add_loop(loop, cached_count);
      continue;
    }
    add_loop(loop, large_count);
    add_loop(*std::ranges::find(loops(), std::string(loop.function), &Loop::function), large_count);
  }
}

void print_array_tables(const Medians& median) {
  const auto nanoseconds = [&](const Loop& loop, const std::string& implementation,
                               std::size_t count = cached_count) {
    return median(name_of(loop.function, implementation, count)) * 1e6 / static_cast<double>(count);
  };
  std::vector<Row> arrays;
  std::vector<Row> peers;
  for (const Loop& loop : loops()) {
    const double ours = nanoseconds(loop, "whorl");
    const double time = nanoseconds(loop, loop.implementation);
    if (loop.implementation == std::string("scalar")) {
      arrays.push_back(
          {loop.function,
           {ours, time, time / ours,
            nanoseconds(loop, "whorl", large_count) / nanoseconds(loop, "memcpy", large_count)}});
    } else if (!std::isnan(nanoseconds(loop, "sleef"))) {
      peers.push_back({loop.function + std::string(" | ") + loop.implementation,
                       {time, time / ours, error_of(loop)}});
    }
  }
  print_table(
      "Arrays",
      {"Function", "Lanes, ns", "Scalar, ns", "Scalar / lanes", "From memory: lanes / memcpy"},
      arrays);
  print_table("Transcendentals", {"Function", "Library", "ns", "Time / Whorl's", "Largest error"},
              peers);
}

}  // namespace whorl::bench
