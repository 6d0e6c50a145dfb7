// A river on a long strip. Its flow map repeats with each unit of u.

// glue: river
layout(std140) uniform river_block { WhorlFlowParams params; WhorlFlowFrame frame; };
uniform sampler2D water, currents, waves;
// end of glue

#ifdef VERTEX
void main() { put(position, vec4(uv, 0.0, 0.0)); }
#else
void main() {
  // glue: river
  WhorlUvPoint at = footprint(data.xy);
  result = lit_water(whorl_flow_material(params, frame, water, currents, waves, at));
  // end of glue
}
#endif
