// What users wait for: a small render from the command, baking cones and rivers, and compiling the
// header.
#include "catalogue/assets.hpp"
#include "suite.hpp"
#include "support/process.hpp"

namespace whorl::bench {
namespace {

using namespace whorl::tool;

/// The command runs once before it is timed, in the same folder.
void add_command(const std::string& name, const std::string& command) {
  add(name, [command](benchmark::State& state) {
    const test::Scratch scratch;
    if (scratch.run(command).status != 0) return state.SkipWithError(command.c_str());
    for ([[maybe_unused]] const auto step : state) scratch.run(command);
  });
}

/// A river's worst case: water 2 pixels wide, which runs to and fro over the whole mask.
StoredImage winding_channel(int side) {
  StoredImage mask{Image<float>(side, side)};
  const int last = side / 4 - 2;
  for (int i = 0; i < side * side; ++i) {
    const int x = i % side;
    const int y = i / side - 2;
    const int lane = y / 4;
    const int turn = lane % 2 == 0 ? side - 4 : 2;
    const bool is_lane = y % 4 < 2 && (x >= 2 || lane == 0) && (x < side - 2 || lane == last);
    const bool is_turn = lane < last && x >= turn && x < turn + 2;
    float* pixel = mask.values.pixel(x, y + 2);
    std::fill_n(pixel, 3, y >= 0 && lane <= last && (is_lane || is_turn) ? 1.0f : 0.0f);
    pixel[3] = 1.0f;
  }
  return mask;
}

}  // namespace

void add_program_benchmarks() {
  for (const Effect& effect : catalogue()) {
    const std::string render =
        " '" WHORL_COMMAND "' render " + effect.name + " --size 128 --threads 1 -o a.png";
    // Nothing can be kept in a folder below a device.
    add_command("start/" + effect.name + "/first", "WHORL_CACHE=/dev/null" + render);
    add_command("start/" + effect.name + "/later", "WHORL_CACHE=cache" + render);
  }
  for (const int count : {100, 1000}) {
    add("cones/" + std::to_string(count), [count](benchmark::State& state) {
      for ([[maybe_unused]] const auto step : state)
        bake_texture("cones_craters", {.size = 512, .cone_count = count, .threads = 1});
    });
  }
  for (const int side : {512, 1024, 2048}) {
    add("river/" + std::to_string(side), [side](benchmark::State& state) {
      StoredImage mask = bake_texture("river_height", {.size = side, .cone_count = {}});
      for (float& value : mask.values.channels) value = value < 0.5f || value == 1.0f ? 1.0f : 0.0f;
      RiverOptions options;
      options.threads = 1;
      for ([[maybe_unused]] const auto step : state) {
        if (!river_maps(mask, options)) state.SkipWithError("the river has no way through");
      }
    });
  }
  for (const int side : {512, 1024}) {
    add("channel/" + std::to_string(side), [side](benchmark::State& state) {
      const StoredImage mask = winding_channel(side);
      RiverOptions options;
      options.threads = 1;
      for ([[maybe_unused]] const auto step : state) {
        if (!river_maps(mask, options)) state.SkipWithError("the channel has no way through");
      }
    });
  }
  const std::string compile = WHORL_COMPILER " -std=c++17 -O2 -I'" WHORL_SOURCE
                                             "/include' -o a.o -c -x c++ /dev/null -include ";
  add_command("compile/whorl", compile + "whorl/whorl.hpp");
  add_command("compile/glm", compile + "glm/glm.hpp");
}

void print_program_tables(const Medians& median) {
  const auto pair = [&](const std::string& first,
                        const std::string& second) -> std::vector<double> {
    return {median(first), median(second), median(first) / median(second)};
  };
  print_table("A small render", {"Effect", "Later runs, ms", "First run, ms", "Ratio"},
              row_per_effect([&](const std::string& effect) {
                return pair("start/" + effect + "/later", "start/" + effect + "/first");
              }));
  print_table("Other costs", {"What", "ms", "Baseline, ms", "Ratio"},
              {{"1,000 cones against 100", pair("cones/1000", "cones/100")},
               {"A river from a mask of 1024², against 512²", pair("river/1024", "river/512")},
               {"The same of 2048², against 1024²", pair("river/2048", "river/1024")},
               {"A winding channel 2 pixels wide at 1024², against 512²",
                pair("channel/1024", "channel/512")},
               {"`whorl.hpp` against `glm.hpp`", pair("compile/whorl", "compile/glm")}});
}

}  // namespace whorl::bench
