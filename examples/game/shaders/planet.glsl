// A gas giant on a sphere. The material takes a direction in the sphere's own axes.

// glue: planet
layout(std140) uniform planet_block { WhorlGasPlanetParams params; WhorlGasPlanetFrame frame; };
uniform sampler2D bands, cones;
// end of glue

#ifdef VERTEX
void main() { put(vec3(planet * vec4(position, 1.0)), vec4(position, 0.0)); }
#else
void main() {
  // glue: planet
  result = lit_planet(whorl_gas_planet_material(params, frame, bands, cones, footprint(data.xyz)));
  // end of glue
}
#endif
