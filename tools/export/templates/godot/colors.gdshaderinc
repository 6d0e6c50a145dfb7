// Godot's renderers differ in the colours that they give and take. Whorl's are linear.

#if defined(WHORL_CANVAS)
#define WHORL_IS_SRGB (!hdr_2d)
#elif CURRENT_RENDERER == RENDERER_COMPATIBILITY
#define WHORL_IS_SRGB true
#else
#define WHORL_IS_SRGB false
#endif

// The light of a `source_color` uniform.
vec3 whorl_light_of(vec3 whorl_color) {
  return WHORL_IS_SRGB ? whorl_engine_decoded(whorl_color) : whorl_color;
}

// Light as the renderer takes it.
vec3 whorl_output_of(vec3 whorl_light) {
  return WHORL_IS_SRGB ? whorl_engine_encoded(whorl_light) : whorl_light;
}
