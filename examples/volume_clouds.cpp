// Clouds that are marched into a disc, a slice at a time, and then seen on the dome.
#include <iostream>

#include <whorl/bake/cloud_volume.hpp>
#include <whorl/effects/volume_clouds.hpp>
#include <whorl/io/write_image.hpp>
#include <whorl/lanes.hpp>
#include <whorl/raster/shade.hpp>
#include <whorl/raster/texture_data.hpp>

int main() {
  using namespace whorl;
  const TextureData volume(bake_cloud_volume<Lanes>({256}), {TextureKind::data});
  VolumeCloudsParams params = volume_clouds_sunset();
  params.sky = 0.0f;
  const VolumeCloudsFrame frame = volume_clouds_frame(params, 20.0);

  // A game draws one slice in each frame.
  StoredImage disc{FloatImage(384, 384), 32};
  const Canvas canvas = canvas_of(surface_of(disc.values));
  for (int slice = 0; slice < 16; ++slice) {
    shade_rect<Lanes>(surface_of(disc.values), {0, 24 * slice, 384, 24}, [&](Vec2<Lanes> uv) {
      return volume_clouds(params, frame, volume, canvas, uv);
    });
  }
  // It is premultiplied light already, so it is used as it is stored.
  const TextureData clouds(disc, {TextureKind::data, Filter::bilinear, WrapMode::clamp});

  ByteImage image(384, 256);
  shade<Lanes>(surface_of(image), [&](Vec2<Lanes> uv) {
    const SpherePoint<Lanes> ray{{3.0f * uv.x - 1.5f, 2.0f - 2.0f * uv.y, -1.0f},
                                 {1.0f / 128.0f, 0.0f, 0.0f},
                                 {0.0f, 1.0f / 128.0f, 0.0f}};
    return Vec4<Lanes>(sky_dome_with_clouds(volume_clouds_sky(params), clouds, ray), 1.0f);
  });

  const Status written = write_png("volume_clouds.png", image);
  std::cerr << written.error;
  return written ? 0 : 1;
}
