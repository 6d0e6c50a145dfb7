// Textures from files, ready for a GPU. It is quick in a debug build too. Needs stb.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/bake/defaults.hpp"
#include "whorl/io/read_image.hpp"
#include "whorl/parameters.hpp"

namespace whorl {
namespace detail {

inline bool is_opaque(const std::vector<std::uint8_t>& rgba) {
  const std::uint8_t* bytes = rgba.data();
  for (std::size_t i = 3, size = rgba.size(); i < size; i += 4) {
    if (bytes[i] != 255) return false;
  }
  return true;
}

inline Result<UploadImage> decode_upload(std::string_view file, TextureOptions options) {
  const Result<ImageHeader> header = inspect_image(file);
  if (!header) return {{}, header.error};
  if (header.value.bits == 8) {
    Result<ByteImage> image = decode_bytes(file);
    if (!image) return {{}, image.error};
    const bool is_color = options.kind == TextureKind::color;
    // With nothing to premultiply, the file's bytes are the texels.
    if (!is_color || is_opaque(image.value.channels)) {
      return {{image.value.width, image.value.height, 8, is_color, options,
               std::move(image.value.channels)},
              ""};
    }
  }
  const Result<StoredImage> image = decode_image(file);
  if (!image) return {{}, image.error};
  return {to_upload(image.value, options, image.value.bits), ""};
}

inline Result<UploadImage> read_upload(const std::string& path, TextureOptions options) {
  const Result<std::string> file = read_file(path);
  if (!file) return {{}, file.error};
  Result<UploadImage> upload = decode_upload(file.value, options);
  if (!upload) upload.error = "cannot read '" + path + "': " + upload.error;
  return upload;
}

}  // namespace detail

/// The artist's own file if `texture` has one, taken as it is. Otherwise its default, from the
/// `folder` that CMake's `whorl_bake_textures` or `whorl bake defaults` has filled.
inline Result<UploadImage> read_upload(const LookTexture& texture, const std::string& folder) {
  if (!texture.file.empty()) return detail::read_upload(texture.file, texture.options);
  const std::string name = detail::texture_recipes<float>[static_cast<int>(texture.kind)].name;
  return detail::read_upload(detail::text_of(detail::native_path(folder) / (name + ".png")),
                             texture.options);
}

/// The same image as `default_upload(kind)`, read from such a folder.
inline Result<UploadImage> read_upload(DefaultTexture kind, const std::string& folder) {
  return read_upload(
      LookTexture{"", kind, detail::texture_recipes<float>[static_cast<int>(kind)].options, ""},
      folder);
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
