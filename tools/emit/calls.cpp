// Calls of declared functions: what C++ deduces for T, and whether each argument then fits.
#include <algorithm>

#include "emit/typing.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

using Base = Type::Base;

/// What a template parameter stands for in one call, and the argument that said so.
struct Binding {
  Type type;
  std::string parameter;
};

/// core/hash_forms.hpp lets these take their T from a `Uint<T>`.
bool is_hash(const Declaration& function) {
  const std::string& name = function.qualified_name;
  return name == "whorl::hash_bits" || name.starts_with("whorl::hash_to_unit");
}

std::string spelled_on_t(Type type) {
  type.per_pixel = true;
  type.is_color = false;
  return cpp_name(type);
}

std::map<int, Binding> deduce(const Declaration& function, const std::optional<Type>& given,
                              const Operands& operands) {
  std::map<int, Binding> bindings;
  if (given) {
    if (!function.is_template)
      throw TypeError("'" + function.name + "' is not a template; remove the angle brackets");
    if (!given->is(Base::real) || given->size != 1)
      throw TypeError("the type in angle brackets must be T or float");
    bindings[0] = {*given, ""};
  }
  for (std::size_t i = 0; i < operands.size(); ++i) {
    const Variable& parameter = function.variables[i];
    const Type& actual = operands[i].type;
    const int index = parameter.type.parameter;
    if (index < 0 || (given && index == 0)) continue;
    if (actual.is_vector() && parameter.type.is_number()) {
      throw TypeError("'" + function.name + "' takes one number as '" + parameter.name +
                      "'; call it for each component");
    }
    if (is_hash(function)) bindings[0] = {actual, ""};
    if (!parameter.type.is_deduced) continue;
    if (!actual.same_as(parameter.type)) {
      if (!actual.is_number() && !actual.is(Base::boolean)) convert(operands[i], parameter.type);
      const Type wanted = bound(parameter.type, actual);
      throw TypeError("C++ takes the type of '" + function.name + "' from '" + parameter.name +
                      "', and this is '" + cpp_name(actual) + "'; write " +
                      (operands.size() > 1 ? spelled_on_t(wanted) : cpp_name(wanted)) +
                      "(...) around it");
    }
    const auto [earlier, is_first] = bindings.try_emplace(index, Binding{actual, parameter.name});
    const Binding& first = earlier->second;
    if (is_first || first.type.same_numbers_as(actual)) continue;
    const bool is_odd = first.type.per_pixel && first.type.precision == Precision::follows;
    const Type& odd = is_odd ? actual : first.type;
    throw TypeError(
        "'" + function.name + "' needs one type for '" + first.parameter + "' and '" +
        parameter.name + "'; write " + spelled_on_t(odd) + "(...) around '" +
        (is_odd ? parameter.name : first.parameter) + "'" +
        (odd.precision == Precision::twice ? ", which a number without 'f' has made double" : ""));
  }
  for (const auto& [index, type] : function.default_types)
    bindings.try_emplace(index, Binding{type, ""});
  return bindings;
}

Type bound_in_call(const Declaration& function, const std::map<int, Binding>& bindings,
                   const Type& declared) {
  if (declared.parameter < 0) return declared;
  const auto found = bindings.find(declared.parameter);
  if (found == bindings.end()) {
    throw TypeError("C++ cannot tell the type of '" + function.name +
                    "' from its arguments; write " + function.name + "<T>(...)");
  }
  return bound(declared, found->second.type);
}

bool is_exactly(const Type& actual, const Type& wanted) {
  return actual.same_as(wanted) && actual.same_numbers_as(wanted);
}

}  // namespace

Expression make_call(const Declaration& function, const std::optional<Type>& value_type,
                     Operands operands) {
  const std::vector<Variable>& parameters = function.variables;
  const bool has_enough =
      operands.size() <= parameters.size() &&
      std::all_of(parameters.begin() + std::ssize(operands), parameters.end(),
                  [](const Variable& parameter) { return parameter.value.has_value(); });
  if (!has_enough) {
    std::vector<std::string> names;
    for (const Variable& parameter : parameters) names.push_back(parameter.name);
    throw TypeError("give '" + function.name + "' " + std::to_string(parameters.size()) +
                    " arguments: (" + join(names, ", ") + ")");
  }
  const std::map<int, Binding> bindings = deduce(function, value_type, operands);
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    const Variable& parameter = parameters[i];
    const Type wanted = bound_in_call(function, bindings, parameter.type);
    if (i == operands.size()) {
      operands.push_back(*parameter.value);
      operands[i].type = wanted;
    }
    if (parameter.passing == Passing::reference) {
      require_assignable(operands[i]);
      if (!is_exactly(operands[i].type, wanted)) {
        throw TypeError("'" + function.name + "' changes '" + parameter.name +
                        "'; pass it a variable of the type '" + cpp_name(wanted) + "'");
      }
    } else if (operands[i].type.per_pixel && parameter.type.per_pixel && !wanted.per_pixel) {
      const std::string& source = bindings.at(parameter.type.parameter).parameter;
      throw TypeError("'" + parameter.name + "' differs from pixel to pixel, so '" + function.name +
                      "' must be on T; write " +
                      (source.empty() ? "<T>" : "T(...) around '" + source + "'"));
    }
    if (operands[i].type.per_pixel && parameter.type.parameter < 0 && wanted.base == Base::real &&
        !function.file.starts_with("whorl/")) {
      throw TypeError("this differs from pixel to pixel, so '" + function.name +
                      "' must be a 'template <class T>' that takes '" + spelled_on_t(wanted) + " " +
                      parameter.name + "'");
    }
    operands[i] = convert(std::move(operands[i]), wanted);
  }
  return finished({Expression::Kind::call, bound_in_call(function, bindings, function.type), "",
                   std::move(operands), &function});
}

bool takes_exactly(const Declaration& function, const Operands& operands) {
  const std::map<int, Binding> bindings = deduce(function, std::nullopt, operands);
  for (std::size_t i = 0; i < operands.size(); ++i) {
    if (!is_exactly(operands[i].type,
                    bound_in_call(function, bindings, function.variables[i].type)))
      return false;
  }
  return true;
}

}  // namespace whorl::tool
