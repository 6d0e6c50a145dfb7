// What the shaders of every engine need around an effect. It is only ever emitted.
#pragma once

#include "whorl/whorl.hpp"

namespace whorl::engine {

/// From sRGB to linear light.
inline Vec3<float> decoded(Vec3<float> color) {
  return Vec3<float>(srgb_to_linear(color.x), srgb_to_linear(color.y), srgb_to_linear(color.z));
}

/// From linear light to sRGB.
inline Vec3<float> encoded(Vec3<float> light) {
  return Vec3<float>(linear_to_srgb(light.x), linear_to_srgb(light.y), linear_to_srgb(light.z));
}

/// Importers leave alpha straight, and effects take it premultiplied.
inline Vec4<float> color_texel(Vec4<float> texel) {
  return Vec4<float>(Vec3<float>(texel) * texel.w, texel.w);
}

/// `color_texel`, for a sampler that does not decode sRGB.
inline Vec4<float> srgb_texel(Vec4<float> texel) {
  return color_texel(Vec4<float>(decoded(Vec3<float>(texel)), texel.w));
}

/// Importers keep 8 bits, so a cone map of 16 has its high bytes above its low ones. It is then
/// three times as wide as it is high, not six.
inline bool is_stacked(Texture cones) {
  return texture_size(cones).x < 4.0f * texture_size(cones).y;
}

inline Vec2<float> cones_size(Texture cones) {
  return texture_size(cones) * Vec2<float>(1.0f, is_stacked(cones) ? 0.5f : 1.0f);
}

inline Vec4<float> cones_texel(Texture cones, Vec2<float> uv) {
  if (!is_stacked(cones)) return sample_nearest(cones, uv);
  const Vec4<float> high = sample_nearest(cones, Vec2<float>(uv.x, 0.5f * uv.y));
  const Vec4<float> low = sample_nearest(cones, Vec2<float>(uv.x, 0.5f + 0.5f * uv.y));
  return (high * 256.0f + low) / 257.0f;
}

/// How many pixels a rectangle covers along u and v, however it is turned.
inline Vec2<float> size_in_pixels(Vec2<float> dx, Vec2<float> dy) {
  return 1.0f / max(sqrt(dx * dx + dy * dy), Vec2<float>(1e-6f));
}

/// A material's `normal` on any mesh, with no need for tangents. `outward` is the mesh's own
/// normal. The rest is how the position and uv change to the next pixels.
inline Vec3<float> sheet_normal(Vec3<float> normal, Vec3<float> outward, Vec3<float> across,
                                Vec3<float> down, Vec2<float> dx, Vec2<float> dy) {
  const Vec3<float> first = cross(normalize(down), outward) * length(down);
  const Vec3<float> second = cross(outward, across);
  const float side = dot(across, first) < 0.0f ? -1.0f : 1.0f;
  const Vec3<float> along_u = normalize(first * dx.x + second * dy.x);
  const Vec3<float> along_v = normalize(first * dx.y + second * dy.y);
  return normalize((along_u * normal.x + along_v * normal.y) * side + outward * normal.z);
}

/// A river of one's own between its banks, as the 2D view shows it.
inline Material<float> own_river(FlowParams params, FlowFrame frame, Texture color,
                                 Texture flow_map, Texture ripples, Texture ground, Texture height,
                                 UvPoint<float> point) {
  const float depth = params.level - sample_texture(height, point.uv).x;
  const float wet = smoothstep(0.0f, 0.012f, depth);
  Material<float> material = flow_material_with_wake(params, frame, color, flow_map, ripples, point,
                                                     saturate(1.0f - 7.0f * depth));
  const Vec3<float> bank = Vec3<float>(sample_texture(ground, point.uv)) *
                           (1.0f - 0.45f * smoothstep(-0.06f, -0.01f, depth));
  material.albedo = mix(bank, material.albedo, wet);
  material.alpha = mix(1.0f, material.alpha, wet);
  material.normal = normalize(mix(Vec3<float>(0.0f, 0.0f, 1.0f), material.normal, wet));
  material.emission *= wet;
  material.roughness = mix(1.0f, material.roughness, wet);
  return material;
}

/// A sphere is drawn as a solid.
inline Material<float> opaque(Material<float> material) {
  material.alpha = 1.0f;
  return material;
}

/// How much lamps show where a planet faces `outward`.
inline float night(Vec3<float> outward, Vec3<float> toward_sun) {
  return planet_night(normalize(outward), normalize(toward_sun));
}

/// A planet's atmosphere at `place` on a shell around it, of which both sides are drawn. All is in
/// the planet's object space, where it is 1 across.
inline Vec3<float> atmosphere(Rgb air_color, Vec3<float> eye, Vec3<float> place,
                              Vec3<float> toward_sun) {
  const Vec3<float> ray = normalize(place - eye);
  // The near side draws it all. The far side is for a camera inside the shell.
  if (dot(ray, place) > 0.0f && dot(eye, eye) > dot(place, place)) return Vec3<float>(0.0f);
  return planet_atmosphere(air_color, eye * 2.0f, ray, normalize(toward_sun));
}

/// The alpha with which `light`, written to the screen as `written`, seems to add to what is
/// behind. It is 0 if the engine blends linear light. Adding sRGB values would be far too bright.
inline float adding_alpha(Vec3<float> light, Vec3<float> written) {
  return saturate(2.0f * luminance(written - light));
}

/// What to divide light by before it is encoded, and to multiply it by afterwards, so that it
/// blends as in Whorl's own pictures.
inline float cover(Vec3<float> light, float alpha) {
  return clamp(max(max(light.x, light.y), max(light.z, alpha)), 1e-4f, 1.0f);
}

/// A camera under which vertex functions give positions in the world.
inline Camera world_camera(Vec3<float> eye, Vec3<float> right, Vec3<float> up, Vec3<float> forward,
                           Vec2<float> half_view) {
  return Camera{Mat4<float>(1.0f), eye, right, up, forward, half_view, DepthConvention::opengl};
}

/// The camera of a 2D canvas of `size` pixels, where `to_pixels` takes a place on the canvas. Its
/// world is the canvas with y turned upward.
inline Camera canvas_camera(Mat4<float> to_pixels, Vec2<float> size) {
  const Vec4<float> to_clip = Vec4<float>(2.0f / size.x, -2.0f / size.y, 0.0f, 0.0f);
  const Mat4<float> projection = Mat4<float>(
      to_pixels[0] * to_clip, -to_pixels[1] * to_clip, Vec4<float>(0.0f, 0.0f, -1e-4f, 0.0f),
      to_pixels[3] * to_clip + Vec4<float>(-1.0f, 1.0f, 0.0f, 1.0f));
  return with_screen_top(camera_of(Mat4<float>(1.0f), projection, DepthConvention::opengl), 1.0f);
}

/// A corner of a ring's quad. The data is (u, v, age, seed).
inline ShadedVertex<float> ring_corner(RingEvent event, float reach, Camera camera, Canvas canvas,
                                       Vec4<float> start, Vec4<float> end, Vec4<float> more,
                                       Vec2<float> corner) {
  RingDecal decal = detail::flat_decal(Vec3<float>(start), Vec3<float>(end), end.w);
  // It floats a little, so that it does not fight with the ground for depth.
  decal.position += normalize(Vec3<float>(end)) * (0.002f * end.w);
  decal.extent = abs(event.ring.radius) + reach;
  decal.event = event;
  const ShadedVertex<float> vertex = ring_decal_vertex(decal, camera, canvas, corner);
  return ShadedVertex<float>{vertex.position,
                             Vec4<float>(vertex.data.x, vertex.data.y, start.w, more.x)};
}

/// `start` is (origin, age), `end` is (target, width), and `more` is (seed, 1 if the target is a uv
/// on the screen, 0, 0).
inline SwooshInstance swoosh_of(Camera camera, float duration, Vec4<float> start, Vec4<float> end,
                                Vec4<float> more) {
  SwooshInstance one = aim_swoosh(Vec3<float>(start), Vec3<float>(end),
                                  Vec3<float>(0.0f, 1.0f, 0.0f), end.w, int(more.x));
  if (more.y > 0.5f)
    one = aim_swoosh_at_screen(camera, Vec3<float>(start), Vec2<float>(end), end.w, int(more.x));
  one.ramp = swoosh_ramp(start.w, 0.0f, duration);
  return one;
}

}  // namespace whorl::engine
