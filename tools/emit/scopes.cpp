#include "emit/scopes.hpp"

#include <algorithm>

#include "emit/typing.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

using Base = Type::Base;

std::string within_scope(const std::string& scope, const std::string& name) {
  return scope.empty() ? name : scope + "::" + name;
}

/// Whether `inner` is the namespace `outer`, or lies in it.
bool encloses(const std::string& outer, const std::string& inner) {
  return outer.empty() || (inner + "::").starts_with(outer + "::");
}

}  // namespace

const Type* built_in_type(const std::string& qualified) {
  // Those with a `parameter` take a value type in angle brackets.
  const auto built_on = [](Base base, int size, bool is_deduced = true) {
    return Type{.base = base, .size = size, .parameter = 0, .is_deduced = is_deduced};
  };
  static const std::map<std::string, Type> table = {
      {"void", {Base::none}},
      {"bool", {Base::boolean}},
      {"int", {Base::integer}},
      {"float", {Base::real}},
      {"double", {.base = Base::real, .precision = Precision::twice}},
      {"unsigned", {Base::unsigned_integer}},
      {"int32_t", {Base::integer}},
      {"std::int32_t", {Base::integer}},
      {"uint32_t", {Base::unsigned_integer}},
      {"std::uint32_t", {Base::unsigned_integer}},
      {"glm::vec2", {Base::real, 2}},
      {"glm::vec3", {Base::real, 3}},
      {"glm::vec4", {Base::real, 4}},
      {"glm::mat2", {Base::matrix, 2}},
      {"glm::mat3", {Base::matrix, 3}},
      {"glm::mat4", {Base::matrix, 4}},
      {"whorl::Texture", {Base::texture}},
      {"whorl::Rgb", {.base = Base::real, .size = 3, .is_color = true}},
      {"whorl::Vec2", built_on(Base::real, 2)},
      {"whorl::Vec3", built_on(Base::real, 3)},
      {"whorl::Vec4", built_on(Base::real, 4)},
      {"whorl::Mat2", built_on(Base::matrix, 2)},
      {"whorl::Mat3", built_on(Base::matrix, 3)},
      {"whorl::Mat4", built_on(Base::matrix, 4)},
      {"whorl::Like", built_on(Base::real, 1, false)},
      {"whorl::Mask", built_on(Base::boolean, 1, false)},
      {"whorl::Uint", built_on(Base::unsigned_integer, 1, false)}};
  const auto found = table.find(qualified);
  return found == table.end() ? nullptr : &found->second;
}

std::string Scopes::qualify(const std::string& name) const {
  return within_scope(join(namespaces, "::"), name);
}

void Scopes::add_type(const std::string& name, const Type& type) {
  (blocks.empty() ? surroundings_.types[qualify(name)] : blocks.back().types[name]) = type;
}

void Scopes::add_name(const std::string& name, const std::string& qualified) {
  (blocks.empty() ? surroundings_.names[qualify(name)] : blocks.back().names[name]) = qualified;
}

void Scopes::open_namespace(const std::string& qualified) {
  (blocks.empty() ? surroundings_.opened[join(namespaces, "::")] : blocks.back().opened)
      .insert(qualified);
  if (qualified == "std" || qualified == "glm") surroundings_.has_float_libm = true;
}

const Block* Scopes::block_with(const std::string& name) const {
  const auto found = std::find_if(blocks.rbegin(), blocks.rend(), [&](const Block& block) {
    return block.locals.contains(name) || block.types.contains(name) || block.names.contains(name);
  });
  return found == blocks.rend() ? nullptr : &*found;
}

Local* Scopes::find_local(const std::string& name) {
  const Block* block = block_with(name);
  if (!block || !block->locals.contains(name)) return nullptr;
  return &blocks[static_cast<std::size_t>(block - blocks.data())].locals.at(name);
}

const Type* Scopes::find_local_type(const std::string& name) const {
  const Block* block = block_with(name);
  return block && block->types.contains(name) ? &block->types.at(name) : nullptr;
}

void Scopes::add_own(const std::string& scope, const std::string& name,
                     std::vector<std::string>& found) const {
  const auto add = [&](const std::string& qualified) {
    if (std::ranges::count(found, qualified) == 0) found.push_back(qualified);
  };
  const std::string qualified = within_scope(scope, name);
  const Declaration* owner = program_.lookup(scope);
  if (program_.lookup(qualified) || built_in_type(qualified) ||
      surroundings_.types.contains(qualified) || surroundings_.namespaces.contains(qualified) ||
      (scope == "whorl" && is_primitive(name)) ||
      (owner && owner->kind == Declaration::Kind::enumeration &&
       std::ranges::count(owner->variables, name, &Variable::name) > 0))
    add(qualified);
  if (surroundings_.names.contains(qualified)) add(surroundings_.names.at(qualified));
}

std::set<std::string> Scopes::opened_from(std::set<std::string> first) const {
  std::vector<std::string> waiting(first.begin(), first.end());
  while (!waiting.empty()) {
    const auto further = surroundings_.opened.find(waiting.back());
    waiting.pop_back();
    if (further == surroundings_.opened.end()) continue;
    for (const std::string& name : further->second) {
      if (first.insert(name).second) waiting.push_back(name);
    }
  }
  return first;
}

/// An opened namespace's names count as members of the innermost namespace that encloses both it
/// and the directive.
Meanings Scopes::find_unqualified(const std::string& name) const {
  if (const Block* block = block_with(name))
    return block->names.contains(name) ? Meanings{{block->names.at(name)}} : Meanings();
  std::set<std::string> opened;
  for (const Block& block : blocks) opened.insert(block.opened.begin(), block.opened.end());
  for (auto end = namespaces.end();; --end) {
    const std::string scope = join({namespaces.begin(), end}, "::");
    if (const auto own = surroundings_.opened.find(scope); own != surroundings_.opened.end())
      opened.insert(own->second.begin(), own->second.end());
    Meanings meanings{{}, scope.empty()};
    add_own(scope, name, meanings.names);
    for (const std::string& other : opened_from(opened)) {
      if (encloses(scope, other)) add_own(other, name, meanings.names);
    }
    // Whoever includes the header may have opened Whorl's namespace first.
    if (scope.empty() && meanings.names.empty()) {
      add_own("whorl", name, meanings.names);
      if (!meanings.names.empty()) surroundings_.assumes_namespace = true;
    }
    if (scope.empty() || !meanings.names.empty()) return meanings;
  }
}

Meanings Scopes::find(const std::string& name) const {
  const std::size_t colons = name.rfind("::");
  if (colons == std::string::npos) return find_unqualified(name);
  const std::string last = name.substr(colons + 2);
  Meanings meanings{{}, colons == 0};
  for (std::string scope :
       colons == 0 ? std::vector<std::string>{""} : find(name.substr(0, colons)).names) {
    if (const auto alias = surroundings_.types.find(scope);
        alias != surroundings_.types.end() && alias->second.named)
      scope = alias->second.named->qualified_name;
    add_own(scope, last, meanings.names);
    if (!meanings.names.empty()) break;
    for (const std::string& other : opened_from({scope})) add_own(other, last, meanings.names);
  }
  return meanings;
}

}  // namespace whorl::tool
