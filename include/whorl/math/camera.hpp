// Cameras of any kind, and the depth conventions of graphics APIs.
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

/// A perspective or orthographic camera. `camera_of` makes one from an engine's matrices.
struct Camera {
  /// From the world to clip space.
  Mat4<float> view_projection = Mat4<float>(1.0f);
  /// Its position. For an orthographic camera, a point in line with the middle of the screen.
  Vec3<float> eye = Vec3<float>(0.0f);
  /// The unit directions toward the right and the top of the screen, and into it.
  Vec3<float> right = Vec3<float>(1.0f, 0.0f, 0.0f);
  Vec3<float> up = Vec3<float>(0.0f, 1.0f, 0.0f);
  Vec3<float> forward = Vec3<float>(0.0f, 0.0f, -1.0f);
  /// Half the width and height of the view, one unit in front of the eye. If it is orthographic,
  /// they are the same at every depth.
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

namespace detail {

/// What a step along `direction` adds to a clip-space position.
inline Vec4<float> clip_step(Camera camera, Vec3<float> direction) {
  return mul(camera.view_projection, Vec4<float>(direction, 0.0f));
}

/// A plane's equation, scaled so that its normal is of unit length.
inline Vec4<float> unit_plane(Vec4<float> plane) {
  return plane / max(length(Vec3<float>(plane)), tiny);
}

/// Guesses the clip-space y of the screen's top. A projection that flips y does so either for
/// Vulkan or for a 2D game whose y runs down.
inline float likely_screen_top(Mat4<float> projection, DepthConvention depth, bool is_flat) {
  const bool is_thin = 2.0f * abs(projection[2].z) > abs(projection[1].y);
  const bool is_2d =
      is_flat && (depth == DepthConvention::opengl || abs(projection[3].y) > 1e-6f || is_thin);
  return projection[1].y < 0.0f && !is_2d ? -1.0f : 1.0f;
}

}  // namespace detail

/// The camera of an engine's matrices. They may be perspective or orthographic, off-centre, right-
/// or left-handed, mirrored or scaled.
inline Camera camera_of(Mat4<float> view, Mat4<float> projection, DepthConvention depth) {
  Camera camera;
  camera.view_projection = mul(projection, view);
  camera.depth = depth;

  // Each row of the matrix is a plane of the world, and three of them meet in the eye: those where
  // x, y and w are 0. An orthographic camera has the same w everywhere, so z stands in for it.
  const Mat4<float> rows = transpose(camera.view_projection);
  const bool is_flat = length(Vec3<float>(rows[3])) <= tiny;
  const Vec4<float> x = detail::unit_plane(rows[0]);
  const Vec4<float> y = detail::unit_plane(rows[1]);
  Vec4<float> ahead = rows[3];
  if (is_flat) {
    ahead = (rows[2] - Vec4<float>(0.0f, 0.0f, 0.0f, projection[3].z)) *
            (depth == DepthConvention::reversed ? -1.0f : 1.0f);
  }
  if (length(Vec3<float>(ahead)) <= tiny)
    ahead = Vec4<float>(cross(Vec3<float>(y), Vec3<float>(x)), 0.0f);
  ahead = detail::unit_plane(ahead);

  const Vec3<float> along_x = cross(Vec3<float>(y), Vec3<float>(ahead));
  const Vec3<float> along_y = cross(Vec3<float>(ahead), Vec3<float>(x));
  const Vec3<float> along_z = cross(Vec3<float>(x), Vec3<float>(y));
  const float volume = dot(Vec3<float>(x), along_x);
  if (abs(volume) < 1e-3f) return camera;

  camera.eye = (along_x * x.w + along_y * y.w + along_z * ahead.w) / -volume;
  camera.right = normalize(along_x) * sign(volume);
  camera.up =
      normalize(along_y) * (sign(volume) * detail::likely_screen_top(projection, depth, is_flat));
  camera.forward = Vec3<float>(ahead);
  const Vec2<float> zoom =
      Vec2<float>(dot(Vec3<float>(rows[0]), camera.right), dot(Vec3<float>(rows[1]), camera.up));
  camera.half_view =
      (is_flat ? rows[3].w : length(Vec3<float>(rows[3]))) / max(abs(zoom), Vec2<float>(tiny));
  return camera;
}

/// `camera`, for a screen whose top is where clip space has this y: 1 in OpenGL, Direct3D and
/// Metal, and -1 in Vulkan. Matrices do not say which it is, so `camera_of` can only guess.
inline Camera with_screen_top(Camera camera, float clip_y) {
  if (detail::clip_step(camera, camera.up).y * clip_y < 0.0f) camera.up = -camera.up;
  return camera;
}

/// Whether the projection is orthographic. A camera whose matrix disagrees with its other members,
/// such as the default one, counts as a perspective.
inline bool is_orthographic(Camera camera) {
  const Vec4<float> ahead = detail::clip_step(camera, camera.forward);
  if (abs(ahead.w) > tiny) return false;
  const float w = camera.view_projection[3].w;
  const Vec2<float> edges = Vec2<float>(detail::clip_step(camera, camera.right).x,
                                        abs(detail::clip_step(camera, camera.up).y)) *
                            camera.half_view;
  const float deeper = camera.depth == DepthConvention::reversed ? -ahead.z : ahead.z;
  return length(edges - w) < 1e-3f * w && deeper >= -tiny;
}

namespace detail {

/// The step that goes one unit deeper and stays in the middle of the screen. It leans away from
/// `forward` if the projection is off-centre or sheared.
inline Vec3<float> middle_ray(Camera camera) {
  const Vec4<float> ahead = clip_step(camera, camera.forward);
  const float w = is_orthographic(camera) ? camera.view_projection[3].w : ahead.w;
  if (w <= tiny) return camera.forward;
  const Vec2<float> lean = Vec2<float>(ahead) * camera.half_view / w;
  return camera.forward - camera.right * lean.x -
         camera.up * (lean.y * sign(clip_step(camera, camera.up).y));
}

/// z / w at a point of the world, for an orthographic camera.
inline float flat_depth(Camera camera, Vec3<float> world) {
  return mul(camera.view_projection, Vec4<float>(world, 1.0f)).z /
         max(camera.view_projection[3].w, tiny);
}

/// The least and the greatest z / w that are safe from clipping.
inline Vec2<float> unclipped_depths(DepthConvention depth) {
  return Vec2<float>(depth == DepthConvention::opengl ? -0.9999f : 0.0001f, 0.9999f);
}

/// Projects a point of an event that runs from `from` to `to`. A 2D game's range of depths is far
/// thinner than its events are, so an orthographic camera flattens an event into that range if its
/// ends lie within it.
template <class T>
Vec4<T> project_event(Camera camera, Vec3<float> from, Vec3<float> to, Vec3<T> world) {
  Vec4<T> position = mul(camera.view_projection, Vec4<T>(world, 1.0f));
  if (!is_orthographic(camera)) return position;
  const Vec2<float> ends = Vec2<float>(flat_depth(camera, from), flat_depth(camera, to));
  const Vec2<float> range = unclipped_depths(camera.depth);
  // An end may lie on the very edge of the range.
  position.z = clamp(position.z, min(range.x, min(ends.x, ends.y) + 0.0002f) * position.w,
                     max(range.y, max(ends.x, ends.y) - 0.0002f) * position.w);
  return position;
}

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

/// The line of sight that reaches the point `world`: the step from the eye to it. An orthographic
/// camera's is the same everywhere, and is one unit deep.
template <class T>
Vec3<T> view_ray(Camera camera, Vec3<T> world) {
  if (is_orthographic(camera)) return Vec3<T>(detail::middle_ray(camera));
  return world - camera.eye;
}

/// The point of the world that appears at `uv` on the screen, `depth` in front of the eye.
template <class T>
Vec3<T> screen_to_world(Camera camera, Vec2<T> uv, Like<T> depth) {
  const Vec2<T> view = (uv * 2.0f - 1.0f) * camera.half_view;
  const Vec3<T> aside = camera.right * view.x - camera.up * view.y;
  const T spread = is_orthographic(camera) ? T(1) : depth;
  return camera.eye + (detail::middle_ray(camera) * depth + aside * spread);
}

/// How wide a pixel of `canvas` is at the point `world`.
template <class T>
T pixel_width_at(Camera camera, Canvas canvas, Vec3<T> world) {
  const float at_unit_depth = 2.0f * camera.half_view.y * canvas.pixel / max(canvas.extent.y, 1.0f);
  return abs(dot(view_ray(camera, world), camera.forward)) * at_unit_depth;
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
