// What the emitter accepts has one value on every back end, and what it refuses has a remedy.
#include "emit/interpreter.hpp"
#include "emit/printer.hpp"
#include "emit/program.hpp"
#include "gpu/evaluate.hpp"
#include "support/validate.hpp"
#include "tool/command.hpp"
#include "whorl/lanes.hpp"

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wfloat-conversion"
#pragma GCC diagnostic ignored "-Wshadow"
#include "../../examples/tutorial/march.hpp"
#include "tool/everyday_header.hpp"
#pragma GCC diagnostic pop

namespace whorl::test {
namespace {

tool::Program program_of(const std::string& path) {
  return tool::load_program({tool::read_source(WHORL_SOURCE + path)});
}

/// What the emitter says against a function with this body, after these declarations.
std::string refusal(const std::string& declarations, const std::string& body) {
  try {
    tool::load_program(
        {{"my.hpp", "namespace my { using namespace whorl;\n" + declarations +
                        "\ntemplate <class T> T f(T x, int n, float u) {\n" + body + "\n} }"}});
  } catch (const tool::InputError& error) {
    return error.what();
  }
  return "";
}

}  // namespace

TEST_SUITE_BEGIN("language");

TEST_CASE("everyday code has the values that a shader writer expects, on every back end") {
  const Values expected = {0 + 0.6 + 0 + 1,
                           -1.75 + (-3 - 1 + 3 + 0),
                           0.5 + 1.5 - 3.5 + 0.5,
                           0 + 10 * 1.0 + 100 * 4.0,
                           7 + 2 + 3.0625,
                           0.16 - 5.359375 - 1 + 0 + 9,
                           0.25 - 10,
                           3 - 30 + 0,
                           -1 + 0.5 + 5,
                           pi / 6 + pi + pi / 4 + 3 * pi / 4,
                           0.5463024898 - 0.9413755385 - 10,
                           -0.5,
                           -std::sqrt(1 - 0.3 * 0.3),
                           0,
                           1 - 17.5 + 2100,
                           -1.75 - 35,
                           1 + 9 + 60 + 300,
                           1 + 0 + 4,
                           1 + 1,
                           -1.75 + 5 + 20,
                           -1.75 + 10 + 400,
                           -0.75 - 0.75 + (-1.75 + 3.625 - 16.25),
                           -1.75 + 1 + 0.6 + 100 + 1,
                           -1.75,
                           2.5 - 20,
                           3 + 10 * 2 + 100 * 4,
                           20 + 1 + 300,
                           (-3.5 - 7) + 100 * 5,
                           (-1.75 + 2 + 21) + 100 * (2 * -1.75 + 1),
                           1 / -1.75 + 10 * -1.75 * 8 + 100 * -0.25,
                           -1.75 + 4 + pi + 90,
                           0.5 + 2 + 10 * 0.6,
                           1 + 10 + 0 + 1000 + 0.8,
                           -7 - 3};
  const tool::Program program = program_of("/tests/tool/everyday_header.hpp");
  const tool::Declaration& function = program.find("everyday::f");
  CHECK(function.scalar_only == "");
  std::map<std::string, Values> results;
  std::vector<Values> calls;
  for (int i = 0; i < std::ssize(expected); ++i) {
    results["float"].push_back(everyday::f(i, -1.75f, -7, 0.6f));
    results["double"].push_back(everyday::f(i, -1.75, -7, 0.6f));
    results["lanes"].push_back(
        detail::Backend<Lanes>::first(everyday::f(i, Lanes(-1.75f), -7, 0.6f)));
    calls.push_back({static_cast<double>(i), -1.75, -7.0, 0.6});
    results["interpreter"].push_back(tool::Interpreter().call(function, calls.back())[0]);
  }
  for (const std::string language : {"glsl", "hlsl"}) {
    for (const Values& value : evaluate_on_gpu(language, program, function, calls, TextureData({})))
      results[language].push_back(value[0]);
    CHECK(compile_errors(language, print_shader(program, tool::find_language(language),
                                                choose_roots(program, {}))) == "");
  }
  for (const auto& result : results) {
    for (std::size_t i = 0; i < expected.size(); ++i)
      CHECK_MESSAGE(std::abs(result.second[i] - expected[i]) < 2e-4, result.first, ", case ", i);
  }
}

TEST_CASE("a per-pixel branch runs as float, double and shaders, and is known not to suit lanes") {
  const tool::Program program = program_of("/tests/tool/everyday_header.hpp");
  const tool::Declaration& function = program.find("branching");
  CHECK(contains(function.scalar_only, "everyday_header.hpp:"));
  CHECK(everyday::branching(-1.75f) == 4.0f);
  CHECK(everyday::branching(0.5) == -1.0);
  for (const std::string language : {"glsl", "hlsl"}) {
    CHECK(evaluate_on_gpu(language, program, function, {{-1.75}, {0.5}}, TextureData({})) ==
          std::vector<Values>{{4.0}, {-1.0}});
  }
}

TEST_CASE("what a loop writes to a struct's array is kept when the function returns from it") {
  const tool::Program program = program_of("/tests/tool/everyday_header.hpp");
  const tool::Declaration& function = program.find("slots_filled");
  CHECK(everyday::slots_filled(1) == 2.0f);
  for (const std::string language : {"glsl", "hlsl"}) {
    CAPTURE(language);
    CHECK(evaluate_on_gpu(language, program, function, {{0.0}, {1.0}, {5.0}}, TextureData({})) ==
          std::vector<Values>{{1.0}, {2.0}, {3.0}});
  }
}

TEST_CASE("the tutorial's two raymarch loops both find the ball and the floor") {
  const tool::Program program = program_of("/examples/tutorial/march.hpp");
  CHECK(program.find("march").scalar_only == "");
  CHECK(program.find("march_alone").scalar_only != "");
  const Vec3<float> eye(0, 0, 4);
  CHECK(game::march_alone(eye, Vec3<float>(0, 0, -1)) == doctest::Approx(3.0).epsilon(1e-3));
  // The first lane looks down, and its neighbours take longer.
  const Lanes turn = detail::Backend<Lanes>::iota() * 0.4f;
  const Lanes depths = game::march(Vec3<Lanes>(eye), Vec3<Lanes>(0, -cos(turn), -sin(turn)));
  CHECK(detail::Backend<Lanes>::first(depths) == doctest::Approx(1.0).epsilon(1e-3));
}

TEST_CASE("where back ends would part the emitter refuses, and its remedy is then accepted") {
  struct Case {
    std::string declarations, body, message, wrong, right;
  };
  const std::string bump = "template <class T> T bump(T& a, const T& b) { a += 1; return b; }";
  const std::string blend = "template <class T> T blend(T a, T b) { return a + b; }";
  for (const Case& one : std::vector<Case>{
           {"", "return square(n) / 2;", "write float(...)", "(n)", "(float(n))"},
           {blend, "return blend(x, u);", "write T(...) around 'b'", " u)", " T(u))"},
           {blend, "return blend(x * 0.5, x);", "made double", "0.5", "0.5f"},
           {"", "return smootherstep(0, x, u);", "write T(...) around 'x'", " u)", " T(u))"},
           {"", "return T(u == 0.1);", "write the number with 'f'", "0.1", "0.1f"},
           {"", "return 1 / max(x, 1e-38f);", "1e-37f or more", "38", "37"},
           {"", "switch (n) { case 1: x += 1; default: x *= 2; } return x;",
            "runs on into the next", "1;", "1; break;"},
           {"", "switch (n) { case 1: if (u > 0) break; x += 1; } return x;",
            "only 'break' at its end", "break;", "x -= 1;"},
           {"", "Mat2<T> m(x); ++m[0].x; return m[0].x;", "can only be assigned", "++m[0].x",
            "m[0].x += 1"},
           {"template <class T> T head(const T list[2]) { return list[0]; }",
            "T list[3] = {x}; return head(list);", "expected 'T[2]'", "3", "2"},
           {"template <class T> T one() { return 1; }", "return one();", "one<T>(...)", "one",
            "one<T>"},
           {"", "return pow(x, 2.0);", "write whorl::pow", "pow", "whorl::pow"},
           {"#include <math.h>", "return pow(x, 2.0f);", "write whorl::pow", "pow", "whorl::pow"},
           {"", "T a = abs(x); a -= 1; return pow(a, 2.0);", "whorl::pow", "a -= 1;", ""},
           {"template <class T> T step(Like<T> a, T b) { return a + b; }", "return step(u, x);",
            "write my::step or whorl::step", "step", "my::step"},
           {"} int wrap(int a, int b) { return a % b; } namespace my {", "return wrap(u, 1.0f);",
            "write ::wrap or whorl::wrap", "wrap", "whorl::wrap"},
           {"namespace a { constexpr int k = 1; } namespace b { constexpr int k = 2; }",
            "using namespace a; using namespace b; return k;", "my::a::k or my::b::k", " k",
            " a::k"},
           {"", "T a = x; const T& b = a; a += 1; return b;", "remove its '&'", "&", ""},
           {"", "static const float k = u; return k;", "remove 'static'", "static", ""},
           {"", "for (double t = 0; t < 1; t += 0.1) x += 1; return x;", "declare it float",
            "double", "float"},
           {"", "n < 0 ? u = 5 : u; return u;", "an 'if' of its own", "n < 0 ? u = 5 : u",
            "if (n < 0) u = 5"},
           {"", "return select(x > 0, u += 1, x);", "an 'if' of its own", "+=", "+"},
           {"", "return x++ + x;", "a statement of its own", "return x++", "x++; return x"},
           {bump, "return bump(x, x);", "by reference twice", "return bump(x, x)",
            "T y = x; return bump(x, y)"},
           {bump, "return bump(u, x);", "one type", "bump(u, x)", "bump(u, 1.0f)"},
           {"", "const T a = x; a = 1; return a;", "is const", "const", ""},
           {"", "{ T x = x + 1; u = 1; } return x;", "rename", "T x", "T y"},
           {"", "Uint<T> k = x; return T(k);", "to_uint(x)", "= x", "= to_uint(x)"},
           {"", "return T(1 << to_uint(x));", "as 1u", "1 ", "1u "},
           {"", "return x * (x > 0);", "write T(...)", "(x >", "T(x >"},
           {"", "bool lit = x > 0; return T(lit);", "Mask<T>", "bool", "Mask<T>"},
           {"", "return (n < 0 ? Vec3<T>(x) : Rgb(1)).x;", "write Vec3<T>(...)", "Rgb", "Vec3<T>"},
           {"", "Vec2<T> v(x); v *= Mat2<float>(2); return v.x;", "'a = a * b'", "*=", "= v *"},
           {"", "Vec3<T> p(x); return length(p.zx);", "Vec2<T>(p.z, p.x)", "p.zx",
            "Vec2<T>(p.z, p.x)"},
           {"", "Vec4<T> c(x); return length(c.rgb);", "Vec3<T>(c)", "c.rgb", "Vec3<T>(c)"},
           {"", "return length(x);", "abs(x)", "length", "abs"},
           {"", "vec2 p(x); return p.x;", "write Vec2<T>", "vec2", "Vec2<T>"},
           {"", "return lerp(x, 1, u);", "write mix", "lerp", "mix"},
           {"", "return inversesqrt(x);", "write inverse_sqrt", "inversesqrt", "inverse_sqrt"},
           {"", "return sinf(x);", "write sin", "sinf", "sin"},
           {"", "return x * PI;", "T(pi)", "PI", "T(pi)"},
           {"Canvas unit() { return Canvas(); }", "return fwidth(x);", "canvas.pixel times",
            "fwidth(x)", "unit().pixel * 2"},
           {"", "Vec3<T> c; c += x; return c.x;", "'c' has no value yet", "c;", "c(0);"},
           {"float g(float a) { return a; }", "return g(x);",
            "'template <class T>' that takes 'T a'", "(x)", "(u)"},
           {"", "return smootherstep(0, 1, Vec2<T>(x)).x;", "each component", "Vec2<T>(x)).x",
            "x)"},
           {"", "const float w[] = {1, min(u, 2),}; return w[2];", "outside 'float[2]'", "w[2]",
            "w[1]"},
           {"", "return x % 2;", "write mod(x, y)", "x % 2", "mod(x, 2)"}}) {
    CAPTURE(one.body);
    const std::string said = refusal(one.declarations, one.body);
    CHECK_MESSAGE((said.starts_with("my.hpp:4:") && contains(said, one.message)), said);
    CHECK(refusal(one.declarations, tool::replace_all(one.body, one.wrong, one.right)) == "");
  }
  CHECK(refusal("", "double slow = u; slow *= 0.5; return slow;") == "");
  CHECK(contains(refusal("inline void grow(float by, double& sum) { sum += by; }",
                         "double sum = 0; for (int i = 0; i < 9; ++i) grow(u, sum); return sum;"),
                 "declare it float"));
  CHECK(!contains(refusal("", "return lighten(x);"), "did you mean"));
}

TEST_CASE("a header in angle brackets is read, and a function without a node is named") {
  const Shell shell;
  shell.write("lib/wave.inc", "namespace my { inline float wave(float x) { return x * 7.0f; } }");
  shell.write("top.hpp",
              "#include <cmath>\n#include <wave.inc>\nnamespace my {\n"
              "struct Hits { float at[2] = {1, 2}; };\n"
              "inline float shield(Hits hits) { return wave(hits.at[0]); } }\n");
  CHECK(contains(shell.ok("emit --lang glsl -I lib top.hpp"), "x * 7.0"));
  const Outcome outcome = shell.run("'" WHORL_COMMAND "' emit --wrap unity -I lib top.hpp");
  CHECK(outcome.status == 0);
  CHECK(contains(outcome.err, "'shield' cannot be a node: 'Hits' holds an array"));
}

TEST_SUITE_END();

}  // namespace whorl::test
