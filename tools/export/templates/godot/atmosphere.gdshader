// The atmosphere of {{NAME}}, on a shell around the planet.
shader_type spatial;
render_mode unshaded, blend_premul_alpha, cull_disabled, depth_draw_never, fog_disabled;

#include "{{NAME}}.gdshaderinc"
#include "{{COLORS}}"

{{UNIFORMS}}
/** In the world. */
uniform vec3 toward_sun = vec3(0.0, 0.0, 1.0);

// All three are in object space.
varying vec3 whorl_place;
varying vec3 whorl_eye;
varying vec3 whorl_sun;

{{PARAMS_TYPE}} whorl_params() {
{{PARAMS}}
}

void vertex() {
  mat4 whorl_from_view = inverse(MODELVIEW_MATRIX);
  bool whorl_is_orthographic = PROJECTION_MATRIX[3].w != 0.0;
  whorl_place = VERTEX;
  whorl_eye = whorl_is_orthographic ? VERTEX + 2.0 * normalize(whorl_from_view[2].xyz)
      : whorl_from_view[3].xyz;
  whorl_sun = mat3(whorl_from_view) * (mat3(VIEW_MATRIX) * toward_sun);
}

void fragment() {
  vec3 whorl_light = {{ATMOSPHERE}}(whorl_params(), whorl_eye, whorl_place, whorl_sun);
  ALBEDO = whorl_output_of(whorl_light);
  ALPHA = whorl_engine_adding_alpha(whorl_light, ALBEDO);
}
