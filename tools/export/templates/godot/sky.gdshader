// {{SUMMARY}}
shader_type sky;

#include "{{NAME}}.gdshaderinc"
#include "{{COLORS}}"

{{UNIFORMS}}
/** How fast the effect runs. At 0 it stands at `time_offset`. */
uniform float time_scale = 1.0;
/** Seconds that are added to the time. */
uniform float time_offset = 0.0;

{{PARAMS_TYPE}} whorl_params() {
{{PARAMS}}
}

void sky() {
  {{PARAMS_TYPE}} whorl_look = whorl_params();
{{if SUN}}
  if (LIGHT0_ENABLED) {
    whorl_look.sun = LIGHT0_DIRECTION;
  }
{{end}}
  COLOR = whorl_output_of({{SKY}}(whorl_look, {{TEXTURES}}
      TIME * time_scale + time_offset, EYEDIR, dFdx(EYEDIR), dFdy(EYEDIR)));
}
