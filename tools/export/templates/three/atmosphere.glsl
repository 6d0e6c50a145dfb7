{{UNIFORMS}}

{{PARAMS_TYPE}} whorl_params() {
{{PARAMS}}
}

vec3 whorl_atmosphere(vec3 eye, vec3 place, vec3 toward_sun) {
  return {{ATMOSPHERE}}(whorl_params(), eye, place, toward_sun);
}
