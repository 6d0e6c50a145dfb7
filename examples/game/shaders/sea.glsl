// The sea: a slow flow that repeats both ways.

// glue: sea
layout(std140) uniform sea_block { WhorlFlowParams params; WhorlFlowFrame frame; };
uniform sampler2D water, currents, waves;
// end of glue

#ifdef VERTEX
void main() { put(position, vec4(uv, 0.0, 0.0)); }
#else
void main() {
  // glue: sea
  WhorlUvPoint at = footprint(data.xy);
  result = lit_water(whorl_flow_material(params, frame, water, currents, waves, at));
  // end of glue
}
#endif
