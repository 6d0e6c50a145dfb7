// The game's own light: a sun, a sky and haze.
#ifdef FRAGMENT

vec3 tone_map(vec3 radiance) { return 1.0 - exp(-1.25 * radiance); }

vec3 lit(vec3 albedo, vec3 facing, float sunlight) {
  vec3 ambient = mix(0.2 * light.horizon, light.zenith + 0.22, 0.5 + 0.5 * facing.y);
  return albedo * (ambient + light.sun_color * (sunlight * max(dot(facing, light.sun), 0.0)));
}

vec3 hazed(vec3 radiance) {
  float far = distance(world, camera.eye) / 520.0;
  vec3 haze = mix(light.zenith + 0.2, light.horizon, min(far, 1.0));
  return tone_map(mix(haze, radiance, exp(-far * sqrt(far))));
}

// Level water, whose u runs along `axis`.
vec4 lit_water(WhorlMaterial water) {
  vec3 along = normalize(axis);
  vec3 facing = normalize(mat3(along, cross(along, vec3(0, 1, 0)), vec3(0, 1, 0)) * water.normal);
  vec3 to_eye = normalize(camera.eye - world);
  vec3 mirrored = reflect(-to_eye, facing);
  vec3 sky = mix(light.horizon, light.zenith + 0.1, smoothstep(-0.1, 0.55, mirrored.y));
  float fresnel = pow(1.0 - clamp(dot(facing, to_eye), 0.0, 0.999), 5.0) * (1.0 - water.roughness);
  vec3 radiance = mix(lit(water.albedo, facing, 1.0), sky, fresnel) + water.emission;
  return vec4(hazed(radiance), 1.0) * (water.alpha * paint.a);
}

// The sky shines in front of a planet, so that shows through its night and toward the horizon.
vec4 lit_planet(WhorlMaterial clouds) {
  vec3 facing = normalize(mat3(planet) * clouds.normal);
  vec3 to_eye = normalize(camera.eye - world);
  float day = smoothstep(-0.15, 0.9, dot(facing, light.sun));
  float cover = smoothstep(0.0, 0.2, dot(facing, to_eye)) * smoothstep(-0.01, 0.12, -to_eye.y);
  vec3 radiance = clouds.albedo * (2.6 * day + 0.04) + 0.45 * light.zenith;
  return vec4(tone_map(radiance), 1.0) * (cover * (0.6 + 0.38 * day));
}
#endif
