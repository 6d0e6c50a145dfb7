// Each slot takes the forms in which artists have its texture, and says what it assumed.
#include "formats/codecs.hpp"
#include "tool/command.hpp"
#include "whorl/io/obj.hpp"

namespace whorl::test {
namespace {

/// It shows a planet's colour unlit and unwound.
const std::string unwound =
    "render gas_planet --preset classic --set max_rotation=0 --set projection=equirect --size "
    "128x64 ";

/// Checks for one line of advice, which holds each of `words`.
void check_told(const std::string& said, const std::vector<std::string>& words) {
  CHECK_MESSAGE(std::ranges::count(said, '\n') == 1, said);
  for (const std::string& word : words) CHECK_MESSAGE(contains(said, word), said);
}

}  // namespace

TEST_SUITE_BEGIN("art");

TEST_CASE("a plain normal map makes ripples, and no sheet of foam") {
  const Shell shell;
  // It leans to the right, and up the picture.
  shell.paint("n.png", 8, 8, [](int, int) { return Vec4<double>(160, 170, 245, 255); });
  const auto is_foam = [](Vec4<double> pixel) { return pixel.x > 200 && pixel.w > 254; };
  for (const std::string slot : {"ripples", "surface"}) {
    const std::string render = (slot == "ripples" ? "render flow" : "render whirlpool") +
                               (" --size 48 --channel albedo -o a.png --texture " + slot) +
                               "=n.png";
    check_told(shell.ok(render), {"'n.png' is taken for a normal map",
                                  "--read " + slot + "=as_is|directx_normal_map"});
    const double foam = share_where(shell.image("a.png"), is_foam);
    CHECK(shell.ok(render + " --read " + slot + "=as_is") == "");
    CHECK(foam < 0.4 * share_where(shell.image("a.png"), is_foam));
  }
  const auto normal = [&](const std::string& form) {
    CHECK(shell.ok("render flow --size 8 --channel normal -o a.png --texture ripples=n.png "
                   "--save-params a.json --read ripples=" +
                   form) == "");
    shell.ok("render flow --params a.json -o again.png");
    CHECK(shell.same("a.png", "again.png"));
    return levels_at(shell.image("a.png"), 4, 4) - 127.5;
  };
  CHECK((normal("normal_map").x > 3 && normal("normal_map").y < -3));
  CHECK(normal("directx_normal_map").y > 3);
  shell.refuses("render flow -o a.png --texture ripples=n.png --read ripples=cross", "normal_map");
  shell.refuses("render flow -o a.png --read ripples=as_is", "no file");
}

TEST_CASE("a steep normal map is one too, also with signs, or without its blue") {
  const Shell shell;
  const auto normal = [](int x, int y) {
    return normalize(Vec3<double>(2.0 * std::cos(x), 2.0 * std::sin(y), 1.0));
  };
  FloatImage values(16, 8);
  for (int i = 0; i < 4 * 16 * 8; ++i)
    values.pixel(0, 0)[i] = Vec4<float>(Vec3<float>(normal(i / 4 % 16, i / 64)), 1.0f)[i % 4];
  shell.write("signed.exr", tool::encode_exr(values, 32));
  const auto paint = [&](const std::string& name, int width, double blue) {
    shell.paint(name, width, 8, [&](int x, int y) {
      return Vec4<double>(127.5 * (normal(x, y) + 1.0) * Vec3<double>(1.0, 1.0, blue), 255);
    });
  };
  paint("steep.png", 16, 1.0);
  paint("two.png", 16, 0.0);
  paint("square.png", 8, 1.0);
  const std::string render = "render craters --size 24 --channel normal --texture relief=";
  check_told(shell.ok(render + "steep.png -o expected.png"), {"a normal map"});
  for (const char* file : {"signed.exr -o a.png", "two.png -o a.png"}) {
    check_told(shell.ok(render + file), {"a normal map"});
    shell.ok("compare expected.png a.png");
  }

  const std::string down = render + "square.png --read relief=directx_normal_map -o ";
  check_told(shell.ok(down + "expected.png"), {"the whole sphere"});
  CHECK(shell.ok(down + "a.png --read relief=map") == "");
  CHECK(shell.same("expected.png", "a.png"));
  shell.refuses(down + "a.png --read relief=bump_map", "cannot be both");
  shell.refuses(down + "a.png --read relief=as_is", "no other form");
}

TEST_CASE("a Git LFS pointer says how to fetch its file") {
  const Shell shell;
  shell.write("file", "version https://git-lfs.github.com/spec/v1\nsize 12\n");
  shell.refuses("render flow -o a.png --texture color=file", "git lfs pull");
  shell.refuses("render swoosh -o a.png --mesh file", "git lfs pull");
}

TEST_CASE("a bump map's normals lean downhill") {
  const Shell shell;
  shell.paint("b.png", 64, 32, [](int x, int) {
    return Vec4<double>(Vec3<double>(128 - 100 * std::cos(x * pi / 32)), 255);
  });
  check_told(shell.ok("render flow --preset classic --set speed=0 --set ripple=1 --set tiling=2 "
                      "--size 16 --channel normal -o water.png --texture ripples=b.png"),
             {"bump map"});
  shell.ok("bake cones_craters --count 0 --size 4 -o none.png");
  shell.ok(
      "render craters --set projection=equirect --size 16 --channel normal -o moon.png --texture "
      "relief=b.png --texture cones=none.png");
  for (const char* name : {"water.png", "moon.png"}) {
    CHECK(levels_at(shell.image(name), 4, 8).x < 124);
    CHECK(levels_at(shell.image(name), 12, 8).x > 131);
  }
}

TEST_CASE("black in additive art adds nothing and hides nothing") {
  const Shell shell;
  shell.paint("s.png", 32, 32, [](int, int y) {
    return Vec4<double>(Vec3<double>(y > 10 && y < 21 ? 255 : 0), 255);
  });
  const std::string render =
      "render swoosh --size 96 --time 0.7 --set marker=0 --background '#808080' -o a.png --texture "
      "color=s.png";
  const auto darkened = [&] {
    return share_where(shell.image("a.png"), [](Vec4<double> p) { return p.x < 126; });
  };
  check_told(shell.ok(render), {"light on black"});
  CHECK(darkened() == 0.0);
  CHECK(share_where(shell.image("a.png"), [](Vec4<double> p) { return p.x > 200; }) > 0.002);
  shell.ok(render + " --read color=as_is");
  CHECK(darkened() > 0.002);
}

TEST_CASE("crosses and a column of faces give the strip's planet") {
  const Shell shell;
  constexpr int n = 16;
  const auto face = [](int index, int x, int y) {
    return Vec4<double>(40 * index, 16 * x, 16 * y, 255);
  };
  shell.paint("strip.png", 6 * n, n, [&](int x, int y) { return face(x / n, x % n, y); });
  CHECK(shell.ok(unwound + "--texture color=strip.png -o expected.png") == "");
  for (const auto& [cells, columns] :
       {std::pair<std::string, int>(".2..1405.3..", 4), {".2.140.3..5.", 3}, {"012345", 1}}) {
    shell.paint("cube.png", columns * n, static_cast<int>(cells.size()) / columns * n,
                [&, &map = cells, width = columns](int x, int y) {
                  const int cell = y / n * width + x / n;
                  const int index = map[static_cast<std::size_t>(cell)] - '0';
                  if (index < 0) return Vec4<double>(0, 0, 0, 255);
                  return width == 3 && index == 5 ? face(5, n - 1 - x % n, n - 1 - y % n)
                                                  : face(index, x % n, y % n);
                });
    check_told(shell.ok(unwound + "--texture color=cube.png -o a.png"),
               {"a cube's faces", "--read color="});
    CHECK(shell.same("expected.png", "a.png"));
  }
  shell.paint("photo.png", 4 * n, 3 * n,
              [](int x, int y) { return Vec4<double>(4 * x, 5 * y, 0, 255); });
  check_told(shell.ok(unwound + "--texture color=photo.png -o a.png"),
             {"a map of the whole sphere"});
  shell.refuses(unwound + "--texture color=photo.png --read color=column -o a.png", "6 high");
}

TEST_CASE("hidden colour never shows when a map is resampled") {
  const Shell shell;
  for (const int height : {8, 12, 24}) {
    shell.paint("m.png", 48, height, [](int x, int) {
      return x % 2 == 0 ? Vec4<double>(0, 0, 255, 255) : Vec4<double>(255, 0, 0, 0);
    });
    for (const std::string view : {"", " --channel albedo"}) {
      shell.ok(unwound + "--texture color=m.png -o a.png" += view);
      CHECK(share_where(shell.image("a.png"), [](Vec4<double> p) { return p.x > 1; }) == 0.0);
      CHECK(share_where(shell.image("a.png"), [](Vec4<double> p) { return p.z > 100; }) > 0.5);
    }
  }
}

TEST_CASE("a flowing picture keeps its shape") {
  const Shell shell;
  for (const Vec2<int> size : {Vec2<int>(48, 16), Vec2<int>(20, 30)}) {
    shell.paint("photo.png", size.x, size.y,
                [](int x, int y) { return Vec4<double>(5 * x, 8 * y, x * y % 256, 255); });
    shell.ok(
        "render flow --preset classic --set speed=0 --texture color=photo.png -o a.png --size " +
        std::to_string(size.x) + "x" + std::to_string(size.y));
    shell.ok("compare photo.png a.png");
  }
}

TEST_CASE("one's own flow map has no stock banks over it") {
  const Shell shell;
  shell.paint("right.png", 4, 4, [](int, int) { return Vec4<double>(255, 128, 0, 255); });
  const std::string render = "render flow --size 48 --texture flow_map=right.png ";
  check_told(shell.ok(render + "-o a.png"), {"no banks", "--texture height="});
  shell.ok(render + "--time 0.3 -o b.png");
  CHECK(compare_images(shell.image("a.png"), shell.image("b.png"), {0.0}).outliers >
        48 * 48 * 95 / 100);
}

TEST_CASE("a default that is given back changes nothing, and needs no word") {
  const Shell shell;
  for (const auto& [effect, slot, bake] : {std::tuple("flow", "flow_map", "flow_river"),
                                           {"city_lights", "color", "earth"},
                                           {"biomes", "terrain", "terrain"}}) {
    const std::string render = std::string("render --size 32 ") + effect;
    shell.ok(std::string("bake -o baked.png ") + bake);
    shell.ok(render + " -o a.png");
    CHECK(shell.ok(render + " -o b.png --texture " + slot + "=baked.png") == "");
    CHECK(shell.same("a.png", "b.png"));
  }
}

TEST_CASE("a pattern in alpha, signed velocities and metres mean what their plain forms do") {
  const Shell shell;
  const auto same_as_plain = [&](const std::string& look, const std::string& file,
                                 const std::string& words) {
    const std::string render = "render --size 48 --time 0.4 " + look + "=";
    shell.ok(render + "plain.png -o expected.png");
    CHECK(contains(shell.ok(render + file + " -o a.png"), words));
    shell.ok("compare expected.png a.png");
  };
  shell.paint("plain.png", 8, 8,
              [](int x, int y) { return Vec4<double>(Vec3<double>(x * y * 5), 255); });
  shell.paint("white.png", 8, 8,
              [](int x, int y) { return Vec4<double>(255, 255, 255, x * y * 5); });
  same_as_plain("sky_dome --texture clouds", "white.png", "in its alpha");

  FloatImage values(2, 1);
  values.channels = {-7, 7, 0, 1, 7, -7, 0, 1};
  shell.write("a.exr", tool::encode_exr(values, 32));
  shell.paint("plain.png", 2, 1,
              [](int x, int) { return Vec4<double>(255 * x, 255 - 255 * x, 0, 255); });
  same_as_plain("flow --texture flow_map", "a.exr", "0 at rest");

  values.channels = {-3000, -3000, -3000, 1, 200, 200, 200, 1};
  shell.write("a.exr", tool::encode_exr(values, 32));
  CHECK(contains(shell.ok("render biomes --set projection=equirect --channel height --bits 16 "
                          "--size 8x4 -o a.png --texture terrain=a.exr"),
                 "sea level"));
  CHECK(levels_at(shell.image("a.png"), 6, 2).x > levels_at(shell.image("a.png"), 2, 2).x + 1);
}

TEST_CASE("a user's Earth gives the coasts, and the palette its colours") {
  const Shell shell;
  shell.paint("earth.png", 64, 32, [](int x, int) {
    return x < 32 ? Vec4<double>(10, 30, 110, 255) : Vec4<double>(200, 60, 40, 255);
  });
  shell.paint("heights.png", 64, 32,
              [](int x, int) { return Vec4<double>(Vec3<double>(x < 32 ? 0 : 40), 255); });
  const auto half = [&](int first, const auto& holds) {
    const StoredImage map = shell.image("a.png");
    double found = 0.0;
    for (int i = 0; i < 24 * 16; ++i)
      found += holds(levels_at(map, first + 4 + i % 24, 8 + i / 24)) ? 1 : 0;
    return found / (24 * 16);
  };
  const std::string map = " --set projection=equirect --size 64x32 -o a.png --channel ";
  for (const auto& [more, words] : {std::pair("", "the sea is where that is blue"),
                                    {" --texture terrain=heights.png", "sea is black"},
                                    {" --texture terrain=earth.png", "blue is the sea"}}) {
    CHECK(contains(
        shell.ok("render biomes --set clouds=0 --texture color=earth.png" + map + "albedo" + more),
        words));
    CHECK(half(0, [](Vec4<double> p) { return p.z > p.x; }) == 1.0);
    CHECK(half(32, [](Vec4<double> p) { return p.x > p.y + 30; }) > 0.9);
  }
  check_told(shell.ok("render city_lights --texture color=earth.png" + map + "emission"),
             {"the sea is where that is blue"});
  CHECK(half(0, [](Vec4<double> p) { return p.x > 20; }) == 0.0);
  CHECK(half(32, [](Vec4<double> p) { return p.x > 20; }) > 0.02);
}

TEST_CASE("a ribbon of any scale, anywhere, makes the same swoosh") {
  const Shell shell;
  const std::string render = "render swoosh --size 96 --time 0.7 --set marker=0 --mesh m.obj -o ";
  for (const float scale : {100.0f, 0.001f}) {
    Mesh mesh = arc_ribbon();
    for (MeshVertex& vertex : mesh.vertices)
      vertex.position = (vertex.position + Vec3<float>(3.0f, 0.0f, 2.0f * vertex.uv.x)) * scale;
    shell.write("m.obj", encode_obj(mesh));
    check_told(shell.ok(render + (scale > 1 ? "large.png" : "small.png")),
               {"fitted", "along its u", "--read mesh=as_is"});
    for (MeshVertex& vertex : mesh.vertices) std::swap(vertex.uv.x, vertex.uv.y);
    shell.write("m.obj", encode_obj(mesh));
    check_told(shell.ok(render + "turned.png"), {"along its v"});
    shell.ok("compare large.png turned.png");
  }
  shell.ok("compare large.png small.png");
  CHECK(share_where(shell.image("large.png"), [](Vec4<double> p) { return p.w > 100; }) > 0.01);
}

TEST_CASE("a slash that is centred on its origin makes the swoosh that it would anywhere else") {
  const Shell shell;
  for (const float shift : {0.0f, 9.0f}) {
    Mesh slash;
    add_strip(slash, 24, [&](double along, double across) {
      const double angle = 4.4 * (along - 0.5);
      const Vec3<float> place =
          Vec3<double>(std::sin(angle), std::cos(angle) - 0.2, 0.0) * (0.8 + 0.2 * across);
      return MeshVertex{place + shift, Vec2<float>(across, along)};
    });
    shell.write("m.obj", encode_obj(slash));
    check_told(shell.ok("render swoosh --size 64 --time 0.7 --mesh m.obj -o " +
                        std::string(shift > 0 ? "a.png" : "b.png")),
               {"along its v"});
  }
  shell.ok("compare a.png b.png");
}

TEST_CASE("numbers that were saved through the sRGB curve mean what they did before") {
  const Shell shell;
  for (const std::string slot : {"ripples", "flow_map"}) {
    for (const std::string name : {"plain", "curved"}) {
      shell.paint(name + ".png", 32, 32, [&](int x, int y) {
        const Vec3<double> lean(y < 16 ? 0.4 * std::sin(x * pi / 8) : 0.0, 0.0, 1.0);
        Vec3<double> value = 0.5 + 0.5 * normalize(lean);
        if (slot == "flow_map") value.z = 0.0;
        for (int c = 0; c < 3 && name == "curved"; ++c)
          value[c] = 1.055 * std::pow(value[c], 1 / 2.4) - 0.055;
        return Vec4<double>(255.0 * max(value, 0.0), 255.0);
      });
      const std::string said = shell.ok("render flow --size 32 --time 0.5 --texture " + slot + "=" +
                                        name + ".png -o " + name + "_out.png");
      CHECK(contains(said, "sRGB curve") == (name == "curved"));
    }
    shell.ok("compare plain_out.png curved_out.png --pixel-error 24 --mean-error 2");
  }
}

TEST_CASE("a mask whose sea is white has its land where it is black") {
  const Shell shell;
  shell.paint("mask.png", 64, 32,
              [](int x, int) { return Vec4<double>(Vec3<double>(x < 44 ? 255 : 0), 255); });
  check_told(
      shell.ok(
          "render biomes --set clouds=0 --set projection=equirect --size 64x32 --channel albedo "
          "--texture terrain=mask.png -o a.png"),
      {"sea is white", "land_heights"});
  const Vec4<double> sea = levels_at(shell.image("a.png"), 20, 16);
  const Vec4<double> land = levels_at(shell.image("a.png"), 54, 16);
  CHECK((sea.z > sea.y && land.z < land.y));
}

TEST_SUITE_END();

}  // namespace whorl::test
