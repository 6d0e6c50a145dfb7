#include "export/entry_source.hpp"

#include <algorithm>

#include "effect/bind.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

class EntryWriter {
 public:
  EntryWriter(const Effect& effect, bool is_own_river)
      : program_(*effect.program),
        effect_(effect.called),
        binder_(effect_),
        is_own_river_(is_own_river) {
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
    for (const Declaration* frame : {picture().frame, effect_.solid.frame}) {
      if (frame)
        source.frame_vectors =
            std::max(source.frame_vectors, (component_count(frame->type) + 3) / 4);
    }
    if (effect_.has_water) {
      add_water();
      return;
    }
    add_picture();
    if (effect_.kind != EffectKind::screen) add_solid();
    if (effect_.kind == EffectKind::sky) add_disc(effect);
    if (effect_.kind == EffectKind::sphere) add_atmosphere();
    if (effect_.decal) add_rings();
  }

  EntrySource source;

 private:
  static std::string at_place(const std::string& type) {
    return replace_all(", @ place, @ dx, @ dy", "@", type);
  }

  const Role& picture() const {
    return effect_.scheduled.function ? effect_.scheduled : effect_.picture;
  }

  /// The entry takes the textures that `sampler` takes.
  void add(const std::string& role, const std::string& result, const Declaration* sampler,
           const std::string& more, const std::string& body) {
    source.roles.push_back(role);
    source.text += (more.ends_with("Time seconds") ? "template <class Time> " : "inline ") +
                   result + " " + effect_.name + "_" + role + "(" +
                   full_name(type_of(*effect_.params)) + " params";
    for (std::size_t i = 0; sampler && i < sampler->variables.size(); ++i) {
      if (sampler->variables[i].type.is(Type::Base::texture))
        source.text += ", Texture " + binder_.value_for(sampler->variables[i]);
    }
    source.text += more + ") {" + body + "}\n";
  }

  std::string vector_parameters() const {
    std::string list;
    for (std::size_t i = 0; i < source.frame_vectors; ++i)
      list += ", Vec4<float> numbers" + std::to_string(i);
    return list;
  }

  /// Declares `frame`, from those parameters.
  std::string unpacked(const Type& frame) const {
    std::string lines = full_name(frame) + " frame = " + binder_.defaults(frame) + ";";
    const std::vector<Leaf> leaves = components_of(frame);
    const std::vector<std::string> paths = component_paths(frame);
    for (std::size_t i = 0; i < paths.size(); ++i) {
      const Type& type = leaves[i].type;
      std::string number = "numbers" + std::to_string(i / 4) + "." + "xyzw"[i % 4];
      if (type.is(Type::Base::boolean)) number += " > 0.5f";
      if (type.is_whole() || type.named)
        number = "static_cast<" + full_name(type) + ">(int(" + number + "))";
      lines += "frame" + paths[i] + " = " + number + ";";
    }
    return lines;
  }

  /// Declares `frame`: the script's if there is one, and else that of the engine's seconds.
  std::string clocked_frame(const Declaration& frame) const {
    return unpacked(frame.type) + "if (!has_clock) frame = " + binder_.call(frame) + ";";
  }

  std::string clock_parameters() const {
    return ", float seconds, bool has_clock" + vector_parameters();
  }

  /// One way to draw the effect, by three names: from the seconds, from a clock, and that clock's
  /// frame. `value` can use `canvas` and `frame`.
  void add_drawing(const std::array<std::string, 3>& names, const std::string& result,
                   const Declaration& frame, const Declaration& sampler, const std::string& place,
                   const std::string& size, const std::string& value) {
    const std::string canvas = "const Canvas canvas = canvas_of(" + size + ");";
    const std::string give_back = "return " + value + ";";
    add(names[0], result, &sampler, ", float seconds" + at_place(place),
        canvas + "const " + full_name(frame.type) + " frame = " + binder_.call(frame) + ";" +
            give_back);
    add(names[1], result, &sampler, clock_parameters() + at_place(place),
        canvas + clocked_frame(frame) + give_back);
    add(names[2], full_name(frame.type), nullptr, ", Vec2<float> size, Time seconds",
        "const Canvas canvas = canvas_of(size); return " + binder_.call(frame) + ";");
  }

  void add_picture() {
    const Role& role = picture();
    binder_.give(Meaning::uv, "place");
    binder_.give(role.frame->type, "frame");
    using Names = std::array<std::string, 3>;
    add_drawing(effect_.kind == EffectKind::screen ? Names{"screen", "main", "main_frame"}
                                                   : Names{"picture", "flat", "picture_frame"},
                "Vec4<float>", *role.frame, *role.function, "Vec2<float>", "size_in_pixels(dx, dy)",
                binder_.call(*role.function));
  }

  void add_solid() {
    const bool is_sky = effect_.kind == EffectKind::sky;
    const bool is_sphere = effect_.kind == EffectKind::sphere;
    const Role& role = effect_.solid;
    binder_.give(role.frame->type, "frame");
    std::string value = binder_.call(*role.function);
    if (is_sphere) value = "opaque(" + value + ")";
    if (is_own_river_)
      value =
          "own_river(params, frame, slot_color, slot_flow_map, slot_ripples, slot_ground, "
          "slot_height, UvPoint<float>{place, dx, dy})";
    add_drawing({is_sky ? "sky" : "surface", "main", "main_frame"},
                is_sky ? "Vec3<float>" : "Material<float>", *role.frame,
                *(is_own_river_ ? picture() : role).function,
                is_sky || is_sphere ? "Vec3<float>" : "Vec2<float>", "Vec2<float>(512.0f)", value);
  }

  /// For a sky that is made as `volume_clouds` is, whose picture can be a disc of its clouds alone.
  void add_disc(const Effect& effect) {
    const Declaration* clear = program_.lookup(effect.declared.main().qualified_name + "_sky");
    if (!clear || !is_named(clear->type, "whorl::SkyDomeParams") || !effect.param_at(".sky") ||
        !effect.param_at(".view"))
      return;
    add("disc", "Vec4<float>", effect_.solid.function,
        clock_parameters() + ", float side, Vec2<float> place",
        "params.sky = 0.0f; params.view = SkyView::disc; const Canvas canvas = "
        "canvas_of(Vec2<float>(side));" +
            clocked_frame(*effect_.solid.frame) + "return " + binder_.call(*picture().function) +
            ";");
    add("disc_sky", "Vec3<float>", nullptr, ", Texture scene" + at_place("Vec3<float>"),
        "return sky_dome_with_clouds(" + binder_.call(*clear) +
            ", scene, SpherePoint<float>{place, dx, dy});");
  }

  /// For a planet whose parameters hold a `Globe`, which has the colour of its air.
  void add_atmosphere() {
    const std::vector<Variable>& members = effect_.params->variables;
    const auto globe = std::ranges::find_if(
        members, [](const Variable& member) { return is_named(member.type, "whorl::Globe"); });
    if (globe == members.end()) return;
    add("atmosphere", "Vec3<float>", nullptr,
        ", Vec3<float> eye, Vec3<float> place, Vec3<float> toward_sun",
        "return atmosphere(params." + globe->name + ".air_color, eye, place, toward_sun);");
  }

  void add_water() {
    const std::string frame = unpacked(effect_.solid.frame->type);
    add("vertex", "Vec3<float>", nullptr,
        ", Texture scene" + vector_parameters() + ", Vec3<float> eye, Vec3<float> vertex",
        frame + "return water_position(frame, scene, eye, vertex);");
    add("point", "WaterPixel<float>", nullptr,
        ", Texture scene, Texture slot_waves" + vector_parameters() + at_place("Vec2<float>"),
        frame +
            "return water_pixel(params, frame, scene, slot_waves, UvPoint<float>{place, dx, dy});");
    add("bend", "Vec3<float>", nullptr, ", WaterPixel<float> pixel, float thickness",
        "return water_refraction(params, pixel, thickness);");
    // With multisampling, water shows in a part of a pixel whose depth is of something in front.
    add("shade", "Material<float>", nullptr,
        ", WaterPixel<float> pixel, Vec4<float> straight, Vec4<float> bent",
        "if (straight.w < 0.0f) straight.w = pixel.depth; return water_over(params, pixel, "
        "straight, bent);");
  }

  /// A spawner gives each event as three vectors.
  void give_event() {
    binder_.give(Meaning::origin, "Vec3<float>(start)");
    binder_.give(Meaning::age, "start.w");
    binder_.give(Meaning::up, "Vec3<float>(end)");
    binder_.give(Meaning::size, "end.w");
    binder_.give(Meaning::seed, "int(more.x)");
  }

  /// `pattern_phase` is an expression of `age`.
  void add_events(const Declaration& pixel, const std::string& vertex_body,
                  const std::string& pixel_body, const std::string& pattern_phase) {
    const std::string life = "return params" + effect_.duration + ";";
    add("life", "float", nullptr, "", life);
    add("arrival", "float", nullptr, "",
        effect_.arrival ? "return " + binder_.call(*effect_.arrival) + ";" : life);
    const std::string both =
        "const int seed = 0; float age = float(detail::age_of(spawned.life, before));"
        "const Vec2<float> first = @; age = float(detail::age_of(spawned.life, now)); return "
        "Vec4<float>(first, @);";
    add("pattern", "Vec4<float>", nullptr, ", Spawned spawned, double before, double now",
        replace_all(both, "@", pattern_phase));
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
    const std::string event = binder_.call(*effect_.event);
    binder_.give(effect_.event->type, "event");
    const std::string pixel =
        "const Vec2<float> place = Vec2<float>(data);"
        "const Vec2<float> dx = Vec2<float>(data_dx);"
        "const Vec2<float> dy = Vec2<float>(data_dy);"
        "const float age = data.z;"
        "const int seed = int(data.w + 0.5f);"
        "RingEvent event = " +
        event + "; @ const Material<float> material = " + binder_.call(*effect_.decal) +
        "; return Vec4<float>(material.emission, material.alpha);";
    add_events(*effect_.decal, vertex, replace_all(pixel, "@", ""), event + ".phase");
    add("ring_pixel", "Vec4<float>", effect_.decal,
        ", Vec4<float> data, Vec4<float> data_dx, Vec4<float> data_dy, Vec2<float> offset",
        replace_all(pixel, "@", "event.phase += offset;"));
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
        "return " + binder_.call(*role.function) + ";", "Vec2<float>(0.0f)");
  }

  const Program& program_;
  const Interface& effect_;
  Binder binder_;
  bool is_own_river_;
};

}  // namespace

EntrySource entry_source(const Effect& effect, bool is_own_river) {
  return EntryWriter(effect, is_own_river).source;
}

}  // namespace whorl::tool
