// Runs the benchmarks, then prints their medians and ratios as Markdown tables on standard error.
#include <algorithm>
#include <cmath>
#include <iomanip>
#include <iostream>

#include "render/backend.hpp"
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

void add(const std::string& name, const std::function<void(benchmark::State&)>& body) {
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library keeps what it allocates.
  benchmark::RegisterBenchmark(name.c_str(), body)->Unit(benchmark::kMillisecond);
}

void print_heading(const std::string& title, const std::vector<std::string>& columns) {
  std::cerr << "\n" << title << "\n\n| " << tool::join(columns, " | ") << " |\n|---|";
  for (std::size_t i = 1; i < columns.size(); ++i) std::cerr << "--:|";
  std::cerr << '\n';
}

void print_row(const std::string& label, const std::vector<double>& figures) {
  if (std::ranges::any_of(figures, [](double figure) { return std::isnan(figure); })) return;
  std::cerr << "| " << label << " |";
  for (const double figure : figures)
    std::cerr << ' ' << std::setprecision(figure >= 1000 ? 5 : 3) << figure << " |";
  std::cerr << '\n';
}

}  // namespace whorl::bench

int main(int argc, char** argv) {
  using namespace whorl::bench;
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  if (whorl::widest_instruction_set() < whorl::InstructionSet::avx2) {
    std::cerr << "whorl_bench needs a processor with AVX2\n";
    return 2;
  }
  add_frame_benchmarks();
  add_array_benchmarks();
  add_program_benchmarks();
  Recorder recorder;
  benchmark::RunSpecifiedBenchmarks(&recorder);
  if (recorder.medians.times.empty()) return 0;
  print_frame_tables(recorder.medians);
  print_array_tables(recorder.medians);
  print_program_tables(recorder.medians);
}
