// Picks the widest build of a kernel at run time, and hands it rectangles as a job system would.
#include <iostream>

#include <whorl/core/cpu.hpp>
#include <whorl/io/write_image.hpp>

namespace game {
using DrawRings = void(const whorl::Surface& surface, whorl::Rect rect, double seconds);
// clang-format off
namespace sse2 { DrawRings draw_rings; }
namespace avx2 { DrawRings draw_rings; }
namespace avx512 { DrawRings draw_rings; }
// clang-format on
}  // namespace game

int main() {
  const whorl::InstructionSet set = whorl::widest_instruction_set();
  game::DrawRings* draw_rings = game::sse2::draw_rings;
  if (set == whorl::InstructionSet::avx2) draw_rings = game::avx2::draw_rings;
  if (set == whorl::InstructionSet::avx512) draw_rings = game::avx512::draw_rings;
  std::cout << whorl::instruction_set_name(set) << '\n';

  whorl::ByteImage image(256, 256);
  for (int y = 0; y < image.height; y += 64)
    draw_rings(whorl::surface_of(image), {0, y, image.width, 64}, 0.4);

  const whorl::Status written = whorl::write_png("dispatch.png", image);
  std::cerr << written.error;
  return written ? 0 : 1;
}
