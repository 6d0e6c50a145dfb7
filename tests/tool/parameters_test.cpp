// What a game knows of an effect, beside what the command knows.
#include "export/description.hpp"
#include "look/look_json.hpp"
#include "tool/command.hpp"
#include "whorl/io/look.hpp"
#include "whorl/io/upload.hpp"

namespace whorl::test {
namespace {

/// The type of an effect's parameters, from its 2D view or its pixel function.
template <class Params, class Result, class... Others>
Params params_of(Result (*function)(Params, Others...));

/// Compares the compiler's presets and members with the interpreter's.
template <class Params>
void check_description(const Shell& shell, const std::string& name) {
  const tool::Effect& effect = tool::find_effect(name);
  const std::vector<LookPreset<Params>> presets = presets_of<Params>();
  REQUIRE(presets.size() == effect.presets.size());
  CHECK(tool::to_words(presets[0].params) == tool::to_words(Params()));
  for (std::size_t i = 0; i < presets.size(); ++i) {
    // A look whose values are all another preset's than the one that it names.
    tool::Look look(effect, i);
    look.params = effect.presets[(i + 1) % presets.size()].params;
    shell.write("look.json",
                tool::format_json(tool::params_file_of(look, shell.path("look.json"))));
    const Result<Params> read = read_params<Params>(shell.path("look.json"));
    CHECK_MESSAGE(tool::to_words(read.value) == look.params, name, read.error);
    CHECK(tool::to_words(presets[i].params) == effect.presets[i].params);
  }
}

}  // namespace

TEST_SUITE_BEGIN("parameters");

TEST_CASE("the committed tables are those that the headers give") {
  CHECK_MESSAGE((read_file(WHORL_SOURCE "/include/whorl/parameters/effects.hpp").value ==
                 tool::library_description()),
                "parameters/effects.hpp is stale; run tools/dev generate");
}

TEST_CASE("each effect's presets and saved files are the same in a game as in the command") {
  const Shell shell;
#define WHORL_EFFECT(name) \
  check_description<decltype(params_of(&whorl::name<float>))>(shell, #name);
#include "generated/effects.inc"
#undef WHORL_EFFECT
}

TEST_CASE("for_each_parameter gives names, ranges, descriptions and the members themselves") {
  RingParams params;
  std::vector<std::string> names;
  for_each_parameter(params, [&]<class Member>(const ParameterInfo& info, Member& value) {
    names.emplace_back(info.name);
    if constexpr (std::is_same_v<Member, float>) {
      if (names.back() != "duration") return;
      CHECK((info.min == 0.0f && info.max == 60.0f && info.has_range));
      CHECK(std::string(info.description) == "A ring's life, in seconds.");
      value = 7.0f;
    } else if constexpr (std::is_same_v<Member, Playback>) {
      CHECK(std::string(info.choices[1].name) == "once");
    } else if constexpr (std::is_same_v<Member, Rgb>) {
      CHECK(info.kind == ParameterInfo::Kind::color);
    }
  });
  CHECK(params.shape.duration == 7.0f);
  CHECK((names.size() == 23 && names[0] == "center" && names[22] == "draw"));
}

TEST_CASE("a saved look tells its textures") {
  const Shell shell;
  shell.paint("own.png", 2, 2, [](int, int) { return Vec4<double>(255, 0, 0, 51); });
  shell.run("mkdir looks");
  shell.ok(
      "render whirlpool --preset abyss --set speed=2 --texture color=own.png --size 8 -o a.png "
      "--save-params looks/a.json");
  LookTextures textures;
  const Result<WhirlpoolParams> look =
      read_params<WhirlpoolParams>(shell.path("looks/a.json"), &textures);
  CHECK((look && look.value.speed == 2.0f && look.value.eye == 0.38f));
  REQUIRE(textures.material.size() == 3);
  CHECK((textures.material[2].name == "surface" &&
         textures.material[2].kind == DefaultTexture::surf));
  CHECK(textures.material[1].options.wrap_mode == WrapMode::clamp);

  // A fifth of full red, premultiplied in linear light, is 124 in sRGB.
  const Result<UploadImage> own = read_upload(textures.material[0], "");
  REQUIRE(own);
  CHECK((own.value.is_srgb && own.value.bytes[0] == 124 && own.value.bytes[3] == 51));
  CHECK(contains(read_upload(textures.material[2], "nowhere").error, "nowhere/surf.png"));

  // The stage's floor is no part of a splash, and a planet's material takes a sphere map.
  CHECK(presets_of<SplashParams>()[0].textures.material.size() == 1);
  const LookTextures neptune = presets_of<GasPlanetParams>()[1].textures;
  CHECK(neptune.material[0].kind == DefaultTexture::neptune_map);
  CHECK(neptune.picture[0].kind == DefaultTexture::neptune);
}

TEST_CASE("a game reads a file as an editor writes it") {
  const Result<RingParams> look = decode_params<RingParams>(
      "\xEF\xBB\xBF{ // rain\r\n\"$whorl\": {\"version\": 1, \"preset\": \"rain\"}, \"$note\": 1,"
      R"("tint": "#ffffff80", "center": "0.25, 1", "playback": "once", "seed": 9,})");
  REQUIRE(look);
  const RingShape& shape = look.value.shape;
  CHECK((shape.count == 32 && shape.seed == 9 && shape.playback == Playback::once));
  CHECK(shape.center == Vec2<float>(0.25f, 1.0f));
  CHECK(length(look.value.tint - 128.0f / 255.0f) < 1e-6f);
  CHECK(read_params<RingWaveParams>(WHORL_SOURCE "/tests/stored/params_v1.json"));
}

TEST_CASE("a game gets the command's error for a bad file") {
  const Shell shell;
  const std::string block = R"({"$whorl": {"version": 1, )";
  for (const auto& [file, cause] : std::vector<std::pair<std::string, std::string>>{
           {"", "it is empty"},
           {"[1]", "JSON object"},
           {R"({"speed": 1)", "parse error"},
           {R"({"speed": 1e999})", "overflow"},
           {R"({"speed": 0,5})", "decimal comma"},
           {R"({"speed": 1, "speed": 2})", "given twice"},
           {R"({"sped\n": 1})", "did you mean 'speed'?"},
           {R"({"speed": 4.5})", "outside the range -4 to 4"},
           {R"({"speed": null})", "not a finite number"},
           {R"({"layers": 1.5})", "not a whole number"},
           {R"({"center": [1, 2, 3]})", "takes 2 numbers"},
           {R"({"eye_color": "#12"})", "#rrggbb"},
           {R"({"$whorl": 1})", "JSON object"},
           {R"({"$whorl": {"version": 2}})", "upgrade"},
           {block + R"("effect": "ring"}})", "saved from \"ring\", not whirlpool"},
           {block + R"("preset": "abys"}})", "'abyss'"},
           {block + R"("size": "1x2x3"}})", "N or WxH"},
           {block + R"("textures": {"colour": "a.png"}}})", "'color'"},
           {block + R"("textures": {"color": 1}}})", "must be a string"},
           {block + R"("read": {"surface": "bump"}}})", "form of surface"},
           {block + R"("mesh": "a.obj"}})", "does not use one"},
           {block + R"("light": [0, 1, 0]}})", "needs a camera"}}) {
    shell.write("bad.json", file);
    const std::string path = shell.path("bad.json");
    LookTextures textures;
    const std::string error = read_params<WhirlpoolParams>(path, &textures).error;
    CHECK_MESSAGE((contains(error, cause) && contains(error, path) && textures.material.empty()),
                  error);
    CHECK(shell.whorl("render whirlpool -o a.png --params '" + path + "'").err ==
          "whorl: " + error + "\n");
  }
  CHECK(contains(read_params<WhirlpoolParams>(shell.path("none.json")).error, "cannot read"));
}

TEST_CASE("baked textures are read as default_upload gives them") {
  const Shell shell;
  shell.ok(
      "bake defaults --only spark --only motion_mask --only biome_palette --only cones_biomes -o "
      "maps");
  using enum DefaultTexture;
  for (const DefaultTexture kind : {spark, motion_mask, biome_palette, cones_biomes}) {
    const UploadImage read = tool::require(read_upload(kind, shell.path("maps")));
    const UploadImage baked = default_upload(kind);
    CHECK((read.width == baked.width && read.bits == baked.bits && read.is_srgb == baked.is_srgb));
    CHECK((read.bytes == baked.bytes && read.options.filter == baked.options.filter));
  }
  shell.write("maps/water.png", "the artist's");
  shell.refuses("bake defaults -o maps", "water.png");
  shell.refuses("bake defaults --only watr -o maps", "'water'");
  shell.refuses("bake defaults --size 8 -o maps", "--size");
  CHECK(shell.read("maps/water.png") == "the artist's");
}

TEST_CASE("describe refuses what it cannot describe, and a file that is not its own") {
  const Shell shell;
  shell.write("plain.hpp",
              "template <class T> Vec4<T> plain(Vec2<T> uv) { return Vec4<T>(uv, uv); }");
  CHECK(contains(shell.whorl("describe plain.hpp").err, "no effect with parameters"));
  shell.run("cp " WHORL_SOURCE "/examples/tutorial/sonar.hpp .");
  shell.refuses("describe sonar.hpp -o plain.hpp", "not written by");
  shell.ok("describe sonar.hpp -o sonar.described.hpp");
  shell.ok("describe sonar.hpp -o sonar.described.hpp");
  CHECK(contains(shell.read("sonar.described.hpp"), "#include \"sonar.hpp\""));
}

TEST_SUITE_END();

}  // namespace whorl::test
