#include "check/cpu.hpp"

#include "check/call_shader.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

constexpr std::size_t most_lanes = 32;

constexpr const char* thunk_prelude = R"(
namespace whorl::detail::thunks {
using T = tool::builds::user::PixelValue;
using Time = Backend<T>::Element;
/// Component `at` of each lane's call. What is the same for every pixel comes from the first.
template <class To> void read(const To& place, const double* const* lanes, int at) {
  To& to = const_cast<To&>(place);
  if constexpr (std::is_enum_v<To>) {
    to = static_cast<To>(static_cast<long long>(lanes[0][at]));
  } else if constexpr (std::is_arithmetic_v<To>) {
    to = static_cast<To>(lanes[0][at]);
  } else {
    float high[32], low[32];
    for (int i = 0; i < 32; ++i) {
      high[i] = float(std::floor(lanes[i][at] / 65536.0));
      low[i] = float(std::is_same_v<To, Uint<T>> ? std::fmod(lanes[i][at], 65536.0) : lanes[i][at]);
    }
    const T value = Backend<T>::load(low);
    if constexpr (std::is_same_v<To, Uint<T>>) to = to_uint(Backend<T>::load(high)) * 65536u + to_uint(value);
    else if constexpr (std::is_same_v<To, Mask<T>>) to = value != 0.0f;
    else to = value;
  }
}
template <class From> double first(const From& from) {
  if constexpr (std::is_enum_v<From>) return double(static_cast<long long>(from));
  else if constexpr (std::is_arithmetic_v<From>) return double(from);
  else if constexpr (std::is_same_v<From, Uint<T>>) return Backend<T>::first(T(from >> 16u)) * 65536.0 + Backend<T>::first(T(from & 65535u));
  else return Backend<T>::first(T(from));
}
using Thunk = void (*)(const double* const*, const Texture&, double*);
const Thunk all[] = {
)";

std::string spelled_type(const Type& type) {
  if (type.named) {
    return "::" + type.named->qualified_name +
           (!type.named->is_template ? ""
            : type.per_pixel         ? "<T>"
            : type.is_time           ? "<Time>"
                                     : "<float>");
  }
  return type.precision == Precision::twice ? replace_all(cpp_name(type), "float", "double")
                                            : cpp_name(type);
}

std::string thunk_of(const Declaration& function) {
  std::string text = "+[](const double* const* lanes, const Texture& texture, double* results) {\n";
  std::string results;
  std::vector<std::string> arguments;
  const auto keep = [](const Type& type, const std::string& name) {
    std::string lines;
    for (const std::string& path : component_paths(type))
      lines += "*results++ = first(" + name + path + ");\n";
    return lines;
  };
  int at = 0;
  bool is_on_time = function.type.is_time;
  for (const Variable& parameter : function.variables) {
    const std::string name = "a" + std::to_string(arguments.size());
    arguments.push_back(name);
    text += spelled_type(parameter.type.element()) + " " + name +
            (parameter.type.count > 0 ? "[" + std::to_string(parameter.type.count) + "]" : "") +
            (parameter.type.is(Type::Base::texture) ? " = texture;\n" : "{};\n");
    for (const std::string& path : component_paths(parameter.type))
      text += "read(" + name + path + ", lanes, " + std::to_string(at++) + ");\n";
    if (parameter.passing == Passing::reference) results += keep(parameter.type, name);
    if (parameter.type.parameter == 0) is_on_time = parameter.type.is_time;
  }
  const std::string call = "::" + function.qualified_name +
                           (!function.is_template ? ""
                            : is_on_time          ? "<Time>"
                                                  : "<T>") +
                           "(" + join(arguments, ", ") + ");\n";
  if (function.type.is(Type::Base::none)) return text + call + results + "},\n";
  return text + "const auto value = " + call + keep(function.type, "value") + results + "},\n";
}

}  // namespace

std::vector<const Declaration*> own_functions(const Header& header) {
  std::vector<const Declaration*> functions;
  for (const Declaration& declaration : header.program.declarations) {
    if (declaration.kind == Declaration::Kind::function && result_count(declaration) > 0 &&
        std::ranges::count(header.files, declaration.file, &SourceFile::path) > 0)
      functions.push_back(&declaration);
  }
  return functions;
}

CompiledFunctions::CompiledFunctions(const Header& header, const Kernels& kernels)
    : functions_(own_functions(header)) {
  if (&kernels != &reference_kernels && &kernels != &scalar_kernels)
    std::erase_if(functions_,
                  [](const Declaration* function) { return !function->scalar_only.empty(); });
  std::string source = thunk_prelude;
  for (const Declaration* function : functions_) source += thunk_of(*function);
  source += R"(nullptr};
WHORL_ENTRY const Thunk* const whorl_entry = all;
})";
  thunks_ = *static_cast<const Thunk* const*>(compile_and_load(header, target_of(kernels), source));
}

bool CompiledFunctions::has(const Declaration& function) const {
  return std::ranges::count(functions_, &function) > 0;
}

std::vector<Values> CompiledFunctions::call(const Declaration& function,
                                            const std::vector<Values>& calls,
                                            Texture texture) const {
  const Thunk thunk = thunks_[std::ranges::find(functions_, &function) - functions_.begin()];
  std::vector<Values> results(calls.size(),
                              Values(static_cast<std::size_t>(result_count(function))));
  for (std::size_t i = 0; i < calls.size(); ++i) {
    const double* lanes[most_lanes];
    for (std::size_t lane = 0; lane < most_lanes; ++lane)
      lanes[lane] = calls[(i + lane) % calls.size()].data();
    thunk(lanes, texture, results[i].data());
  }
  return results;
}

}  // namespace whorl::tool
