// EXRs that are built by hand, from the format's description. tests/system/formats.sh has those of
// OpenEXR's own tools.
#include <map>

#include "tool/command.hpp"

namespace whorl::test {
namespace {

template <class Number>
std::string packed(const std::vector<Number>& numbers) {
  return {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(Number)};
}

std::string exr_attribute(const std::string& name, const std::string& type,
                          const std::string& value) {
  return name + '\0' + type + '\0' + packed<int>({static_cast<int>(value.size())}) + value;
}

/// Uncompressed floats, with one value in each channel. A window is left, top, right and bottom.
std::string flat_exr(const std::map<std::string, float>& channels,
                     const std::vector<int>& data = {0, 0, 3, 3},
                     const std::vector<int>& display = {0, 0, 3, 3}, const std::string& more = "") {
  std::string list;
  std::string row;
  for (const auto& [name, value] : channels) {
    list += name + '\0' + packed<int>({2, 0, 1, 1});
    row += packed(std::vector(static_cast<std::size_t>(data[2] - data[0]) + 1, value));
  }
  std::string file = packed<int>({20000630, 2}) + exr_attribute("channels", "chlist", list + '\0') +
                     exr_attribute("compression", "compression", {'\0'}) +
                     exr_attribute("dataWindow", "box2i", packed(data)) +
                     exr_attribute("displayWindow", "box2i", packed(display)) +
                     exr_attribute("lineOrder", "lineOrder", {'\0'}) +
                     exr_attribute("pixelAspectRatio", "float", packed<float>({1})) +
                     exr_attribute("screenWindowCenter", "v2f", packed<float>({0, 0})) +
                     exr_attribute("screenWindowWidth", "float", packed<float>({1})) + more + '\0';
  const std::size_t start = file.size() + 8 * (static_cast<std::size_t>(data[3] - data[1]) + 1);
  std::string rows;
  for (int y = data[1]; y <= data[3]; ++y) {
    file += packed<std::uint64_t>({start + rows.size()});
    rows += packed<int>({y, static_cast<int>(row.size())}) + row;
  }
  return file + rows;
}

}  // namespace

TEST_SUITE_BEGIN("files");

TEST_CASE("an EXR's picture is its display window") {
  const Shell shell;
  for (const std::vector<int>& data :
       {std::vector{-1, 6, 0, 7}, {-9, -9, 20, 20}, {1, 7, 30, 30}, {40, 40, 41, 41}}) {
    shell.write("a.exr", flat_exr({{"R", 2.0f}, {"G", 0.0f}}, data, {-2, 5, 3, 8}));
    const Image<float> picture = shell.image("a.exr").values;
    REQUIRE((picture.width == 6 && picture.height == 4));
    for (int i = 0; i < 24; ++i) {
      const int x = i % 6 - 2;
      const int y = i / 6 + 5;
      const bool has_data = x >= data[0] && x <= data[2] && y >= data[1] && y <= data[3];
      CHECK(levels_at({picture}, i % 6, i / 6) == Vec4<double>(has_data ? 510 : 0, 0, 0, 255));
    }
  }
  shell.write("a.exr", flat_exr({{"R", 1.0f}}, {0, 0, 3, 3}, {0, 0, 99999, 3}));
  shell.refuses("compare a.exr a.exr", "16384");
}

TEST_CASE("an EXR's colour is found in luminance, a lone channel or a layer") {
  const Shell shell;
  const auto color = [&](const std::map<std::string, float>& channels) {
    shell.write("a.exr", flat_exr(channels));
    return levels_at(shell.image("a.exr"), 1, 1) / 255.0;
  };
  CHECK(color({{"Y", 0.25f}, {"A", 0.5f}}) == Vec4<double>(0.5));
  CHECK(color({{"Z", 3.0f}}) == Vec4<double>(3, 3, 3, 1));
  CHECK(color({{"R", 1.0f}, {"G", 2.0f}, {"B", 3.0f}, {"AO.R", 7.0f}, {"AO.G", 7.0f}}) ==
        Vec4<double>(1, 2, 3, 1));
  CHECK(color({{"Z", 9.0f},
               {"N.X", 8.0f},
               {"N.Y", 8.0f},
               {"View.AO.R", 5.0f},
               {"View.AO.G", 5.0f},
               {"View.Combined.R", 1.0f},
               {"View.Combined.B", 3.0f}}) == Vec4<double>(1, 0, 3, 1));
  CHECK(contains(shell.ok("compare a.exr a.exr"), "its layer 'View.Combined'"));
  shell.write("a.exr", flat_exr({{"u", 1.0f}, {"v", 1.0f}}));
  shell.refuses("compare a.exr a.exr", "it has u, v");
}

TEST_CASE("a colour EXR is brought to sRGB's primaries, and data is not") {
  const Shell shell;
  // sRGB's red and green in ACEScg, from the published matrix between the two.
  const std::string aces = exr_attribute(
      "chromaticities", "chromaticities",
      packed<float>({0.713f, 0.293f, 0.165f, 0.83f, 0.128f, 0.044f, 0.32168f, 0.33767f}));
  shell.write("a.exr", flat_exr({{"R", 0.6131f + 0.5f * 0.3395f},
                                 {"G", 0.0702f + 0.5f * 0.9164f},
                                 {"B", 0.0206f + 0.5f * 0.1096f}},
                                {0, 0, 3, 3}, {0, 0, 3, 3}, aces));
  const auto color = [&](bool is_picture) {
    return levels_at(tool::load_texture(shell.path("a.exr"), is_picture).image, 0, 0) / 255.0;
  };
  CHECK(length(color(true) - Vec4<double>(1, 0.5, 0, 1)) < 1e-3);
  CHECK(std::abs(color(false).x - 0.78285) < 1e-5);
}

TEST_SUITE_END();

}  // namespace whorl::test
