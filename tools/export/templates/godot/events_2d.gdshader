// {{SUMMARY}}
shader_type canvas_item;
render_mode unshaded, blend_premul_alpha, skip_vertex_transform;

#include "{{NAME}}.gdshaderinc"

{{UNIFORMS}}
/** Turn it on if the viewport uses HDR 2D. */
uniform bool hdr_2d = false;
/** The spawner fills this: three vectors for each instance. */
uniform vec4 events[192];

#define WHORL_CANVAS
#include "{{COLORS}}"

varying vec4 whorl_data;
{{if DECAL}}
varying flat vec2 whorl_offset;
{{end}}

{{PARAMS_TYPE}} whorl_params() {
{{PARAMS}}
}

void vertex() {
  vec2 whorl_size = 2.0 / abs(vec2(SCREEN_MATRIX[0].x, SCREEN_MATRIX[1].y));
  int whorl_first = 3 * INSTANCE_ID;
  WhorlShadedVertex whorl_vertex = {{EVENT_VERTEX}}(whorl_params(),
      whorl_engine_canvas_camera(CANVAS_MATRIX, whorl_size), whorl_size, events[whorl_first],
      events[whorl_first + 1], events[whorl_first + 2], vec3(VERTEX, CUSTOM0.w), UV, CUSTOM0.xyz);
  vec2 whorl_pixel = (whorl_vertex.position.xy / max(whorl_vertex.position.w, 1e-6) * vec2(0.5, -0.5) + 0.5) * whorl_size;
  VERTEX = (inverse(CANVAS_MATRIX) * vec4(whorl_pixel, 0.0, 1.0)).xy;
  whorl_data = whorl_vertex.data;
{{if DECAL}}
  whorl_offset = events[whorl_first + 2].zw;
{{end}}
}

void fragment() {
{{if DECAL}}
  vec4 whorl_light = {{RING_PIXEL}}(whorl_params(), {{TEXTURES}}
      whorl_data, dFdx(whorl_data), dFdy(whorl_data), whorl_offset);
{{else}}
  vec4 whorl_light = {{EVENT_PIXEL}}(whorl_params(), {{TEXTURES}}
      whorl_data, dFdx(whorl_data), dFdy(whorl_data));
{{end}}
  float whorl_cover = whorl_engine_cover(whorl_light.rgb, whorl_light.a);
  COLOR = vec4(whorl_output_of(whorl_light.rgb / whorl_cover) * whorl_cover, whorl_light.a);
}
