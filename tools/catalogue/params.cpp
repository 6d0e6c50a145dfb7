// An effect's parameters, from its struct.
#include <algorithm>
#include <map>
#include <set>

#include "catalogue/parts.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

constexpr double widest_range = 1e9;

/// ".hits[1].at" as "hits_1_at".
std::string name_of_path(const std::string& path) {
  return replace_all(replace_all(replace_all(path.substr(1), "]", ""), "[", "_"), ".", "_");
}

void read_range(Param& param, const std::string& comment) {
  const std::size_t bracket = comment.rfind('[');
  if (bracket == std::string::npos || !comment.ends_with(']')) return;
  const std::vector<std::string> range =
      split(replace_all(comment.substr(bracket + 1, comment.size() - bracket - 2), "..", ","), ',');
  if (range.size() != 2) return;
  param.description = trim(comment.substr(0, bracket));
  param.low = parse_number(range[0], "the range of " + param.name);
  param.high = parse_number(range[1], "the range of " + param.name);
  param.has_range = true;
  if (param.low > param.high || std::max(-param.low, param.high) > widest_range)
    throw InputError("write the range of " + param.name + " as [low, high], within 1e9 of zero");
}

Param describe_param(const Leaf& leaf, std::size_t offset) {
  const Type& type = leaf.type;
  const bool is_element = leaf.path.find('[') != std::string::npos;
  Param param{is_element ? name_of_path(leaf.path) : leaf.member->name,
              "enum",
              documentation(leaf.member->comments),
              leaf.path,
              offset,
              static_cast<std::size_t>(leaf.words()),
              type.is_color || type.is(Type::Base::unsigned_integer) ? 0.0 : -widest_range,
              widest_range,
              {}};
  if (type.is(Type::Base::matrix))
    throw InputError("the parameter " + in_quotes(param.name) +
                     " is a matrix; build it in the frame function");
  if (type.is(Type::Base::boolean)) {
    param.choices = {"false", "true"};
    param.choice_values = {0.0, 1.0};
  }
  for (std::size_t i = 0; type.named && i < type.named->variables.size(); ++i) {
    param.choices.push_back(type.named->variables[i].name);
    param.choice_values.push_back(std::stod(type.named->variables[i].value->text));
  }
  if (!param.choices.empty()) {
    param.low = 0.0;
    param.high = static_cast<double>(param.choices.size() - 1);
    param.has_range = true;
    return param;
  }
  param.type = type.is_color      ? "color"
               : type.is_vector() ? "vec" + std::to_string(type.size)
               : type.is_whole()  ? "int"
                                  : "float";
  read_range(param, param.description);
  return param;
}

}  // namespace

std::vector<Param> describe_params(const Type& structure) {
  std::vector<Param> params;
  std::size_t offset = 0;
  for (const Leaf& leaf : leaves_of(structure))
    offset += params.emplace_back(describe_param(leaf, offset)).size;
  // Members of one name, in different structs, go by their paths.
  std::map<std::string, int> uses;
  for (const Param& param : params) ++uses[param.name];
  std::set<std::string> taken;
  for (Param& param : params) {
    if (uses[param.name] > 1) param.name = name_of_path(param.path);
    // `hits[0]` and `hits_0` have one name even so.
    while (!taken.insert(param.name).second) param.name += "_again";
  }
  return params;
}

}  // namespace whorl::tool
