// An effect's parameters, from its struct.
#include <algorithm>
#include <map>
#include <set>

#include "catalogue/parts.hpp"
#include "effect/tags.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

constexpr double widest_range = 1e9;

/// ".hits[1].at" as "hits_1_at".
std::string name_of_path(const std::string& path) {
  return replace_all(replace_all(replace_all(path.substr(1), "]", ""), "[", "_"), ".", "_");
}

/// The comment of the member that `leaf` is, which may belong to a struct in another file.
DocComment comment_of(const Declaration& structure, const Leaf& leaf) {
  std::vector<const Declaration*> owners = {&structure};
  for (std::size_t i = 0;; ++i) {
    for (const Variable& member : owners[i]->variables) {
      if (&member == leaf.member) return read_comment(member, owners[i]->file);
      if (member.type.base == Type::Base::structure &&
          std::ranges::count(owners, member.type.named) == 0)
        owners.push_back(member.type.named);
    }
  }
}

void add_range(Param& param, const Tag& tag, const std::vector<Preset>& presets) {
  const std::string what = "the range of " + param.name;
  const double low = parse_number(tag.words[0], what);
  const double high = parse_number(tag.words[1], what);
  if (low > high || std::max(-low, high) > widest_range)
    throw InputError("write " + what + " with the lower end first, and within 1e9 of zero");
  for (const Preset& preset : presets) {
    for (std::size_t i = 0; i < param.size; ++i) {
      require_range(static_cast<float>(read_param(preset.params, param, i)),
                    param.name + " of the preset " + preset.name, static_cast<float>(low),
                    static_cast<float>(high));
    }
  }
  param.low = low;
  param.high = high;
  param.has_range = true;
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
  return param;
}

}  // namespace

std::vector<Param> describe_params(const Declaration& structure) {
  std::vector<Param> params;
  std::size_t offset = 0;
  for (const Leaf& leaf : leaves_of(type_of(structure)))
    offset +=
        params.emplace_back(within(structure.place(), [&] { return describe_param(leaf, offset); }))
            .size;
  // If members of different structs share a name, they are named by their paths.
  std::map<std::string, int> uses;
  for (const Param& param : params) ++uses[param.name];
  std::set<std::string> taken;
  for (Param& param : params) {
    if (uses[param.name] > 1) param.name = name_of_path(param.path);
    // `hits[0]` and `hits_0` would still get the same name.
    while (!taken.insert(param.name).second) param.name += "_again";
  }
  return params;
}

void add_ranges(Effect& effect) {
  if (effect.params.empty()) return;
  auto next = effect.params.begin();
  for (const Leaf& leaf : leaves_of(type_of(*effect.declared.params))) {
    Param& param = *next++;
    if (!param.choices.empty()) continue;
    const DocComment comment = comment_of(*effect.declared.params, leaf);
    const Tag* range = comment.find("range");
    if (!range) continue;
    try {
      add_range(param, *range, effect.presets);
      param.description = comment.prose;
    } catch (const InputError& error) {
      // Brackets at the end of a sentence may be prose, so ignore them if a preset lies outside.
      if (!range->may_be_prose) range->fail(error.what());
    }
  }
}

}  // namespace whorl::tool
