#include <algorithm>
#include <cmath>
#include <memory>

#include "formats/codecs.hpp"
#include "support/error.hpp"

#ifdef WHORL_HAS_LCMS2
#define CMS_NO_REGISTER_KEYWORD
#include <lcms2.h>
#endif

namespace whorl::tool {

#ifdef WHORL_HAS_LCMS2

void convert_to_srgb(StoredImage& image, std::string_view profile) {
  using Profile = std::unique_ptr<void, decltype(&cmsCloseProfile)>;
  const Profile source(
      cmsOpenProfileFromMem(profile.data(), static_cast<cmsUInt32Number>(profile.size())),
      cmsCloseProfile);
  const Profile srgb(cmsCreate_sRGBProfile(), cmsCloseProfile);
  if (!source) throw InputError("it is damaged");
  const bool is_grey = cmsGetColorSpace(source.get()) == cmsSigGrayData;
  const std::unique_ptr<void, decltype(&cmsDeleteTransform)> transform(
      cmsCreateTransform(source.get(), is_grey ? TYPE_GRAY_FLT | EXTRA_SH(3) : TYPE_RGBA_FLT,
                         srgb.get(), TYPE_RGBA_FLT, INTENT_RELATIVE_COLORIMETRIC, 0),
      cmsDeleteTransform);
  if (!transform) throw InputError("it is damaged, or neither RGB nor grey");
  // Alpha is passed over.
  const auto convert = [&](std::vector<float>& values) {
    cmsDoTransform(transform.get(), values.data(), values.data(),
                   static_cast<cmsUInt32Number>(values.size() / 4));
    for (float& value : values) value = value > 0.0f ? std::min(value, 1.0f) : 0.0f;
  };

  // Most profiles are some maker's sRGB. Their pixels stay as they are, to the bit.
  std::vector<float> probes;
  for (int i = 0; i < 27; ++i) {
    const auto level = [&](int step) {
      return 0.2f + 0.3f * static_cast<float>(i / (is_grey ? 1 : step) % 3);
    };
    probes.insert(probes.end(), {level(1), level(3), level(9), 1.0f});
  }
  std::vector<float> converted = probes;
  convert(converted);
  if (std::ranges::equal(probes, converted,
                         [](float a, float b) { return std::abs(a - b) < 1.0f / 255.0f; }))
    return;
  convert(image.values.channels);
  image.bits = 16;
}

#else

void convert_to_srgb(StoredImage& /*image*/, std::string_view /*profile*/) {
  fail_without("a colour profile", "Little CMS");
}

#endif

}  // namespace whorl::tool
