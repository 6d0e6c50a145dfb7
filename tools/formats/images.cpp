#include "formats/images.hpp"

#include <algorithm>

#include "formats/codecs.hpp"
#include "formats/metadata.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "whorl/io/read_image.hpp"

namespace whorl::tool {
namespace {

template <class Value>
Value require_decoded(Result<Value> result) {
  result.error = replace_all(result.error, "; use PNG,", "; use PNG, WebP, EXR,");
  return require(std::move(result));
}

bool is_exr(std::string_view file) { return detail::recognise_format(file).name == "OpenEXR"; }
bool is_webp(std::string_view file) { return detail::recognise_format(file).name == "WebP"; }

Vec2<int> size_in(std::string_view file) {
  if (is_webp(file)) return webp_size(file);
  if (is_exr(file)) {
    const ExrReport report = inspect_exr(file);
    return {static_cast<int>(report.width), static_cast<int>(report.height)};
  }
  const detail::ImageHeader header = require_decoded(detail::inspect_image(file));
  return {header.width, header.height};
}

StoredImage decode_file(const std::string& path, std::string_view file) {
  return within("cannot read '" + path + "'", [&] {
    if (is_webp(file)) return decode_webp(file);
    if (!is_exr(file)) return require_decoded(decode_image(file));
    const std::string layer = inspect_exr(file).layer.letters;
    if (!layer.empty()) tell_once(in_quotes(path) + " is read from its layer " + in_quotes(layer));
    return decode_exr(file);
  });
}

/// Colours that sRGB lacks are clipped.
void change_primaries(Image<float>& image, const float (&rows)[3][3]) {
  std::vector<float>& values = image.channels;
  for (std::size_t i = 0; i < values.size(); i += 4) {
    const Vec3<float> color(values[i], values[i + 1], values[i + 2]);
    for (std::size_t c = 0; c < 3; ++c)
      values[i + c] = std::max(dot(color, Vec3<float>(rows[c][0], rows[c][1], rows[c][2])), 0.0f);
  }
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

StoredImage load_image(const std::string& path, const std::function<void(int, int)>& require_size) {
  const std::string file = require(read_file(path));
  const Vec2<int> size = within("cannot read '" + path + "'", [&] { return size_in(file); });
  require_size(size.x, size.y);
  return decode_file(path, file);
}

TextureFile load_texture(const std::string& path, bool is_picture) {
  const std::string file = require(read_file(path));
  StoredImage image = decode_file(path, file);
  if (is_exr(file)) {
    const ExrReport report = inspect_exr(file);
    if (is_picture && report.has_other_primaries)
      change_primaries(image.values, report.to_srgb_primaries);
    return {std::move(image), report.is_cube ? "openexr_cube" : ""};
  }
  if (!is_picture) return {std::move(image)};
  const Metadata metadata = read_metadata(file);
  image.values = oriented(std::move(image.values), metadata.orientation);
  try {
    if (!metadata.profile.empty()) convert_to_srgb(image, metadata.profile);
  } catch (const InputError& error) {
    tell_once(in_quotes(path) +
              " is taken as sRGB, and not by its colour profile: " + error.what());
  }
  return {std::move(image)};
}

std::optional<ByteImage> load_large_image(const std::string& path, bool is_picture) {
  const std::string file = require(read_file(path));
  const Result<detail::ImageHeader> header = detail::inspect_image(file);
  if (!header || header.value.bits != 8 || header.value.width * header.value.height <= 1 << 22)
    return std::nullopt;
  const Metadata metadata = is_picture ? read_metadata(file) : Metadata();
  if (!leaves_colors_alone(metadata.profile)) return std::nullopt;
  return within("cannot read '" + path + "'", [&] {
    return oriented(require(detail::decode_bytes(file)), metadata.orientation);
  });
}

}  // namespace whorl::tool
