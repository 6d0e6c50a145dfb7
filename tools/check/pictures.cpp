#include "check/pictures.hpp"

#include <algorithm>

#include "check/gpu.hpp"
#include "render/compiler.hpp"
#include "render/renderer.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// Odd sides put a pixel on the very middle, where a polar form is singular.
constexpr int checked_width = 129;
constexpr int checked_height = 97;

/// The limit on an error is this times (1 + |value|).
constexpr float pixel_tolerance = 0.01f;
/// Rounding can send a pixel on an edge either way, and now and then one of a fine pattern.
constexpr double edge_pixel_share = 0.03;
constexpr std::size_t most_specks = 3;

/// Whether `value` lies among the values that `expected` has around the pixel, as it would if an
/// edge or a peak had moved a little.
bool is_near_an_edge(const FloatImage& expected, int x, int y, int channel, float value) {
  float low = expected.pixel(x, y)[channel];
  float high = low;
  for (int i = 0; i < 9; ++i) {
    const float other = expected.pixel(clamp(x + i % 3 - 1, 0, expected.width - 1),
                                       clamp(y + i / 3 - 1, 0, expected.height - 1))[channel];
    low = min(low, other);
    high = max(high, other);
  }
  const float slack = 0.25f * (high - low) + pixel_tolerance * (1.0f + abs(value));
  return value >= low - slack && value <= high + slack;
}

std::string pixel_name(int index) {
  return "(" + std::to_string(index % checked_width) + ", " +
         std::to_string(index / checked_width) + ")";
}

/// What is wrong with `actual`, or nothing. On a mesh, a GPU's sample positions and derivatives
/// differ slightly, which shifts fine patterns.
std::string picture_fault(const FloatImage& expected, const FloatImage& actual,
                          const std::string& backend, bool has_own_places = false) {
  std::vector<int> differing;
  std::vector<int> specks;
  for (int i = 0; i < checked_width * checked_height; ++i) {
    const int x = i % checked_width;
    const int y = i / checked_width;
    bool differs = false;
    bool is_speck = false;
    for (int c = 0; c < 4; ++c) {
      const float want = expected.pixel(x, y)[c];
      const float got = actual.pixel(x, y)[c];
      if (!std::isfinite(got))
        return std::string("gives ") + (std::isnan(got) ? "NaN " : "infinity ") + backend +
               " at the pixel " + pixel_name(i);
      if (abs(got - want) <= pixel_tolerance * (1.0f + abs(want))) continue;
      differs = true;
      is_speck = is_speck || !is_near_an_edge(expected, x, y, c, got);
    }
    if (differs) differing.push_back(i);
    if (is_speck) specks.push_back(i);
  }
  const bool agrees = has_own_places ? specks.size() <= most_specks + differing.size() / 4
                                     : specks.size() <= most_specks &&
                                           static_cast<double>(differing.size()) <=
                                               edge_pixel_share * checked_width * checked_height;
  if (agrees) return "";
  return "differs " + backend + " in " + std::to_string(differing.size()) + " pixels, such as " +
         pixel_name((specks.empty() ? differing : specks)[0]);
}

class PictureCheck {
 public:
  PictureCheck(const Effect& effect, const StoredImage& image, bool has_gpu)
      : effect_(effect),
        image_(image),
        texture_(image, {TextureKind::data, Filter::bilinear, WrapMode::repeat}),
        has_gpu_(has_gpu) {}

  /// Draws the look flat, and in 3D if the header has a function for that.
  void draw(const Words& params, double seconds, const std::string& flags) {
    Look look(effect_);
    look.params = params;
    look.time = seconds;
    look.width = checked_width;
    look.height = checked_height;
    look.supersample = 1;
    const std::string moment = flags + " --time " + format_number(seconds);
    judge(look, moment);
    const Declaration* solid = effect_.declared.solid.function;
    if (!solid || solid == effect_.declared.picture.function) return;
    const bool is_sky = effect_.is(EffectKind::sky);
    look.camera = is_sky ? Vec3<float>(20.0f, -35.0f, 0.1f) : Vec3<float>(20.0f, 65.0f, 1.6f);
    judge(look, moment + (is_sky ? " --camera 20,-35,0.1" : " --camera 20,65,1.6"));
  }

  PictureReport report;
  /// Some 2D view was not wholly clear.
  bool has_drawn = false;

 private:
  void judge(const Look& look, const std::string& flags) {
    if (!report.fault.empty()) return;
    ++report.count;
    std::string fault;
    try {
      fault = first_fault(look);
    } catch (const NoCompiler&) {
      throw;
    } catch (const InputError& error) {
      fault = std::string("cannot be drawn: ") + error.what();
    }
    std::string& kept =
        look.time > 4000.0 && fault.starts_with("differs") ? report.late_fault : report.fault;
    if (!fault.empty() && kept.empty())
      kept = fault + ", with " + flags + " --size " + std::to_string(checked_width) + "x" +
             std::to_string(checked_height);
  }

  std::string first_fault(const Look& look) {
    Renderer renderer(look);
    for (std::size_t slot = 0; slot < look.slots().size(); ++slot)
      renderer.borrow_texture(slot, texture_.view());
    const FloatImage expected = renderer.render_floats(reference_kernels, look.time);
    const auto is_set = [](float channel) { return channel != 0.0f; };
    if (!look.camera && std::ranges::any_of(expected.channels, is_set)) has_drawn = true;
    std::string fault = picture_fault(expected, expected, "as double");
    if (fault.empty())
      fault =
          picture_fault(expected, renderer.render_floats(scalar_kernels, look.time), "as float");
    if (fault.empty() && branching_place(effect_).empty())
      fault = picture_fault(
          expected, renderer.render_floats(chosen_simd_build().kernels, look.time), "on lanes");
    if (fault.empty() && has_gpu_)
      fault = picture_fault(expected, draw_on_gpu(look, renderer.scene(look.time), image_.values),
                            "in GLSL", look.uses_meshes());
    return fault;
  }

  const Effect& effect_;
  const StoredImage& image_;
  TextureData texture_;
  bool has_gpu_;
};

/// The defaults with `value` in each component of `param`, and the flag that sets that.
std::pair<std::string, Words> look_with(const Effect& effect, const Param& param, double value) {
  Words params = effect.presets[0].params;
  for (std::size_t i = 0; i < param.size; ++i) write_param(params, param, value, i);
  const std::string text = param.choices.empty()
                               ? join(std::vector(param.size, format_number(value)), ",")
                               : param.choices[static_cast<std::size_t>(value)];
  return {"--set " + param.name + "=" + text, params};
}

/// A game's frame can be black, or far brighter than white.
std::string plain_scene_fault(const Effect& effect, bool has_gpu) {
  for (const float light : {0.0f, 50.0f}) {
    StoredImage scene{Image<float>(4, 4), 32};
    for (std::size_t i = 0; i < scene.values.channels.size(); ++i)
      scene.values.channels[i] = i % 4 == 3 ? 1.0f : light;
    PictureCheck check(effect, scene, has_gpu);
    check.draw(effect.presets[0].params, 0.413,
               "a scene that is " + format_number(light) + " all over, and");
    if (!check.report.fault.empty()) return check.report.fault;
  }
  return "";
}

}  // namespace

std::vector<std::pair<std::string, Words>> extreme_looks(const Effect& effect) {
  std::vector<std::pair<std::string, Words>> looks;
  for (const Param& param : effect.params) {
    if (!param.has_range) continue;
    std::set<double> values = {param.low, param.high, std::clamp(0.0, param.low, param.high)};
    for (std::size_t i = 0; i < param.choices.size(); ++i) values.insert(static_cast<double>(i));
    for (const double value : values) {
      const auto look = look_with(effect, param, value);
      if (look.second != effect.presets[0].params) looks.push_back(look);
    }
  }
  return looks;
}

PictureReport compare_pictures(const Effect& effect, const StoredImage& image, bool has_gpu) {
  PictureCheck check(effect, image, has_gpu);
  for (const Preset& preset : effect.presets) {
    for (const double seconds : {0.0, 0.413, 7.31, 131.7, 3600.37, 86400.37})
      check.draw(preset.params, seconds, "--preset " + preset.name);
  }
  PictureReport& report = check.report;
  if (report.fault.empty() && effect.is(EffectKind::events) && !check.has_drawn)
    report.fault =
        "has no pixel at any time; its triangles have no area, lie out of view, or are clear";
  for (const auto& [flag, params] : extreme_looks(effect)) check.draw(params, 0.413, flag);
  if (report.fault.empty() && effect.is(EffectKind::screen))
    report.fault = plain_scene_fault(effect, has_gpu);
  for (const Param& param : effect.params) {
    if (param.has_range || !report.fault.empty()) continue;
    PictureCheck at_zero(effect, image, has_gpu);
    const auto [flag, params] = look_with(effect, param, 0.0);
    at_zero.draw(params, 0.413, flag);
    if (!at_zero.report.fault.empty()) report.faults_at_zero.push_back(at_zero.report.fault);
  }
  return report;
}

}  // namespace whorl::tool
