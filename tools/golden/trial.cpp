#include "golden/trial.hpp"

#include "formats/codecs.hpp"
#include "formats/images.hpp"
#include "formats/metadata.hpp"
#include "formats/pixels.hpp"
#include "golden/leeway.hpp"
#include "golden/tolerance.hpp"
#include "render/renderer.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// The look as a file with this extension would hold it.
StoredImage rendered(const Renderer& renderer, const Kernels& kernels,
                     const std::string& extension) {
  const Look& look = renderer.look();
  if (extension != ".exr" && extension != ".hdr")
    return to_stored(renderer.render_bytes(kernels, look.time, 1));
  FloatImage light = renderer.render_floats(kernels, look.time, 1);
  for (std::size_t i = 3; i < light.channels.size() && extension == ".hdr"; i += 4)
    light.channels[i] = 1.0f;
  return from_premultiplied(std::move(light));
}

std::string preview_png(const StoredImage& image) {
  if (image.bits != 32) return png_bytes(image);
  return png_bytes(StoredImage{encoded(to_premultiplied(image), AlphaMode::linear), 8});
}

}  // namespace

GoldenOutcome run_case(const GoldenCase& item, const Kernels& kernels, int threads, bool updates) {
  std::optional<Renderer> renderer;
  if (item.look) renderer.emplace(*item.look, threads);
  const std::string extension = extension_of(item.golden.empty() ? item.trial : item.golden);
  const auto file_or_render = [&](const std::string& path, bool is_bottom_up,
                                  const Kernels& backend) {
    if (path.empty() && renderer)
      return Result<StoredImage>{rendered(*renderer, backend, extension), ""};
    Result<StoredImage> image = load_image(path);
    constexpr int upside_down = 4;
    if (is_bottom_up) image.value.values = oriented(std::move(image.value.values), upside_down);
    return image;
  };
  Result<StoredImage> actual = file_or_render(item.trial, item.is_bottom_up, kernels);
  Result<StoredImage> expected = file_or_render(item.golden, false, reference_kernels);
  if (actual && !renderer && detail::is_hidden_by_alpha(actual.value)) {
    tell_once(in_quotes(item.trial) + " has an alpha of 0 everywhere, so it is taken as opaque");
    std::vector<float>& channels = actual.value.values.channels;
    for (std::size_t i = 3; i < channels.size(); i += 4) channels[i] = 1.0f;
  }
  if (!expected) expected.error += "; 'whorl golden update' writes it";
  if (actual && !renderer && (actual.value.bits == 32) != (extension == ".exr"))
    throw InputError(
        "an EXR or HDR screenshot needs a golden that is an .exr, and any other a .png");

  GoldenOutcome outcome{item.name, actual ? expected.error : actual.error};
  if (expected) outcome.expected = preview_png(expected.value);
  if (actual) outcome.actual = preview_png(actual.value);
  if (expected && actual) {
    if (renderer && item.has_leeway) {
      expected.value =
          with_leeway(std::move(expected.value), actual.value, *renderer,
                      [&](const Renderer& nudged) { return rendered(nudged, kernels, extension); });
    }
    const Comparison comparison = compare_images(expected.value, actual.value, item.tolerance,
                                                 mask_of(item.ignored, actual.value.values));
    outcome.failure = comparison.failure;
    outcome.figures = comparison_summary(comparison);
    if (!comparison.errors.empty())
      outcome.difference = png_bytes(heat_map(comparison, item.tolerance));
  }
  if (updates && !item.golden.empty() && !outcome.failure.empty()) {
    const StoredImage fresh = require(std::move(actual));
    outcome.new_golden =
        fresh.bits == 32 ? encode_exr(to_premultiplied(fresh), 32) : outcome.actual;
  }
  return outcome;
}

}  // namespace whorl::tool
