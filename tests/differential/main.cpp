// Whatever the emitter accepts must compile on every back end, and mean the same on each.
//
// usage: whorl_differential FIRST_SEED COUNT [COMPILER]
#include <iostream>
#include <sstream>

#include "differential/generator.hpp"
#include "emit/interpreter.hpp"
#include "emit/printer.hpp"
#include "emit/program.hpp"
#include "gpu/evaluate.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "support/validate.hpp"

namespace whorl::test {
namespace {

constexpr std::size_t programs_per_compilation = 150;
constexpr std::size_t programs_per_shader = 15;
constexpr std::size_t samples = 8;

struct Accepted {
  std::string name;
  std::string text;
  bool runs_on_lanes;
};

/// For each back end: the results of each program in turn, at each sample.
using Results = std::map<std::string, std::vector<double>>;

/// (x, y, n, u). Lanes share n and u, so each half of the samples has one pair of them.
Values sample_at(std::size_t i) {
  const auto step = static_cast<double>(i);
  return {static_cast<float>(2.9 * std::sin(1.7 * step + 0.4)),
          static_cast<float>(2.3 * std::cos(2.9 * step + 1.1)), i < samples / 2 ? -7.0 : 4.0,
          static_cast<float>(i < samples / 2 ? 0.6137 : -1.3719)};
}

/// It prints "BACK_END VALUE". "spread" is how far the reference moves when its inputs move a
/// little.
constexpr const char* driver = R"(
#include <cstdio>
#include <whorl/lanes.hpp>
struct Sample { float x, y; int n; float u; };
constexpr Sample samples[] = {@SAMPLES};
template <class T> using Function = T (*)(T, T, int, float);
void scalar(Function<double> exact, Function<float> single) {
  for (const Sample& at : samples) {
    const double value = exact(at.x, at.y, at.n, at.u);
    double spread = 0.0;
    for (int i = 0; i < 8; ++i) {
      const auto nudge = [&](int bit) { return (i >> bit & 1) != 0 ? 1.00002 : 0.99998; };
      spread = std::fmax(spread, std::fabs(value - exact(at.x * nudge(0), at.y * nudge(1), at.n, float(at.u * nudge(2)))));
    }
    std::printf("double %.17g spread %.17g float %.9g\n", value, spread, single(at.x, at.y, at.n, at.u));
  }
}
template <class T> void lanes(const char* name, Function<T> function) {
  for (const Sample& at : samples) {
    // The sample takes a lane of its own, among the others.
    float x[32], y[32], result[32];
    const int own = int(&at - samples) * 3 % whorl::lane_count<T>;
    for (int i = 0; i < 32; ++i) {
      const Sample& other = i == own ? at : samples[i % std::size(samples)];
      x[i] = other.x;
      y[i] = other.y;
    }
    using Backend = whorl::detail::Backend<T>;
    if (function) Backend::store(result, function(Backend::load(x), Backend::load(y), at.n, at.u));
    std::printf("%s %.9g\n", name, function ? result[own] : 0.0f);
  }
}
int main() {
@CALLS}
)";

std::string header_of(const std::vector<Accepted>& programs) {
  std::string text = program_prelude();
  for (const Accepted& program : programs) text += program.text;
  return text;
}

void run_on_cpu(const std::vector<Accepted>& programs, const std::string& compiler,
                Results& results) {
  std::string inputs;
  for (std::size_t i = 0; i < samples; ++i) {
    const Values at = sample_at(i);
    inputs += "{float(" + tool::format_number(at[0]) + "), float(" + tool::format_number(at[1]) +
              "), " + tool::format_number(at[2]) + ", float(" + tool::format_number(at[3]) + ")}, ";
  }
  std::string calls;
  for (const Accepted& program : programs) {
    // Each of the two types of lanes gets half of the programs.
    const std::string type = program.name.back() % 2 == 0 ? "whorl::Lanes" : "whorl::WideLanes";
    const std::string function = "game::" + program.name + "::f";
    calls += "scalar(" + function + "<double>, " + function + "<float>); lanes<" + type +
             ">(\"lanes\", " + (program.runs_on_lanes ? function + "<" + type + ">" : "nullptr") +
             ");\n";
  }
  const Scratch scratch;
  scratch.write("main.cpp", header_of(programs) +
                                tool::replace_all(tool::replace_all(driver, "@SAMPLES", inputs),
                                                  "@CALLS", calls));
  // Clang refuses a double in the braces of a float, which the manual tells of.
  const Outcome outcome = scratch.run(compiler + " -std=c++17 -w -Wno-narrowing -I'" WHORL_SOURCE
                                                 "/include' main.cpp -o main && ./main");
  if (outcome.status != 0)
    throw std::runtime_error("the C++ fails:\n" + outcome.err.substr(0, 60000));
  std::istringstream lines(outcome.out);
  for (std::string backend, value; lines >> backend >> value;)
    results[backend].push_back(std::strtod(value.c_str(), nullptr));
}

void run_from_tree(const std::vector<Accepted>& programs, Results& results) {
  std::string header =
      header_of(programs) + "template <class T> T each(int which, T x, T y, int n, float u) {\n";
  std::vector<Values> calls;
  for (std::size_t i = 0; i < programs.size() * samples; ++i) {
    const std::size_t which = i / samples;
    if (i % samples == 0) {
      header += "if (which == " + std::to_string(which) + ") return game::" + programs[which].name +
                "::f(x, y, n, u);\n";
    }
    calls.push_back(sample_at(i % samples));
    calls.back().insert(calls.back().begin(), static_cast<double>(which));
  }
  const tool::Program program = tool::load_program({{"batch.hpp", header + "return x; }\n"}});
  const tool::Declaration& each = program.find("each");
  const std::string errors =
      compile_errors("glsl", print_shader(program, tool::find_language("glsl"), {&each}), false);
  if (!errors.empty())
    throw std::runtime_error("GLSL ES, from " + programs[0].name + ": " + errors);
  for (const Values& call : calls)
    results["interpreter"].push_back(tool::Interpreter().call(each, call)[0]);
  const TextureData unused((StoredImage()));
  for (const std::string language : {"glsl", "hlsl", "tint", "naga"}) {
    for (const Values& value : evaluate_on_gpu(language, program, each, calls, unused))
      results[language].push_back(value[0]);
  }
}

/// How many of the programs differ somewhere.
int compare(const std::vector<Accepted>& programs, const std::string& compiler) {
  Results results;
  run_on_cpu(programs, compiler, results);
  for (auto first = programs.begin(); first != programs.end();) {
    const auto last = first + std::min<std::ptrdiff_t>(programs_per_shader, programs.end() - first);
    run_from_tree({first, last}, results);
    first = last;
  }
  int failures = 0;
  for (std::size_t p = 0; p < programs.size(); ++p) {
    std::string report;
    for (const std::string backend :
         {"float", "lanes", "interpreter", "glsl", "hlsl", "tint", "naga"}) {
      if (backend == "lanes" && !programs[p].runs_on_lanes) continue;
      for (std::size_t i = p * samples; i < (p + 1) * samples; ++i) {
        const double expected = results.at("double").at(i);
        const double actual = results.at(backend).at(i);
        if (std::abs(actual - expected) <=
            1e-3 * (1.0 + std::abs(expected)) + 3.0 * results["spread"][i])
          continue;
        report += "  sample " + std::to_string(i % samples) + " on " + backend + " is " +
                  tool::format_number(actual) + ", not " + tool::format_number(expected) + "\n";
        break;
      }
    }
    if (!report.empty()) std::cout << "DIFFERS: " << programs[p].text << report;
    failures += int{!report.empty()};
  }
  return failures;
}

int run(std::uint32_t first_seed, int count, const std::string& compiler) {
  std::vector<Accepted> waiting;
  int failures = 0;
  int refused = 0;
  int on_lanes = 0;
  int accepted = 0;
  for (std::uint32_t seed = first_seed; accepted < count && refused <= 2 * count; ++seed) {
    const std::string text = random_program(seed);
    try {
      const tool::Program program = tool::load_program({{"one.hpp", program_prelude() + text}});
      waiting.push_back({"p" + std::to_string(seed), text, program.find("f").scalar_only.empty()});
      on_lanes += int{waiting.back().runs_on_lanes};
      ++accepted;
    } catch (const tool::InputError& error) {
      if (std::getenv("WHORL_PRINT_ERRORS") != nullptr) std::cout << error.what() << '\n';
      ++refused;
    }
    if (waiting.size() < programs_per_compilation && accepted < count) continue;
    try {
      failures += compare(waiting, compiler);
    } catch (const std::runtime_error& error) {
      std::cout << "FAILS, from " << waiting[0].name << ": " << error.what() << '\n';
      ++failures;
    }
    waiting.clear();
    std::cout << std::flush;
  }
  std::cout << accepted << " programs were compared, " << on_lanes << " of them on lanes too, and "
            << refused << " were refused; " << failures << " failed\n";
  return failures == 0 && accepted == count && 2 * on_lanes > count ? 0 : 1;
}

}  // namespace
}  // namespace whorl::test

int main(int argc, char** argv) try {
  if (argc < 3) throw std::runtime_error("usage: whorl_differential FIRST_SEED COUNT [COMPILER]");
  return whorl::test::run(static_cast<std::uint32_t>(std::stoul(argv[1])), std::stoi(argv[2]),
                          argc > 3 ? argv[3] : "g++");
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
