// Under -ffast-math GCC divides lanes by an estimate, which can fall just short of a whole
// quotient. This exits with 1 if that moves a pixel, and with 2 if it makes the water miss a
// whirlpool.
#include <cmath>

#include "whorl/raster/shade.hpp"
#include "whorl/water/arrays.hpp"

namespace {

using namespace whorl;

bool pixels_keep_their_places() {
  FloatImage image(16, 8);
  shade<WideLanes>(surface_of(image), [](Vec2<WideLanes> uv) {
    return Vec4<WideLanes>(uv.x * 16.0f, uv.y * 8.0f, 0.0f, 1.0f);
  });
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      const float* place = image.pixel(x, y);
      if (static_cast<int>(place[0]) != x || static_cast<int>(place[1]) != y) return false;
    }
  }
  return true;
}

bool lanes_find_each_whirlpool() {
  WaterScene scene;
  scene.sea.emplace();
  for (int i = 0; i < 60; ++i)
    scene.whirlpools.push_back({Vec2<float>(70 * i - 280, 145 * (i % 7))});
  const Result<Water> water = Water::of(scene);
  if (!water) return false;
  for (const WaterScene::Whirlpool& pool : scene.whirlpools) {
    for (int turn = 0; turn < 6; ++turn) {
      const Vec2<float> p = from_polar(Vec2<float>(3, turn), pool.center);
      const float height = detail::Backend<Lanes>::first(water.value.sample(Vec2<Lanes>(p)).height);
      if (std::abs(height - water.value.sample(p).height) > 0.01f) return false;
    }
  }
  return true;
}

}  // namespace

int main() { return (pixels_keep_their_places() ? 0 : 1) + (lanes_find_each_whirlpool() ? 0 : 2); }
