#include "emit/syntax.hpp"

#include <algorithm>

#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

void collect_leaves(const Leaf& outer, std::vector<Leaf>& leaves) {
  if (outer.type.count > 0) {
    for (int i = 0; i < outer.type.count; ++i) {
      collect_leaves(
          {outer.path + "[" + std::to_string(i) + "]", outer.type.element(), outer.member}, leaves);
    }
  } else if (outer.type.base == Type::Base::structure) {
    for (const Variable& member : outer.type.named->variables) {
      Leaf inner{outer.path + "." + member.name, member.type, &member};
      inner.type.per_pixel = member.type.per_pixel && outer.type.per_pixel;
      collect_leaves(inner, leaves);
    }
  } else {
    leaves.push_back(outer);
  }
}

}  // namespace

const Declaration& Program::find(const std::string& name) const {
  std::vector<std::string> known;
  for (auto it = declarations.rbegin(); it != declarations.rend(); ++it) {
    if (name == it->name || name == it->qualified_name || name == it->shader_name) return *it;
    known.push_back(it->name);
  }
  fail_unknown("function or type", name, known);
}

const Declaration* Program::lookup(const std::string& qualified_name) const {
  const auto found = by_qualified_name.find(qualified_name);
  return found == by_qualified_name.end() ? nullptr : found->second;
}

std::vector<Leaf> leaves_of(const Type& type) {
  std::vector<Leaf> leaves;
  collect_leaves({"", type, nullptr}, leaves);
  return leaves;
}

std::vector<Leaf> components_of(const Type& type) {
  std::vector<Leaf> components;
  for (const Leaf& leaf : leaves_of(type))
    components.insert(components.end(), component_count(leaf.type), leaf);
  return components;
}

std::size_t component_count(const Type& type) {
  if (type.base == Type::Base::texture || type.base == Type::Base::none) return 0;
  std::size_t count = 0;
  if (type.base == Type::Base::structure) {
    for (const Variable& member : type.named->variables) count += component_count(member.type);
  } else {
    count = static_cast<std::size_t>(Leaf{"", type}.words());
  }
  return count * static_cast<std::size_t>(std::max(type.count, 1));
}

std::vector<std::string> component_paths(const Type& type) {
  std::vector<std::string> paths;
  const auto index = [](std::size_t i) { return "[" + std::to_string(i) + "]"; };
  for (const Leaf& leaf : leaves_of(type)) {
    const auto size = static_cast<std::size_t>(leaf.type.size);
    for (std::size_t i = 0; i < component_count(leaf.type); ++i) {
      paths.push_back(leaf.path + (leaf.type.is(Type::Base::matrix) ? index(i / size) : "") +
                      (size > 1 ? index(i % size) : ""));
    }
  }
  return paths;
}

Type bound(Type declared, const Type& argument) {
  if (declared.parameter < 0) return declared;
  const bool has_reals =
      declared.base != Type::Base::boolean && declared.base != Type::Base::unsigned_integer;
  declared.per_pixel = argument.per_pixel && !declared.is_time;
  declared.is_time = argument.is_time;
  declared.precision = has_reals ? argument.precision : Precision::single;
  declared.parameter = argument.parameter;
  declared.is_deduced = declared.is_deduced && argument.is_deduced;
  return declared;
}

Type type_of(const Declaration& structure_or_enumeration) {
  const bool is_structure = structure_or_enumeration.kind == Declaration::Kind::structure;
  return {.base = is_structure ? Type::Base::structure : Type::Base::enumeration,
          .named = &structure_or_enumeration};
}

bool is_named(const Type& type, const std::string& qualified) {
  return type.count == 0 && type.named && type.named->qualified_name == qualified;
}

bool takes_struct(const Declaration& function, const std::string& qualified) {
  return std::ranges::any_of(function.variables, [&](const Variable& parameter) {
    return is_named(parameter.type, qualified);
  });
}

std::string cpp_name(const Type& type) {
  if (type.count > 0) return cpp_name(type.element()) + "[" + std::to_string(type.count) + "]";
  const std::string value = type.per_pixel ? "T" : type.is_time ? "Time" : "float";
  const std::string size = std::to_string(type.size);
  switch (type.base) {
    case Type::Base::none:
      return "void";
    case Type::Base::boolean:
      return type.per_pixel ? "Mask<T>" : "bool";
    case Type::Base::integer:
      return "int";
    case Type::Base::unsigned_integer:
      return type.per_pixel ? "Uint<T>" : "unsigned";
    case Type::Base::real:
      return type.is_color ? "Rgb" : type.size == 1 ? value : "Vec" + size + "<" + value + ">";
    case Type::Base::matrix:
      return "Mat" + size + "<" + value + ">";
    case Type::Base::texture:
      return "Texture";
    default:
      return type.named->name + (type.named->is_template ? "<" + value + ">" : "");
  }
}

int precedence_of(std::string_view symbol) {
  // Level 2 belongs to ?:, which is not binary.
  static const std::map<std::string_view, int> levels = {
      {"=", 1},  {"+=", 1},  {"-=", 1},  {"*=", 1}, {"/=", 1}, {"%=", 1}, {"&=", 1},  {"|=", 1},
      {"^=", 1}, {"<<=", 1}, {">>=", 1}, {"||", 3}, {"&&", 4}, {"|", 5},  {"^", 6},   {"&", 7},
      {"==", 8}, {"!=", 8},  {"<", 9},   {">", 9},  {"<=", 9}, {">=", 9}, {"<<", 10}, {">>", 10},
      {"+", 11}, {"-", 11},  {"*", 12},  {"/", 12}, {"%", 12}};
  const auto found = levels.find(symbol);
  return found == levels.end() ? 0 : found->second;
}

std::string documentation(const std::vector<Comment>& comments) {
  std::vector<std::string> lines;
  for (const auto& [line, number] : comments) {
    if (line.starts_with("///") && line.size() > 3)
      lines.push_back(trim(line.substr(line[3] == '<' ? 4 : 3)));
  }
  return join(lines, " ");
}

}  // namespace whorl::tool
