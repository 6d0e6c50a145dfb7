#include "output/sheet.hpp"

#include "output/movie.hpp"
#include "settings/json.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"

namespace whorl::tool {

void write_sheet_description(const Look& look, const Timeline& timeline, const Output& output,
                             const std::string& reserved) {
  // A device or a pipe has nothing beside it.
  std::error_code error;
  if (extension_of(output.path).empty() || !fs::is_regular_file(path_of(output.path), error))
    return;
  const std::string& name = look.effect->name;
  const int width = look.width + 2 * output.padding;
  const int height = look.height + 2 * output.padding;
  const auto rectangle = [&](int x, int y) {
    return Json{{"x", x}, {"y", y}, {"w", look.width}, {"h", look.height}};
  };
  const MoviePlan timing{"", 0, 0, timeline.frames, timeline.fps, 0};
  Json sheet;
  for (int i = 0; i < timeline.frames; ++i) {
    const std::string frame = frame_path(name, i);
    sheet["frames"][frame] = {{"frame", rectangle(i % timeline.columns * width + output.padding,
                                                  i / timeline.columns * height + output.padding)},
                              {"rotated", false},
                              {"trimmed", false},
                              {"spriteSourceSize", rectangle(0, 0)},
                              {"sourceSize", {{"w", look.width}, {"h", look.height}}},
                              {"duration", timing.duration(i, 1000)}};
    sheet["animations"][name].push_back(frame);
  }
  sheet["meta"] = {{"app", "Whorl"},
                   {"image", one_line(text_of(path_of(output.path).filename()))},
                   {"format", "RGBA8888"},
                   {"size", {{"w", width * timeline.columns}, {"h", height * timeline.rows}}},
                   {"scale", "1"},
                   {"frameTags", Json::array({{{"name", name},
                                               {"from", 0},
                                               {"to", timeline.frames - 1},
                                               {"direction", "forward"}}})}};

  const std::string stem = output.path.substr(0, output.path.size() - output.extension.size());
  std::string path = stem + ".json";
  const bool is_anothers = fs::exists(path_of(path), error) &&
                           read_file(path).value.find(R"("app": "Whorl")") == std::string::npos;
  if (is_anothers || (!reserved.empty() && absolute_path(reserved) == absolute_path(path))) {
    tell_once(in_quotes(path) + " is another file, so the sheet's description is " +
              in_quotes(stem + ".sheet.json"));
    path = stem + ".sheet.json";
  }
  save_file(path, format_json(sheet));
}

}  // namespace whorl::tool
