#include "export/lookups.hpp"

#include "emit/rewriting.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// How one texture is read.
struct Reading {
  /// The function that each texel passes through, or nothing.
  std::string decoder;
  bool is_stacked = false;
  /// It tells the copies of a function apart.
  std::string mark;

  bool is_scene() const { return mark == "x"; }
};

Reading reading_of(const Slot& slot, Samplers samplers) {
  const bool is_color = slot.options.kind == TextureKind::color;
  const bool is_fixed = samplers == Samplers::fixed;
  Reading reading{!is_color  ? ""
                  : is_fixed ? "srgb_texel"
                             : "color_texel",
                  is_stacked(slot),
                  is_color           ? "c"
                  : is_stacked(slot) ? "s"
                                     : "d"};
  if (is_fixed) {
    reading.mark += std::to_string(2 * static_cast<int>(slot.options.filter) +
                                   (slot.options.wrap_mode == WrapMode::repeat ? 0 : 1));
  }
  return reading;
}

class LookupFitter {
 public:
  explicit LookupFitter(Program& program) : program_(program) {}

  const Declaration& fit(const Declaration& function, const std::vector<Reading>& readings) {
    std::string marks;
    for (const Reading& reading : readings) marks += reading.mark;
    if (marks.find_first_not_of('d') == std::string::npos) return function;
    const std::string key = function.qualified_name + " " + function.shader_name + marks;
    if (const Declaration* known = program_.lookup(key)) return *known;

    Declaration copy = function;
    copy.shader_name = replace_all(copy.shader_name + "_" + marks, "__", "_");
    std::map<std::string, Reading> own;
    for (const Variable& parameter : copy.variables) {
      if (parameter.type.is(Type::Base::texture)) own.emplace(parameter.name, readings[own.size()]);
    }
    std::erase_if(copy.variables, [&](const Variable& parameter) {
      return own.contains(parameter.name) && own.at(parameter.name).is_scene();
    });
    std::set<const Declaration*> called;
    for_each_node(copy.body, [&](Expression& node) {
      if (node.kind == Expression::Kind::call) copy.uses.erase(node.target);
      fit_node(node, own);
      if (node.kind == Expression::Kind::call) called.insert(node.target);
    });
    copy.uses.merge(called);
    return *(program_.by_qualified_name[key] =
                 &program_.declarations.emplace_back(std::move(copy)));
  }

 private:
  const Declaration& helper(const std::string& name) const {
    return *program_.lookup("whorl::engine::" + name);
  }

  void fit_node(Expression& node, const std::map<std::string, Reading>& own) {
    std::vector<Reading> passed;
    for (const Expression& operand : node.operands) {
      if (operand.type.is(Type::Base::texture)) passed.push_back(own.at(ungrouped(operand).text));
    }
    if (passed.empty()) return;
    if (node.kind == Expression::Kind::call) node.target = &fit(*node.target, passed);
    std::erase_if(node.operands, [&](const Expression& operand) {
      return operand.type.is(Type::Base::texture) && own.at(ungrouped(operand).text).is_scene();
    });
    if (node.kind != Expression::Kind::primitive) return;

    const bool asks_size = node.text == "texture_size";
    if (passed[0].is_scene()) {
      node.text = asks_size                       ? "whorl_scene_size"
                  : node.text == "sample_nearest" ? "whorl_scene_texel"
                                                  : "whorl_scene_color";
      node.operands.resize(asks_size ? 0 : 1);
    } else if (passed[0].is_stacked) {
      const Declaration& lookup = helper(asks_size ? "cones_size" : "cones_texel");
      node.kind = Expression::Kind::call;
      node.target = &fit(lookup, {{"", false, replace_all(passed[0].mark, "s", "d")}});
      node.operands.resize(lookup.variables.size());
    } else if (!asks_size && !passed[0].decoder.empty()) {
      node = {Expression::Kind::call, node.type, "", {node}, &helper(passed[0].decoder)};
    }
  }

  Program& program_;
};

}  // namespace

bool is_stacked(const Slot& slot) {
  return slot.is_cube && slot.options.filter == Filter::nearest &&
         slot.options.kind == TextureKind::data;
}

const Declaration& fit_lookups(Program& program, const Declaration& function,
                               const std::vector<const Slot*>& slots, Samplers samplers) {
  std::vector<Reading> readings;
  for (const Slot* slot : slots)
    readings.push_back(slot ? reading_of(*slot, samplers) : Reading{"", false, "x"});
  return LookupFitter(program).fit(function, readings);
}

}  // namespace whorl::tool
