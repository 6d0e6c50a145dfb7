#include "export/entries.hpp"

#include <algorithm>

#include "catalogue/header.hpp"
#include "emit/printer.hpp"
#include "export/folder.hpp"
#include "export/reads.hpp"
#include "support/embedded.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// The portable text of an effect's entries.
class EntryWriter {
 public:
  explicit EntryWriter(const Effect& effect)
      : program_(*effect.program), effect_(effect.called), binder_(effect_) {
    binder_.give(type_of(*effect_.params), "params");
    binder_.give(library_type(program_, "Canvas"), "canvas");
    binder_.give(library_type(program_, "Camera"), "camera");
    binder_.give(Meaning::seconds, "seconds");
    binder_.give(library_type(program_, "UvPoint"), "UvPoint<float>{place, dx, dy}");
    binder_.give(library_type(program_, "SpherePoint"),
                 "detail::unit_point(SpherePoint<float>{place, dx, dy})");
    binder_.give_textures();
    if (effect_.kind == EffectKind::events) {
      add_meshes();
      return;
    }
    add_picture();
    if (effect_.kind != EffectKind::screen) add_solid();
    if (effect_.decal) add_rings();
  }

  std::string text;
  std::vector<std::string> roles;

 private:
  static std::string at_place(const std::string& type) {
    return replace_all(", float seconds, @ place, @ dx, @ dy", "@", type);
  }

  /// A shader of an engine has the seconds, and works the frame out where it is wanted.
  std::string call_with_frame(const Role& role) {
    binder_.give(role.frame->type, binder_.call(*role.frame));
    return binder_.call(*role.function);
  }

  /// The entry takes the textures that `sampler` takes.
  void add(const std::string& role, const std::string& result, const Declaration* sampler,
           const std::string& more, const std::string& body) {
    roles.push_back(role);
    text += "inline " + result + " " + effect_.name + "_" + role + "(" +
            full_name(type_of(*effect_.params)) + " params";
    for (std::size_t i = 0; sampler && i < sampler->variables.size(); ++i) {
      if (sampler->variables[i].type.is(Type::Base::texture))
        text += ", Texture " + binder_.value_for(sampler->variables[i]);
    }
    text += more + ") {" + body + "}\n";
  }

  void add_picture() {
    const Role& role = effect_.scheduled.function ? effect_.scheduled : effect_.picture;
    binder_.give(Meaning::uv, "place");
    add(effect_.kind == EffectKind::screen ? "screen" : "picture", "Vec4<float>", role.function,
        at_place("Vec2<float>"),
        "const Canvas canvas = canvas_of(size_in_pixels(dx, dy)); return " + call_with_frame(role) +
            ";");
  }

  void add_solid() {
    const bool is_sky = effect_.kind == EffectKind::sky;
    const bool is_sphere = effect_.kind == EffectKind::sphere;
    binder_.give(library_type(program_, "Canvas"), "canvas_of(Vec2<float>(512.0f))");
    const std::string value = call_with_frame(effect_.solid);
    add(is_sky ? "sky" : "surface", is_sky ? "Vec3<float>" : "Material<float>",
        effect_.solid.function, at_place(is_sky || is_sphere ? "Vec3<float>" : "Vec2<float>"),
        "return " + (is_sphere ? "opaque(" + value + ")" : value) + ";");
  }

  /// A spawner gives each event as three vectors.
  void give_event() {
    binder_.give(Meaning::origin, "Vec3<float>(start)");
    binder_.give(Meaning::age, "start.w");
    binder_.give(Meaning::up, "Vec3<float>(end)");
    binder_.give(Meaning::size, "end.w");
    binder_.give(Meaning::seed, "int(more.x)");
  }

  void add_events(const Declaration& pixel, const std::string& vertex_body,
                  const std::string& pixel_body) {
    const std::string life = "return params" + effect_.duration + ";";
    add("life", "float", nullptr, "", life);
    add("arrival", "float", nullptr, "",
        effect_.arrival ? "return " + binder_.call(*effect_.arrival) + ";" : life);
    add("event_vertex", "ShadedVertex<float>", nullptr,
        ", Camera camera, Vec2<float> size, Vec4<float> start, Vec4<float> end, Vec4<float> more, "
        "Vec3<float> position, Vec2<float> uv, Vec3<float> extra",
        "const Canvas canvas = canvas_of(size);" + vertex_body);
    add("event_pixel", "Vec4<float>", &pixel,
        ", Vec4<float> data, Vec4<float> data_dx, Vec4<float> data_dy", pixel_body);
  }

  void add_rings() {
    give_event();
    binder_.give(library_type(program_, "RingInstance"), "event.ring");
    const std::string vertex = "const RingEvent event = " + binder_.call(*effect_.event) +
                               "; return ring_corner(event, " + binder_.call(*effect_.reach) +
                               ", camera, canvas, start, end, more, Vec2<float>(position));";
    binder_.give(Meaning::age, "age");
    binder_.give(Meaning::seed, "seed");
    add_events(*effect_.decal, vertex,
               "const Vec2<float> place = Vec2<float>(data);"
               "const Vec2<float> dx = Vec2<float>(data_dx);"
               "const Vec2<float> dy = Vec2<float>(data_dy);"
               "const float age = data.z;"
               "const int seed = int(data.w + 0.5f);"
               "const Material<float> material = " +
                   call_with_frame({effect_.decal, effect_.event}) +
                   "; return Vec4<float>(material.emission, material.alpha);");
  }

  void add_meshes() {
    give_event();
    binder_.give_vertex("Vec2<float>(position)");
    binder_.give_data("data_");
    const Type event =
        effect_.flies ? library_type(program_, "SwooshInstance") : effect_.event->type;
    binder_.give(event, "one");
    const Role& role = effect_.solid;
    add_events(
        *role.function,
        "const " + full_name(event) + " one = " +
            (effect_.flies ? "swoosh_of(camera, params" + effect_.duration + ", start, end, more)"
                           : binder_.call(*effect_.event)) +
            "; return " + binder_.call(*role.vertex) + ";",
        "return " + binder_.call(*role.function) + ";");
  }

  const Program& program_;
  const Interface& effect_;
  Binder binder_;
};

/// The picture shares the material's texture, unless that shows something else. A sphere map and
/// a cube strip show the same.
ExportedTexture texture_for(const Effect& effect, const std::string& name, bool is_picture) {
  const auto solid = std::ranges::find(effect.solid.slots, name, &Slot::name);
  if (!is_picture) return {name, &*solid};
  const Slot& flat = find_named(effect.flat.slots, "texture", name);
  if (solid == effect.solid.slots.end()) return {name, &flat};
  if (flat.is_cube || flat.bake == solid->bake) return {name, &*solid};
  return {name + "_flat", &flat};
}

/// What keeps a slot's file apart from those of earlier slots, where file names ignore case.
std::string case_mark(const Effect& effect, const std::string& name) {
  const auto own = std::ranges::find(effect.flat.slots, name, &Slot::name);
  const auto earlier = std::count_if(effect.flat.slots.begin(), own, [&](const Slot& slot) {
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
      if (name == effect.called.scene) {
        slots.push_back(nullptr);
        continue;
      }
      ExportedTexture& texture = entry.textures.emplace_back(
          texture_for(effect, name, role == "picture" || role == "screen"));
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
