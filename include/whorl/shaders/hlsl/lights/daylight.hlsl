// Written by `whorl emit` from C++ headers. Change those, not this.
// For HLSL shader model 5. Each texture is passed with its sampler.

#ifndef whorl_normalize3_DEFINED
#define whorl_normalize3_DEFINED
/// `v` at unit length. The zero vector stays zero.
float3 whorl_normalize(float3 v) {
  return v * rsqrt(max(dot(v, v), 1e-30));
}
#endif

#ifndef whorl_tiny_DEFINED
#define whorl_tiny_DEFINED
/// The floor on a divisor that may be zero. Its reciprocal can be squared without overflow. Apply
/// it with `max`: a shader compiler may reorder a sum, and lose it in the rounding.
static const float whorl_tiny = 1e-12;
#endif

#ifndef whorl_inverse_mix_DEFINED
#define whorl_inverse_mix_DEFINED
/// Where `x` lies from `from` (0) to `to` (1), not clamped. Equal ends act as a steep ramp.
float whorl_inverse_mix(float from, float to, float x) {
  float span = to - from;
  return (x - from) * (1.0 / (abs(span) > whorl_tiny ? span : whorl_tiny));
}
#endif

#ifndef whorl_smoothstep_DEFINED
#define whorl_smoothstep_DEFINED
/// A ramp from 0 at `from` to 1 at `to`, flat at both ends. The edges may be in either order.
/// Equal edges give 0 up to the edge and 1 beyond it. It also takes vectors.
float whorl_smoothstep(float from, float to, float x) {
  float t = saturate(whorl_inverse_mix(from, to, x));
  return t * t * (3.0 - 2.0 * t);
}
#endif

#ifndef whorl_square_DEFINED
#define whorl_square_DEFINED
/// `x` times itself.
float whorl_square(float x) {
  return x * x;
}
#endif

#ifndef WhorlMaterial_DEFINED
#define WhorlMaterial_DEFINED
/// A surface, for an engine to light. A pixel is `alpha` times the lit albedo, plus `emission`. It
/// starts black, opaque, flat and matte.
struct WhorlMaterial {
  /// Linear, within [0, 1], and not multiplied by alpha.
  float3 albedo;
  float alpha;
  /// Of unit length. It already includes the slope of `height`. At a `UvPoint` x follows u, y
  /// follows v and z leaves the undisplaced surface. At a `SpherePoint` it is in the sphere's axes.
  float3 normal;
  /// Linear light, which may exceed 1. It shows where alpha is 0 too.
  float3 emission;
  /// Perceptual, as engines take it: 0 is a mirror and 1 is chalk.
  float roughness;
  /// How far the surface rises, in units of uv or in radii of the sphere.
  float height;
};

WhorlMaterial whorl_default_material() {
  WhorlMaterial result;
  result.albedo = ((float3)0.0);
  result.alpha = 1.0;
  result.normal = float3(0.0, 0.0, 1.0);
  result.emission = ((float3)0.0);
  result.roughness = 1.0;
  result.height = 0.0;
  return result;
}
#endif

#ifndef WhorlDaylight_DEFINED
#define WhorlDaylight_DEFINED
/// A sun, a sky and the ground below, with +y up.
struct WhorlDaylight {
  /// Toward the sun. It may have any length.
  float3 sun;
  /// The light on a white surface that faces the sun.
  float3 sun_color;
  /// The light from above, and from below.
  float3 sky_color;
  float3 ground_color;
};

WhorlDaylight whorl_default_daylight() {
  WhorlDaylight result;
  result.sun = float3(-0.58, 0.74, -0.34);
  result.sun_color = float3(1.05, 0.97, 0.85);
  result.sky_color = float3(0.32, 0.42, 0.56);
  result.ground_color = float3(0.06, 0.07, 0.08);
  return result;
}
#endif

#ifndef whorl_world_normal_DEFINED
#define whorl_world_normal_DEFINED
/// A material's `normal` in the world, on a surface whose u and v run along the unit vectors
/// `along_u` and `along_v` and whose front faces `outward`.
float3 whorl_world_normal(float3 normal, float3 along_u, float3 along_v, float3 outward) {
  return whorl_normalize(along_u * normal.x + along_v * normal.y + outward * normal.z);
}
#endif

#ifndef whorl_detail_fresnel_DEFINED
#define whorl_detail_fresnel_DEFINED
/// The Fresnel reflectance of water or stone at this cosine (Schlick 1994).
float whorl_detail_fresnel(float cosine) {
  float slant = 1.0 - saturate(cosine);
  return 0.03 + 0.97 * whorl_square(slant * slant) * slant;
}
#endif

#ifndef whorl_detail_sun_glint_DEFINED
#define whorl_detail_sun_glint_DEFINED
/// The sun's highlight, relative to a white matte surface that faces it: the GGX lobe (Walter et
/// al. 2007), with Hammon's fit to Smith's shadowing (2017). All three directions are unit.
float whorl_detail_sun_glint(float3 normal, float3 sun, float3 to_eye, float roughness) {
  // The lower limit accounts for the size of the sun's disc.
  float width = max(roughness * roughness, 0.02);
  float3 halfway = whorl_normalize(sun + to_eye);
  // By the cross product, since one minus a squared cosine cancels at the peak.
  float3 off_peak = cross(normal, halfway);
  float lobe = whorl_square(width /
      max(dot(off_peak, off_peak) + whorl_square(width * dot(normal, halfway)), 4e-4));
  float lit = saturate(dot(normal, sun));
  float seen = max(abs(dot(normal, to_eye)), 0.05);
  return lobe * whorl_detail_fresnel(dot(halfway, sun)) * 0.5 * lit /
      lerp(2.0 * lit * seen, lit + seen, width);
}
#endif

#ifndef whorl_light_material_DEFINED
#define whorl_light_material_DEFINED
/// The linear, premultiplied colour of `material`. `normal` is its normal in the world, and
/// `to_eye` the unit direction toward the camera.
float4 whorl_light_material(WhorlDaylight light, WhorlMaterial material, float3 normal,
    float3 to_eye) {
  float3 sun = whorl_normalize(light.sun);
  float3 matte = light.sun_color * saturate(dot(normal, sun)) +
      lerp(light.ground_color, light.sky_color, 0.5 + 0.5 * normal.y);

  // A rough surface scatters its mirror image, and does not brighten toward its outline.
  float facing = dot(normal, to_eye);
  float mirrored = whorl_detail_fresnel(facing) * whorl_square(1.0 - material.roughness);
  float mirrored_height = 2.0 * facing * normal.y - to_eye.y;
  float3 sky = lerp(light.ground_color, light.sky_color,
      whorl_smoothstep(-0.5, 0.3, mirrored_height));
  float3 color = lerp(material.albedo * matte, sky, mirrored) + light.sun_color *
      whorl_detail_sun_glint(normal, sun, to_eye, material.roughness);
  return float4(color * material.alpha + material.emission, material.alpha);
}
#endif
