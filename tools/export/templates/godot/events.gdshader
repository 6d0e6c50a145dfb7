// {{SUMMARY}}
shader_type spatial;
render_mode unshaded, blend_premul_alpha, cull_disabled, depth_draw_never, fog_disabled;

#include "{{NAME}}.gdshaderinc"
#include "{{COLORS}}"

{{UNIFORMS}}
/** The spawner fills this: three vectors for each instance. */
uniform vec4 events[192];
/** And these, from the environment. The vector is (density, begin, end, curve). */
uniform int whorl_fog_mode = -1;
uniform vec4 whorl_fog;
uniform vec2 whorl_fog_height;
uniform vec3 whorl_fog_color;

varying vec4 whorl_data;
{{if DECAL}}
varying flat vec2 whorl_offset;
{{end}}
varying float whorl_haze;

{{PARAMS_TYPE}} whorl_params() {
{{PARAMS}}
}

void vertex() {
  WhorlCamera whorl_camera = whorl_with_screen_top(
      whorl_camera_of(VIEW_MATRIX, PROJECTION_MATRIX, whorl_depth_convention_reversed),
      PROJECTION_MATRIX[1].y);
  int whorl_first = 3 * INSTANCE_ID;
  WhorlShadedVertex whorl_vertex = {{EVENT_VERTEX}}(whorl_params(), whorl_camera,
      VIEWPORT_SIZE, events[whorl_first], events[whorl_first + 1], events[whorl_first + 2],
      VERTEX, UV, CUSTOM0.xyz);
  POSITION = whorl_vertex.position;
  whorl_data = whorl_vertex.data;
{{if DECAL}}
  whorl_offset = events[whorl_first + 2].zw;
{{end}}
  whorl_haze = 0.0;
  // What flies to the screen is in front of the fog.
  if (whorl_fog_mode >= 0 && events[whorl_first + 2].y < 0.5) {
    vec4 whorl_view = INV_PROJECTION_MATRIX * whorl_vertex.position;
    whorl_view /= whorl_view.w;
    float whorl_far = length(whorl_view.xyz);
    float whorl_above = ((INV_VIEW_MATRIX * whorl_view).y - whorl_fog_height.x) * whorl_fog_height.y;
    whorl_haze = whorl_fog_mode == 0 ? 1.0 - exp(-whorl_far * whorl_fog.x)
        : whorl_fog.x * pow(max(smoothstep(whorl_fog.y, whorl_fog.z, whorl_far), 1e-6), whorl_fog.w);
    whorl_haze = clamp(max(whorl_haze, 1.0 - exp(min(whorl_above, 0.0))), 0.0, 1.0);
  }
}

void fragment() {
{{if DECAL}}
  vec4 whorl_light = {{RING_PIXEL}}(whorl_params(), {{TEXTURES}}
      whorl_data, dFdx(whorl_data), dFdy(whorl_data), whorl_offset);
{{else}}
  vec4 whorl_light = {{EVENT_PIXEL}}(whorl_params(), {{TEXTURES}}
      whorl_data, dFdx(whorl_data), dFdy(whorl_data));
{{end}}
  whorl_light.rgb = mix(whorl_light.rgb, whorl_fog_color * whorl_light.a, whorl_haze);
  float whorl_cover = whorl_engine_cover(whorl_light.rgb, whorl_light.a);
  // PREMUL_ALPHA_FACTOR would do this, but does not compile in the Compatibility renderer.
  ALBEDO = whorl_output_of(whorl_light.rgb / whorl_cover) * whorl_cover;
  ALPHA = whorl_light.a;
}
