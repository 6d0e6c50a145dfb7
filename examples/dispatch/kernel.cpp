// Compiled once per instruction set. WHORL_ISA names the set, so each build gets its own symbol.
#include <whorl/effects/ring_wave.hpp>
#include <whorl/lanes.hpp>
#include <whorl/raster/shade.hpp>

namespace game::WHORL_ISA {

void draw_rings(const whorl::Surface& surface, whorl::Rect rect, double seconds) {
  const whorl::RingWaveParams params;
  const whorl::RingWaveFrame frame = whorl::ring_wave_frame(params, seconds);
  const whorl::Canvas canvas = whorl::canvas_of(surface);
  whorl::shade_rect<whorl::WideLanes>(
      surface, rect, [=](auto uv) { return whorl::ring_wave(params, frame, canvas, uv); });
}

}  // namespace game::WHORL_ISA
