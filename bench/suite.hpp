// What the groups of benchmarks share.
#pragma once

#include <benchmark/benchmark.h>

#include <functional>
#include <map>
#include <string>
#include <vector>

namespace whorl::bench {

/// The median of each benchmark that ran, in milliseconds.
class Medians {
 public:
  std::map<std::string, std::vector<double>> times;

  /// NaN if the benchmark did not run.
  double operator()(const std::string& name) const;
};

/// Registers a benchmark that is timed by the clock on the wall.
void add(const std::string& name, const std::function<void(benchmark::State&)>& body);

/// Prints a row of a Markdown table. One with a missing figure is left out.
void print_row(const std::string& label, const std::vector<double>& figures);
void print_heading(const std::string& title, const std::vector<std::string>& columns);

void add_frame_benchmarks();
void print_frame_tables(const Medians& median);

void add_array_benchmarks();
void print_array_tables(const Medians& median);

void add_program_benchmarks();
void print_program_tables(const Medians& median);

}  // namespace whorl::bench
