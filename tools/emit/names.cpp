#include "emit/names.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// Keywords and reserved words of GLSL and HLSL that C++ allows as names, and the built-in
/// functions that the printer calls.
constexpr std::string_view reserved_words =
    "abs active asm atan atan2 atomic_uint attribute buffer cast cbuffer ceil centroid clamp "
    "coherent column_major "
    "common compile compile_fragment cos cross discard dot exp exp2 external filter fixed flat "
    "floor frac fract "
    "fxgroup globallycoherent groupshared highp in inout input interface invariant inversesqrt "
    "layout length lerp line "
    "lineadj linear log log2 lowp main matrix max mediump min mix mul nointerpolation noinline "
    "noperspective out "
    "output packed packoffset partition pass patch pixelfragment point pow precise precision "
    "readonly register "
    "resource restrict row_major rsqrt sample saturate shared sign sin smooth snorm sqrt "
    "stateblock stateblock_state "
    "step string subroutine superp tbuffer technique technique10 technique11 texelFetch "
    "textureGrad textureLod "
    "textureSize transpose "
    "triangle triangleadj uniform unorm varying vector vertexfragment writeonly defined demote "
    "Buffer ByteAddressBuffer ConstantBuffer StructuredBuffer SamplerState SamplerComparisonState "
    "BlendState "
    "DepthStencilState DepthStencilView RasterizerState RenderTargetView PixelShader VertexShader "
    "GeometryShader "
    "ComputeShader DomainShader HullShader InputPatch OutputPatch LineStream PointStream "
    "TriangleStream NULL "
    "AppendStructuredBuffer ConsumeStructuredBuffer CompileShader";

/// The other built-in functions of GLSL, which ES and Vulkan let no global name reuse, and those of
/// HLSL that the printer calls.
constexpr std::string_view built_in_functions =
    "acos acosh all any asin asinh atanh bitCount bitfieldExtract bitfieldInsert bitfieldReverse "
    "cosh "
    "dFdx dFdy degrees determinant distance equal faceforward findLSB findMSB floatBitsToInt "
    "floatBitsToUint fma frexp fwidth greaterThan greaterThanEqual intBitsToFloat inverse isinf "
    "isnan "
    "ldexp lessThan lessThanEqual matrixCompMult mod modf noise1 noise2 noise3 noise4 normalize "
    "notEqual outerProduct packHalf2x16 packSnorm2x16 packUnorm2x16 radians reflect refract round "
    "roundEven sinh smoothstep tan tanh textureOffset textureProj trunc uintBitsToFloat "
    "unpackHalf2x16 unpackSnorm2x16 unpackUnorm2x16";

/// Families of type names: one of these, and then one of the endings.
constexpr std::string_view type_stems =
    "vec ivec uvec bvec dvec fvec hvec mat dmat bool int uint dword half float double min16float "
    "min10float min16int "
    "min12int min16uint sampler isampler usampler image iimage uimage texture itexture utexture "
    "Texture RWTexture "
    "RWBuffer RWStructuredBuffer RWByteAddressBuffer subpassInput";

bool is_type_name(const std::string& name) {
  static const std::vector<std::string> stems = split(type_stems, ' ');
  return std::ranges::any_of(stems, [&](const std::string& stem) {
    if (!name.starts_with(stem)) return false;
    const std::string ending = name.substr(stem.size());
    if (ending.empty())
      return !stem.ends_with("vec") && !stem.ends_with("mat") && !stem.ends_with("image");
    return (ending[0] >= '1' && ending[0] <= '4') || ending.starts_with("Cube") ||
           ending == "Buffer" || ending == "Shadow" || ending == "_state";
  });
}

bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }

std::string snake_case(const std::string& name) {
  std::string text;
  for (const char c : name) {
    if (is_upper(c) && !text.empty() && text.back() != '_' && !is_upper(text.back())) text += '_';
    text += c;
  }
  return lower_case(text);
}

/// "whorl_detail_" for a declaration in `whorl::detail`.
std::string prefix_of(const Declaration& declaration) {
  const std::string& name = declaration.qualified_name;
  return replace_all(name.substr(0, name.size() - declaration.name.size()), "::", "_");
}

}  // namespace

std::string pascal_case(const std::string& name) {
  std::string text;
  for (std::string word : split(name, '_')) {
    if (!word.empty() && word[0] >= 'a' && word[0] <= 'z')
      word[0] = static_cast<char>(word[0] - 'a' + 'A');
    text += word;
  }
  return text;
}

std::string safe_name(const std::string& name) {
  static const std::vector<std::string> words = split(reserved_words, ' ');
  std::string safe =
      name.starts_with("gl_") || name.starts_with("GL_") || name.starts_with("webgl_")
          ? "my_" + name
          : name;
  while (safe.find("__") != std::string::npos) safe = replace_all(safe, "__", "_");
  const bool is_reserved = std::ranges::count(words, safe) > 0 || is_type_name(safe);
  return is_reserved && !safe.ends_with('_') ? safe + "_" : safe;
}

std::string shader_name_of(const Declaration& declaration) {
  const bool is_type = declaration.kind == Declaration::Kind::structure ||
                       declaration.kind == Declaration::Kind::enumeration;
  const std::string name = safe_name(
      (is_type ? pascal_case(prefix_of(declaration)) : prefix_of(declaration)) + declaration.name);
  static const std::vector<std::string> taken = split(built_in_functions, ' ');
  return std::ranges::count(taken, name) > 0 ? name + "_" : name;
}

std::string enumerator_name(const Declaration& enumeration, const std::string& enumerator) {
  return safe_name(prefix_of(enumeration) + snake_case(enumeration.name) + "_" + enumerator);
}

std::string chooser_name(const Declaration& structure) {
  return replace_all("whorl_choose_" + structure.shader_name, "__", "_");
}

std::string defaults_name(const Declaration& structure) {
  return safe_name(prefix_of(structure) + "default_" + snake_case(structure.name));
}

std::string maker_name(const Declaration& structure) {
  return safe_name(prefix_of(structure) + "make_" + snake_case(structure.name));
}

std::string member_name(const Declaration& structure, const std::string& member) {
  std::string name = safe_name(member);
  const auto clashes = [&](const Variable& other) {
    return other.name != member && safe_name(other.name) == name;
  };
  if (name == member || std::ranges::none_of(structure.variables, clashes)) return name;
  const auto index =
      std::ranges::find(structure.variables, member, &Variable::name) - structure.variables.begin();
  return name + "member" + std::to_string(index);
}

std::string shader_path(Type type, const std::string& path, const Language& language) {
  std::string spelled;
  for (const std::string& part : split(path, '.')) {
    const std::string name = part.substr(0, part.find('['));
    if (!name.empty()) {
      spelled += "." + language.spelled(member_name(*type.named, name));
      type = std::ranges::find(type.named->variables, name, &Variable::name)->type;
    }
    spelled += part.substr(name.size());
  }
  return spelled;
}

std::vector<std::string> shader_names_of(const Declaration& declaration) {
  std::vector<std::string> names = {declaration.shader_name};
  if (declaration.kind == Declaration::Kind::structure) {
    names.insert(names.end(), {defaults_name(declaration), maker_name(declaration)});
  } else if (declaration.kind == Declaration::Kind::enumeration) {
    for (const Variable& enumerator : declaration.variables)
      names.push_back(enumerator_name(declaration, enumerator.name));
  }
  return names;
}

}  // namespace whorl::tool
