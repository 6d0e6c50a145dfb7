// The emitter on headers as people write them.
#include "emit/printer.hpp"
#include "emit/program.hpp"
#include "support/validate.hpp"
#include "tool/command.hpp"

namespace whorl::test {
namespace {

std::string emitted(const std::string& source, const std::string& language = "glsl") {
  const tool::Program program = tool::load_program({{"my.hpp", source}});
  return print_shader(program, tool::find_language(language), choose_roots(program, {}));
}

std::string emit_error(const std::string& source) {
  try {
    emitted(source);
  } catch (const tool::InputError& error) {
    return error.what();
  }
  return "it was accepted";
}

}  // namespace

TEST_SUITE_BEGIN("emit");

TEST_CASE("a function keeps its names, comments and shape") {
  const std::string source = R"(namespace my {
/// Doubles it.
template <class T>
T twice(T x) {
  // Why not.
  const T sum = x + x;  // Really.
  return whorl::select(sum < 1, sum, T(1));
}
})";
  CHECK(contains(emitted(source), R"(/// Doubles it.
float my_twice(float x) {
  // Why not.
  float sum = x + x;  // Really.
  return sum < 1.0 ? sum : 1.0;
}
)"));
}

TEST_CASE("an untidy header compiles in every language, with only what it uses") {
  const std::string source = tool::read_source(WHORL_SOURCE "/tests/tool/untidy_header.hpp").text;
  for (const std::string language : {"glsl", "hlsl"}) {
    const std::string shader = emitted(source, language);
    CHECK(compile_errors(language, shader) == "");
    CHECK((contains(shader, "whorl_to_polar(") && !contains(shader, "whorl_ease")));
    CHECK(emitted("\xEF\xBB\xBF" + tool::replace_all(source, "\n", "\r\n"), language) == shader);
  }
}

TEST_CASE("conversions and grouping that C++ leaves unsaid are spelled out") {
  const auto body = [](const std::string& expression) {
    const std::string shader =
        emitted("inline float f(float x, int n) { return " + expression + "; }");
    const std::size_t start = shader.rfind("return ") + 7;
    return shader.substr(start, shader.rfind(';') - start);
  };
  CHECK(body("n / 2 * x") == "float(n / 2) * x");
  CHECK(body("x * float(x + 1)") == "x * (x + 1.0)");
  CHECK(body("2 * whorl::select(x < 0, x, .5f)") == "2.0 * (x < 0.0 ? x : 0.5)");
  CHECK(body("- -x") == "-(-x)");
  CHECK(body("n % 3") == "float(whorl_remainder(n, 3))");
  CHECK(body("010") == "float(010)");
}

TEST_CASE("a comment stays UTF-8 text, and cannot reach into the shader's code") {
  CHECK(contains(emitted("// café caf\xE9\ninline float f() { return 1; }"), "// café caf?\n"));
  CHECK(contains(emitted("/* a \\\n#error b */\ninline float f() { return 1; }"),
                 "// a\n// #error b\nfloat f()"));
}

TEST_CASE("what is outside the subset gets its position and a remedy") {
  for (const auto& [body, message] : std::initializer_list<std::pair<std::string, const char*>>{
           {"auto y = x; return y;",
            "my.hpp:2:1: 'auto' is outside the portable subset; write the type"},
           {"goto end;", "my.hpp:2:1: 'goto' is outside the portable subset; use 'if'"},
           {"return std::sin(x);",
            "my.hpp:2:8: 'std::sin' does not run on lanes or in shaders; write whorl::sin"},
           {"return smothstep(0, 1, x);", "did you mean 'smoothstep'"},
           {"return f(x);", "cannot call itself"},
           {"float y = x; return y;", "use a type built on T"},
           {"T* y = &x; return x;", "no pointers"},
           {"T& y = x; return x;", "only a parameter may be a reference"},
           {"return [&] { return x; }();", "no lambdas"},
           {"static int calls = 0; return x;", "keeps no state"},
           {"return Vec3<T>(x).xy;", "swizzle"},
           {"return x % 2;", "write mod(x, y)"},
           {"x = 1;", "add a 'return'"},
           {"#define A(b) b\nreturn x;", "my.hpp:2:1: a macro with parameters"},
           {"#define A A A\n#define B A\nreturn B;", "my.hpp:4:8: unknown name 'A'"},
           {"#ifdef FAST\n#endif\nreturn x;", "only an include guard"},
           {"#if 0\n#endif\nreturn x;", "only an include guard"},
           {"return x; } inline int f(int n) { return n;", "overloads"},
           {"return " + std::string(5000, '('), "nested too deeply"},
           {"/* return x;", "never ends"}}) {
    const std::string error = emit_error("template <class T> T f(T x) {\n" + body + "\n}");
    CHECK_MESSAGE(contains(error, message), error);
  }
}

TEST_CASE("the command follows includes, and the locale changes nothing") {
  const Shell shell;
  shell.write("lib/base.hpp", "#pragma once\nconstexpr float half = 0.5f;\n");
  shell.write("top.hpp", "#include \"base.hpp\"\ninline float f(float x) { return x * half; }\n");
  shell.refuses("emit --lang hlsl top.hpp", "top.hpp:1:1: cannot find 'base.hpp'");
  shell.refuses("emit --lang hlsl -I lib top.hpp -o top.hpp", "'top.hpp' is a header");
  CHECK(contains(shell.ok("emit --lang hlsl -I lib --only f top.hpp"),
                 "static const float half_ = 0.5;"));

  REQUIRE(shell.run("localedef -i de_DE -f UTF-8 ./de_DE.UTF-8").status == 0);
  const std::string german = "env LOCPATH=. LC_ALL=de_DE.UTF-8 ";
  REQUIRE(shell.run(german + "printf %.1f 1").out == "1,0");
  for (const std::string arguments :
       {"emit --lang glsl", "list --json",
        "render ring_wave --size 8 --set fade=0.5 -o a.png --save-params /dev/stdout"}) {
    CHECK(shell.run(german + ("'" WHORL_COMMAND "' " + arguments)).out == shell.ok(arguments));
  }
}

TEST_SUITE_END();

}  // namespace whorl::test
