// What the command writes survives its next tool. Other programs open the formats in
// system/formats.sh.
#include "formats/pixels.hpp"
#include "support/json.hpp"
#include "tool/command.hpp"

namespace whorl::test {
namespace {

/// The largest error, in 1/255, of `blend(pixel, channel)` against `expected`.
template <class Blend>
double worst_blend(const StoredImage& image, const StoredImage& expected, const Blend& blend) {
  double worst = 0.0;
  for (std::size_t i = 0; i < image.values.channels.size(); ++i) {
    const double blended = blend(image.values.channels[i], image.values.channels[i | 3u]);
    if (i % 4 != 3)
      worst = std::max(worst, 255.0 * std::abs(blended - expected.values.channels[i]));
  }
  return worst;
}

}  // namespace

TEST_SUITE_BEGIN("output");

TEST_CASE("a clear pixel takes the colour of the nearest that shows, up to 16 steps away") {
  for (int shift = 0; shift < 9; ++shift) {
    // Each patch has its number in red.
    const Rect patches[] = {{20 + shift, 18, 1, 1}, {60, 30 + shift, 19, 3}, {0, 69, 2, 1}};
    ByteImage image(99, 70);
    const auto steps_to = [&](int patch, int x, int y) {
      const Rect& box = patches[patch];
      return std::abs(x - std::clamp(x, box.x, box.x + box.width - 1)) +
             std::abs(y - std::clamp(y, box.y, box.y + box.height - 1));
    };
    for (int at = 0; at < 3 * 99 * 70; ++at) {
      const Vec3<int> p(at / 3 % 99, at / 3 / 99, at % 3);
      if (steps_to(p.z, p.x, p.y) > 0) continue;
      image.pixel(p.x, p.y)[0] = static_cast<std::uint8_t>(p.z + 1);
      image.pixel(p.x, p.y)[3] = 255;
    }
    tool::bleed_colors(image);
    int strays = 0;
    for (int at = 0; at < 99 * 70; ++at) {
      const Vec2<int> p(at % 99, at / 99);
      const int least =
          std::min({steps_to(0, p.x, p.y), steps_to(1, p.x, p.y), steps_to(2, p.x, p.y)});
      const int taken = image.pixel(p.x, p.y)[0];
      strays += least > 16 ? taken != 0 : taken == 0 || steps_to(taken - 1, p.x, p.y) != least;
    }
    CHECK(strays == 0);
  }
}

TEST_CASE("each --alpha gives the right picture to the blending that it is for") {
  const Shell shell;
  const std::string render = "render ring --size 64 --time 0.4 ";
  shell.ok(render + "--background '#000000' -o black.png");
  const auto worst = [&](const std::string& flags, const auto& blend) {
    shell.ok(render + flags + " -o a.png");
    return worst_blend(shell.image("a.png"), shell.image("black.png"), blend);
  };
  const auto browser = [](double color, double alpha) { return color * alpha; };
  const auto engine = [](double color, double alpha) {
    return linear_to_srgb(srgb_to_linear(color) * alpha);
  };
  CHECK(worst("", browser) > 50.0);
  CHECK(worst("--alpha srgb", browser) < 1.5);
  CHECK(worst("--alpha linear --bits 16", engine) < 1.0);
  CHECK(worst("--alpha premultiplied", [](double color, double) { return color; }) < 1.01);
}

TEST_CASE("colour goes on under zero alpha") {
  const Shell shell;
  shell.paint("white.png", 8, 4, [](int, int) { return Vec4<double>(255); });
  for (const std::string flags :
       {"-o a.png", "--bits 16 -o a.png", "--alpha srgb -o a.png", "--quality 100 -o a.webp"}) {
    shell.ok(
        "render gas_planet --preset classic --texture color=white.png --set ambient=1 --set "
        "air_color=0,0,0 --size 48 " +
        flags);
    const StoredImage image = shell.image(flags.substr(flags.rfind(' ') + 1));
    CHECK(share_where(image, [](Vec4<double> p) { return p.w == 0; }) > 0.2);
    CHECK_MESSAGE(share_where(image, [](Vec4<double> p) { return p.x < 250; }) < 0.02, flags);
  }
}

TEST_CASE("data is not encoded, whatever the flags") {
  const Shell shell;
  for (const std::string effect : {"ring", "ring_wave"}) {
    for (const std::string flags : {"", " --bits 16", " --alpha srgb"}) {
      shell.ok("render " + effect + " --set draw=normal --size 32 --time 0.1 -o a.png" += flags);
      CHECK(length(levels_at(shell.image("a.png"), 0, 0) - Vec4<double>(127.5, 127.5, 255, 255)) <
            1.0);
    }
  }
}

TEST_CASE("dither keeps the mean of a gradient that is finer than a step") {
  const Shell shell;
  shell.paint("ramp.png", 2, 2,
              [](int, int y) { return Vec4<double>(Vec3<double>(20 + 2 * y), 255); });
  const std::string render =
      "render flow --preset classic --set speed=0 --texture color=ramp.png --size 256 ";
  shell.ok(render + "--bits 16 -o exact.png");
  const StoredImage exact = shell.image("exact.png");
  const auto worst_row = [&](const std::string& flags) {
    shell.ok(render + flags + " -o a.png");
    const StoredImage image = shell.image("a.png");
    double worst = 0.0;
    for (int y = 0; y < 256; ++y) {
      double sum = 0.0;
      for (int x = 0; x < 256; ++x) sum += levels_at(image, x, y).x - levels_at(exact, x, y).x;
      worst = std::max(worst, std::abs(sum / 256));
    }
    return worst;
  };
  CHECK(worst_row("") > 0.45);
  CHECK(worst_row("--dither") < 0.15);
}

TEST_CASE("a sheet's description finds each frame, inside a gutter that repeats its edge") {
  const Shell shell;
  const std::string render = "render flow --size 12x8 --fps 25 --frames 5 ";
  shell.ok(render + "-o 'f#.png'");
  shell.ok(render + "--sheet 3x2 --padding 2 -o sheet.png");
  const StoredImage sheet = shell.image("sheet.png");
  const tool::Json about = tool::Json::parse(shell.read("sheet.json"));
  CHECK((sheet.values.width == 48 && about["meta"]["size"]["h"] == 24 &&
         about["meta"]["image"] == "sheet.png"));
  REQUIRE(about["animations"]["flow"].size() == 5);
  for (std::size_t i = 0; i < 5; ++i) {
    const tool::Json& entry = about["frames"][about["animations"]["flow"][i].get<std::string>()];
    const StoredImage frame = shell.image("f" + std::to_string(i) + ".png");
    bool is_same = entry["duration"] == 40 && entry["frame"]["w"] == 12;
    for (int k = 0; k < 16 * 12; ++k) {
      const Vec2<int> at(k % 16 - 2, k / 16 - 2);
      is_same = is_same && levels_at(sheet, entry["frame"]["x"].get<int>() + at.x,
                                     entry["frame"]["y"].get<int>() + at.y) ==
                               levels_at(frame, std::clamp(at.x, 0, 11), std::clamp(at.y, 0, 7));
    }
    CHECK(is_same);
  }

  shell.write("mine.json", "{}");
  CHECK(contains(shell.ok(render + "--sheet 3x2 -o mine.png"), "mine.sheet.json"));
  CHECK(shell.read("mine.json") == "{}");
}

TEST_CASE("flags that a format cannot follow are refused, and a full disk loses nothing") {
  const Shell shell;
  for (const auto& [flags, cause] : {std::pair("--alpha straight -o a.png", "premultiplied"),
                                     {"--alpha srgb -o a.exr", "does not go with"},
                                     {"--bits 8 -o a.exr", "16 or 32"},
                                     {"--bits 16 --dither -o a.png", "8 bits"},
                                     {"--padding 257 -o a.png", "256"},
                                     {"--frames 4 --fps 60 -o a.gif", "50 frames"},
                                     {"--size 16384x1 --frames 2 -o a.webp", "16383"}}) {
    shell.refuses(std::string("render ring ") + flags, cause);
  }
  for (const std::string name : {"a.webp", "a.apng", "a.gif", "a.exr"}) {
    shell.write(name, "earlier");
    const Outcome outcome =
        shell.run("trap '' XFSZ; ulimit -f 8; '" WHORL_COMMAND "' render flow --size 96 " +
                  std::string(name == "a.exr" ? "" : "--frames 20") + " -o " + name);
    CHECK((outcome.status == 2 && contains(outcome.err, "cannot write") &&
           shell.read(name) == "earlier"));
  }
  CHECK(shell.run("ls -A | grep whorl").out == "");
}

TEST_SUITE_END();

}  // namespace whorl::test
