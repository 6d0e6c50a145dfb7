#include "export/entries.hpp"

#include <algorithm>

#include "catalogue/look_source.hpp"
#include "catalogue/shape.hpp"
#include "emit/printer.hpp"
#include "export/folder.hpp"
#include "export/reads.hpp"
#include "support/embedded.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "user/header.hpp"

namespace whorl::tool {
namespace {

/// The portable text of an effect's entries.
class EntryWriter {
 public:
  explicit EntryWriter(const Effect& effect)
      : effect_(effect), program_(effect.program()), params_(params_struct_of(effect)) {
    if (effect.uses_meshes()) {
      add_meshes(effect.solid.passes[1]);
      return;
    }
    const Declaration& picture = program_.without_arrays(named(effect.passes[0].pixel));
    add("picture", "Vec4<float>", &picture, at_place("Vec2<float>"),
        "const Canvas canvas = canvas_of(size_in_pixels(dx, dy));"
        "return " +
            call(picture) + ";");
    add_solid(effect.solid.sky.empty() ? "surface" : "sky",
              named(effect.solid.material + effect.solid.sky));
    if (!effect.header && program_.lookup("whorl::" + effect.name + "_event")) add_rings();
  }

  std::string text;
  std::vector<std::string> roles;

 private:
  const Declaration& named(const std::string& name) const {
    return *program_.lookup(name.starts_with("whorl::") ? name : "whorl::" + name);
  }

  static std::string at_place(const std::string& type) {
    return replace_all(", float seconds, @ place, @ dx, @ dy", "@", type);
  }

  /// An adapter's textures have the prefix already.
  std::string texture_name(const Variable& parameter) const {
    return (effect_.header ? "" : "slot_") + parameter.name;
  }

  /// Its parameters are bound by their types and names.
  std::string call(const Declaration& function) const {
    static const std::map<std::string, std::string> by_type = {
        {"whorl::Canvas", "canvas"},
        {"whorl::Camera", "camera"},
        {"whorl::SwooshInstance", "one"},
        {"whorl::UvPoint", "UvPoint<float>{place, dx, dy}"},
        {"whorl::SpherePoint", "detail::unit_point(SpherePoint<float>{place, dx, dy})"}};
    std::vector<std::string> arguments;
    for (const Variable& parameter : function.variables) {
      const Declaration* type = parameter.type.named;
      const std::string& name = parameter.name;
      arguments.push_back(parameter.type.is(Type::Base::texture)   ? texture_name(parameter)
                          : name == "uv" && !effect_.uses_meshes() ? "place"
                          : name == "tangent" || name == "corner" || name == "part" ? "extra"
                          : !type                                                   ? name
                          : name == "event" && effect_.uses_meshes()                ? "one"
                          : type == &params_                                        ? "params"
                          : by_type.contains(type->qualified_name)
                              ? by_type.at(type->qualified_name)
                              : call(*program_.frame_function_of(function)));
    }
    return "::" + function.qualified_name + "(" + join(arguments, ", ") + ")";
  }

  /// The entry takes the textures that `sampler` takes.
  void add(const std::string& role, const std::string& result, const Declaration* sampler,
           const std::string& more, const std::string& body) {
    roles.push_back(role);
    text += "inline " + result + " " + effect_.name + "_" + role + "(::" + params_.qualified_name +
            " params";
    for (std::size_t i = 0; sampler && i < sampler->variables.size(); ++i) {
      if (sampler->variables[i].type.is(Type::Base::texture))
        text += ", Texture " + texture_name(sampler->variables[i]);
    }
    text += more + ") {" + body + "}\n";
  }

  void add_solid(const std::string& role, const Declaration& function) {
    const bool is_flat = is_named(function.variables.back().type, "whorl::UvPoint");
    const std::string value =
        replace_all(call(function), ", canvas,", ", canvas_of(Vec2<float>(512.0f)),");
    add(role, function.type.named ? "Material<float>" : "Vec3<float>", &function,
        at_place(is_flat ? "Vec2<float>" : "Vec3<float>"),
        "return " + (effect_.solid.is_on_sphere() ? "opaque(" + value + ")" : value) + ";");
  }

  void add_events(const Declaration& pixel, const std::string& vertex_body,
                  const std::string& pixel_body, const std::string& arrival) {
    add("life", "float", nullptr, "", "return " + life() + ";");
    add("arrival", "float", nullptr, "", "return " + arrival + ";");
    add("event_vertex", "ShadedVertex<float>", nullptr,
        ", Camera camera, Vec2<float> size, Vec4<float> start, Vec4<float> end, Vec4<float> more, "
        "Vec3<float> position, Vec2<float> uv, Vec3<float> extra",
        "const Canvas canvas = canvas_of(size);" + vertex_body);
    add("event_pixel", "Vec4<float>", &pixel,
        ", Vec4<float> data, Vec4<float> data_dx, Vec4<float> data_dy", pixel_body);
  }

  std::string life() const { return "params" + find_param(effect_, "duration").path; }

  void add_rings() {
    const std::string own = "::whorl::" + effect_.name;
    const Declaration& material = named(effect_.name + "_material");
    add_events(material,
               "const RingEvent event = " + own +
                   "_event(params, start.w, int(more.x));"
                   "return ring_corner(event, " +
                   own +
                   "_reach(params, event.ring), camera, canvas, "
                   "start, end, more, Vec2<float>(position));",
               "const Vec2<float> place = Vec2<float>(data);"
               "const Vec2<float> dx = Vec2<float>(data_dx);"
               "const Vec2<float> dy = Vec2<float>(data_dy);"
               "const float age = data.z;"
               "const int seed = int(data.w + 0.5f);"
               "const Material<float> material = " +
                   call(material) +
                   ";"
                   "return Vec4<float>(material.emission, material.alpha);",
               life());
  }

  /// Swooshes, or events that land on a plane.
  void add_meshes(const Pass& pass) {
    const Declaration& pixel = named(pass.pixel);
    const Declaration& vertex = named(pass.vertex);
    const std::string one =
        effect_.has_ribbons()
            ? "const SwooshInstance one = swoosh_of(camera, " + life() + ", start, end, more);"
            : "const " + vertex.variables[1].type.named->name + " one = ::whorl::" + effect_.name +
                  "_event(Vec3<float>(start), Vec3<float>(end), end.w, start.w, int(more.x));";
    add_events(pixel, one + "return " + call(vertex) + ";",
               "return " + replace_all(call(pixel), "dx, dy", "data_dx, data_dy") + ";",
               effect_.has_ribbons() ? call(named(effect_.name + "_arrival")) : life());
  }

  const Effect& effect_;
  const Program& program_;
  const Declaration& params_;
};

/// The picture shares the material's texture, unless that shows something else. A sphere map and
/// a cube strip show the same.
ExportedTexture texture_for(const Effect& effect, const std::string& name, bool is_picture) {
  const auto solid = std::ranges::find(effect.solid.slots, name, &Slot::name);
  if (!is_picture) return {name, &*solid};
  const Slot& flat = find_named(effect.slots, "texture", name);
  if (solid == effect.solid.slots.end()) return {name, &flat};
  if (flat.is_cube || flat.bake == solid->bake) return {name, &*solid};
  return {name + "_flat", &flat};
}

/// What keeps a slot's file apart from those of earlier slots, where file names ignore case.
std::string case_mark(const Effect& effect, const std::string& name) {
  const auto own = std::ranges::find(effect.slots, name, &Slot::name);
  const auto earlier = std::count_if(effect.slots.begin(), own, [&](const Slot& slot) {
    return lower_case(slot.name) == lower_case(name);
  });
  return earlier == 0 ? "" : "-" + std::to_string(earlier + 1);
}

}  // namespace

ExportedEffect::ExportedEffect(const Effect& effect, Samplers samplers) : effect_(effect) {
  const EntryWriter writer(effect);
  std::vector<SourceFile> sources = {
      {"whorl/portable.hpp", std::string(embedded_file("tools/export/portable.hpp"))}};
  if (effect.header) {
    sources.push_back(effect.header->files[0]);
    sources.push_back({"(the call of its effect)", effect.header->adapters});
  }
  sources.push_back({"(its export)", "namespace whorl::engine {\n" + writer.text + "}\n"});
  program_ = load_program(sources, include_directories());
  // An engine has names of its own, such as `PI` and `light`.
  for (Declaration& declaration : program_.declarations) {
    if (!declaration.qualified_name.starts_with("whorl::"))
      declaration.shader_name = replace_all("own_" + declaration.shader_name, "__", "_");
  }

  for (const std::string& role : writer.roles) {
    Entry& entry = entries_[role];
    const Declaration& function = *program_.lookup("whorl::engine::" + effect.name + "_" + role);
    for (const std::size_t leaf : leaves_read(function)) {
      if (leaf < effect.params.size()) entry.params.insert(&effect.params[leaf]);
    }
    std::vector<const Slot*> slots;
    for (const Variable& parameter : function.variables) {
      if (!parameter.type.is(Type::Base::texture)) continue;
      const std::string name = parameter.name.substr(std::string_view("slot_").size());
      ExportedTexture& texture =
          entry.textures.emplace_back(texture_for(effect, name, role == "picture"));
      texture.file_stem += case_mark(effect, name);
      slots.push_back(texture.slot);
    }
    entry.function = &fit_lookups(program_, function, slots, samplers);
  }
  leaves_ = leaves_of(type_of(params_struct()));
}

const Type& ExportedEffect::param_type(const Param& param) const {
  return leaves_[static_cast<std::size_t>(&param - effect_.params.data())].type;
}

const Declaration& ExportedEffect::params_struct() const {
  return *entries_.begin()->second.function->variables[0].type.named;
}

std::vector<const Param*> ExportedEffect::params(const std::vector<std::string>& roles) const {
  std::set<const Param*> all;
  for (const std::string& role : roles) {
    if (has(role)) all.insert(entry(role).params.begin(), entry(role).params.end());
  }
  return {all.begin(), all.end()};
}

std::vector<ExportedTexture> ExportedEffect::textures(const std::vector<std::string>& roles) const {
  std::vector<ExportedTexture> all;
  for (const std::string& role : roles) {
    for (std::size_t i = 0; has(role) && i < entry(role).textures.size(); ++i) {
      const ExportedTexture& texture = entry(role).textures[i];
      if (std::ranges::count(all, texture.name, &ExportedTexture::name) == 0)
        all.push_back(texture);
    }
  }
  return all;
}

std::string ExportedEffect::library(const Language& language, const std::string& users) const {
  Declarations roots = {&params_struct()};
  for (const Declaration& declaration : program_.declarations) {
    if (declaration.qualified_name.starts_with("whorl::") &&
        users.find(declaration.shader_name + "(") != std::string::npos)
      roots.push_back(&declaration);
  }
  // A user's comment may hold anything.
  return replace_all(print_shader(program_, language, roots), {&hole_mark, 1}, " ");
}

}  // namespace whorl::tool
