#include "emit/language.hpp"

#include "emit/hlsl_forms.hpp"
#include "emit/wgsl.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// The helpers that read alike in every language, given its names for atan2 and 1 / sqrt.
std::map<std::string, std::string> common_prelude(const std::string& atan2,
                                                  const std::string& inverse_sqrt) {
  return {{"atan2", R"(/// The angle of (x, y): 0 at the origin, and +pi along the negative x axis.
float whorl_atan2(float y, float x) {
  return y == 0.0 ? (x < 0.0 ? 3.14159265 : 0.0) : )" +
                        atan2 + "(y, x);\n}\n"},
          {"pow", R"(/// x to the power y. A base of zero or less gives 0, or 1 when y is 0.
float whorl_pow(float x, float y) {
  return x > 0.0 ? exp2(min(y * log2(x), 127.0)) : float(y == 0.0);
}
)"},
          {"whole_pow", R"(/// x to the whole power n, with the sign that C gives it.
$T whorl_whole_pow($T x, int n) {
  $T size = exp2(min(float(n) * log2(max(abs(x), 1e-37)), 127.0));
  return (n & 1) != 0 ? size * sign(x) : size;
}
)"},
          {"normalize", R"(/// `v` at unit length. The zero vector stays zero.
$T whorl_normalize($T v) {
  return v * )" + inverse_sqrt +
                            "(max(dot(v, v), 1e-30));\n}\n"},
          {"asin",
           R"(/// The arc sine. It is closer than most drivers' own, and finite outside [-1, 1].
$T whorl_asin($T x) {
  return )" + atan2 +
               "(x, sqrt(max((1.0 - x) * (1.0 + x), 0.0)));\n}\n"},
          {"acos",
           R"(/// The arc cosine. It is closer than most drivers' own, and finite outside [-1, 1].
$T whorl_acos($T x) {
  return )" + atan2 +
               "(sqrt(max((1.0 - x) * (1.0 + x), 0.0)), x);\n}\n"},
          {"round", R"(/// The nearest whole number. Halves go away from zero, as in C++.
$T whorl_round($T x) {
  return trunc(x) + trunc((x - trunc(x)) * 2.0);
}
)"},
          {"smoothstep_each", R"(/// `whorl_smoothstep` of each component.
$T whorl_smoothstep_each($T start, $T end, $T x) {
  $T span = end - start;
  span += (1e-12 - span) * step(0.0, 1e-12 - abs(span));
  $T t = clamp((x - start) / span, 0.0, 1.0);
  return t * t * (3.0 - 2.0 * t);
}
)"},
          {"remainder", R"(/// a % b with the sign of `a`, as in C++.
int whorl_remainder(int a, int b) {
  return a < 0 ? -(-a % abs(b)) : a % abs(b);
}
)"}};
}

/// The lines with which each sampling helper starts.
const char* const flip_v = R"(#ifdef WHORL_TEXTURES_BOTTOM_UP
  uv.y = 1.0 - uv.y;
#endif
)";

const char* const flip_v_and_gradients = R"(#ifdef WHORL_TEXTURES_BOTTOM_UP
  uv.y = 1.0 - uv.y;
  dx.y = -dx.y;
  dy.y = -dy.y;
#endif
)";

Language glsl() {
  Language language{
      .name = "glsl",
      .preamble =
          "// For GLSL 3.30 core, ES 3.00 and Vulkan 4.50. Paste it after your #version line.\n\n"
          "#ifdef GL_ES\nprecision highp float;\nprecision highp int;\nprecision highp "
          "sampler2D;\n#endif\n",
      .vector_type = "vec$N",
      .matrix_type = "mat$N",
      .constant_keyword = "const ",
      .texture_parameter = "sampler2D $0",
      .texture_argument = "$0",
      .splat = "$T($0)",
      .matrix = "$T($*)",
      .array = "$T[$N]($*)",
      .has_struct_constructors = true,
      .spellings = {{"saturate", "clamp($0, 0.0, 1.0)"},
                    {"to_uint", "uint(int($0))"},
                    {"mul", "($0 * $1)"},
                    {"column", "($0)[$1]"},
                    {"inverse_sqrt", "inversesqrt($0)"},
                    {"tanh", "tanh(clamp($0, -10.0, 10.0))"},
                    {"exp2", "exp2(min($0, 127.0))"},
                    {"exp", "exp(min($0, 88.0296919))"},
                    {"texture_size", "vec2(textureSize($0, 0))"}},
      .prelude = common_prelude("atan", "inversesqrt")};
  language.prelude["sample_level"] =
      std::string("vec4 whorl_sample_level(sampler2D image, vec2 uv, float level) {\n") + flip_v +
      "  return textureLod(image, uv, level);\n}\n";
  language.prelude["sample_grad"] =
      std::string("vec4 whorl_sample_grad(sampler2D image, vec2 uv, vec2 dx, vec2 dy) {\n") +
      flip_v_and_gradients + "  return textureGrad(image, uv, dx, dy);\n}\n";
  language.prelude["sample_texture"] =
      std::string("vec4 whorl_sample_texture(sampler2D image, vec2 uv) {\n") + flip_v +
      "  return textureLod(image, uv, 0.0);\n}\n";
  language.prelude["sample_nearest"] =
      std::string("vec4 whorl_sample_nearest(sampler2D image, vec2 uv) {\n") + flip_v +
      R"(  vec2 size = vec2(textureSize(image, 0));
  return texelFetch(image, ivec2(clamp(uv * size, vec2(0.0), size - 1.0)), 0);
}
)";
  return language;
}

Language hlsl() {
  Language language{
      .name = "hlsl",
      .preamble = "// For HLSL shader model 5. Each texture is passed with its sampler.\n",
      .vector_type = "float$N",
      .matrix_type = "float$Nx$N",
      .constant_keyword = "static const ",
      .texture_parameter = "Texture2D $0, SamplerState $0_sampler",
      .texture_argument = "$0, $0_sampler",
      .splat = "(($T)$0)",
      .matrix = "transpose($T($*))",
      .array = "{$*}",
      .has_struct_constructors = false,
      .spellings = {{"fract", "frac($0)"},
                    {"mix", "lerp($*)"},
                    {"column", "transpose($0)[$1]"},
                    {"inverse_sqrt", "rsqrt($0)"},
                    {"tanh", "tanh(clamp($0, -10.0, 10.0))"},
                    {"sign", "$T(sign($0))"},
                    {"to_uint", "uint(int($0))"},
                    {"exp2", "exp2(min($0, 127.0))"},
                    {"exp", "exp(min($0, 88.0296919))"}},
      .prelude = common_prelude("atan2", "rsqrt"),
      .adapt = adapt_to_hlsl};
  language.prelude["mod"] =
      "/// The remainder with the sign of `y`, which `fmod` does not give.\n"
      "$T whorl_mod($T x, $T y) {\n  return x - y * floor(x / y);\n}\n";
  language.prelude["quotient"] = R"(/// a / b, rounded toward zero.
int whorl_quotient(int a, int b) {
  return sign(a) * sign(b) * int(uint(abs(a)) / uint(abs(b)));
}
)";
  language.prelude["remainder"] = R"(/// a % b with the sign of `a`, as in C++.
int whorl_remainder(int a, int b) {
  return sign(a) * int(uint(abs(a)) % uint(abs(b)));
}
)";
  language.prelude["with_column"] = R"(/// `m` with another column.
$T whorl_with_column($T m, int column, $V value) {
  $T columns = transpose(m);
  [unroll] for (int i = 0; i < $S; ++i) columns[i] = i == column ? value : columns[i];
  return transpose(columns);
}
)";
  language.prelude["with_component"] = R"(/// `v` with another component.
$T whorl_with_component($T v, int index, float value) {
  [unroll] for (int i = 0; i < $S; ++i) v[i] = i == index ? value : v[i];
  return v;
}
)";
  language.prelude.merge(inverse_helpers("$T whorl_inverse($T m)", "float3"));
  const auto helper = [&](const std::string& name, const std::string& text) {
    language.prelude[name] =
        replace_all(text, "IMAGE", "Texture2D image, SamplerState image_sampler");
  };
  const std::string read_size = "  uint width, height;\n  image.GetDimensions(width, height);\n";
  helper("texture_size", "float2 whorl_texture_size(IMAGE) {\n" + read_size +
                             "  return float2(width, height);\n}\n");
  helper("sample_level",
         std::string("float4 whorl_sample_level(IMAGE, float2 uv, float level) {\n") + flip_v +
             "  return image.SampleLevel(image_sampler, uv, level);\n}\n");
  helper("sample_grad",
         std::string("float4 whorl_sample_grad(IMAGE, float2 uv, float2 dx, float2 dy) {\n") +
             flip_v_and_gradients + "  return image.SampleGrad(image_sampler, uv, dx, dy);\n}\n");
  helper("sample_texture", std::string("float4 whorl_sample_texture(IMAGE, float2 uv) {\n") +
                               flip_v + "  return image.SampleLevel(image_sampler, uv, 0.0);\n}\n");
  helper("sample_nearest", std::string("float4 whorl_sample_nearest(IMAGE, float2 uv) {\n") +
                               flip_v + read_size +
                               R"(  float2 size = float2(width, height);
  return image.Load(int3(int2(clamp(uv * size, 0.0, size - 1.0)), 0));
}
)");
  return language;
}

}  // namespace

std::map<std::string, std::string> inverse_helpers(const std::string& head,
                                                   const std::string& local) {
  // The inverse of the transpose is the transpose of the inverse, so `m[i]` may be a row or a
  // column.
  const auto helper = [&](const std::string& lines, const std::string& adjugate) {
    return head + " {\n" + replace_all(lines, "@", local) + "  return " + adjugate +
           " *\n      (1.0 / determinant(m));\n}\n";
  };
  return {{"inverse2", helper("", "$T(m[1][1], -m[0][1], -m[1][0], m[0][0])")},
          {"inverse3",
           helper("", "transpose($T(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1])))")},
          {"inverse",
           helper("  @ s = cross(m[0].xyz, m[1].xyz);\n  @ t = cross(m[2].xyz, m[3].xyz);\n"
                  "  @ u = m[0].xyz * m[1].w - m[1].xyz * m[0].w;\n  @ v = m[2].xyz * m[3].w - "
                  "m[3].xyz * m[2].w;\n",
                  "transpose($T(\n      $V(cross(m[1].xyz, v) + t * m[1].w, -dot(m[1].xyz, t)),\n"
                  "      $V(cross(v, m[0].xyz) - t * m[0].w, dot(m[0].xyz, t)),\n"
                  "      $V(cross(m[3].xyz, u) + s * m[3].w, -dot(m[3].xyz, s)),\n"
                  "      $V(cross(u, m[2].xyz) - s * m[2].w, dot(m[2].xyz, s))))")}};
}

std::string Language::spelled(const std::string& safe) const {
  const bool is_capitals = safe.size() > 1 && safe != lower_case(safe) &&
                           safe.find_first_of("abcdefghijklmnopqrstuvwxyz") == std::string::npos;
  if (reserves_capitals && is_capitals) return (safe[0] == '_' ? "my" : "my_") + safe;
  if (reserved.empty()) return safe;
  // `target_` becomes `target__`, so that it stays apart from `target`.
  const std::string stem = safe.substr(0, safe.find_last_not_of('_') + 1);
  return stem.empty() ? "unnamed_" + safe : reserved.contains(stem) ? safe + "_" : safe;
}

const std::vector<Language>& languages() {
  static const std::vector<Language> all = {glsl(), hlsl(), wgsl()};
  return all;
}

const Language& find_language(const std::string& name) {
  return find_named(languages(), "language", name);
}

}  // namespace whorl::tool
