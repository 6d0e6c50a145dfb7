// The command in 3D, its maps, and the faults that showed in a game.
#include <set>

#include "tool/command.hpp"
#include "whorl/bake/defaults.hpp"
#include "whorl/lanes.hpp"

namespace whorl::test {
namespace {

int byte_at(const StoredImage& image, int x, int y, int channel) {
  return static_cast<int>(std::lround(255.0f * image.values.pixel(x, y)[channel]));
}

/// The sum of red over a rectangle, as far as it shows.
double red_in(const StoredImage& image, const Rect& rect) {
  double sum = 0.0;
  for (int y = rect.y; y < rect.y + rect.height; ++y) {
    for (int x = rect.x; x < rect.x + rect.width; ++x)
      sum += image.values.pixel(x, y)[0] * image.values.pixel(x, y)[3];
  }
  return sum;
}

StoredImage render(const Shell& shell, const std::string& arguments) {
  shell.ok("render " + arguments + " -o out.png");
  return shell.image("out.png");
}

/// Writes a grey PNG of `paint(x, y)`.
template <class Paint>
void write_grey(const Shell& shell, const std::string& name, int width, int height, Paint paint) {
  ByteImage image(width, height);
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      std::fill_n(image.pixel(x, y), 3, paint(x, y));
      image.pixel(x, y)[3] = 255;
    }
  }
  shell.write(name, tool::png_bytes(image));
}

}  // namespace

TEST_SUITE_BEGIN("camera");

TEST_CASE("from straight above, a mesh that fills the view is its own map") {
  // The view is 0.72 across at a distance of 1.
  const Shell shell;
  const std::string look = "flow --size 64 --time 0.4 --supersample 1 --channel ";
  for (const std::string channel : {"albedo", "normal", "roughness"}) {
    const StoredImage map = render(shell, look + channel);
    CHECK(compare_images(map, render(shell, look + channel + " --camera 0,90,1.388889")).failure ==
          "");
    CHECK(compare_images(map, render(shell, look + channel + " --camera 90,90,1.388889")).failure !=
          "");
  }
}

TEST_CASE("the sun lights the side that it stands on") {
  const Shell shell;
  const Rect left{0, 0, 32, 64};
  const Rect right{32, 0, 32, 64};
  const StoredImage moon = render(shell, "craters --size 64 --camera 0,0,1.6 --light 1,0,0");
  CHECK(red_in(moon, right) > 3.0 * red_in(moon, left));
  const StoredImage behind = render(shell, "craters --size 64 --camera 180,0,1.6 --light 1,0,0");
  CHECK(red_in(behind, left) > 3.0 * red_in(behind, right));
  // In a funnel it is the far wall that faces the sun.
  const std::string pool = "whirlpool --size 64 --camera 0,90,1.6 --light ";
  CHECK(red_in(render(shell, pool + "1,0.3,0"), left) >
        1.15 * red_in(render(shell, pool + "-1,0.3,0"), left));
}

TEST_CASE("a funnel hangs below its rim") {
  // At a distance of 2, 0.2 below the rim is 14 of 100 pixels below the middle.
  const Shell shell;
  const StoredImage side = render(shell, "whirlpool --size 100 --camera 0,0,2");
  CHECK(byte_at(side, 50, 61, 3) == 255);
  CHECK(byte_at(side, 50, 66, 3) == 0);
  CHECK(byte_at(side, 50, 48, 3) == 0);
}

TEST_CASE("data is written as it is, and colour as sRGB") {
  const Shell shell;
  write_grey(shell, "grey.png", 4, 4, [](int, int) { return 100; });
  const std::string still = "flow --preset classic --size 8 --texture color=grey.png --channel ";
  CHECK(byte_at(render(shell, still + "albedo"), 4, 4, 0) == 100);
  CHECK(byte_at(render(shell, still + "emission"), 4, 4, 0) == 0);
  CHECK(byte_at(render(shell, still + "height"), 4, 4, 0) == 128);
  CHECK(byte_at(render(shell, still + "roughness"), 4, 4, 0) == 64);
  for (const std::string& look :
       {still, std::string("gas_planet --size 16x8 --set projection=equirect --channel ")}) {
    const StoredImage normal = render(shell, look + "normal");
    CHECK(std::abs(byte_at(normal, 3, 2, 0) - 127.5) < 1.0);
    CHECK(std::abs(byte_at(normal, 3, 2, 1) - 127.5) < 1.0);
    CHECK(byte_at(normal, 3, 2, 2) == 255);
  }
  CHECK(byte_at(render(shell, "whirlpool --size 9 --channel height"), 4, 4, 0) ==
        doctest::Approx(255 * 0.3).epsilon(0.01));
}

TEST_CASE("a saved look keeps its camera, light and channel, and bad ones are refused") {
  const Shell shell;
  shell.ok(
      "render biomes --size 24 --camera -20,-35.5,1.6 --light -1,2,3 --save-params p.json -o "
      "a.png");
  shell.ok("render biomes --params p.json -o b.png");
  CHECK(shell.same("a.png", "b.png"));
  shell.ok("render ring --size 24 --channel normal --save-params p.json -o a.png");
  shell.ok("render ring --params p.json -o b.png");
  CHECK(shell.same("a.png", "b.png"));
  CHECK(contains(shell.ok("render flow --size 8 --camera 0,45,2 --texture ground=a.png -o b.png"),
                 "no ground"));

  for (const auto& [flags, cause] : std::vector<std::pair<std::string, std::string>>{
           {"flow --camera 20,35", "YAW,PITCH,DISTANCE"},
           {"flow --camera 20,91,1", "PITCH"},
           {"flow --camera 20,35,0", "DISTANCE"},
           {"flow --camera nan,35,1", "YAW"},
           {"craters --camera 0,0,0.3", "radius is 0.5"},
           {"flow --light 1,1,1", "--camera"},
           {"flow --camera 0,45,2 --light 0,0,0", "no direction"},
           {"flow --channel normals", "'normal'"},
           {"swoosh --channel albedo", "no material"},
           {"flow --channel normal --bloom 1", "data"}}) {
    shell.refuses("render " + flags + " -o out.png", cause);
  }
}

TEST_CASE("16 bits give a height map fine steps, and a picture the same colours") {
  const Shell shell;
  const StoredImage height =
      render(shell, "craters --channel height --set projection=equirect --size 128x64 --bits 16");
  CHECK(std::set(height.values.channels.begin(), height.values.channels.end()).size() > 500);
  const StoredImage fine = render(shell, "ring --size 64 --time 0.5 --bits 16");
  CHECK(fine.bits == 16);
  CHECK(compare_images(render(shell, "ring --size 64 --time 0.5"), fine).max_error < 1.1);
  shell.refuses("render ring --bits 12 -o out.png", "8 or 16");
}

TEST_CASE("a large map on a small planet is flat grey, and a cube strip still works in 3D") {
  const Shell shell;
  write_grey(shell, "map.png", 1024, 512, [](int x, int y) { return (x / 2 + y / 2) % 2 * 255; });
  write_grey(shell, "strip.png", 1536, 256, [](int x, int y) { return (x / 2 + y / 2) % 2 * 255; });
  const std::string planet =
      "gas_planet --preset classic --size 64 --set sun=0,0,1 --set max_rotation=0 --texture color=";
  const std::string in_3d = " --camera 0,0,1.6 --supersample 1";
  for (const std::string& look : {std::string("map.png"), "map.png" + in_3d, "strip.png" + in_3d}) {
    const StoredImage image = render(shell, planet + look);
    int worst = 0;
    // Half of the light, times 1.05.
    for (int i = 0; i < 100; ++i)
      worst = std::max(worst, std::abs(byte_at(image, 27 + i % 10, 27 + i / 10, 0) - 191));
    // A strip is resampled first, which beats a little against so fine a checker.
    CHECK_MESSAGE(worst <= (look[0] == 'm' ? 4 : 8), look);
  }
  shell.ok("bake moon -o moon.png");
  const std::string moon = "craters --size 64 --camera 20,35,1.6";
  CHECK(compare_images(render(shell, moon), render(shell, moon + " --texture color=moon.png"))
            .mean_error < 0.5);
}

TEST_CASE("a swoosh's tip is a clean point") {
  // Up to the tip, the streak's middle moves evenly from row to row.
  const Shell shell;
  const StoredImage image =
      render(shell, "swoosh --preset classic --time 1.15 --size 1024 --background '#000000'");
  const auto middle = [&](int y) {
    double moment = 0.0;
    double mass = 0.0;
    for (int x = 760; x < 900; ++x) {
      const double weight = square(square(red_in(image, {x, y, 1, 1})));
      moment += x * weight;
      mass += weight;
    }
    return moment / mass;
  };
  double swing = 0.0;
  for (int y = 200; y < 260; ++y)
    swing = std::max(swing, std::abs(middle(y - 5) - 2.0 * middle(y) + middle(y + 5)));
  CHECK(swing < 2.0);
}

TEST_CASE("swooshes do not flip as their target passes behind their origin") {
  const Shell shell;
  const auto shot = [&](const std::string& x) {
    return render(shell,
                  "swoosh --size 96 --time 0.7 --set marker=0 --set orbit=0 --set origin=0,0,1 "
                  "--set target=" +
                      x + ",0,-3");
  };
  const StoredImage before = shot("-0.001");
  CHECK(red_in(before, {0, 0, 96, 96}) > 50.0);
  CHECK(compare_images(before, shot("0.001"), {60.0}).outliers <= 5);
}

TEST_CASE("a default texture in C++ is the command's, and uploads as a GPU reads it") {
  const Shell shell;
  for (const auto& [kind, name] : {std::pair{DefaultTexture::noise, "noise"},
                                   {DefaultTexture::streak, "streak"},
                                   {DefaultTexture::flow_channel, "flow_channel"},
                                   {DefaultTexture::moon_map, "moon_map"},
                                   {DefaultTexture::cones_storms, "cones_storms"},
                                   {DefaultTexture::cones_biomes, "cones_biomes"}}) {
    const std::string command = std::string("bake ") + name + " -o out.png";
    shell.ok(command);
    const Comparison comparison = compare_images(shell.image("out.png"), default_image(kind));
    CHECK_MESSAGE((comparison.failure.empty() && comparison.max_error == 0.0), command);
  }
  CHECK(default_upload<WideLanes>(DefaultTexture::noise).bytes ==
        default_upload(DefaultTexture::noise).bytes);
  CHECK(default_upload(DefaultTexture::cones_storms).bits == 16);
  CHECK(default_upload(DefaultTexture::cones_storms).options.filter == Filter::nearest);
  CHECK(default_upload(DefaultTexture::cones_storms, 8).bytes.size() == 4 * 768 * 128);
  CHECK(default_upload(DefaultTexture::spark).is_srgb);
  CHECK_FALSE(default_upload(DefaultTexture::spark, 16).is_srgb);

  // White at 128 / 255 alpha is 0.502 of the light, which sRGB stores as 188.
  ByteImage texel(1, 1);
  texel.channels = {255, 0, 255, 128};
  using Bytes = std::vector<std::uint8_t>;
  CHECK(to_upload(to_stored(texel), {TextureKind::color}).bytes == Bytes{188, 0, 188, 128});
  CHECK(to_upload(to_stored(texel), {TextureKind::data}).bytes == texel.channels);
  CHECK(to_upload(to_stored(texel), {TextureKind::color}, 16).bytes ==
        Bytes{128, 128, 0, 0, 128, 128, 128, 128});
}

TEST_SUITE_END();

}  // namespace whorl::test
