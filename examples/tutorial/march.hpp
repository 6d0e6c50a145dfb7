#pragma once

#include <whorl/whorl.hpp>

namespace game {

using namespace whorl;

/// A ball that rests on a floor.
template <class T>
T scene_distance(Vec3<T> p) {
  return min(length(p) - 1, p.y + 1);
}

/// How far a ray goes, as a shader has it. Lanes cannot run this.
template <class T>
T march_alone(Vec3<T> eye, Vec3<T> ray) {
  T depth = 0;
  for (int i = 0; i < 64; ++i) {
    const T gap = scene_distance(eye + ray * depth);
    if (gap < 0.001f || depth > 20) break;
    depth += gap;
  }
  return depth;
}

/// The same on every back end: a ray that is done stands still, until all its neighbours are.
template <class T>
T march(Vec3<T> eye, Vec3<T> ray) {
  T depth = 0;
  for (int i = 0; i < 64; ++i) {
    const T gap = scene_distance(eye + ray * depth);
    const Mask<T> done = gap < 0.001f || depth > 20;
    if (all_lanes(done)) break;
    depth += select(done, 0, gap);
  }
  return depth;
}

}  // namespace game
