#include "catalogue/look_source.hpp"

#include <algorithm>

#include "catalogue/pass_shaders.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

std::string portable_type(const Type& type) {
  return type.named ? "::" + type.named->qualified_name : cpp_name(type);
}

std::string portable_value(const Words& params, const Param& param, const Type& type) {
  if (!param.choices.empty()) {
    const std::string& choice = param.choices[static_cast<std::size_t>(read_param(params, param))];
    return type.named ? portable_type(type) + "::" + choice : choice;
  }
  if (param.is_whole()) return std::to_string(static_cast<int>(read_param(params, param)));
  std::vector<std::string> numbers;
  for (std::size_t i = 0; i < param.size; ++i)
    numbers.push_back(format_decimal(static_cast<float>(read_param(params, param, i))) + "f");
  return param.size == 1 ? numbers[0] : portable_type(type) + "(" + join(numbers, ", ") + ")";
}

}  // namespace

const Declaration& params_struct_of(const Effect& effect) {
  return *pass_frame_function(effect, {}).variables[0].type.named;
}

std::string look_source(const Effect& effect, const Words& params,
                        const std::vector<const Param*>& exposed) {
  const Type structure = type_of(params_struct_of(effect));
  const std::vector<Leaf> leaves = leaves_of(structure);
  const auto type = [&](const Param& param) {
    return leaves[static_cast<std::size_t>(&param - effect.params.data())].type;
  };
  std::vector<std::string> inputs;
  for (const Param* param : exposed)
    inputs.push_back(portable_type(type(*param)) + " " + param->name);
  std::string text = "namespace whorl {\n/// The look that was chosen for this shader.\ninline " +
                     portable_type(structure) + " " + effect.name + "_look(" + join(inputs, ", ") +
                     ") {\n" + portable_type(structure) + " whole_look;\n";
  for (const Param& param : effect.params) {
    const bool is_exposed = std::ranges::count(exposed, &param) > 0;
    text += "whole_look" + param.path + " = " +
            (is_exposed ? param.name : portable_value(params, param, type(param))) + ";\n";
  }
  return text + "return whole_look;\n}\n}\n";
}

}  // namespace whorl::tool
