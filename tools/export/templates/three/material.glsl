{{UNIFORMS}}
uniform float whorl_seconds;

{{PARAMS_TYPE}} whorl_params() {
{{PARAMS}}
}

{{if SKY}}
vec3 whorl_sky(vec3 place, vec3 dx, vec3 dy) {
  return {{SKY}}(whorl_params(), {{TEXTURES}}whorl_seconds, place, dx, dy);
}
{{end}}
{{if SCREEN}}
vec4 whorl_screen(vec2 place, vec2 dx, vec2 dy) {
  return {{SCREEN}}(whorl_params(), {{TEXTURES}}whorl_seconds, place, dx, dy);
}
{{end}}
{{if SURFACE}}
{{if SPHERE}}
#define WHORL_SPHERE
WhorlMaterial whorl_surface(vec3 place, vec3 dx, vec3 dy) {
{{else}}
WhorlMaterial whorl_surface(vec2 place, vec2 dx, vec2 dy) {
{{end}}
  return {{SURFACE}}(whorl_params(), {{TEXTURES}}whorl_seconds, place, dx, dy);
}
{{end}}
{{if DISPLACES}}
#define WHORL_DISPLACES
{{end}}
{{if LAMPS}}
#define WHORL_LAMPS
{{end}}
