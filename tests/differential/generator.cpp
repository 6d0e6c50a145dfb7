#include "differential/generator.hpp"

#include "differential/expressions.hpp"

namespace whorl::test {
namespace {

/// One statement to a line. The emitter must refuse some of them.
constexpr std::string_view idioms =
    R"({ using R = int; R k = R(u * 2.7f); sum += k; } { R r = u * 2.7f; sum += r; }
{ using namespace fire; sum += speed; } { using namespace water; sum -= speed * $r; }
{ T whole_part; const T rest = split($T($r + $j), whole_part); sum += rest - whole_part * 0.5f; }
{ T list[STEPS] = {x, $T($r)}; for (int i = 0; i < STEPS; i++) sum += list[i] * (i + 1); }
{ int i = n; for (int i = 0; i < 2; ++i) sum += i; sum += i; }
{ T distance = $r; T round = whorl::round(distance + $j); sum += round + whorl::distance($2, $2 + $j); }
{ Tint tint; tint.level = 3; const Tint& same = tint; sum += same.twice + same.level; }
{ T a = $r; const T& b = a; a += 1; sum += b; }
{ T a = $r; sum += a++ + a; }
{ T a = 1; sum += select($c, a += 1, x); sum += a; }
{ const float w[3] = {0.5f, u, 2}; for (int i = 0; i < 4; ++i) if (i == 0 || (i < 3 && w[i] > w[i - 1])) sum += i; }
{ int k = abs(n); while (k > 1) { k /= 2; if ($b) continue; sum += $r; } }
{ int k = n; do { if ($b) continue; sum += k; } while (++k < -4); }
{ int k; for (k = 0;;) { if (k++ > 2) break; sum += $r; } for (int a = 0, b = 2; a < b; ++a) sum += a * k; }
switch ($i % 3) { case 0: case -1: sum += $r; break; default: { sum -= 1; break; } case 1 + 1: return sum; }
{ T list[STEPS] = {x, y, $T($r)}; double_all(list); sum += total(list); }
{ const int size = STEPS * 2 - 1; float list[size - 2] = {u, 1, 2}; sum += total(list) + size; }
{ Mat3<T> m(1.5f); m[1][2] = $r; m[n & 1] += Vec3<T>($3); m[2].y *= x; sum += (m[0][abs(n) % 3] -= 2); sum += dot(m * Rgb(1, 2, 3), Rgb(0.2f)); }
{ Mat4<T> m(Mat3<T>(4.0f)); m[3] = Vec4<T>(sin(Vec3<T>($3)), 2); m[0].w = 0.5f; m[1].x = sin(x); m *= transpose(m); sum += dot(inverse(m) * Vec4<T>($4), Vec4<T>(0.3f)) + determinant(m) / 9e3f + Mat3<T>(m)[1].x + Mat2<T>(Mat4<float>(u))[1].y; }
{ const Tint tint = $b ? Tint{u} : Tint(); const Pair<T> a{x, y}; sum += tint.twice + ($b ? a : Pair<T>{y, x}).first; }
{ const int top = 1 << 31; sum += float((n & top) != 0) + clamp($r, 1.0f, 0.0f); if (STEPS < 0) sum += 1.0f / (STEPS - 3.0f) + sqrt(-1.0f); }
{ const float tenth = 0.1f; const double large = 16777217.0; sum += float(tenth > 0.1) + float(0.1 >= tenth) * 2 + float(large - 16777216.0); }
if ($b) return sum + $r;)";

class Statements {
 public:
  explicit Statements(std::uint32_t seed) : make_(seed) {
    make_.names = {{"x", real, true}, {"y", real, true}, {"u", real, false}};
    make_.may_branch = make_.one_in(4);
  }

  /// Statements, and then one that adds all that they declare to `sum`.
  std::string block(int count, int depth) {
    const std::size_t outer = make_.names.size();
    std::string text;
    for (int i = 0; i < count; ++i) text += statement(depth) + "\n";
    for (std::size_t i = outer; i < make_.names.size(); ++i)
      text += "sum += " + as_number(make_.names[i]) + ";\n";
    make_.names.resize(outer);
    return text;
  }

 private:
  static std::string as_number(const Name& name) {
    static const char* const patterns[] = {
        "",
        "@",
        "@.x - 0.7f * @.y",
        "dot(@, Rgb(0.3f, -0.5f, 0.9f))",
        "@.x - @.y * 0.4f + @.z * 0.7f + @.w * 0.2f",
        "0.3f * float(@)",
        "T(@ & 0xFFFFu) / 65536.0f + T(@) / 4e9f",
        "T(@)",
        "dot(@ * Vec2<float>(0.3f, -0.8f), Vec2<float>(1.0f, 0.6f))",
        "dot(@ * Rgb(0.3f, -0.8f, 0.5f), Rgb(1.0f, 0.6f, -0.2f))"};
    return tool::replace_all(patterns[name.sort], "@", name.text);
  }

  std::string declaration() {
    const Sort sort = make_.one_in(3) ? real : static_cast<Sort>(1 + make_.below(mat3));
    const bool per_pixel = sort != whole && !make_.one_in(4);
    // Some of these are words of a shader language.
    const std::string stem = make_.one_of<std::string>({"v", "v", "half", "mat", "sample", "vec"});
    const Name name{stem + std::to_string(++declared_), sort, per_pixel};
    std::string value = make_.make(sort, per_pixel, 2);
    if (sort <= vec4 && make_.one_in(2)) value = "clamp(" + value + ", -4, 4)";
    make_.names.push_back(name);
    return Expressions::type_name(sort, per_pixel) + " " + name.text + " = " + value + ";";
  }

  std::string change() {
    const Name name = make_.one_of(make_.names);
    // The parameters keep their values, so that jumps move with them.
    if (name.text.size() == 1) return declaration();
    std::vector<std::string> patterns = {"@ = $a;"};
    if (name.sort <= vec4)
      patterns = {"@ = sin($a);", "@ += $g;", "@ -= $g;", "@ *= cos($a);", "@ /= 2;"};
    if (name.sort == real) patterns.insert(patterns.end(), {"@++;", "--@;", "bump(@, $s);"});
    if (name.sort >= vec2 && name.sort <= vec4)
      patterns.insert(patterns.end(), {"@.y = $s;", "@[0] += $r;", "swap_two(@.x, @.y);"});
    if (name.sort >= mat2)
      patterns = {"@ = $a;",    "@ += $a;", "@ -= $a;",   "@ *= $V($a);",
                  "@ *= 0.5f;", "@ /= 2;",  "@[1] = $v;", "@[0].y += $r;"};
    if (name.sort == whole) patterns = {"@ = $a % 7;", "++@;", "@ %= 3;", "@ /= 2;", "@ -= 1;"};
    if (name.sort == bits) {
      patterns = {"@ = $a;",  "@ ^= $a;",  "@ *= $a;",  "@ -= $a;", "@ |= 2;", "@ &= $a;",
                  "@ >>= 2;", "@ <<= 1u;", "@ %= 11u;", "@ /= 3u;", "@++;",    "@ += $i;"};
    }
    return tool::replace_all(make_.fill(make_.one_of(patterns), name.sort, name.per_pixel, 1), "@",
                             name.text);
  }

  std::string statement(int depth) {
    const auto fill = [&](const std::string& pattern) {
      return make_.fill(pattern, real, true, 1);
    };
    const auto inner = [&] { return "{\n" + block(1 + make_.below(2), depth - 1) + "}"; };
    const int choice = make_.below(depth > 0 ? 14 : 9);
    if (choice < 5) return declaration();
    if (choice < 7) return change();
    if (choice < 9) return fill(make_.one_of(tool::split(idioms, '\n')));
    if (choice < 12) {
      const std::string condition = fill("if ($b) ");
      const std::string then = inner();
      return condition + then + (make_.one_in(2) ? " else " + inner() : "");
    }
    const std::string counter = make_.one_in(2) ? "i" : "i" + std::to_string(++declared_);
    const std::string jump = fill(make_.one_of<std::string>(
        {"", "if ($b) break; ", "if ($b) continue; ", "if ($b) return sum; "}));
    return tool::replace_all("for (int @ = 0; @ < STEPS; @++) { sum += @; ", "@", counter) + jump +
           inner() + " }";
  }

  Expressions make_;
  int declared_ = 0;
};

}  // namespace

std::string program_prelude() {
  return R"(#include <whorl/whorl.hpp>
#define STEPS 3
#define GAIN 0.5f + 0.25f
namespace game {
using namespace whorl;
using R = float;
inline constexpr float gain = 1.25f;
namespace fire { constexpr float speed = 1.0f; }
namespace water { constexpr float speed = 0.3f; }
struct Tint { float level = 0.4f; float twice = level * 2.0f; };
template <class T> struct Pair { T first; T second; };
inline float halve(float a) { return a / 2; }
template <class T> T blend(T a, T b) { return a * 0.25f + b * 0.75f; }
template <class T> T wave(T a, Like<T> rate = 2.0f) { return sin(a * rate); }
template <class T> void bump(T& a, Like<T> step) { a += step; if (all_lanes(a > 1e9f)) return; a *= 0.5f; }
template <class T> void swap_two(T& a, T& b) { const T first = a; a = b; b = first; }
template <class T> T total(const T list[STEPS]) { return list[0] + list[1] * 0.5f - list[2]; }
template <class T> void double_all(T (&list)[STEPS]) { for (int i = 0; i < STEPS; ++i) list[i] *= 2; }
template <class T> T split(T a, T& whole) { whole = floor(a); return a - whole; }
template <class T> Vec2<T> reflect(Vec2<T> a, Vec2<T> b) { return a - b * 0.5f; }
}
)";
}

std::string random_program(std::uint32_t seed) {
  const std::string name = "p" + std::to_string(seed);
  return "namespace game::" + name +
         " {\nusing whorl::reflect;\ntemplate <class T> T f(T x, T y, int n, float u) {\nT sum = "
         "0;\n" +
         Statements(seed).block(4, 1) + "return sum;\n}\n}\n";
}

}  // namespace whorl::test
