#include "render/sheet.hpp"

#include "formats/movie.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/json.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

std::string image_name(const Output& output) {
  return one_line(text_of(path_of(output.path).filename()));
}

}  // namespace

std::string declare_description(FilePlan& plan, const Output& output) {
  if (extension_of(output.path).empty() || identity_of(output.path).empty()) return "";
  const auto is_taken = [&](const std::string& path) {
    std::error_code error;
    return plan.has(path) || (fs::exists(path_of(path), error) &&
                              read_file(path).value.find(R"("app": "Whorl")") == std::string::npos);
  };
  const std::string stem = output.path.substr(0, output.path.size() - output.extension.size());
  const std::string usual = stem + ".json";
  std::string path = is_taken(usual) ? stem + ".sheet.json" : usual;
  if (path != usual && is_taken(path)) {
    throw InputError("the sheet's description would replace " + in_quotes(usual) + " or " +
                     in_quotes(path) + ", which are other files; give the sheet another name");
  }
  if (path != usual)
    tell_once(in_quotes(usual) + " is another file, so the sheet's description is " +
              in_quotes(path));
  const std::string earlier = read_file(path).value;
  if (!earlier.empty() && earlier.find(Json(image_name(output)).dump()) == std::string::npos)
    tell_once(in_quotes(path) + " described another sheet, and now describes " +
              in_quotes(output.path));
  plan.writes(path, "the sheet's description");
  return path;
}

std::string sheet_description(const Look& look, const Timeline& timeline, const Output& output) {
  const std::string& name = look.effect->name;
  const int width = look.width + 2 * output.padding;
  const int height = look.height + 2 * output.padding;
  const auto rectangle = [&](int x, int y) {
    return Json{{"x", x}, {"y", y}, {"w", look.width}, {"h", look.height}};
  };
  const MoviePlan timing{"", 0, 0, timeline.frames, timeline.fps, 0};
  Json sheet = {{"frames", Json::object()}};
  for (int i = 0; i < timeline.frames; ++i) {
    const std::string frame = frame_path(name, i);
    append_member(sheet["frames"], frame,
                  {{"frame", rectangle(i % timeline.columns * width + output.padding,
                                       i / timeline.columns * height + output.padding)},
                   {"rotated", false},
                   {"trimmed", false},
                   {"spriteSourceSize", rectangle(0, 0)},
                   {"sourceSize", {{"w", look.width}, {"h", look.height}}},
                   {"duration", timing.duration(i, 1000)}});
    sheet["animations"][name].push_back(frame);
  }
  sheet["meta"] = {{"app", "Whorl"},
                   {"image", image_name(output)},
                   {"format", "RGBA8888"},
                   {"size", {{"w", width * timeline.columns}, {"h", height * timeline.rows}}},
                   {"scale", "1"},
                   {"frameTags", Json::array({{{"name", name},
                                               {"from", 0},
                                               {"to", timeline.frames - 1},
                                               {"direction", "forward"}}})}};
  return format_json(sheet);
}

}  // namespace whorl::tool
