// The march against closed forms, and its disc on the dome.
#include "cpu/helpers.hpp"
#include "whorl/bake/cloud_volume.hpp"
#include "whorl/raster/shade.hpp"

namespace whorl::test {

TEST_CASE("an even layer of cloud dims the sky by Beer and Lambert's law") {
  const TextureData even = flat_texture(0.5f, 0.5f, 1.0f);
  VolumeCloudsParams params;
  params.sky = 0.0f;
  params.steps = 96;
  params.thickness = 0.05f;
  const auto depth = [&](double radius) {
    const double alpha =
        volume_clouds<double>(params, {}, even, Canvas(), {0.5 + 0.5 * radius, 0.5}).w;
    // The march counts the last fiftieth of the light as none.
    return -std::log((1.02 - alpha) / 1.02);
  };
  params.density = 4.0f;
  const double overhead = depth(0.0);
  CHECK(overhead > 0.1);
  // 60 degrees from the zenith the way is twice as long, less a little for the planet's curve.
  CHECK_NEAR(depth(2.0 / 3.0) / overhead, 1.96, 0.03);
  params.density = 12.0f;
  CHECK_NEAR(depth(0.0) / overhead, 3.0, 1e-4);
  params.cover = 0.0f;
  CHECK(depth(0.3) == 0.0);
}

TEST_CASE("the phase function keeps all the light, and its mean cosine is the anisotropy") {
  for (const float anisotropy : {0.0f, 0.3f, 0.8f}) {
    Vec2<double> mean(0.0);
    for (int i = 0; i < 20000; ++i) {
      const double cosine = (i + 0.5) / 10000.0 - 1.0;
      mean += Vec2<double>(1.0, cosine) * (detail::cloud_phase(cosine, anisotropy) / 20000.0);
    }
    CHECK_NEAR(mean.x, 1.0, 1e-4);
    CHECK_NEAR(mean.y, anisotropy, 1e-4);
  }
}

TEST_CASE("the sliced noise has no step where it repeats, or between slices") {
  const TextureData volume = data_texture(bake_cloud_volume<Lanes>({128, 1, 16}));
  Random random;
  double widest = 0.0;
  for (int i = 0; i < 600; ++i) {
    Vec3<double> p = random.direction() * 3.0;
    p[i % 3] = i % 3 == 1 ? std::round(64.0 * p.y) / 64.0 : std::round(p[i % 3]);
    const double value = detail::sliced_noise(volume, p - 1e-7);
    CHECK_NEAR(value, detail::sliced_noise(volume, p + 1e-7), 1e-3);
    widest = worse_of(widest, std::abs(value));
  }
  CHECK(widest > 0.25);
}

TEST_CASE("a disc on the dome shows what a march shows, all round and at the zenith") {
  const TextureData volume = data_texture(bake_cloud_volume<Lanes>({128}), Filter::mipmapped);
  VolumeCloudsParams params;
  params.tiling = 0.03f;
  params.density = 4.0f;
  params.cover = 0.5f;
  params.sky = 0.0f;
  const VolumeCloudsFrame frame = volume_clouds_frame(params, 7.0);
  StoredImage image{FloatImage(128, 128), 32};
  shade<Lanes>(surface_of(image.values),
               [&](Vec2<Lanes> uv) { return volume_clouds(params, frame, volume, Canvas(), uv); });
  const TextureData disc = data_texture(image, Filter::bilinear, WrapMode::clamp);
  const TextureData no_clouds =
      data_texture(painted(1, 1, [](int, int) { return Vec4<float>(0.0f); }));

  params.sky = 1.0f;
  double cloudiness = 0.0;
  for (const double from_zenith : {0.0, 0.004, 0.03, 0.5, 1.0, 1.6, 3.0}) {
    for (int i = 0; i < 16; ++i) {
      const Vec2<double> level =
          Vec2<double>(std::cos(pi * i / 8), std::sin(pi * i / 8)) * std::sin(from_zenith);
      const SpherePoint<double> ray{{level.x, std::cos(from_zenith), level.y}, {}, {}};
      const Vec3<double> seen = sky_dome_with_clouds(volume_clouds_sky(params), disc, ray);
      CHECK_NEAR(distance(seen, volume_clouds_filtered(params, frame, volume, ray)), 0.0, 0.05);
      cloudiness =
          std::max(cloudiness,
                   distance(seen, sky_dome_with_clouds(volume_clouds_sky(params), no_clouds, ray)));
    }
  }
  CHECK(cloudiness > 0.5);
}

}  // namespace whorl::test
