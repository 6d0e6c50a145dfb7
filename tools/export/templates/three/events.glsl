{{UNIFORMS}}

{{PARAMS_TYPE}} whorl_params() {
{{PARAMS}}
}

WhorlShadedVertex whorl_event_vertex(WhorlCamera camera, vec2 size, vec4 start, vec4 end, vec4 more,
    vec3 place, vec2 along, vec3 extra) {
  return {{EVENT_VERTEX}}(whorl_params(), camera, size, start, end, more, place, along, extra);
}

vec4 whorl_event_pixel(vec4 data, vec4 dx, vec4 dy, vec2 offset) {
{{if DECAL}}
  return {{RING_PIXEL}}(whorl_params(), {{TEXTURES}}data, dx, dy, offset);
{{else}}
  return {{EVENT_PIXEL}}(whorl_params(), {{TEXTURES}}data, dx, dy);
{{end}}
}
