// No command loses a file: an input, another output, or what a user keeps in a folder.
#include "support/transaction.hpp"
#include "tool/command.hpp"

namespace whorl::test {
namespace {

class Desk : public Shell {
 public:
  /// Every folder, link and file, with its checksum.
  std::string everything() const {
    return run("(find . -printf '%p %y %l\\n'; find . -type f -exec cksum {} +) | grep -v "
               "'[.]/[.]\\(out\\|err\\)' | sort")
        .out;
  }

  /// Checks that the line holds each of `words`, and that nothing has changed.
  void refuses_whole(const std::string& arguments, const std::vector<std::string>& words) const {
    const std::string before = everything();
    for (const std::string& word : words) refuses(arguments, word);
    CHECK_MESSAGE(everything() == before, arguments);
  }

  void paint_grey(const std::string& name, double level) const {
    paint(name, 8, 8, [=](int, int) { return Vec4<double>(level, level, level, 255); });
  }

  void write_cases(const std::string& cases) const {
    write("g/m.json", R"({"version": 1, "cases": [)" + cases + "]}");
  }
};

const std::string plain_effect =
    "template <class T> Vec4<T> plain(Vec2<T> uv) { return Vec4<T>(uv.x, uv.y, uv.x, 1.0f); }\n";

}  // namespace

TEST_SUITE_BEGIN("overwriting");

TEST_CASE("an output is never an input, however it is spelled") {
  const Desk desk;
  desk.paint_grey("art/a.png", 100);
  desk.paint_grey("b.png", 200);
  REQUIRE(desk.run("ln -s art/a.png soft.png && ln art/a.png hard.png && ln -s art alias").status ==
          0);
  for (const std::string& name :
       std::vector<std::string>{"art/a.png", "./art//a.png", "art/../art/a.png", "soft.png",
                                "hard.png", "alias/a.png", desk.path("art/a.png")}) {
    const std::vector<std::string> both = {"'art/a.png' is", "'" + name + "' is", "another name"};
    desk.refuses_whole("render flow --size 8 --texture color=art/a.png -o " + name, both);
    desk.refuses_whole("compare b.png art/a.png --diff " + name, both);
    desk.refuses_whole("compare b.png b.png --ignore art/a.png --diff " + name, both);
    desk.refuses_whole("bake flow --from art/a.png -o f.png --ground " + name, both);
    desk.refuses_whole(
        "render flow --size 8 --texture color=art/a.png -o c.png --save-params " + name, both);
  }
  desk.paint_grey("f_0002.png", 50);
  desk.refuses_whole("render flow --size 8 --texture color=f_0002.png --frames 3 -o f.png",
                     {"f_0002.png"});
  desk.ok("render flow --size 8 --texture color=f_0002.png --frames 3 --range 0-1 -o f.png");

  desk.write("inner.hpp", "constexpr float level = 1.0f;\n");
  desk.write("my.hpp", "#include \"inner.hpp\"\n" + plain_effect);
  desk.refuses_whole("emit my.hpp --lang glsl -o inner.hpp", {"a header"});
  desk.refuses_whole("emit my.hpp --lang glsl -o a.glsl --depfile my.hpp", {"--depfile"});
  desk.refuses_whole("render my.hpp -o c.png --save-params inner.hpp", {"a header"});
  desk.ok("bake ribbon_arc -o m.obj");
  desk.refuses_whole("render swoosh --mesh m.obj -o c.png --save-params m.obj", {"the mesh"});
}

TEST_CASE("two outputs are never one file, though it is not there yet") {
  const Desk desk;
  REQUIRE(desk.run("ln -s new.png ahead.png && ln -s . here").status == 0);
  for (const std::string name : {"new.png", "here/new.png", "ahead.png"})
    desk.refuses_whole("render ring --size 8 -o new.png --save-params " + name, {"used twice"});
  desk.refuses_whole("emit --lang glsl -o a --depfile missing/../a", {"used twice"});
  desk.ok("render ring --size 8 -o /dev/null --save-params /dev/null");

  desk.write("s.json", "{}");
  desk.write("s.sheet.json", "mine");
  desk.refuses_whole("render ring --size 8 --sheet 2x2 -o s.png", {"'s.json'", "'s.sheet.json'"});
}

TEST_CASE("a parameter file is saved over only if that loses no word of the user's") {
  const Desk desk;
  desk.write("mine.json", "{\"count\": 2} // as the director wants it\n");
  desk.refuses_whole("render ring --size 8 -o a.png --params mine.json --save-params mine.json",
                     {"--params"});
  desk.ok("render ring --size 8 -o a.png --params mine.json --save-params saved.json");
  desk.ok("render ring -o a.png --params saved.json --set count=3 --save-params saved.json");
  CHECK(contains(desk.read("saved.json"), "\"count\": 3"));
}

TEST_CASE("the widest field of a file's name takes the frame's number") {
  const Desk desk;
  REQUIRE(desk.run("mkdir '#####'").status == 0);
  for (const auto& [pattern, file] : {std::pair("take#2_###.png", "take#2_001.png"),
                                      {"###_take#2.png", "001_take#2.png"},
                                      {"take#2_%04d.png", "take#2_0001.png"},
                                      {"#####/a#_#.png", "#####/a#_1.png"},
                                      {"#####/b.png", "#####/b_0001.png"}}) {
    desk.ok("render ring --size 8 --frames 2 -o '" + std::string(pattern) + "'");
    CHECK(desk.read(file).starts_with("\x89PNG"));
  }
}

TEST_CASE("a folder's own files are replaced, and the user's are not") {
  const Desk desk;
  const std::string exporting = "export swoosh --engine godot -o game";
  desk.write("game/textures/color.png", "mine");
  desk.refuses_whole(exporting, {"'game/textures/color.png'", "a folder of its own"});
  desk.refuses_whole(exporting + " --force", {"did not write"});
  REQUIRE(desk.run("mv game/textures/color.png game/textures/hero.png").status == 0);
  desk.ok(exporting);
  CHECK(desk.ok(exporting + " --set fade=0.125") == "");
  CHECK(contains(desk.read("game/swoosh_spawner.tres"), "fade = 0.125"));
  desk.refuses_whole(exporting +
                         " --texture wisps=game/textures/color.png --read wisps=as_is"
                         " --texture color=game/textures/wisps.png --read color=as_is",
                     {"used twice"});

  // What the look no longer needs goes, unless it was changed.
  desk.write("game/meshes/helix.json", "edited");
  desk.ok("bake ribbon_arc -o m.obj");
  desk.ok(exporting + " --mesh m.obj");
  CHECK((!desk.has("game/meshes/arc.json") && desk.has("game/meshes/ribbon.json")));
  CHECK((desk.read("game/meshes/helix.json") == "edited" &&
         desk.read("game/textures/hero.png") == "mine"));
}

TEST_CASE("changes to Whorl's files are lost only with --force") {
  const Desk desk;
  const std::string exporting = "export ring_wave --engine godot -o out";
  desk.ok(exporting);
  REQUIRE(desk.run("sed -i 's/$/\\r/' out/*.tres out/.whorl-export").status == 0);
  CHECK(desk.ok(exporting + " --set count=2") == "");

  desk.write("out/ring_wave.tscn", "saved by an editor");
  CHECK(
      contains(desk.ok(exporting + " --set count=3"), "kept the changes to 'out/ring_wave.tscn'"));
  CHECK(desk.read("out/ring_wave.tscn") == "saved by an editor");
  desk.write("out/ring_wave.tres", "tuned by hand");
  desk.refuses_whole(exporting + " --set count=4", {"'out/ring_wave.tres'", "--force"});
  desk.ok(exporting + " --set count=4 --force");
  desk.ok("export ring_wave --engine godot -o fresh --set count=4");
  CHECK(desk.run("diff -r out fresh").status == 0);

  desk.write("out/.whorl-export", "");
  desk.refuses_whole(exporting, {"'out/.whorl-export' is damaged"});
  desk.ok(exporting + " --force");
  desk.run("rm out/.whorl-export");
  CHECK(contains(desk.ok(exporting + " --set count=5"), "with any changes of yours"));
}

TEST_CASE("nothing outside a folder is touched, whatever its links and its record say") {
  const Desk desk;
  const std::string exporting = "export swoosh --engine three -o out";
  desk.ok(exporting);
  // The CRC-32 of "123456789".
  desk.write("victim", "123456789");
  desk.write("out/stale", "123456789");
  desk.write("out/.whorl-export", desk.read("out/.whorl-export") +
                                      "cbf43926 stale\ncbf43926 ../victim\ncbf43926 " +
                                      desk.path("victim") + "\n");
  desk.ok(exporting);
  CHECK((desk.has("victim") && !desk.has("out/stale")));
  REQUIRE(desk.run("mv out/textures shared && ln -s ../shared out/textures").status == 0);
  desk.paint_grey("grey.png", 99);
  desk.refuses_whole(exporting + " --texture color=grey.png", {"a link leads"});
}

TEST_CASE("a folder that cannot be written whole stays as it was") {
  const Desk desk;
  desk.ok("export flow --engine godot -o old");
  const std::string before = desk.everything();
  for (const std::string folder : {"old", "new/deep"}) {
    const Outcome outcome = desk.run(
        "ulimit -f 200; '" WHORL_COMMAND "' export flow --preset lava --engine godot -o " + folder);
    CHECK((outcome.status == 2 && contains(outcome.err, "no file was changed")));
  }
  // The last change fails only when the others have been made: a folder with files cannot be
  // removed.
  CHECK_THROWS(tool::change_together({{desk.path("old/flow.tres"), "new"},
                                      {desk.path("more/a"), "new"},
                                      {desk.path("old/README.txt"), std::nullopt},
                                      {desk.path("old/textures"), std::nullopt}}));
  CHECK(desk.everything() == before);
}

TEST_CASE("a gallery and a library of shaders keep off the user's files too") {
  const Desk desk;
  desk.write("my.hpp", plain_effect);
  const auto gallery = [&](const std::string& more) {
    return desk.run("CXX=none '" WHORL_COMMAND "' gallery my.hpp --size 16 -o site" + more);
  };
  for (const std::string name : {"index.html", "plain.png", "page/style.css"}) {
    desk.write("site/" + name, "mine");
    const std::string before = desk.everything();
    CHECK(contains(gallery("").err, "'site/" + name + "', which Whorl did not write"));
    CHECK(desk.everything() == before);
    desk.run("rm -r site");
  }
  desk.paint_grey("b.png", 9);
  CHECK(gallery(" --banner b.png").status == 0);
  CHECK(gallery(" --banner site/page/banner.png").status == 0);
  CHECK((gallery("").status == 0 && !desk.has("site/page/banner.png")));

  desk.write("lib/glsl/whorl.glsl", "mine");
  desk.refuses_whole("emit --library lib", {"'lib/glsl/whorl.glsl'"});
}

TEST_CASE("a golden image is never what it is compared with, nor any other input") {
  const Desk desk;
  desk.paint_grey("g/menu.png", 10);
  REQUIRE(desk.run("ln -s menu.png g/link.png && ln -s .. g/up").status == 0);
  for (const std::string& shot :
       {desk.path("g/menu.png"), std::string("link.png"), std::string("up/g/menu.png")}) {
    desk.write_cases(R"({"name": "menu", "screenshot": ")" + shot + "\"}");
    desk.refuses_whole("golden check g/m.json",
                       {"the screenshot of case 'menu'", "the golden image"});
  }
  CHECK(contains(desk.ok("compare g/menu.png g/link.png"), "are one file"));

  desk.write_cases(R"({"name": "menu", "effect": "ring", "size": 8},
                      {"name": "b", "effect": "flow", "size": 8, "textures": {"color": "link.png"}})");
  desk.refuses_whole("golden update g/m.json", {"the texture color of case 'b'"});
  for (const std::string file : {"g/m.json", "g/menu.png", "g/b.png", "r --html r"})
    desk.refuses_whole("golden check g/m.json --junit " + file, {"used twice"});
  desk.write_cases(R"({"name": "up/outside", "effect": "ring", "size": 8})");
  desk.refuses_whole("golden update g/m.json", {"a link leads"});

  desk.write_cases(
      R"({"name": "small", "effect": "ring", "size": 8}, {"name": "large", "effect": "flow"})");
  CHECK(desk.run("ulimit -f 20; '" WHORL_COMMAND "' golden update g/m.json").status == 2);
  CHECK(!desk.has("g/small.png"));
}

TEST_SUITE_END();

}  // namespace whorl::test
