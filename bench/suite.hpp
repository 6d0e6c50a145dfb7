// What the groups of benchmarks share.
#pragma once

#include <benchmark/benchmark.h>

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "look/look.hpp"

namespace whorl::bench {

/// The median of each benchmark that ran, in milliseconds.
class Medians {
 public:
  std::map<std::string, std::vector<double>> times;

  /// NaN if the benchmark did not run.
  double operator()(const std::string& name) const;
};

/// Registers a benchmark that is timed by the clock on the wall.
benchmark::internal::Benchmark* add(const std::string& name,
                                    const std::function<void(benchmark::State&)>& body);

struct Row {
  std::string label;
  std::vector<double> figures;
};

/// Prints a Markdown table of the rows that have all their figures, if any has. The last `averaged`
/// columns get their geometric mean.
void print_table(const std::string& title, const std::vector<std::string>& columns,
                 std::vector<Row> rows, std::size_t averaged = 0);

/// A row for each effect, of `figures(its name)`.
template <class Figures>
std::vector<Row> row_per_effect(const Figures& figures) {
  std::vector<Row> rows;
  for (const tool::Effect& effect : tool::catalogue())
    rows.push_back({effect.name, figures(effect.name)});
  return rows;
}

/// The time of every frame, and the side of most.
inline constexpr double frame_seconds = 0.4;
inline constexpr int frame_side = 1024;

/// An effect's defaults, in a square. One that marches rays is meant for a small texture, and gets
/// a quarter of the side.
inline tool::Look look_of(const tool::Effect& effect, int side = frame_side) {
  tool::Look look(effect);
  const bool marches = std::ranges::count(effect.params, "steps", &tool::Param::name) > 0;
  look.width = look.height = marches ? side / 4 : side;
  // llvmpipe is compared without anisotropic filtering.
  if (look.has_footprints()) look.anisotropy = 1;
  return look;
}

void add_frame_benchmarks();
void print_frame_tables(const Medians& median);

void add_classic_benchmarks();
void print_classic_table(const Medians& median);

void add_limit_benchmarks();
void print_limit_table(const Medians& median);

void add_array_benchmarks();
void print_array_tables(const Medians& median);

void add_water_benchmarks();
void print_water_tables(const Medians& median);

void add_file_benchmarks();
void print_file_tables(const Medians& median);

void add_program_benchmarks();
void print_program_tables(const Medians& median);

}  // namespace whorl::bench
