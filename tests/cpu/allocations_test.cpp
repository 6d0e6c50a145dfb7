// Counts the program's allocations, and checks that the work of a frame makes none.
#include <cstdlib>

#include "cpu/helpers.hpp"
#include "whorl/events/ring_pool.hpp"
#include "whorl/events/swoosh_pool.hpp"
#include "whorl/raster/shade.hpp"

namespace whorl::test {

TEST_CASE("shading allocates nothing") {
  const TextureData noise = data_texture(random_image(8, 8), Filter::mipmapped);
  const int before = allocations;
  ByteImage image(100, 100);
  REQUIRE(allocations == before + 1);
  shade_rect<Lanes>(surface_of(image), {0, 0, 100, 100},
                    [&, frame = ring_frame(RingParams(), 0.3)](Vec2<Lanes> uv) {
                      return ring(RingParams(), frame, noise, Canvas(), uv);
                    });
  CHECK(allocations == before + 1);
  CHECK(std::ranges::count(image.channels, 255) > 0);
}

TEST_CASE("pools allocate nothing") {
  const int before = allocations;
  RingPool<4> rings;
  SwooshPool<4> swooshes;
  rings.spawn(0.0, Vec3<float>(0.0f));
  swooshes.spawn_to_screen(0.0, Vec3<float>(0.0f), Vec2<float>(0.5f));
  const int count = rings.live(RingParams(), 0.5).count +
                    swooshes.update(SwooshParams(), Camera(), 0.5, [](int) {}).count;
  CHECK(allocations == before);
  CHECK(count == 2);
}

}  // namespace whorl::test

// These count allocations for the whole program. They stay out of line, where GCC cannot take
// malloc and delete for a mismatched pair.
[[gnu::noinline]] void* operator new(std::size_t size) {
  ++whorl::test::allocations;
  return std::malloc(size);
}
[[gnu::noinline]] void* operator new(std::size_t size, const std::nothrow_t&) noexcept {
  return operator new(size);
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t) noexcept { std::free(memory); }
