// The kind of file that `whorl render` writes.
#include "commands/render_flags.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

struct FileFormat {
  std::string name;
  /// What --bits may be. The first is the default.
  std::vector<std::string> bits;
  /// Which of --alpha, --dither and --quality it takes.
  std::vector<std::string> flags;
  /// Whether one file holds all the frames of an animation.
  bool is_movie = false;
};

const FileFormat& format_of(const std::string& path, const std::string& extension) {
  static const std::vector<FileFormat> formats = {
      {".png", {"8", "16"}, {"alpha", "dither"}},
      {".apng", {"8"}, {"alpha", "dither"}, true},
      {".webp", {"8"}, {"alpha", "dither", "quality"}, true},
      {".gif", {"8"}, {}, true},
      {".exr", {"16", "32"}, {}},
      {".hdr", {}, {}}};
  const auto found = std::ranges::find(formats, extension, &FileFormat::name);
  if (found == formats.end())
    throw InputError("cannot write " + in_quotes(path) +
                     ": the formats are .png, .apng, .webp, .gif, .exr and .hdr");
  return *found;
}

AlphaMode alpha_mode(const Arguments& arguments, const Look& look) {
  const std::vector<std::string> names = {"linear", "srgb", "premultiplied"};
  const auto found = std::ranges::find(names, arguments.text("alpha", names[0]));
  if (found == names.end()) fail_unknown("alpha", arguments.text("alpha"), names);
  return look.is_data() ? AlphaMode::data : static_cast<AlphaMode>(found - names.begin());
}

}  // namespace

Output plan_output(const Arguments& arguments, const Look& look, const Timeline& timeline) {
  Output output{arguments.text("output"), extension_of(arguments.text("output"))};
  if (output.extension.empty()) output.extension = ".png";
  const FileFormat& format = format_of(output.path, output.extension);
  for (const char* flag : {"alpha", "dither", "quality"}) {
    if (arguments.has(flag) && std::ranges::count(format.flags, flag) == 0)
      throw InputError("--" + std::string(flag) + " does not go with a " + format.name);
  }
  if (arguments.has("bits") && format.bits.empty())
    throw InputError("--bits is for a .png or an .exr");
  const std::string bits = arguments.text("bits", format.bits.empty() ? "32" : format.bits[0]);
  if (arguments.has("bits") && std::ranges::count(format.bits, bits) == 0)
    throw InputError("--bits must be " + join(format.bits, " or ") + " for a " + format.name);
  output.is_numbered = timeline.is_animation && timeline.columns == 0 && !format.is_movie;
  output.bits = std::stoi(bits);
  output.alpha = alpha_mode(arguments, look);
  output.dithers = arguments.has("dither");
  if (output.dithers && output.bits != 8)
    throw InputError("--dither is for 8 bits; 16 show no bands");
  output.quality =
      arguments.integer("quality", 0, 100).value_or(look.is_data() ? 100 : output.quality);
  output.padding = arguments.integer("padding", 0, 256).value_or(0);
  require_range(max(max(timeline.columns, 1) * (look.width + 2 * output.padding),
                    max(timeline.rows, 1) * (look.height + 2 * output.padding)),
                "the side in pixels, with --padding", 1, max_image_side);
  return output;
}

}  // namespace whorl::tool
