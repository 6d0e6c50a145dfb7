// Faults that effect code meets in the field, each as a known value on all five back ends.
#include <doctest/doctest.h>

#include <cmath>

#include "catalogue/effect.hpp"
#include "emit/program.hpp"
#include "shaders/easing_values.hpp"
#include "shaders/evaluate.hpp"

namespace whorl::test {
namespace {

struct Known {
  Values inputs;
  Values outputs;
};

const std::vector<std::string> every_backend = {"double", "float", "lanes", "glsl", "hlsl"};

std::vector<Values> call(const std::string& backend, const std::string& name,
                         const std::vector<Values>& calls) {
  return evaluate(backend, tool::library_program().find(name), calls, smooth_texture());
}

void check_known(const std::string& name, double tolerance, const std::vector<Known>& cases) {
  std::vector<Values> calls;
  calls.reserve(cases.size());
  for (const Known& known : cases) calls.push_back(known.inputs);
  for (const std::string& backend : every_backend) {
    const std::vector<Values> results = call(backend, name, calls);
    for (std::size_t i = 0; i < cases.size(); ++i) {
      for (std::size_t c = 0; c < cases[i].outputs.size(); ++c) {
        CHECK_MESSAGE(std::abs(results[i][c] - cases[i].outputs[c]) <= tolerance, name, " on ",
                      backend, ", case ", i);
      }
    }
  }
}

}  // namespace

TEST_SUITE_BEGIN("known_values");

TEST_CASE("the polar centre and the cut") {
  check_known("to_polar", 0.0, {{{0.5, 0.5, 0.5, 0.5}, {0, 0}}, {{-0.0, -0.0, 0, 0}, {0, 0}}});
  check_known("to_polar", 2e-5,
              {{{-2, 0, 0, 0}, {2, pi}}, {{-2, -0.0, 0, 0}, {2, pi}}, {{0, 3, 0, 0}, {3, pi / 2}}});
  check_known("to_polar_unity", 2e-5,
              {{{1, 0.5, 0.5, 0.5}, {1, 0.25}}, {{0.5, 0.75, 0.5, 0.5}, {0.5, 0}}});
}

TEST_CASE("a pixel's step astride the cut is the same as on the opposite side") {
  const double pixel = 1.0 / 256;
  check_known("polar_gradient", 1e-5,
              {{{-0.25, -pixel / 2, 0, 0, 0, pixel}, {-pixel * pixel * 2, -pixel * 4}},
               {{0.25, pixel / 2, 0, 0, 0, -pixel}, {-pixel * pixel * 2, -pixel * 4}}});
}

TEST_CASE("an atmosphere is clear in the planet's middle, full at its edge, and gone above") {
  // The air's colour, the eye, the ray and the sun.
  check_known("planet_atmosphere", 1e-4,
              {{{1, 2, 3, 0, 0, 5, 0, 0, -1, 0, 0, 1}, {0, 0, 0}},
               {{1, 2, 3, 1, 0, 5, 0, 0, -1, 1, 0, 0}, {1, 2, 3}},
               {{1, 2, 3, 1, 0, 5, 0, 0, -1, -1, 0, 0}, {0, 0, 0}},
               {{1, 2, 3, 1.06, 0, 5, 0, 0, -1, 1, 0, 0}, {0, 0, 0}},
               {{1, 2, 3, 1, 0, 5, 0, 0, 1, 1, 0, 0}, {0, 0, 0}},
               // Half way up the air has half its density, and the glow goes with its fourth power.
               {{16, 0, 0, 1 + 1.0 / 36, 0, 0, 1, 0, 0, 1, 0, 0}, {1, 0, 0}}});
}

TEST_CASE("wrap is the same in every language") {
  check_known("wrap", 0.0, {{{-0.25, 1}, {0.75}}, {{7, 2}, {1}}, {{-4, 2}, {0}}, {{3, 0}, {0}}});
  for (const std::string& backend : every_backend) {
    const double rest = call(backend, "wrap", {{-1e-9, 1}})[0][0];
    CHECK((rest >= 0.0 && rest < 1.0));
  }
}

TEST_CASE("equal smoothstep edges make a step, and zero sizes make nothing") {
  check_known("smoothstep", 0.0,
              {{{1, 1, 0.5}, {0}}, {{1, 1, 1}, {0}}, {{1, 1, 1.5}, {1}}, {{0, 2, 1}, {0.5}}});
  check_known("ring_band", 0.0,
              {{{0, 0, 0}, {0}}, {{0, 0, 1}, {0}}, {{0, 1, 0}, {0}}, {{0, 1, 1}, {1}}});
}

TEST_CASE("rotations turn the documented way") {
  check_known("rotate_2d", 1e-6, {{{1, 0, pi / 2}, {0, 1}}});
  check_known("rotate_about_axis", 1e-6,
              {{{1, 0, 0, 0, 0, 1, pi / 2}, {0, 1, 0}}, {{0, 1, 0, 1, 0, 0, pi / 2}, {0, 0, 1}}});
  check_known("rotation_matrix", 1e-6, {{{0, 0, 1, pi / 2}, {0, 1, 0, -1, 0, 0, 0, 0, 1}}});
}

TEST_CASE("easing meets its published values, its ends and its mirror image") {
  std::vector<Known> values;
  std::vector<Known> ends;
  for (int curve = 1; curve <= 30; ++curve) {
    const double id = curve;
    for (int k = 0; k <= 8; ++k) values.push_back({{id, k / 8.0}, {easing_values[curve - 1][k]}});
    ends.insert(ends.end(),
                {{{id, 0}, {0}}, {{id, 1}, {1}}, {{id, -1e-3}, {0}}, {{id, 1.001}, {1}}});
    if (curve % 3 == 0) ends.push_back({{id, 0.5}, {0.5}});
    for (int k = 0; k <= 8 && curve % 3 == 2; ++k)
      values.push_back({{id, k / 8.0}, {1.0 - easing_values[curve - 2][8 - k]}});
  }
  check_known("ease", 2e-6, values);
  check_known("ease", 0.0, ends);
  check_known("ease_out_quart", 0.0, {{{0.5}, {0.9375}}});
  check_known("ease_out_quint", 0.0, {{{0.5}, {0.96875}}});
}

TEST_CASE("still water is exactly still, and each flip is as documented") {
  const double dead = 0.004f;
  check_known("decode_flow", 0.0, {{{127 / 255.0, 128 / 255.0, 0, dead}, {0, 0}}});
  check_known("decode_flow", 1e-6,
              {{{1, 128 / 255.0, 0, dead}, {1, 0}},
               {{128 / 255.0, 1, 0, dead}, {0, 1}},
               {{1, 1, 1, dead}, {-1, 1}},
               {{1, 1, 2, dead}, {1, -1}},
               {{1, 0, 3, dead}, {-1, 1}}});
}

TEST_CASE("the hash gives the same bits everywhere") {
  // Worked out with Python's integers.
  check_known("hash_cell", 0.0,
              {{{0, 0, 0}, {2126711127}},
               {{3, 5, 1}, {1126483372}},
               {{-1, 0, 0}, {1780117395}},
               {{-7, -100000, 65535}, {775425734}}});
}

TEST_CASE("cube faces are oriented as in OpenGL and Direct3D") {
  // Table 8.19 of the OpenGL 4.6 specification, at (sc, tc) = (0.5, -0.25).
  check_known("direction_to_cube", 1e-6,
              {{{1, 0.25, -0.5}, {0.75, 0.375, 0}},
               {{-1, 0.25, 0.5}, {0.75, 0.375, 1}},
               {{0.5, 1, -0.25}, {0.75, 0.375, 2}},
               {{0.5, -1, 0.25}, {0.75, 0.375, 3}},
               {{0.5, 0.25, 1}, {0.75, 0.375, 4}},
               {{-0.5, 0.25, -1}, {0.75, 0.375, 5}}});
}

TEST_CASE("pressing to the screen moves toward the near plane in each depth convention") {
  check_known("press_to_screen", 1e-6,
              {{{1, 2, 1, 2, 0, 0.99}, {1, 2, -1.97, 2}},
               {{1, 2, 1, 2, 1, 0.99}, {1, 2, 0.01, 2}},
               {{1, 2, 1, 2, 2, 0.99}, {1, 2, 1.99, 2}}});
}

TEST_SUITE_END();

}  // namespace whorl::test
