// What a header's comments declare, and what is said of each slip. None of this needs a compiler.
#include "support/json.hpp"
#include "tool/studio.hpp"

namespace whorl::test {
namespace {

constexpr const char* a_sky =
    "template <class T> Vec3<T> fx(SpherePoint<T> point) { return point.direction; }";
constexpr const char* a_material =
    "template <class T> Material<T> fx_material(Texture map, UvPoint<T> point) { return "
    "clear_material<T>(); }";
constexpr const char* a_picture =
    "template <class T> Vec4<T> fx(Texture map, Vec2<T> uv) { return sample_texture(map, uv); }";
constexpr const char* a_vertex =
    "struct P { float duration = 1; }; template <class T> ShadedVertex<T> fx_vertex(Vec3<float> "
    "target, Vec2<T> uv) "
    "{ return ShadedVertex<T>{Vec4<T>(uv, 0, 1), Vec4<T>(target, 0)}; }\n";
constexpr const char* a_pixel =
    "template <class T> Vec4<T> fx(P params, Vec4<T> data) { return data; }";

/// The first line of `text` is line 5 of the header.
Outcome listed(const std::string& text) {
  const Studio studio;
  studio.write_header("a.hpp", text);
  return studio.without_compiler("list a.hpp --json");
}

tool::Json effect_of(const std::string& text) {
  const Outcome outcome = listed(text);
  REQUIRE_MESSAGE((outcome.status == 0 && outcome.err.empty()), text, outcome.err);
  return tool::Json::parse(outcome.out).at(0);
}

std::string with_member(const std::string& comment, const std::string& value = "0.5f") {
  return "struct P {\n" + comment + "\nfloat speed = " + value +
         "; };\ntemplate <class T> Vec3<T> fx(P p, Vec2<T> uv) { return Vec3<T>(uv, p.speed); }";
}

}  // namespace

TEST_SUITE_BEGIN("tags");

TEST_CASE("a tag gives the kind, and brackets mean what they did") {
  using std::string;
  for (const auto& [text, kind] : std::vector<std::pair<string, string>>{
           {a_picture, "picture"},
           {a_material, "surface"},
           {string("/// A sky.\n/// @sky\n") + a_sky, "sky"},
           {string("/** A sky. @sky */\n") + a_sky, "sky"},
           {"/// @surface\n" + tool::replace_all(a_material, "fx_material", "fx"), "surface"},
           {string("/// @screen\n") + a_picture, "screen"},
           {string("/// `map` is the frame. [color, clamp, screen]\n") + a_picture, "screen"},
           {a_vertex + string("/// @events @blend additive\n") + a_pixel, "events"},
           {a_vertex + string("/// `data` is a place. [fx_vertex, alpha]\n") + a_pixel, "events"},
           {string("/// @brief A picture.\n/// @param[in] map @p map is read.\n") + a_picture,
            "picture"},
           {a_sky + string("\n") + tool::replace_all(a_picture, "fx", "other"), "picture"}})
    CHECK(effect_of(text)["kind"] == kind);
  CHECK(effect_of(string("/// A sky. @sky\n") + a_sky)["summary"] == "A sky.");
  CHECK(effect_of("/// @helper\n" + tool::replace_all(a_picture, "fx", "other") + "\n" +
                  a_picture)["name"] == "fx");
}

TEST_CASE("settings are not lost before a full stop, and prose is not taken for them") {
  const auto texture = [](const std::string& comment) {
    return effect_of(comment + "\n" + a_material)["textures"][0];
  };
  for (const char* comment : {"/// @texture map data clamp", "/// `map` is noise [data, clamp].",
                              "/// `map` lies in [0, 1].\n/// So it is no colour. [data, clamp]"})
    CHECK_MESSAGE((texture(comment)["kind"] == "data" && texture(comment)["wrap"] == "clamp"),
                  comment);
  for (const char* comment : {"/// `map` holds values in [min, max]",
                              "/// `map` holds values in [0, 1]", "/// Mail data@texture.org"})
    CHECK_MESSAGE(texture(comment)["kind"] == "color", comment);

  for (const char* comment :
       {"/// Speed. [0, 4]", "/// Speed [0, 4].", "/// Speed.\n/// @range 0 4",
        "/// Speed. @range 0, 4", "/// Speed. @range [0, 4]", "/// Speed. @range(0, 4)",
        "/// Speed.\xc2\xa0@range\t0 4"}) {
    const tool::Json param = effect_of(with_member(comment))["params"][0];
    CHECK_MESSAGE(param["max"] == 4.0, comment);
    CHECK_MESSAGE((param["description"] == "Speed." || param["description"] == "Speed"), comment);
  }
  CHECK(effect_of(with_member("/// Scales what lies in [0, 1].", "3.0f"))["params"][0]["max"]
            .is_null());
  CHECK(effect_of(with_member("/// Between [slow, fast]"))["params"][0]["max"].is_null());
}

TEST_CASE("each slip gets its line and a remedy") {
  using std::string;
  struct Slip {
    string text;
    int status;
    string message;
  };
  const string events = a_vertex + string("/// @events\n");
  for (
      const Slip& slip : std::vector<Slip>{
          {a_sky, 2,
           "a.hpp:5: the header has no effect; if 'fx' is one, end its comment with the line '/// "
           "@sky'"},
          {a_vertex + string(a_pixel), 2,
           "a.hpp:6: the header has no effect; if 'fx' is one, end its comment with the line '/// "
           "@events'"},
          {string("/// A sky.\n/// @skyy\n") + a_sky, 2,
           "a.hpp:6: '@skyy' is no tag of Whorl's, and is passed over; did you mean '@sky'?"},
          {string("// @screen\n") + a_picture, 0,
           "a.hpp:5: '@screen' is passed over here; start its comment with '///'"},
          {tool::replace_all(a_picture, "map", "scene"), 0,
           "a.hpp:5: 'fx' takes a scene, but is no screen pass"},
          {"/// @screen scene\n" + tool::replace_all(tool::replace_all(a_picture, "map", "depth"),
                                                     "(Texture", "(Texture scene, Texture"),
           0, "a.hpp:5: a screen pass gets no depth buffer"},
          {string("/// @postprocess\n") + a_picture, 0, "did you mean '@screen'?"},
          {string("/// @texture map linear\n") + a_picture, 2, "a.hpp:5: write 'data' for numbers"},
          {string("/// @texture map a.png\n") + a_picture, 2, "with --texture map=a.png"},
          {a_vertex + string("/// @events additive\n") + a_pixel, 2,
           "a.hpp:6: write '@events @blend additive'"},
          {events + "/// @additive\n" + a_pixel, 0, "did you mean '@blend additive'?"},
          {tool::replace_all(a_vertex, "template", "\n/// @events\ntemplate") + a_pixel, 2,
           "a.hpp:6: '@events' belongs above the function that gives the pixels"},
          {"struct E { float time = 0; };" +
               tool::replace_all(events, "Vec2<T> uv", "E e, Vec2<T> uv") + a_pixel,
           0, "a.hpp:5: 'time' keeps its default; an event's seconds are called 'age'"},
          {string("/// @sky\n\n") + a_picture, 0,
           "a.hpp:5: '@sky' is passed over, since a blank line"},
          {string("/// `height` is fine. [falt]\n") + a_material, 0,
           "a.hpp:5: '[falt]' is passed over"},
          {string("/// `map` is noise [nois]\n") + a_material, 0,
           "a.hpp:5: these brackets are taken for prose; for a setting write '@texture map noise'"},
          {string("/// @sky\n") + a_picture, 2,
           "a.hpp:5: '@sky' is for 'template <class T> Vec3<T> fx(..., SpherePoint<T> point)'"},
          {string("/// @sky at night\n") + a_sky, 2,
           "a.hpp:5: write '@sky', and any prose on another line"},
          {string("/// @sky\nstruct P { float a = 1; };\n") + a_picture, 2,
           "a.hpp:5: '@sky' belongs above the function"},
          {string("/// @flat\n") + a_picture, 2, "a.hpp:5: '@flat' belongs above a material"},
          {string("/// @night\n") + a_material, 2,
           "a.hpp:5: '@night' belongs above a sphere's material"},
          {string("/// One.\n/// @texture mop data\n") + a_picture, 2,
           "a.hpp:6: unknown texture of fx 'mop'; did you mean 'map'?"},
          {string("/// @texture map dat\n") + a_picture, 2,
           "a.hpp:5: unknown setting of the texture map 'dat'; did you mean 'data'?"},
          {string("/// @screen\n/// @texture map repeat\n") + a_picture, 2,
           "a.hpp:6: an engine gives the scene as"},
          {string("/// @screen frame\n") + a_picture, 2,
           "a.hpp:5: name the texture that holds the scene, as in '@screen map'"},
          {string("/// @blend additive\n") + a_picture, 2, "a.hpp:5: '@blend' goes with '@events'"},
          {a_vertex + string(a_picture), 0, "a.hpp:5: 'fx_vertex' is not used"},
          {events + "/// @blend add\n" + a_pixel, 2, "a.hpp:7: unknown blend 'add'"},
          {events + "/// @mesh quads\n" + a_pixel, 2, "did you mean 'quad'?"},
          {events + "/// @vertex fx_vertx\n" + a_pixel, 2,
           "a.hpp:7: unknown vertex function 'fx_vertx'; did you mean 'fx_vertex'?"},
          {tool::replace_all(events, "duration", "life") + a_pixel, 2,
           "a.hpp:5: a spawner must know how many seconds"},
          {tool::replace_all(events, "target", "goal") + a_pixel, 2,
           "a.hpp:5: nothing can give 'goal' to 'fx_vertex'"},
          {events + tool::replace_all(a_pixel, "P params", "P params, float age"), 2,
           "put it in `data`"},
          {with_member("/// Speed.\n/// @range 1 4"), 2, "a.hpp:7: speed of the preset default"},
          {with_member("/// @range 4"), 2, "a.hpp:6: write '@range LOW HIGH'"},
          {with_member("/// Speed. [0 - 4]"), 0, "a.hpp:6: these brackets are passed over"}}) {
    const Outcome outcome = listed(slip.text);
    CHECK_MESSAGE((outcome.status == slip.status && contains(outcome.err, slip.message)), slip.text,
                  "\n", outcome.err);
  }
}

TEST_SUITE_END();

}  // namespace whorl::test
