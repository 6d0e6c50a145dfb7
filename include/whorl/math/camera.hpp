// A perspective camera, and the depth conventions of graphics APIs.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/math/canvas.hpp"

namespace whorl {

/// What z / w is at the near and the far plane.
enum class DepthConvention {
  /// -1 near, 1 far.
  opengl,
  /// 0 near, 1 far: Direct3D, Vulkan and Metal.
  zero_to_one,
  /// 1 near, 0 far: Unreal, and Unity outside OpenGL.
  reversed
};

/// z / w at the near plane.
inline float near_plane_depth(DepthConvention convention) {
  if (convention == DepthConvention::opengl) return -1.0f;
  return convention == DepthConvention::reversed ? 1.0f : 0.0f;
}

/// A right-handed camera. `camera_of` makes one from an engine's matrices.
struct Camera {
  /// From the world to clip space.
  Mat4<float> view_projection = Mat4<float>(1.0f);
  /// Where it stands.
  Vec3<float> eye = Vec3<float>(0.0f);
  /// Its unit axes.
  Vec3<float> right = Vec3<float>(1.0f, 0.0f, 0.0f);
  Vec3<float> up = Vec3<float>(0.0f, 1.0f, 0.0f);
  Vec3<float> forward = Vec3<float>(0.0f, 0.0f, -1.0f);
  /// Half the width and height of the view, one unit in front of the eye.
  Vec2<float> half_view = Vec2<float>(1.0f);
  /// The convention of `view_projection`.
  DepthConvention depth = DepthConvention::opengl;
};

/// What a vertex function hands to its pixel function.
template <class T>
struct ShadedVertex {
  /// In clip space.
  Vec4<T> position;
  /// Interpolated across the triangle.
  Vec4<T> data;
};

/// The camera of an engine whose `view` looks along -z, and whose `projection` is a centred
/// perspective.
inline Camera camera_of(Mat4<float> view, Mat4<float> projection, DepthConvention depth) {
  const Vec4<float> x = mul(view, Vec4<float>(1.0f, 0.0f, 0.0f, 0.0f));
  const Vec4<float> y = mul(view, Vec4<float>(0.0f, 1.0f, 0.0f, 0.0f));
  const Vec4<float> z = mul(view, Vec4<float>(0.0f, 0.0f, 1.0f, 0.0f));
  const Vec4<float> shift = mul(view, Vec4<float>(0.0f, 0.0f, 0.0f, 1.0f));
  const Vec3<float> right = Vec3<float>(x.x, y.x, z.x);
  const Vec3<float> up = Vec3<float>(x.y, y.y, z.y);
  const Vec3<float> back = Vec3<float>(x.z, y.z, z.z);
  const Vec2<float> zoom = abs(Vec2<float>(mul(projection, Vec4<float>(1.0f, 1.0f, 0.0f, 0.0f))));
  return Camera{Mat4<float>(mul(projection, x), mul(projection, y), mul(projection, z),
                            mul(projection, shift)),
                -(right * shift.x + up * shift.y + back * shift.z),
                right,
                up,
                -back,
                1.0f / max(zoom, Vec2<float>(1e-6f)),
                depth};
}

namespace detail {

/// `look_at_camera`, from the unit axes `right` and `forward`.
inline Camera camera_with_axes(Vec3<float> eye, Vec3<float> right, Vec3<float> forward,
                               Vec2<float> half_view, Vec2<float> range, DepthConvention depth) {
  const Vec3<float> up = cross(right, forward);

  // Clip z is `slope * w + offset`, where w is the depth in front of the eye.
  const float at_near = near_plane_depth(depth);
  const float at_far = depth == DepthConvention::reversed ? 0.0f : 1.0f;
  const float slope = (at_far * range.y - at_near * range.x) / max(range.y - range.x, tiny);
  const float offset = (at_near - slope) * range.x;
  const Vec3<float> x = right / max(half_view.x, tiny);
  const Vec3<float> y = up / max(half_view.y, tiny);
  const float w = -dot(forward, eye);
  const Mat4<float> view_projection =
      Mat4<float>(Vec4<float>(x.x, y.x, slope * forward.x, forward.x),
                  Vec4<float>(x.y, y.y, slope * forward.y, forward.y),
                  Vec4<float>(x.z, y.z, slope * forward.z, forward.z),
                  Vec4<float>(-dot(x, eye), -dot(y, eye), slope * w + offset, w));
  return Camera{view_projection, eye, right, up, forward, half_view, depth};
}

}  // namespace detail

/// A camera at `eye` that faces `target` with +y up, and sees depths from `range.x` to `range.y`.
/// Looking straight up or down, it has +x to its right. If `target` is `eye`, it faces -z.
inline Camera look_at_camera(Vec3<float> eye, Vec3<float> target, Vec2<float> half_view,
                             Vec2<float> range, DepthConvention depth) {
  const Vec3<float> way = target - eye;
  const Vec3<float> forward = length(way) > tiny ? normalize(way) : Vec3<float>(0.0f, 0.0f, -1.0f);
  const Vec3<float> level = cross(forward, Vec3<float>(0.0f, 1.0f, 0.0f));
  const Vec3<float> right = length(level) > tiny ? normalize(level) : Vec3<float>(1.0f, 0.0f, 0.0f);
  return detail::camera_with_axes(eye, right, forward, half_view, range, depth);
}

/// The point of the world that appears at `uv` on the screen, `depth` in front of the eye.
template <class T>
Vec3<T> screen_to_world(Camera camera, Vec2<T> uv, Like<T> depth) {
  const Vec2<T> view = (uv * 2.0f - 1.0f) * camera.half_view;
  return camera.eye + (camera.forward + camera.right * view.x - camera.up * view.y) * depth;
}

/// How wide a pixel of `canvas` is at the point `world`.
template <class T>
T pixel_width_at(Camera camera, Canvas canvas, Vec3<T> world) {
  const float at_unit_depth = 2.0f * camera.half_view.y * canvas.pixel / max(canvas.extent.y, 1.0f);
  return abs(dot(world - camera.eye, camera.forward)) * at_unit_depth;
}

/// Moves a clip-space position the share `amount` of the way to the near plane, without moving it
/// on the screen.
template <class T>
Vec4<T> press_to_screen(Vec4<T> position, DepthConvention depth, Like<T> amount) {
  const T z = mix(position.z, near_plane_depth(depth) * position.w, amount);
  return Vec4<T>(position.x, position.y, z, position.w);
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
