// {{SUMMARY}}
shader_type sky;

#include "{{NAME}}.gdshaderinc"
#include "{{COLORS}}"

{{UNIFORMS}}
{{TIME}}

{{PARAMS_TYPE}} whorl_params() {
{{PARAMS}}
}

vec3 whorl_sky({{PARAMS_TYPE}} whorl_look, float whorl_time, vec3 whorl_ray, vec3 whorl_dx, vec3 whorl_dy) {
  return {{MAIN}}(whorl_look, {{TEXTURES}}
      whorl_time * time_scale + time_offset, whorl_has_clock, {{FRAME}}
      whorl_ray, whorl_dx, whorl_dy);
}

void sky() {
  {{PARAMS_TYPE}} whorl_look = whorl_params();
{{if SUN}}
  if (LIGHT0_ENABLED) {
    // In a night sky the light is the moon, which is opposite the sun.
    whorl_look.sun = whorl_look.sun.y < 0.0 ? -LIGHT0_DIRECTION : LIGHT0_DIRECTION;
  }
{{end}}
{{if DISC}}
  if (whorl_fade >= 0.0) {
    COLOR = whorl_output_of({{DISC_SKY}}(whorl_look, EYEDIR, dFdx(EYEDIR), dFdy(EYEDIR)));
  } else {
    COLOR = whorl_output_of(whorl_sky(whorl_look, TIME, EYEDIR, dFdx(EYEDIR), dFdy(EYEDIR)));
  }
{{else}}
  COLOR = whorl_output_of(whorl_sky(whorl_look, TIME, EYEDIR, dFdx(EYEDIR), dFdy(EYEDIR)));
{{end}}
}
