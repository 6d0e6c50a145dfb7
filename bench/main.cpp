// Runs the benchmarks, then prints their medians and ratios as Markdown tables on standard error.
#include <algorithm>
#include <cmath>
#include <iomanip>
#include <iostream>

#include "suite.hpp"
#include "support/text.hpp"

namespace whorl::bench {
namespace {

/// Passes results on to the usual reporter, and keeps the times.
class Recorder : public benchmark::BenchmarkReporter {
 public:
  Medians medians;

  bool ReportContext(const Context& context) override { return display_->ReportContext(context); }
  void Finalize() override { display_->Finalize(); }
  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      if (run.run_type == Run::RT_Iteration || run.aggregate_name == "median")
        medians.times[run.run_name.function_name].push_back(run.GetAdjustedRealTime());
    }
    display_->ReportRuns(runs);
  }

 private:
  benchmark::BenchmarkReporter* display_ = benchmark::CreateDefaultDisplayReporter();
};

}  // namespace

double Medians::operator()(const std::string& name) const {
  if (!times.contains(name)) return NAN;
  std::vector<double> sorted = times.at(name);
  std::ranges::sort(sorted);
  return sorted[sorted.size() / 2];
}

benchmark::internal::Benchmark* add(const std::string& name,
                                    const std::function<void(benchmark::State&)>& body) {
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library keeps what it allocates.
  return benchmark::RegisterBenchmark(name.c_str(), body)->Unit(benchmark::kMillisecond);
}

void print_table(const std::string& title, const std::vector<std::string>& columns,
                 std::vector<Row> rows, std::size_t averaged) {
  std::erase_if(rows, [](const Row& row) {
    return std::ranges::any_of(row.figures, [](double figure) { return std::isnan(figure); });
  });
  if (rows.empty()) return;
  const std::size_t count = rows[0].figures.size();
  if (averaged > 0) {
    Row mean{"Geometric mean", std::vector<double>(count, NAN)};
    for (std::size_t i = count - averaged; i < count; ++i) {
      double sum = 0.0;
      for (const Row& row : rows) sum += std::log(row.figures[i]);
      mean.figures[i] = std::exp(sum / static_cast<double>(rows.size()));
    }
    rows.push_back(mean);
  }
  std::cerr << "\n" << title << "\n\n| " << tool::join(columns, " | ") << " |\n|";
  for (std::size_t i = 0; i < columns.size(); ++i)
    std::cerr << (i + count < columns.size() ? "---|" : "--:|");
  for (const Row& row : rows) {
    std::cerr << "\n| " << row.label << " |";
    for (const double figure : row.figures) {
      if (figure >= 100.0) std::cerr << ' ' << std::llround(figure);
      if (figure < 100.0) std::cerr << ' ' << std::setprecision(3) << figure;
      std::cerr << " |";
    }
  }
  std::cerr << '\n';
}

}  // namespace whorl::bench

int main(int argc, char** argv) {
  using namespace whorl::bench;
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  add_frame_benchmarks();
#ifdef WHORL_ISPC_VERSION
  add_classic_benchmarks();
#endif
  add_limit_benchmarks();
  add_array_benchmarks();
  add_water_benchmarks();
  add_file_benchmarks();
  add_program_benchmarks();
  Recorder recorder;
  benchmark::RunSpecifiedBenchmarks(&recorder);
  if (recorder.medians.times.empty()) return 0;
  print_frame_tables(recorder.medians);
#ifdef WHORL_ISPC_VERSION
  print_classic_table(recorder.medians);
#endif
  print_limit_table(recorder.medians);
  print_array_tables(recorder.medians);
  print_water_tables(recorder.medians);
  print_file_tables(recorder.medians);
  print_program_tables(recorder.medians);
}
