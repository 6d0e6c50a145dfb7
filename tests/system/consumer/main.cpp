#include <whorl/io/write_image.hpp>
#include <whorl/raster/shade.hpp>
#include <whorl/whorl.hpp>

#if defined(WANTS_THE_PARENTS_GLM) && !defined(GOT_THE_PARENTS_GLM)
#error "Whorl did not use the GLM target of its parent project"
#endif

int main() {
  whorl::ByteImage image(64, 64);
  const whorl::RingWaveParams params;
  const whorl::RingWaveFrame frame = whorl::ring_wave_frame(params, 0.4);
  const whorl::Canvas canvas = whorl::canvas_of(whorl::surface_of(image));
  whorl::shade_rect<float>(whorl::surface_of(image), {0, 0, 64, 64}, [&](glm::vec2 uv) {
    return whorl::ring_wave(params, frame, canvas, uv);
  });
  return whorl::write_png("ring.png", image) ? 0 : 1;
}
