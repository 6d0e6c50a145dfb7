// The files that the tools read and write.
#pragma once

#include <string>
#include <string_view>

#include "whorl/io/file.hpp"
#include "whorl/raster/image.hpp"

namespace whorl::tool {

/// Makes a folder and its parents.
void make_directory(const std::string& path);

/// The extension in lower case, with its dot.
std::string extension_of(const std::string& path);

/// Writes a file, and its folder if that is missing.
void save_file(const std::string& path, std::string_view bytes);

std::string png_bytes(const ByteImage& image);
std::string png_bytes(const StoredImage& image);
void save_hdr(const std::string& path, FloatImage image);

}  // namespace whorl::tool
