// `whorl compare` and `whorl golden`.
#include "support/json.hpp"
#include "tool/command.hpp"

namespace whorl::test {

TEST_SUITE_BEGIN("goldens");

TEST_CASE("compare reports the worst pixel, and its status says whether they differ") {
  const Shell shell;
  ByteImage image(20, 10);
  std::ranges::fill(image.channels, 255);
  shell.write("a.png", tool::png_bytes(image));
  image.pixel(7, 3)[1] = 155;
  shell.write("b.png", tool::png_bytes(image));
  shell.ok("compare a.png a.png");
  shell.ok("compare a.png b.png --pixel-error 100 --mean-error 1");
  const Outcome outcome = shell.whorl("compare a.png b.png --json --diff heat.png");
  const tool::Json report = tool::Json::parse(outcome.out);
  CHECK((outcome.status == 1 && report["max_error"] == 100 && report["mean_error"] == 0.5 &&
         report["worst"]["x"] == 7));
  CHECK(shell.image("heat.png").values.pixel(7, 3)[0] == 1.0f);
  shell.refuses("compare a.png c.png", "c.png");
}

TEST_CASE("golden check and update") {
  const Shell shell;
  const auto write_manifest = [&](const std::string& time) {
    shell.write(
        "g/m.json",
        R"({"version": 1, "defaults": {"effect": "ring_wave", "size": 40}, "cases": [{"name": "a"},
        {"name": "<b>&", "golden": "sub/b.png", "time": )" +
            time + "}]}");
  };
  write_manifest("0.2");
  CHECK(shell.whorl("golden check g/m.json").status == 1);
  CHECK(contains(shell.ok("golden update g/m.json"), "2 written"));
  CHECK(contains(shell.ok("golden check g/m.json"), "2 passed, 0 failed"));

  write_manifest("0.3");
  CHECK(shell.whorl("golden check g/m.json --junit r.xml --html r.html").status == 1);
  CHECK(contains(shell.read("r.xml"), R"(tests="2" failures="1")"));
  CHECK(contains(shell.read("r.xml"), "name=\"&lt;b&gt;&amp;\"><failure"));
  CHECK((contains(shell.read("r.html"), "alt=\"difference\"") &&
         !contains(shell.read("r.html"), "<b>&")));
  CHECK(shell.ok("golden update g/m.json") ==
        "wrote g/sub/b.png\n1 written, 1 left as they were\n");

  shell.write(
      "g/m.json",
      R"({"version": 1, "cases": [{"name": "gpu", "effect": "ring_wave", "size": 40, "time": 0.1, "capture": "a.png"}]})");
  const std::string said = shell.ok("golden update g/m.json");
  CHECK((contains(said, "FAILED gpu") && contains(said, "0 written")));
  CHECK(shell.whorl("golden check g/m.json").status == 1);
  shell.write("g/m.json", R"({"version": 1, "cases": [{"name": "../out", "effect": "ring"}]})");
  shell.refuses("golden update g/m.json", "within the manifest's folder");
  shell.write("g/m.json",
              R"({"version": 1, "cases": [{"name": "a", "effect": "ring", "tme": 1}]})");
  shell.refuses("golden check g/m.json", "case 1: unknown key 'tme'; did you mean 'time'");
}

TEST_CASE("a game's screenshot is held against a stored image, outside what is ignored") {
  const Shell shell;
  const auto take_screenshot = [&](double clock, double sky) {
    shell.paint("shots/menu.png", 40, 30, [=](int x, int y) {
      return Vec4<double>(x < 10 && y < 5 ? clock : sky, x > 35 ? clock : 0.0, 4 * y, 255);
    });
  };
  shell.paint("g/edge.png", 40, 30, [](int x, int) { return Vec4<double>(x > 35 ? 255 : 0); });
  const auto write_manifest = [&](const std::string& rest) {
    shell.write(
        "g/m.json",
        R"({"version": 1, "defaults": {"size": 64}, "cases": [{"name": "menu", "screenshot": "../shots/menu.png")" +
            rest + "}]}");
  };
  write_manifest(R"(, "ignore": ["edge.png", [0, 0, 10, 5]])");
  CHECK(contains(shell.whorl("golden check g/m.json").out,
                 "FAILED menu: cannot read 'shots/menu.png'"));
  shell.refuses("golden update g/m.json", "shots/menu.png");
  take_screenshot(0, 100);
  CHECK(shell.ok("golden update g/m.json") == "wrote g/menu.png\n1 written, 0 left as they were\n");
  take_screenshot(255, 100);
  shell.ok("golden check g/m.json");
  shell.ok("compare g/menu.png shots/menu.png --ignore g/edge.png --ignore 0,0,10,5");
  CHECK(shell.whorl("compare g/menu.png shots/menu.png --ignore g/edge.png --ignore 0,0,9,5")
            .status == 1);
  take_screenshot(255, 110);
  CHECK(contains(shell.whorl("golden check g/m.json --html r.html").out,
                 "1030 of 1030 pixels differ by over 2/255"));
  CHECK(contains(shell.read("r.html"), "alt=\"difference\""));
  CHECK(contains(shell.ok("golden update g/m.json"), "1 written"));
  CHECK(shell.image("g/menu.png").values.channels == shell.image("shots/menu.png").values.channels);

  for (const auto& [rest, cause] : {std::pair(R"(, "effect": "ring")", "takes no \"effect\""),
                                    {R"(, "ignore": "menu.png")", "used twice"},
                                    {R"(, "ignore": [50, 0, 1, 1])", "outside the picture"},
                                    {R"(, "ignore": [1, 2, 3])", "four numbers"},
                                    {R"(, "golden": "menu.exr")", "a .png"},
                                    {R"(, "rows": "up")", "bottom_up"},
                                    {R"(, "tolerance": "cpu")", "'gpu'"}}) {
    write_manifest(rest);
    shell.refuses("golden update g/m.json", cause);
  }
}

TEST_CASE("a screenshot whose alpha was never written is still compared") {
  const Shell shell;
  const auto take_screenshot = [&](double green) {
    shell.paint("shot.png", 8, 8, [=](int x, int) { return Vec4<double>(30 * x, green, 0, 0); });
  };
  shell.write("m.json", R"({"version": 1, "cases": [{"name": "a", "screenshot": "shot.png"}]})");
  take_screenshot(0);
  CHECK(contains(shell.ok("compare shot.png shot.png"), "no colour was compared"));
  CHECK(contains(shell.whorl("golden check m.json").out, "'whorl golden update' writes it"));
  CHECK(contains(shell.ok("golden update m.json"), "taken as opaque"));
  shell.ok("golden check m.json");
  take_screenshot(50);
  CHECK(shell.whorl("golden check m.json").status == 1);
}

TEST_CASE("advice about a manifest's texture names the manifest's key") {
  const Shell shell;
  shell.paint("n.png", 2, 2, [](int, int) { return Vec4<double>(128, 128, 255, 255); });
  shell.write(
      "m.json",
      R"({"version": 1, "cases": [{"name": "a", "effect": "flow", "size": 8, "textures": {"ripples": "n.png"}}]})");
  CHECK(contains(shell.ok("golden update m.json"), R"(add "read": {"ripples": "as_is|)"));
}

TEST_CASE("an EXR golden notices a change to light that 8 bits clip") {
  const Shell shell;
  const auto check = [&](const std::string& action, const std::string& golden, int exposure) {
    shell.write(
        "m.json",
        R"({"version": 1, "cases": [{"name": "a", "effect": "whirlpool", "preset": "classic", "size": 16, "textures": {"color": "white.png"}, "golden": ")" +
            golden + R"(", "exposure": )" + std::to_string(exposure) + "}]}");
    return shell.whorl("golden " + action + " m.json").status;
  };
  shell.paint("white.png", 1, 1, [](int, int) { return Vec4<double>(255); });
  for (const std::string golden : {"a.png", "a.exr"}) {
    CHECK(check("update", golden, 40) == 0);
    CHECK(check("check", golden, 40) == 0);
    CHECK(check("check", golden, 42) == (golden == "a.exr" ? 1 : 0));
  }
}

TEST_CASE("a case's own limits start from the named tolerance of the defaults") {
  const Shell shell;
  shell.ok("render ring --size 32 --time 0.4 --background '#020202' -o a.png");
  shell.write(
      "m.json",
      R"({"version": 1, "defaults": {"tolerance": "gpu"}, "cases": [{"name": "a", "effect": "ring",
      "size": 32, "time": 0.4, "background": "#050505", "capture": "a.png", "tolerance": {"mean_error": 4}}]})");
  shell.ok("golden check m.json");
}

TEST_CASE("a case that cannot run fails alone, and a run that stops leaves no green report") {
  const Shell shell;
  const auto write_manifest = [&](const std::string& more) {
    shell.write(
        "m.json",
        R"({"version": 1, "defaults": {"effect": "ring", "size": 8, "bloom": 1, "background": "#000000"},
                              "cases": [{"name": "a\uFFFE\u0001", "golden": "a.png"}, {"name": "b")" +
            more + "}]}");
  };
  const std::string check = "golden check m.json --junit out/r.xml --html out/r.html";
  write_manifest(R"(, "background": null)");
  shell.ok("golden update m.json");
  CHECK(!shell.same("a.png", "b.png"));
  for (const std::string more :
       {R"(, "ignore": [50, 0, 1, 1])", R"(, "textures": {"noise": "none.png"})"}) {
    write_manifest(more);
    const Outcome outcome = shell.whorl(check);
    CHECK((outcome.status == 1 && contains(outcome.out, "1 passed, 1 failed")));
    CHECK(contains(shell.read("out/r.xml"), R"(tests="2" failures="1")"));
  }
  CHECK(contains(shell.read("out/r.xml"), "name=\"a??? \""));

  for (const auto& [more, cause] :
       {std::pair(R"(, "time": null)", "time: 'null' is not a finite number"),
        {R"(, "bloom": null)", "bloom: 'null'"},
        {R"(, "params": {"duration": null})", "duration: 'null'"},
        {R"(, "tolerance": {"cluster": null})", "cluster: 'null'"},
        {", oops", "parse error"}}) {
    write_manifest(R"(, "background": null)");
    shell.ok(check);
    write_manifest(more);
    shell.refuses(check, cause);
    CHECK(contains(shell.read("out/r.xml"), R"(tests="1" failures="1")"));
    CHECK(contains(shell.read("out/r.html"), "1 of 1 cases failed"));
  }
  write_manifest(R"(, "background": null)");
  shell.ok(check);
  shell.refuses(check + " --backnd simd", "--backnd");
  CHECK(contains(shell.read("out/r.xml"), R"(failures="1")"));
  shell.ok(check);
  shell.run("ulimit -f 0; '" WHORL_COMMAND "' " + check);
  CHECK(!shell.has("out/r.xml"));
}

TEST_CASE("a report holds only characters that XML allows") {
  // Overlong, a surrogate, beyond U+10FFFF, and U+FFFF; then the last character before each gap.
  for (const std::string bytes : {"\xC0\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xEF\xBF\xBF"})
    CHECK(tool::escape_markup(bytes) == std::string(bytes.size(), '?'));
  for (const std::string bytes : {"\xED\x9F\xBF", "\xEF\xBF\xBD", "\xF4\x8F\xBF\xBF"})
    CHECK(tool::escape_markup(bytes) == bytes);
}

TEST_SUITE_END();

}  // namespace whorl::test
