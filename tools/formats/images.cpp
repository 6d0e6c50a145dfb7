#include "formats/images.hpp"

#include "formats/codecs.hpp"
#include "formats/metadata.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "whorl/io/read_image.hpp"

namespace whorl::tool {
namespace {

StoredImage decode_file(const std::string& path, std::string_view file) {
  return within("cannot read '" + path + "'", [&] {
    const std::string_view format = detail::recognise_format(file).name;
    if (format == "WebP") return decode_webp(file);
    if (format == "OpenEXR") return decode_exr(file);
    Result<StoredImage> image = decode_image(file);
    image.error = replace_all(image.error, "; use PNG,", "; use PNG, WebP, EXR,");
    return require(std::move(image));
  });
}

bool leaves_colors_alone(const std::string& profile) try {
  StoredImage nothing;
  if (!profile.empty()) convert_to_srgb(nothing, profile);
  return nothing.bits == 8;
} catch (const InputError&) {
  return false;
}

}  // namespace

void require_readable_size(std::int64_t width, std::int64_t height) {
  if (std::min(width, height) < 1) throw InputError("it has no pixels");
  const std::string problem = detail::check_image_size(width, height);
  if (!problem.empty()) throw InputError(problem);
}

void fail_without(const std::string& what, const std::string& library) {
  throw InputError(what + " needs " + library + ", which this build of the command lacks");
}

Result<StoredImage> load_image(const std::string& path) try {
  return {decode_file(path, require(read_file(path))), ""};
} catch (const InputError& error) {
  return {{}, error.what()};
}

StoredImage load_picture(const std::string& path, std::vector<std::string>& notes) {
  const std::string file = require(read_file(path));
  StoredImage image = decode_file(path, file);
  const Metadata metadata = read_metadata(file);
  image.values = oriented(std::move(image.values), metadata.orientation);
  try {
    if (!metadata.profile.empty()) convert_to_srgb(image, metadata.profile);
  } catch (const InputError& error) {
    notes.push_back(in_quotes(path) +
                    " is taken as sRGB, and not by its colour profile: " + error.what());
  }
  return image;
}

std::optional<ByteImage> load_large_image(const std::string& path, bool is_picture) {
  const std::string file = require(read_file(path));
  const Result<detail::ImageHeader> header = detail::inspect_image(file);
  if (!header || header.value.bits != 8 || header.value.pixel_count <= 1 << 22) return std::nullopt;
  const Metadata metadata = is_picture ? read_metadata(file) : Metadata();
  if (!leaves_colors_alone(metadata.profile)) return std::nullopt;
  return within("cannot read '" + path + "'", [&] {
    return oriented(require(detail::decode_bytes(file)), metadata.orientation);
  });
}

}  // namespace whorl::tool
