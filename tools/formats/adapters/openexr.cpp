#include "formats/adapters/openexr.hpp"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfIO.h>
#include <ImfInputPart.h>
#include <ImfMultiPartInputFile.h>
#include <ImfOutputFile.h>
#include <ImfRgbaFile.h>
#include <ImfStandardAttributes.h>

#include <Iex.h>
#include <algorithm>
#include <array>
#include <cstring>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace whorl::tool {
namespace {

using Imath::Box2i;
using Imath::M33f;
using Imath::V3f;

constexpr std::size_t pixel_size = 4 * sizeof(float);

ExrText exr_text(const std::string& text) {
  ExrText copy;
  text.copy(copy.letters, sizeof copy.letters - 1);
  return copy;
}

class MemoryInput : public Imf::IStream {
 public:
  MemoryInput(const char* bytes, std::size_t size)
      : IStream("in memory"), bytes_(bytes), size_(size) {}

  bool read(char* to, int count) override {
    const auto wanted = static_cast<std::size_t>(count);
    if (at_ > size_ || wanted > size_ - at_) throw Iex::InputExc("It ends too soon.");
    std::copy_n(bytes_ + at_, wanted, to);
    at_ += wanted;
    return at_ < size_;
  }
  std::uint64_t tellg() override { return at_; }
  void seekg(std::uint64_t at) override { at_ = at; }

 private:
  const char* bytes_;
  std::uint64_t size_;
  std::uint64_t at_ = 0;
};

class MemoryOutput : public Imf::OStream {
 public:
  MemoryOutput() : OStream("in memory") {}

  void write(const char* from, int count) override {
    const auto size = static_cast<std::size_t>(count);
    bytes.replace(at_, size, from, size);
    at_ += size;
  }
  std::uint64_t tellp() override { return at_; }
  void seekp(std::uint64_t at) override { at_ = at; }

  std::string bytes;

 private:
  std::size_t at_ = 0;
};

/// Where a file has its picture.
struct Source {
  int part;
  /// With its dot, or empty.
  std::string layer;
  /// The channels of red, green, blue and alpha. A name is empty where there is none.
  std::array<std::string, 4> channels = {};
  /// The first channel stands for all three.
  bool is_grey = false;
  bool has_chroma = false;
};

/// `names` has each channel's whole name, by its last part in lower case.
std::optional<Source> source_in(int part, const std::string& layer,
                                std::map<std::string, std::string> names) {
  const std::size_t count = names.size();
  const std::string lone = names.begin()->second;
  const auto either = [&](const char* a, const char* b) {
    return names[a].empty() ? names[b] : names[a];
  };
  Source source{
      part,
      layer,
      {either("r", "red"), either("g", "green"), either("b", "blue"), either("a", "alpha")}};
  if (count == 1) return Source{part, layer, {lone}, true};
  if (!(source.channels[0] + source.channels[1] + source.channels[2]).empty()) return source;
  if (names["y"].empty()) return std::nullopt;
  if (!names["x"].empty())
    return Source{part, layer, {names["x"], names["y"], names["z"], source.channels[3]}};
  return Source{part, layer, {names["y"], "", "", source.channels[3]}, true, !names["ry"].empty()};
}

std::string in_lower_case(std::string text) {
  for (char& c : text) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return text;
}

/// Light comes before vectors and lone channels such as depth, then a renderer's finished picture
/// before its other passes, then colour before grey, and then the file's order.
Source choose_source(const Imf::MultiPartInputFile& file) {
  std::vector<Source> sources;
  std::string all;
  for (int part = 0; part < file.parts(); ++part) {
    std::map<std::string, std::map<std::string, std::string>> layers;
    const Imf::ChannelList& channels = file.header(part).channels();
    for (auto channel = channels.begin(); channel != channels.end(); ++channel) {
      const std::string name = channel.name();
      const std::size_t start = name.rfind('.') + 1;
      layers[name.substr(0, start)][in_lower_case(name.substr(start))] = name;
      all += (all.empty() ? "" : ", ") + name;
    }
    for (const auto& [layer, names] : layers) {
      if (const std::optional<Source> source = source_in(part, layer, names))
        sources.push_back(*source);
    }
  }
  if (sources.empty())
    throw std::invalid_argument("the EXR has no channel R, G, B or Y; it has " + all);
  const auto rank = [](const Source& source) {
    const std::string& first = source.channels[0];
    const bool is_color =
        source.is_grey ? first.ends_with('Y') : !first.ends_with('X') && !first.ends_with('x');
    const std::string layer = "." + in_lower_case(source.layer);
    const bool is_main = layer == "." || layer.ends_with(".combined.") ||
                         layer.ends_with(".beauty.") || layer.ends_with(".rgba.");
    return std::array{!is_color, !is_main, source.is_grey && !source.has_chroma,
                      !source.layer.empty()};
  };
  return *std::min_element(sources.begin(), sources.end(),
                           [&](const Source& a, const Source& b) { return rank(a) < rank(b); });
}

/// For row vectors, as Imath has them. Another white is adapted by the Bradford method, but for XYZ
/// itself, whose white is only nominal.
M33f to_srgb_primaries(const Imf::Chromaticities& from) {
  const auto to_xyz = [](const Imf::Chromaticities& primaries) {
    const Imath::M44f m = Imf::RGBtoXYZ(primaries, 1.0f);
    return M33f(m[0][0], m[0][1], m[0][2], m[1][0], m[1][1], m[1][2], m[2][0], m[2][1], m[2][2]);
  };
  const M33f source = to_xyz(from);
  const M33f target = to_xyz(Imf::Chromaticities());
  if (from.red == Imath::V2f(1, 0) && from.green == Imath::V2f(0, 1))
    return source * target.inverse();
  const M33f cones(0.8951f, -0.7502f, 0.0389f, 0.2664f, 1.7135f, -0.0685f, -0.1614f, 0.0367f,
                   1.0296f);
  const V3f gain = (V3f(1.0f) * target * cones) / (V3f(1.0f) * source * cones);
  return source * cones * M33f(gain.x, 0, 0, 0, gain.y, 0, 0, 0, gain.z) * cones.inverse() *
         target.inverse();
}

ExrReport report_of(const Imf::MultiPartInputFile& file, const Source& source) {
  const Imf::Header& header = file.header(source.part);
  const auto side = [](const Box2i& box, int axis) {
    return std::int64_t{box.max[axis]} - box.min[axis] + 1;
  };
  ExrReport report;
  report.width = side(header.displayWindow(), 0);
  report.height = side(header.displayWindow(), 1);
  report.data_width = side(header.dataWindow(), 0);
  report.data_height = side(header.dataWindow(), 1);
  report.is_cube = Imf::hasEnvmap(header) && Imf::envmap(header) == Imf::ENVMAP_CUBE;
  if (!source.layer.empty())
    report.layer = exr_text(source.layer.substr(0, source.layer.size() - 1));
  if (source.layer.empty() && file.parts() > 1) report.layer = exr_text(header.name());
  if (!Imf::hasChromaticities(header)) return report;
  try {
    const M33f matrix = to_srgb_primaries(Imf::chromaticities(header));
    report.has_other_primaries = !matrix.equalWithAbsError(M33f(), 1e-3f);
    for (int i = 0; i < 9; ++i) report.to_srgb_primaries[i / 3][i % 3] = matrix[i % 3][i / 3];
  } catch (const std::invalid_argument&) {
    // Degenerate primaries are ignored, and the pixels are still read.
    report.has_other_primaries = false;
  }
  return report;
}

std::size_t area_of(const Box2i& box) {
  return static_cast<std::size_t>(box.size().x + 1) * static_cast<std::size_t>(box.size().y + 1);
}

/// Fills `rgba` with the data window.
void read_channels(Imf::MultiPartInputFile& file, const Source& source, float* rgba) {
  Imf::InputPart part(file, source.part);
  const Box2i box = part.header().dataWindow();
  Imf::FrameBuffer slices;
  for (std::size_t c = 0; c < 4; ++c) {
    if (!source.channels[c].empty())
      slices.insert(source.channels[c], Imf::Slice::Make(Imf::FLOAT, rgba + c, box, pixel_size));
  }
  part.setFrameBuffer(slices);
  part.readPixels(box.min.y, box.max.y);
  for (std::size_t i = 0; i < 4 * area_of(box) && source.is_grey; i += 4)
    rgba[i + 1] = rgba[i + 2] = rgba[i];
}

/// The same for luminance, with chroma at half the resolution.
void read_luminance_and_chroma(const char* bytes, std::size_t size, const Source& source,
                               float* rgba) {
  if (source.part > 0)
    throw std::invalid_argument("the EXR's luminance and chroma are not in its first part");
  MemoryInput input(bytes, size);
  Imf::RgbaInputFile file(input, source.layer.substr(0, source.layer.rfind('.')));
  const Box2i box = file.dataWindow();
  std::vector<Imf::Rgba> pixels(area_of(box));
  const Imf::Slice origin = Imf::Slice::Make(Imf::HALF, pixels.data(), box, sizeof(Imf::Rgba));
  file.setFrameBuffer(reinterpret_cast<Imf::Rgba*>(origin.base), 1,
                      origin.yStride / sizeof(Imf::Rgba));
  file.readPixels(box.min.y, box.max.y);
  for (const Imf::Rgba& pixel : pixels) {
    for (const float value : {pixel.r, pixel.g, pixel.b, pixel.a}) *rgba++ = value;
  }
}

/// Where the file has no pixels, the picture is black, and clear if the file has alpha.
void clear(float* rgba, const Box2i& box, const Source& source) {
  for (std::size_t i = 0; i < 4 * area_of(box); ++i)
    rgba[i] = i % 4 == 3 && source.channels[3].empty() ? 1.0f : 0.0f;
}

void copy_overlap(const float* from, const Box2i& from_box, float* to, const Box2i& to_box) {
  const int left = std::max(from_box.min.x, to_box.min.x);
  const int right = std::min(from_box.max.x, to_box.max.x);
  const int bottom = std::min(from_box.max.y, to_box.max.y);
  for (int y = std::max(from_box.min.y, to_box.min.y); y <= bottom && left <= right; ++y) {
    const auto start = [&](const Box2i& box) {
      return 4 * (std::ptrdiff_t{y - box.min.y} * (box.size().x + 1) + (left - box.min.x));
    };
    std::copy_n(from + start(from_box), 4 * (right - left + 1), to + start(to_box));
  }
}

/// OpenEXR's messages name the stream before they give the reason.
std::string reason_in(const std::string& message) {
  const std::string name = "\"in memory\". ";
  const std::size_t at = message.rfind(name);
  return at == std::string::npos ? message : message.substr(at + name.size());
}

}  // namespace

ExrReport read_exr(const char* file, std::size_t size, float* rgba) try {
  // Tables grow with these before the caller can see a size.
  [[maybe_unused]] static const bool is_limited =
      (Imf::Header::setMaxImageSize(1 << 20, 1 << 20),
       Imf::Header::setMaxTileSize(1 << 14, 1 << 14), true);
  MemoryInput input(file, size);
  Imf::MultiPartInputFile parts(input, 0);
  const Source source = choose_source(parts);
  if (!parts.partComplete(source.part)) throw std::invalid_argument("the EXR is truncated");
  const Imf::Header& header = parts.header(source.part);
  if (rgba == nullptr) return report_of(parts, source);

  const Box2i& window = header.dataWindow();
  std::vector<float> cropped(window == header.displayWindow() ? 0 : 4 * area_of(window));
  float* const data = cropped.empty() ? rgba : cropped.data();
  clear(data, window, source);
  if (source.has_chroma) {
    read_luminance_and_chroma(file, size, source, data);
  } else {
    read_channels(parts, source, data);
  }
  if (data != rgba) {
    clear(rgba, header.displayWindow(), source);
    copy_overlap(data, window, rgba, header.displayWindow());
  }
  return report_of(parts, source);
} catch (const std::invalid_argument& error) {
  return {exr_text(error.what()), {}};
} catch (const std::bad_alloc&) {
  return {exr_text("there is not enough memory for the EXR"), {}};
} catch (const std::exception& error) {
  return {
      exr_text("OpenEXR finds it truncated, damaged or too new (" + reason_in(error.what()) + ")"),
      {}};
}

ExrText write_exr(const float* rgba, int width, int height, int bits,
                  void (*take)(void* context, const char* file, std::size_t size),
                  void* context) try {
  Imf::Header header(width, height);
  const Imf::PixelType type = bits == 16 ? Imf::HALF : Imf::FLOAT;
  const std::array names = {"R", "G", "B", "A"};
  for (const char* name : names) header.channels().insert(name, Imf::Channel(type));
  const std::size_t count = 4 * static_cast<std::size_t>(width);
  std::vector<half> halves(count);
  std::vector<float> floats(count);
  // With no step from row to row, every row is taken from the same place.
  Imf::FrameBuffer slices;
  for (std::size_t c = 0; c < 4; ++c) {
    char* const first =
        bits == 16 ? reinterpret_cast<char*>(&halves[c]) : reinterpret_cast<char*>(&floats[c]);
    slices.insert(names[c], Imf::Slice(type, first, static_cast<std::size_t>(bits / 2), 0));
  }
  MemoryOutput output;
  {
    Imf::OutputFile file(output, header, 0);
    file.setFrameBuffer(slices);
    const float most = bits == 16 ? 65504.0f : 1e30f;
    for (int y = 0; y < height; ++y, rgba += count) {
      for (std::size_t i = 0; i < count; ++i)
        halves[i] = floats[i] = std::clamp(rgba[i], -most, most);
      file.writePixels(1);
    }
  }
  take(context, output.bytes.data(), output.bytes.size());
  return {};
} catch (const std::exception& error) {
  return exr_text(error.what());
}

}  // namespace whorl::tool
