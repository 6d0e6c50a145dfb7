// A whirlpool: a flat disc that the material's height pulls down into a funnel.

// glue: whirlpool
layout(std140) uniform whirlpool_block { WhorlWhirlpoolParams params; WhorlWhirlpoolFrame frame; };
uniform sampler2D water, motion, waves;
// end of glue

#ifdef VERTEX
void main() {
  // A vertex has no footprint. Height is in units of uv, and `normal` is one of those long.
  // glue: whirlpool
  WhorlUvPoint at = WhorlUvPoint(uv, vec2(0.0), vec2(0.0));
  float height = whorl_whirlpool_material(params, frame, water, motion, waves, at).height;
  put(position + vec3(0.0, height * length(normal), 0.0), vec4(uv, 0.0, 0.0));
  // end of glue
}
#else
void main() {
  // glue: whirlpool
  WhorlUvPoint at = footprint(data.xy);
  result = lit_water(whorl_whirlpool_material(params, frame, water, motion, waves, at));
  // end of glue
}
#endif
