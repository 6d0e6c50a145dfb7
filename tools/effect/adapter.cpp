#include "effect/adapter.hpp"

#include <algorithm>

#include "effect/bind.hpp"
#include "effect/discover.hpp"
#include "support/embedded.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

bool holds(const Declaration* structure, const std::string& part) {
  return structure && (structure->qualified_name == part || takes_struct(*structure, part));
}

class AdapterWriter {
 public:
  AdapterWriter(const Program& program, const Interface& effect)
      : program_(program), effect_(effect), binder_(effect) {
    for (const TextureInput& texture : effect.textures)
      textures_ += "Texture slot_" + texture.name + ", ";
    text = effect.params ? "using Params = ::" + effect.params->qualified_name + ";\n"
                         : "struct Params { int unused = 0; };\n";
    if (effect.params) binder_.give(type_of(*effect.params), "params");
    if (effect.kind == EffectKind::events) {
      add_events();
    } else {
      add_frame();
      add_pictures();
    }
  }

  std::string text;

 private:
  void add_frame() {
    const Declaration* own = effect_.role(!effect_.picture.function).frame;
    binder_.give(library_type(program_, "Canvas"), "canvas");
    binder_.give(Meaning::seconds, "seconds");
    text +=
        "struct Frame { float seconds = 0.0f; " + (own ? full_name(own->type) + " own; " : "") +
        (effect_.kind == EffectKind::sphere
             ? "Globe globe = airless_globe(); GlobeFrame turn = globe_frame(globe, 0.0f); "
             : "") +
        "};\n"
        "template <class Time> Frame picture_frame(Params params, Canvas canvas, Time seconds) {"
        "Frame frame; frame.seconds = float(seconds);" +
        (own ? "frame.own = " + binder_.call(*own) + ";" : "") + "return frame; }\n";
    if (own) binder_.give(own->type, "frame.own");
    binder_.give(Meaning::seconds, "frame.seconds");
  }

  static std::string as_color(const Declaration& function, const std::string& call) {
    return function.type.size == 3 ? "Vec4<T>(" + call + ", 1.0f)" : call;
  }

  void add_pictures() {
    const bool is_sky = effect_.kind == EffectKind::sky;
    const bool is_round = is_sky || effect_.kind == EffectKind::sphere;
    binder_.give_textures();
    binder_.give(Meaning::uv, "uv");
    binder_.give(Meaning::position, "normalize(point.direction)");
    binder_.give(library_type(program_, is_round ? "SpherePoint" : "UvPoint"),
                 is_sky ? "unit_point(point)" : "point");
    const Declaration* picture = effect_.picture.function;
    const std::string head = "(Params params, Frame frame, " + textures_;
    text += "template <class T> Vec4<T> picture" + head + "Canvas canvas, Vec2<T> uv) {" +
            (picture ? "return " + as_color(*picture, binder_.call(*picture)) + ";" : flat_view()) +
            "}\n";
    if (effect_.kind == EffectKind::screen) return;

    text += std::string("template <class T> ") + (is_sky ? "Vec3" : "Material") +
            "<T> picture_material" + head + (is_round ? "SpherePoint" : "UvPoint") +
            "<T> point) {"
            "const Canvas canvas = canvas_of(Vec2<float>(512.0f));";
    // An effect with only a 2D view is shown as an emissive plane.
    text += effect_.solid.function
                ? own_solid() + (is_sky ? "return sky;" : "return material;")
                : "const Vec4<T> color = picture(params, frame, " +
                      replace_all(textures_, "Texture ", "") +
                      "canvas, point.uv); return glowing_ring(color, Vec3<T>(0.0f));";
    text += "}\n";
  }

  /// Declares `sky` or `material`. A normal that was left at its default is the sphere's own.
  std::string own_solid() const {
    const std::string call = binder_.call(*effect_.solid.function);
    if (effect_.kind == EffectKind::sky) return "const Vec3<T> sky = Vec3<T>(" + call + ");";
    return "Material<T> material = " + call + ";" +
           (effect_.kind == EffectKind::sphere
                ? "material.normal = select(material.normal.z == 1.0f, normalize(point.direction), "
                  "material.normal);"
                : "");
  }

  /// The 2D view of an effect that defines none: its sky from below, its globe, or its material
  /// from above.
  std::string flat_view() const {
    if (effect_.kind == EffectKind::sky)
      return "const SpherePoint<T> point = stand_in::sky_point(canvas, uv);" + own_solid() +
             "return Vec4<T>(sky, 1.0f);";
    if (effect_.kind == EffectKind::sphere) {
      return "const GlobePoint<T> here = globe_point(frame.globe, frame.turn, canvas, uv);"
             "const SpherePoint<T> point = globe_footprint(frame.globe, frame.turn, canvas, "
             "here);" +
             own_solid() +
             "return light_globe(frame.globe, here, material.albedo, material.normal, "
             "material.emission);";
    }
    return "const UvPoint<T> point = UvPoint<T>{canvas_offset(canvas, uv, Vec2<float>(0.5f)) + "
           "0.5f,"
           "Vec2<T>(canvas.pixel, 0.0f), Vec2<T>(0.0f, canvas.pixel)};" +
           own_solid() +
           "return light_material(Daylight(), material, Vec3<T>(material.normal.x, "
           "material.normal.z,"
           "material.normal.y), Vec3<T>(0.0f, 1.0f, 0.0f));";
  }

  void add_events() {
    const bool flies = effect_.flies;
    const std::string duration = "params" + effect_.duration;
    const std::string one = flies ? "SwooshInstance" : "stand_in::Landing";
    text +=
        "struct Frame { float lives = 0.0f; };\n"
        "template <class Time> Frame picture_frame(Params params, Time seconds) {"
        "return Frame{cycle_count(seconds, " +
        duration +
        ", 1)}; }\n"
        "inline " +
        one + " staged(Params params, Frame frame, int index) { return stand_in::" +
        (flies ? "staged_flight(frame.lives" : "staged_landing(frame.lives, " + duration) +
        ", index); }\n";

    Binder pixels = binder_;
    pixels.give_textures();
    pixels.give_data();
    const Role& role = effect_.solid;
    // Engines blend all events alike, and light with no alpha only adds.
    const std::string color = as_color(*role.function, pixels.call(*role.function));
    text += "template <class T> Vec4<T> picture(Params params, " + textures_ +
            "Vec4<T> data, Vec4<T> dx, Vec4<T> dy) { return " +
            (role.blend == Blend::additive ? "Vec4<T>(Vec3<T>(" + color + "), 0.0f)" : color) +
            "; }\n";

    const std::pair<Meaning, std::string> given[] = {
        {Meaning::origin, "one.origin"},
        {Meaning::target, "one.target"},
        {Meaning::up, flies ? "Vec3<float>(0.0f, 1.0f, 0.0f)" : "normalize(one.up)"},
        {Meaning::size, flies ? "stand_in::flight_width(one)" : "one.size"},
        {Meaning::age, flies ? "(one.ramp * " + duration + ")" : "one.age"},
        {Meaning::ramp, flies ? "one.ramp" : "saturate(one.age / max(" + duration + ", 1e-6f))"},
        {Meaning::duration, duration},
        {Meaning::seed, "one.seed"}};
    for (const auto& [meaning, value] : given) binder_.give(meaning, value);
    binder_.give_vertex("Vec2<T>(position)");
    binder_.give(library_type(program_, "Canvas"), "canvas");
    binder_.give(library_type(program_, "Camera"), "camera");
    if (flies) binder_.give(library_type(program_, "SwooshInstance"), "one");
    for (const Variable& parameter : role.vertex->variables) {
      if (parameter.type.is(Type::Base::structure) && binder_.value_of(parameter.type).empty())
        declare_event(parameter.type, "own_" + parameter.name);
    }
    const std::string call = binder_.call(*role.vertex);
    const bool presses = flies && !takes_struct(*role.vertex, "whorl::SwooshInstance");
    text += "template <class T> ShadedVertex<T> vertex(Params params, " + one +
            " one, Camera camera, Canvas canvas, Vec3<T> position, Vec2<T> uv, Vec3<T> extra) {" +
            binder_.take_lines() + "return " +
            (presses ? "stand_in::in_front(" + call + ", one, camera)" : call) + "; }\n";
  }

  /// The user's own struct for an event: from their function, or member by member.
  void declare_event(const Type& type, const std::string& name) {
    if (effect_.event && effect_.event->type.same_as(type))
      return binder_.declare(name, *effect_.event);
    std::vector<std::string> assignments;
    for (const Variable& member : type.named->variables) {
      const std::string value = binder_.value_for(member);
      if (!value.empty()) assignments.push_back(name + "." + member.name + " = " + value);
      if (value.empty() && meaning_of(member) == Meaning::seconds && member.value)
        tell_once(type.named->place() + ": " + in_quotes(member.name) +
                  " keeps its default; an event's seconds are called 'age'");
      if (!value.empty() || member.value) continue;
      throw InputError(
          type.named->place() + ": a spawner cannot fill the member " + in_quotes(member.name) +
          "; give it a default, or call it origin, target or up if it is a Vec3, and size, "
          "age, ramp or seed if it is a number");
    }
    binder_.declare(type, name, binder_.defaults(type));
    for (const std::string& assignment : assignments) binder_.add_line(assignment);
  }

  const Program& program_;
  const Interface& effect_;
  Binder binder_;
  std::string textures_;
};

/// Whether a preview scene can call it directly: it takes only textures, its uv or point, and the
/// given structs.
bool is_plain(const Interface& effect, const Role& role) {
  const bool is_events = effect.kind == EffectKind::events;
  if (!role.function || !role.frame || !role.frame->type.is(Type::Base::structure)) return false;
  const bool is_picture = &role == &effect.picture;
  const auto is_supplied = [&](const Variable& parameter) {
    const Type& type = parameter.type;
    return parameter.passing != Passing::reference &&
           (type.per_pixel || type.is(Type::Base::texture) || type.named == effect.params ||
            (!is_events &&
             (type.same_as(role.frame->type) || (is_picture && is_named(type, "whorl::Canvas")))));
  };
  const Type& place = role.function->variables.back().type;
  const int size = role.function->type.size;
  return std::ranges::all_of(role.function->variables, is_supplied) &&
         std::ranges::none_of(role.frame->variables,
                              [](const Variable& input) { return input.value.has_value(); }) &&
         (is_picture || is_events ? size == 4 : size != 4 && place.per_pixel && place.named);
}

/// Whether the effect defines its own preview scene, and a vertex function that takes that scene's
/// events.
bool has_own_stage(const Interface& effect, const Role& role) {
  const bool is_swoosh = !effect.swoosh_stage.empty();
  if (is_swoosh ? !effect.flies || !is_named(role.frame->type, "whorl::SwooshFrame")
                : effect.flies || effect.count.empty() || !effect.event ||
                      !effect.event->type.same_as(effect.staged->type))
    return false;
  return std::ranges::all_of(role.vertex->variables, [&](const Variable& parameter) {
    const Type& type = parameter.type;
    return type.per_pixel || type.named == effect.params || is_named(type, "whorl::Camera") ||
           is_named(type, "whorl::Canvas") ||
           (is_swoosh ? is_named(type, "whorl::SwooshInstance") : type.same_as(effect.event->type));
  });
}

}  // namespace

bool is_whole(const Interface& effect) {
  if (!effect.is_tagged || !effect.params || !is_plain(effect, effect.picture) ||
      !is_plain(effect, effect.solid))
    return false;
  if (effect.kind == EffectKind::events)
    return has_own_stage(effect, effect.picture) && has_own_stage(effect, effect.solid);
  const bool takes_all = std::ranges::all_of(effect.textures, [&](const TextureInput& texture) {
    return std::ranges::count(effect.picture.function->variables, texture.name, &Variable::name) >
           0;
  });
  return takes_all && (effect.kind != EffectKind::sphere ||
                       (holds(effect.params, "whorl::Globe") &&
                        holds(effect.solid.frame->type.named, "whorl::GlobeFrame")));
}

Interface made_whole(const Interface& effect, Program& program, std::string& adapters) {
  if (is_whole(effect)) return effect;
  const std::string scope = "whorl::detail::" + effect.name + "_adapter";
  std::string text = "namespace " + scope + " {\n" + AdapterWriter(program, effect).text + "}\n";
  if (!program.lookup("whorl::detail::stand_in::event_camera"))
    text.insert(0, embedded_file("tools/effect/stand_ins.hpp"));
  within(effect.main().place(), [&] {
    extend_program(program, {"(the call of its effect)", text});
  });
  adapters += text;

  const auto own = [&](const char* name) { return program.lookup(scope + "::" + name); };
  Interface whole = effect;
  whole.texture_prefix = "slot_";
  if (!whole.params) whole.params = own("Params");
  whole.picture = {own("picture"), own("picture_frame")};
  whole.solid = {own("picture_material"), own("picture_frame")};
  whole.scheduled = {};
  whole.decal = whole.floor = nullptr;
  whole.swoosh_stage = whole.count = "";
  if (effect.kind != EffectKind::events) return whole;
  whole.picture = whole.solid = {own("picture"), own("picture_frame"), own("vertex"),
                                 effect.solid.mesh, effect.solid.blend};
  whole.staged = own("staged");
  whole.camera = program.lookup("whorl::detail::stand_in::event_camera");
  whole.event = program.lookup("whorl::detail::stand_in::landing_at");
  return whole;
}

}  // namespace whorl::tool
