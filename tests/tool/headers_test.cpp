// The command on users' own headers.
#include "support/json.hpp"
#include "tool/studio.hpp"

namespace whorl::test {
namespace {

/// Its red is white to the left of `edge`, its green follows the time, and its blue is the
/// texture's.
constexpr const char* wipe = R"(
enum class Side { left = 4, right = 9 };
struct WipeParams {
  /// Where it ends. [0, 1]
  float edge = 0.25f;
  Side side = Side::left;
  bool blinks = true;
  float gains[2] = {1.0f, edge * 2.0f};
};
struct WipeFrame { float phase = 0.0f; };
template <class Time> WipeFrame wipe_frame(WipeParams params, Time seconds) {
  return WipeFrame{params.blinks ? turn_phase(seconds, 1.0f) : 0.0f};
}
/// A wipe. It is plain.
/// `mask` gives the blue. [data, clamp]
template <class T> Vec4<T> wipe(Texture mask, WipeParams params, WipeFrame frame, Vec2<T> uv) {
  const T red = step(params.side == Side::left ? uv.x : 1 - uv.x, params.edge) * params.gains[0];
  return Vec4<T>(red, frame.phase, sample_texture(mask, uv).z, 1);
}
inline WipeParams wipe_wide() {
  WipeParams params;
  for (int i = 0; i < 2; ++i) params.edge += length(Vec2<float>(0.15f, 0.2f));
  params.side = Side::right;
  return params;
})";

}  // namespace

TEST_SUITE_BEGIN("headers");

TEST_CASE("a header's parameters, presets and textures are listed with no compiler") {
  const Studio studio;
  studio.write_header("wipe.hpp", wipe);
  const Outcome listed = studio.without_compiler("list wipe.hpp --json");
  REQUIRE_MESSAGE(listed.status == 0, listed.err);
  const tool::Json effect = tool::Json::parse(listed.out).at(0);
  CHECK(effect["summary"] == "A wipe.");
  CHECK(effect["presets"].dump() == R"(["default","wide"])");
  CHECK(effect["params"][0]["max"] == 1.0);
  CHECK(effect["params"][4]["name"] == "gains_1");
  CHECK(effect["params"][4]["default"] == 0.5);
  CHECK(effect["params"][4]["max"].is_null());
  CHECK((effect["textures"][0]["kind"] == "data" && effect["textures"][0]["wrap"] == "clamp"));
  CHECK(studio.without_compiler("gallery wipe.hpp -o page --size 16").status == 0);
  CHECK(
      contains(studio.read("page/data/catalogue.js"), "my_wipe(slot_mask, params, frame.own, uv)"));
  CHECK(contains(studio.without_compiler("render wipe.hpp -o a.png").err, "needs a C++ compiler"));
}

TEST_CASE("a header is rendered as a built-in effect is, and is compiled once") {
  const Studio studio;
  studio.write_header("fx/wipe.hpp", wipe);
  ByteImage blue(1, 1);
  std::fill_n(blue.pixel(0, 0), 4, 128);
  studio.write("blue.png", tool::png_bytes(blue));
  studio.ok("render fx/wipe.hpp --size 8 --time 604800.5 --texture mask=blue.png -o a.png");
  CHECK(studio.pixel("a.png", 1, 0) == glm::ivec4(255, 188, 188, 255));
  CHECK(studio.pixel("a.png", 2, 0).x == 0);

  studio.ok(
      "render fx/wipe.hpp:wipe --size 8 --time 0.5 --preset wide --set blinks=false -o b.png "
      "--save-params b.json");
  CHECK((studio.pixel("b.png", 1, 0).x == 0 && studio.pixel("b.png", 2, 0).x == 255));
  CHECK(studio.pixel("b.png", 2, 0).y == 0);
  studio.ok("render fx/wipe.hpp --params b.json -o c.png");
  CHECK(studio.same("b.png", "c.png"));
  studio.ok("render fx/wipe.hpp --size 8 --frames 2 --fps 2 -o 'f#.png'");
  CHECK((studio.pixel("f0.png", 0, 0).y == 0 && studio.pixel("f1.png", 0, 0).y == 188));
  studio.ok("render fx/wipe.hpp --size 32 --camera 180,90,1.4 -o turned.png");
  CHECK((studio.pixel("turned.png", 28, 16).x == 255 && studio.pixel("turned.png", 4, 16).x < 30));
  CHECK(studio.run("ls cache | grep -c so$").out == "1\n");

  studio.write("fx/manifest.json",
               R"({"version": 1, "cases": [{"name": "one", "effect": "wipe.hpp", "size": 8}]})");
  studio.ok("golden update fx/manifest.json --backend simd");
  studio.ok("golden check fx/manifest.json");
  studio.write_header("fx/wipe.hpp", tool::replace_all(wipe, "0.25f", "0.5f"));
  CHECK(studio.whorl("golden check fx/manifest.json").status == 1);
}

TEST_CASE("the cache is not trusted: any file that was read may change, and it may be damaged") {
  const Studio studio;
  studio.write_header(
      "e.hpp",
      "}\n#include <tune.h>\n#ifndef LEVEL\n#define LEVEL 0\n#endif\nnamespace my {\n"
      "template <class T> Vec4<T> e(Vec2<T> uv) { return Vec4<T>(T(LEVEL), uv.y, uv.x, 1.0f); }");
  setenv("CXXFLAGS", ("-O0 '-I" + studio.path("my $#1") + "'").c_str(), 1);
  const std::string render = "render e.hpp --size 4 --backend scalar -o a.png";
  for (const int level : {0, 1}) {
    studio.write("my $#1/tune.h", "#define LEVEL " + std::to_string(level) + "\n");
    CHECK(contains(studio.ok(render), "e.hpp:6: cannot find 'tune.h'"));
    CHECK(studio.pixel("a.png", 0, 0).x == 255 * level);
  }
  const std::string library = "cache/$(head -1 cache/*.txt)";
  for (const std::string& damage :
       {"truncate -s 6000 " + library,
        "dd if=/dev/zero bs=4096 seek=1 count=1 conv=notrunc of=" + library}) {
    REQUIRE(studio.run(damage).status == 0);
    studio.ok(render);
    CHECK(studio.pixel("a.png", 0, 0).x == 255);
  }
}

TEST_CASE("a material alone is enough, and a per-pixel branch falls back to scalar code") {
  const Studio studio;
  studio.write_header("cap.hpp",
                      R"(template <class T> Material<T> cap_material(SpherePoint<T> point) {
    Material<T> ice;
    ice.emission.z = 0.25f;
    if (point.direction.y > 0) ice.albedo = Vec3<T>(1);
    return ice;
  })");
  CHECK(contains(
      studio.ok("render cap.hpp --size 32 --camera 0,0,1.6 --channel albedo -o a.png"),
      "cap.hpp:8:9: this condition differs from pixel to pixel, so cap runs as scalar code"));
  CHECK(studio.pixel("a.png", 16, 6) == glm::ivec4(255));
  CHECK(studio.pixel("a.png", 16, 26) == glm::ivec4(0, 0, 0, 255));
  // The sphere gives the normal, and the day side glows too.
  studio.ok("render cap.hpp --size 32 --camera 0,0,1.6 --light 0,1,0.3 -o lit.png");
  CHECK(studio.pixel("lit.png", 16, 4).x > studio.pixel("lit.png", 16, 14).x + 40);
  studio.ok("render cap.hpp --size 32 --camera 0,0,1.6 --light 0,-1,1 -o day.png");
  CHECK(studio.pixel("day.png", 16, 22).z == 137);
  studio.ok("render cap.hpp --size 32 -o flat.png");
  CHECK(studio.pixel("flat.png", 12, 8).x > studio.pixel("flat.png", 16, 26).x + 100);
}

TEST_CASE("one bare function is an effect") {
  const Studio studio;
  studio.write(
      "bare.hpp",
      "template <class T> Vec3<T> bare(Vec2<T> uv, float time) { return Vec3<T>(uv * 2, time); }");
  studio.ok("render bare.hpp --size 1 --time 0.5 --backend scalar -o a.png");
  CHECK(studio.pixel("a.png", 0, 0) == glm::ivec4(255, 255, 188, 255));
}

TEST_CASE("a header says how it loops, and a preset may choose its own texture") {
  const Studio studio;
  studio.write_header("a.hpp", R"(
    struct PulseParams { float rate = 0.3f; float period = 0.7f; };
    inline PulseParams pulse_loop(PulseParams params, float seconds = 3) {
      return PulseParams{loop_rate(params.rate, seconds, 9), loop_period(params.period, seconds, 9)};
    }
    /// `image` is the blue, and this remark
    /// runs on. [water]
    template <class T> Vec3<T> pulse(PulseParams params, float seconds, Texture image, Vec2<T> uv) {
      return Vec3<T>(fract(seconds * params.rate), 0, sample_texture(image, uv).z);
    }
    /// `image` is hot. [lava]
    inline PulseParams pulse_hot() { return PulseParams(); })");
  const std::string render = "render a.hpp --size 8 --backend scalar ";
  CHECK(contains(studio.ok(render + "--loop --fps 1 -o l.png"),
                 "3 frames at 1 fps): adjusted rate 0.3 to 0.33333334, period 0.7 to 0.75"));
  // A third of white, encoded.
  CHECK(studio.pixel("l_0001.png", 0, 0).x == 156);
  studio.ok("bake lava -o lava.png");
  studio.ok(render + "--texture image=lava.png -o given.png");
  studio.ok(render + "--preset hot -o hot.png");
  CHECK(studio.same("given.png", "hot.png"));
  CHECK(!studio.same("l_0000.png", "hot.png"));
}

TEST_CASE("a header that is no effect, or has a mistake, gets one line") {
  const Studio studio;
  const std::string plain = "template <class T> Vec3<T> @(Vec2<T> uv) { return Vec3<T>(uv, 0); }\n";
  const auto refuses = [&](const std::string& text, const std::string& flags,
                           const std::string& cause) {
    studio.write_header("a.hpp", text);
    studio.refuses("render a.hpp -o a.png " + flags, cause);
  };
  const std::string one = tool::replace_all(plain, "@", "one");
  refuses(tool::replace_all(one, "uv, 0", "uv.yx, 0"), "", "a.hpp:5:64: C++ has no swizzles");
  refuses("inline float half_of(float x) { return x / 2; }", "", "has no effect");
  refuses(one + tool::replace_all(plain, "@", "two"), "", "write a.hpp:one or a.hpp:two");
  refuses(tool::replace_all(one, "(Vec2", "(int count, Vec2"), "",
          "nothing can give 'count' to 'one'");
  refuses(one, "--loop", "cannot tell the rates");
  refuses(wipe, "--loop", "add 'inline WipeParams wipe_loop(WipeParams params, float seconds)'");
  refuses(tool::replace_all(wipe, "`mask`", "`msk`"), "", "did you mean 'mask'");
  refuses(tool::replace_all(wipe, "[0, 1]", "[0..0.5]"), "", "edge of the preset wide");
  refuses(tool::replace_all(wipe, "wipe_frame", "make_frame"), "", "makes it wipe_frame");
  refuses(tool::replace_all(one, "0); }", "0)\n}"), "", "a.hpp:5:");
  refuses(wipe, "--set edge=2", "edge");
  refuses(tool::replace_all(wipe, "gains[0]", "gains[int(params.gains[1])]"), "--set gains_1=7",
          "'wipe' reaches element 7 of a 'float[2]'");
  refuses(tool::replace_all(wipe, "[data, clamp]", "[data, clam]"), "", "did you mean 'clamp'");
  refuses(tool::replace_all(wipe, "i < 2; ++i", "i < 2; i *= 2"), "",
          "'wipe_wide' does not seem to end");
  studio.refuses("render missing.hpp -o a.png", "cannot read 'missing.hpp'");
}

TEST_SUITE_END();

}  // namespace whorl::test
