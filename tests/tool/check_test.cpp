// `whorl check`.
#include "tool/studio.hpp"

namespace whorl::test {

TEST_SUITE_BEGIN("check");

TEST_CASE("check passes sound code, and names the first function that is not") {
  const Studio studio;
  const std::string header = R"(
    template <class T> void split(T x, T& whole, Uint<T>& bits) { whole = floor(x); bits = hash_bits(to_uint(x)); }
    template <class T> T grain(Vec2<T> p) { return @; }
    template <class T> Vec3<T> dust(Texture paper, Vec2<T> uv) {
      T whole;
      Uint<T> bits;
      split(uv.x * 9, whole, bits);
      return Vec3<T>(grain(floor(uv * 99)), whole, sample_texture(paper, uv).x + hash_to_unit(bits));
    })";
  const auto checked = [&](const std::string& grain) {
    studio.write_header("dust.hpp", tool::replace_all(header, "@", grain));
    return studio.whorl("check dust.hpp");
  };
  const Outcome sound = checked("hash_to_unit(hash_cell(p, 1))");
  CHECK_MESSAGE(sound.status == 0, sound.out, sound.err);
  CHECK(contains(sound.out,
                 "3 functions agree with the reference as float, on lanes, and in GLSL on "));

  const Outcome sine = checked("fract(sin(dot(p, Vec2<T>(12.9898f, 78.233f))) * 43758.5453f)");
  CHECK((sine.status == 1 && sine.out.starts_with("dust.hpp: 'grain' differs as float")));
  CHECK(contains(sine.out, "hash_cell"));
  const Outcome root = checked("sqrt(p.x - 50)");
  CHECK((root.status == 1 &&
         root.out.starts_with("dust.hpp: 'grain' gives NaN as double, for p = (")));
  CHECK(contains(checked("T(sqrt(p.x - 50) < 1) + sqrt(p.y - 50)").out,
                 "calls sqrt outside its domain"));
  const Outcome greedy = checked("all_lanes(p.x > 50) ? T(1) : T(0)");
  CHECK((greedy.status == 1 && greedy.out.starts_with("dust.hpp: 'grain' differs on lanes")));
}

TEST_CASE("check finds what only whole pictures, late times and the ends of ranges show") {
  const Studio studio;
  // Each effect is sound but for one thing. The first that is wrong is named, so they go in turn.
  const std::vector<std::pair<std::string, std::string>> faults = {
      {"sqrt(hash_to_unit(hash_cell(floor(uv * 400.0f), 1)) - 0.001f)",
       "gives NaN as double at the pixel ("},
      {"sin(uv.x / params.width)", "with --set width=0 --time"},
      {"sqrt(100.0f - seconds)", "--time 131.7"},
      {"step(0.995f, fract(sin(dot(floor(uv * 40.0f), Vec2<T>(127.1f, 311.7f))) * 43758.5453f))",
       "hash_cell"},
      {"sin(uv.x * 9.0f + seconds * 5000.0f * step(1000.0f, seconds))", "--time 3600.37"}};
  const auto checked = [&](const std::string& red) {
    studio.write_header(
        "a.hpp",
        "struct P { float width = 0.1f; ///< @range 0 1\n};\n"
        "template <class T> Vec3<T> a(P params, float seconds, Vec2<T> uv) { return Vec3<T>(" +
            red + ", uv); }");
    return studio.whorl("check a.hpp");
  };
  for (const auto& [red, cause] : faults) {
    const Outcome outcome = checked(red);
    CHECK_MESSAGE((outcome.status == 1 && contains(outcome.out, cause)), outcome.out, outcome.err);
  }
  const Outcome coarse = checked("sin(uv.x * 9.0f + seconds * 7.0f) + step(0.5f, uv.x)");
  CHECK_MESSAGE((coarse.status == 0 && contains(coarse.out, "up to an hour in") &&
                 contains(coarse.out, "phases in a_frame")),
                coarse.out);
}

TEST_CASE(
    "check tries a black scene and a zero that no range excludes, and misses no blank event") {
  const Studio studio;
  const auto checked = [&](const std::string& text) {
    studio.write_header("a.hpp", "struct P { float duration = 1; };\n" + text);
    return studio.whorl("check a.hpp");
  };
  const Outcome black = checked(R"(/// @screen
    template <class T> Vec4<T> a(Texture scene, Vec2<T> uv) {
      const Vec4<T> color = sample_texture(scene, uv);
      return color / color.y;
    })");
  CHECK_MESSAGE((black.status == 1 && contains(black.out, "a scene that is 0 all over")), black.out,
                black.err);
  const Outcome zero = checked(
      "template <class T> Vec3<T> a(P p, Vec2<T> uv) { return Vec3<T>(uv / p.duration, 0); }");
  CHECK_MESSAGE((zero.status == 0 && contains(zero.out, "with --set duration=0")), zero.out,
                zero.err);
  const Outcome blank = checked(R"(
    template <class T> ShadedVertex<T> a_vertex(Camera camera, Vec3<float> origin, Vec2<T> uv) {
      return ShadedVertex<T>{camera.view_projection * Vec4<T>(origin + camera.up * uv.x, 1), Vec4<T>(1)};
    }
    /// @events
    template <class T> Vec4<T> a(P p, Vec4<T> data) { return data; })");
  CHECK_MESSAGE((blank.status == 1 && contains(blank.out, "has no pixel")), blank.out, blank.err);
}

TEST_CASE("the tutorial's sky, screen pass and particles pass check") {
  const Outcome outcome = Studio().whorl("check '" WHORL_SOURCE "/examples/tutorial/evening.hpp'");
  CHECK_MESSAGE((outcome.status == 0 && contains(outcome.out, "and agree")), outcome.out,
                outcome.err);
}

TEST_CASE("check draws every kind of effect, and has its WGSL validated") {
  const Studio studio;
  const Outcome outcome = studio.run(
      "PATH='" WHORL_SOURCE "/node_modules/@deno/linux-x64-glibc':\"$PATH\" '" WHORL_COMMAND
      "' check '" WHORL_SOURCE "/tests/engines/kinds_header.hpp'");
  CHECK_MESSAGE(outcome.status == 0, outcome.out, outcome.err);
  CHECK_MESSAGE((contains(outcome.out, "up to a day in, and agree") &&
                 contains(outcome.out, "The WGSL is valid")),
                outcome.out);

  studio.write_header("a.hpp", "inline float twice(float x) { return 2 * x; }");
  studio.write("bin/naga", "#!/bin/sh\n! grep 'fn my_twice' \"$1\"\n");
  const Outcome refused =
      studio.run("chmod +x bin/naga && PATH=$PWD/bin:$PATH '" WHORL_COMMAND "' check a.hpp");
  CHECK((refused.status == 1 && contains(refused.out, "naga") &&
         contains(refused.out, "fn my_twice")));
}

TEST_SUITE_END();

}  // namespace whorl::test
