#include "tool/command.hpp"
#include "formats/pixels.hpp"
#include "support/json.hpp"

namespace whorl::test {

TEST_SUITE_BEGIN("command");

TEST_CASE("list gives the effects, with defaults inside their ranges") {
  const Shell shell;
  const tool::Json effects = tool::Json::parse(shell.ok("list --json"));
  std::string names;
  for (const tool::Json& effect : effects) {
    names += effect["name"].get<std::string>() + " ";
    for (const tool::Json& param : effect["params"]) {
      if (param["default"].is_number())
        CHECK((param["min"] <= param["default"] && param["default"] <= param["max"]));
    }
  }
  CHECK(names ==
        "whirlpool ring ring_wave flow gas_planet craters city_lights biomes swoosh "
        "swoosh_particles sky_dome splash volume_clouds water ");
  CHECK(effects[0]["textures"][0]["name"] == "color");
  CHECK(contains(shell.ok("list ring"), "softness"));
}

TEST_CASE("bad input gives status 2 and one line, and leaves the earlier output whole") {
  const Shell shell;
  shell.write("out.png", "earlier");
  shell.write("empty.obj", "v 0 0 0\n");
  for (const auto& [arguments, cause] : std::initializer_list<std::pair<const char*, const char*>>{
           {"whirlpol", "did you mean 'whirlpool'"},
           {"ring --set glw=1", "did you mean 'glow'"},
           {"ring --set glow=99", "glow: 99 is outside the range 0 to 4"},
           {"ring --set glow=0,5", "decimal comma"},
           {"ring --set glow=nan", "not a finite number"},
           {"ring --set count=1.5", "not a whole number"},
           {"ring --set center=1", "takes 2 numbers"},
           {"ring --set easing=out_qad", "'out_quad'"},
           {"ring --set tint=#12", "#rrggbb"},
           {"ring --set glow", "NAME=VALUE"},
           {"ring --preset lava", "preset 'lava'"},
           {"ring --texture nois=a.png", "'noise'"},
           {"ring --texture noise=missing.png", "missing.png"},
           {"ring --texture noise=.", "directory"},
           {"ring --size 16385", "16384"},
           {"ring --size 0x5", "size"},
           {"ring --time inf", "time"},
           {"ring --backend gpu", "backend"},
           {"ring --threads -1", "--threads"},
           {"ring --frames 100001", "100000"},
           {"ring --sheet 64x64", "16384"},
           {"ring --frames 4 --range 2-9", "--range"},
           {"ring --fps 24", "--frames"},
           {"ring --shiny", "--shiny"},
           {"'a\nb'", "unknown effect"},
           {"swoosh --mesh empty.obj", "no faces"},
           {"swoosh --set count=4097", "4096"}}) {
    shell.refuses(std::string("render -o out.png ") + arguments, cause);
  }
  shell.refuses("render ring -o nowhere/out.png", "nowhere");
  shell.refuses("render ring -o out.tif", ".exr and .hdr");
  shell.refuses("rendr", "'render'");
  shell.refuses("bake cones_storms --count 10001 -o out.png", "10000");
  shell.refuses("bake ribbon_arc -o out.png", ".obj");
  shell.refuses("bake noise --scale 2 --size 64 -o out.png", "not both");
  shell.refuses("emit --lang metal -o out.png", "metal");
  shell.refuses("emit --lang glsl --only to_polr", "'to_polar'");
  CHECK(shell.read("out.png") == "earlier");
}

TEST_CASE("a full disk and a kill leave the earlier output whole") {
  const Shell shell;
  shell.write("out.png", "earlier");
  const Outcome full = shell.run("ulimit -f 4; '" WHORL_COMMAND "' render ring_wave -o out.png");
  CHECK((full.status == 2 && contains(full.err, "out.png")));
  CHECK(shell.run("ls -A | grep -c whorl").out == "0\n");
  shell.run("timeout -s KILL 0.2 '" WHORL_COMMAND
            "' render ring_wave --backend reference --threads 1 --size 8000 -o out.png");
  CHECK(shell.read("out.png") == "earlier");
}

TEST_CASE("any number of threads gives the same bytes") {
  const Shell shell;
  for (const std::string effect : {"whirlpool", "swoosh_particles"}) {
    shell.ok("render " + effect + " --size 131x97 --threads 1 -o one.png");
    shell.ok("render " + effect + " --size 131x97 --threads 5 -o five.png");
    CHECK(shell.same("one.png", "five.png"));
  }
}

TEST_CASE("a parameter file means the same however an editor saved it") {
  const Shell shell;
  const auto render = [&](const std::string& bytes, const std::string& output) {
    shell.write("p.json", bytes);
    shell.ok("render ring_wave --size 48 --params p.json -o " + output);
  };
  render(R"({"crests": 1.5, "tint": [1, 0, 0], "easing": "linear"})", "clean.png");
  shell.ok("render ring_wave --size 48 -o default.png");
  CHECK_FALSE(shell.same("clean.png", "default.png"));

  const std::string messy =
      "// look\r\n{\"$note\": \"a // b,}\", \"crests\": 1.5, /* red */\r\n\"tint\": \"#ff0000ff\", "
      "\"easing\": \"linear\",\r\n}\r\n";
  std::string little = "\xFF\xFE";
  std::string big = "\xFE\xFF";
  for (const char c : messy) {
    little += {c, '\0'};
    big += {'\0', c};
  }
  for (const std::string& bytes : {messy, "\xEF\xBB\xBF" + messy, little, big, little.substr(2)}) {
    render(bytes, "messy.png");
    CHECK(shell.same("clean.png", "messy.png"));
  }
}

TEST_CASE("a bad parameter file is explained") {
  const Shell shell;
  for (const auto& [bytes, cause] : std::initializer_list<std::pair<std::string, const char*>>{
           {"{\n\"glow\": 0,5}", "p.json: line 2: 'glow' has a decimal comma"},
           {R"({"center": [0,5, 0,5]})", "decimal comma"},
           {R"({"glow": NaN})", "not a finite number"},
           {R"({"glow": 1e999})", "overflow"},
           {R"({"glov": 1})", "'glow'"},
           {R"({"glow": 1, "glow": 2})", "twice"},
           {R"({"glow": 1)", "line 1"},
           {"", "empty"},
           {"[1]", "object"},
           {std::string(100000, '['), "nested"},
           {std::string(2 << 20, ' '), "limit"},
           {R"({"$whorl": {"version": 2}})", "upgrade"},
           {R"({"$whorl": {"version": 1, "effect": "flow"}})", "flow"}}) {
    shell.write("p.json", bytes);
    shell.refuses("render ring --params p.json -o out.png", cause);
  }
}

TEST_CASE("saved parameters reproduce the picture, from another folder too") {
  const Shell shell;
  shell.ok("bake lava --size 16 -o 'my lavé.png'");
  tool::make_directory(shell.path("looks"));
  shell.ok(
      "render whirlpool --preset portal --texture 'surface=my lavé.png' --set foam=0.123456789 "
      "--size 50x40 "
      "--time 604800.25 --background '#10203080' --bloom 0.5 --tonemap --save-params looks/p.json "
      "-o a.png");
  shell.ok("render whirlpool --params looks/p.json -o b.png");
  CHECK(shell.same("a.png", "b.png"));
}

TEST_CASE("a parameter file of version 1 still opens") {
  const Shell shell;
  shell.ok("render ring_wave --params '" WHORL_SOURCE "/tests/stored/params_v1.json' -o a.png");
  shell.ok("compare '" WHORL_SOURCE "/tests/stored/params_v1.png' a.png");
}

TEST_CASE("frames, ranges and sheets agree with single renders") {
  const Shell shell;
  const std::string render = "render ring_wave --size 32x24 --time 1 ";
  shell.ok(render + "--frames 6 --fps 8 -o all.png");
  shell.ok(render + "--frames 6 --fps 8 --range 4-5 -o 'part_##.png'");
  shell.ok(render + "--sheet 3x2 --fps 8 -o sheet.png");
  shell.ok("render ring_wave --size 32x24 --time 1.5 -o single.png");
  CHECK(shell.same("all_0004.png", "single.png"));
  CHECK(shell.same("all_0005.png", "part_05.png"));
  CHECK((shell.has("all_0000.png") && !shell.has("all_0006.png") && !shell.has("part_03.png")));
  Image<float> expected(96, 48);
  for (int i = 0; i < 6; ++i)
    tool::paste(expected, shell.image("all_000" + std::to_string(i) + ".png").values, i % 3 * 32,
                i / 3 * 24);
  CHECK(shell.image("sheet.png").values.channels == expected.channels);

  CHECK(contains(shell.ok(render + "--loop --frames 6 --fps 2 -o loop%03d.png"),
                 "duration 2 to 1.5"));
  CHECK(shell.has("loop005.png"));
  CHECK(contains(
      shell.run("script -qc \"'" WHORL_COMMAND "' " + render + "--frames 3 -o bar.png\" /dev/null")
          .out,
      "] 3/3"));
}

TEST_CASE("HDR output keeps light above 1") {
  const Shell shell;
  shell.ok("render ring_wave --preset classic --set tint=8,2,0.5 --time 0.5 --size 128 -o a.hdr");
  const float brightest = std::ranges::max(shell.image("a.hdr").values.channels);
  CHECK((brightest > 7.5f && brightest <= 8.0f));
}

TEST_CASE("--scale multiplies a texture's default size") {
  const Shell shell;
  shell.ok("bake waves -o usual.png");
  shell.ok("bake waves --scale 2 -o large.png");
  CHECK(shell.image("large.png").values.width == 2 * shell.image("usual.png").values.width);
}

TEST_SUITE_END();

}  // namespace whorl::test
