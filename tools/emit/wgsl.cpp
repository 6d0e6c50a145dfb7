#include "emit/wgsl.hpp"

#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// WGSL's keywords and reserved words, and the types and functions that the printer names, without
/// those that C++, GLSL or HLSL reserve as well.
constexpr std::string_view wgsl_words =
    "Self abstract alias array as asm_fragment async await become binding_array coherent "
    "const_assert continuing crate debugger diagnostic enable extends f16 f32 fallthrough final "
    "finally fn from function get handle i32 impl implements import instanceof inverseSqrt let "
    "loop "
    "macro macro_rules match meta mod module move mut nil non_coherent noncoherent null of "
    "override "
    "package premerge priv ptr pub ref regardless require requires select self set std super "
    "target "
    "textureDimensions textureLoad textureSampleGrad textureSampleLevel texture_2d trait type "
    "typeof "
    "u32 unless unsafe unsized use var wgsl where with yield";

std::map<std::string, std::string> wgsl_prelude() {
  std::map<std::string, std::string> prelude = {
      {"atan2", R"(/// The angle of (x, y): 0 at the origin, and +pi along the negative x axis.
fn whorl_atan2(y: f32, x: f32) -> f32 {
  if (y == 0.0) { return select(0.0, 3.14159265, x < 0.0); }
  return atan2(y, x);
}
)"},
      {"pow", R"(/// x to the power y. A base of zero or less gives 0, or 1 when y is 0.
fn whorl_pow(x: f32, y: f32) -> f32 {
  return select(f32(y == 0.0), exp2(min(y * log2(x), 127.0)), x > 0.0);
}
)"},
      {"whole_pow", R"(/// x to the whole power n, with the sign that C gives it.
fn whorl_whole_pow(x: $T, n: i32) -> $T {
  let size = exp2(min(f32(n) * log2(max(abs(x), $[1e-37])), $[127.0]));
  return select(size, size * sign(x), (n & 1) != 0);
}
)"},
      {"normalize", R"(/// `v` at unit length. The zero vector stays zero.
fn whorl_normalize(v: $T) -> $T {
  return v * inverseSqrt(max(dot(v, v), 1e-30));
}
)"},
      {"asin", R"(/// The arc sine. It is closer than most drivers' own, and finite outside [-1, 1].
fn whorl_asin(x: $T) -> $T {
  return atan2(x, sqrt(max((1.0 - x) * (1.0 + x), $[0.0])));
}
)"},
      {"acos",
       R"(/// The arc cosine. It is closer than most drivers' own, and finite outside [-1, 1].
fn whorl_acos(x: $T) -> $T {
  return atan2(sqrt(max((1.0 - x) * (1.0 + x), $[0.0])), x);
}
)"},
      {"round", R"(/// The nearest whole number. Halves go away from zero, as in C++.
fn whorl_round(x: $T) -> $T {
  return trunc(x) + trunc((x - trunc(x)) * 2.0);
}
)"},
      {"mod", R"(/// The remainder with the sign of `y`, which `%` does not give.
fn whorl_mod(x: $T, y: $T) -> $T {
  return x - y * floor(x / y);
}
)"},
      {"smoothstep_each", R"(/// `whorl_smoothstep` of each component.
fn whorl_smoothstep_each(start: $T, end: $T, x: $T) -> $T {
  let span = select(end - start, $[1e-12], abs(end - start) <= $[1e-12]);
  let t = saturate((x - start) / span);
  return t * t * (3.0 - 2.0 * t);
}
)"}};
  prelude["late"] =
      R"(/// `x`, but not as a constant: WGSL refuses one that is not finite, even where it is never used.
fn whorl_late(x: $T) -> $T {
  return x;
}
)";
  prelude.merge(inverse_helpers("fn whorl_inverse(m: $T) -> $T", "let"));
  const auto add_lookup = [&](const std::string& name, const std::string& more,
                              const std::string& body) {
    prelude[name] = "fn whorl_" + name + "(image: texture_2d<f32>, image_sampler: sampler" + more +
                    " {\n  " + body + "\n}\n";
  };
  add_lookup("texture_size", ") -> vec2f", "return vec2f(textureDimensions(image));");
  add_lookup("sample_texture", ", uv: vec2f) -> vec4f",
             "return textureSampleLevel(image, image_sampler, uv, 0.0);");
  add_lookup("sample_level", ", uv: vec2f,\n    level: f32) -> vec4f",
             "return textureSampleLevel(image, image_sampler, uv, level);");
  add_lookup("sample_grad", ", uv: vec2f, dx: vec2f,\n    dy: vec2f) -> vec4f",
             "return textureSampleGrad(image, image_sampler, uv, dx, dy);");
  add_lookup("sample_nearest", ", uv: vec2f) -> vec4f",
             "let size = vec2f(textureDimensions(image));\n"
             "  return textureLoad(image, vec2i(clamp(uv * size, vec2f(0.0), size - 1.0)), 0);");
  return prelude;
}

}  // namespace

Language wgsl() {
  Language language{
      .name = "wgsl",
      .preamble =
          "// For WebGPU. Put it before your own code. Each texture is passed with its sampler.\n",
      .real_type = "f32",
      .integer_type = "i32",
      .unsigned_type = "u32",
      .vector_type = "vec$Nf",
      .matrix_type = "mat$Nx$Nf",
      .declarator = "$0: $T",
      .array_declarator = "$0: array<$T, $N>",
      .reference_parameter = "$0: ptr<function, $T>",
      .constant_keyword = "const ",
      .variable_keyword = "var ",
      .fixed_keyword = "let ",
      .function_head = "fn $0($*) -> $T",
      .procedure_head = "fn $0($*)",
      // It gives a struct the layout of std140, which is also what a uniform buffer asks for.
      // naga does not pass the alignment of a struct on to a member of that type.
      .aligned_member = "@align(16) ",
      .member_end = ",",
      .struct_end = "}",
      .short_body = "{ $0 }",
      .texture_parameter = "$0: texture_2d<f32>, $0_sampler: sampler",
      .texture_argument = "$0, $0_sampler",
      .splat = "$T($0)",
      .matrix = "$T($*)",
      .array = "array<$T, $N>($*)",
      .has_struct_constructors = true,
      .has_overloads = false,
      .has_preprocessor = false,
      .spellings = {{"to_uint", "u32(i32($0))"},
                    {"inverse_sqrt", "inverseSqrt($0)"},
                    {"tanh", "tanh(clamp($0, $[-10.0], $[10.0]))"},
                    {"exp2", "exp2(min($0, $[127.0]))"},
                    {"exp", "exp(min($0, $[88.0296919]))"}},
      .prelude = wgsl_prelude(),
      .per_component = "fn $0(a: $T, b: $T) -> $T {\n  return $T($*);\n}\n",
      .adapt = adapt_to_wgsl};
  for (const std::string& word : split(wgsl_words, ' ')) language.reserved.insert(word);
  return language;
}

}  // namespace whorl::tool
