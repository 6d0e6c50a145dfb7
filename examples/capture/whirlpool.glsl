// The whirlpool as `whorl render` shows it: flat, or with SOLID as under --camera.
layout(std140) uniform inputs {
  WhorlWhirlpoolParams params;
  WhorlWhirlpoolFrame frame;
  WhorlCanvas canvas;
  WhorlCamera camera;
  WhorlDaylight light;
};
uniform sampler2D color, motion, surface;

#ifdef VERTEX
layout(location = 0) in vec2 uv;
out vec3 world;

void main() {
  WhorlUvPoint at = WhorlUvPoint(uv, vec2(0.0), vec2(0.0));
  float height = whorl_whirlpool_material(params, frame, color, motion, surface, at).height;
  world = vec3(uv.x - 0.5, height, uv.y - 0.5);
  // In the flat picture v runs downward, and OpenGL's y upward.
  gl_Position = SOLID ? camera.view_projection * vec4(world, 1.0) : vec4(2.0 * world.x, -2.0 * world.z, 0.0, 1.0);
}
#else
in vec3 world;
out vec4 result;

void main() {
  vec2 uv = world.xz + 0.5;
  if (SOLID) {
    WhorlUvPoint at = WhorlUvPoint(uv, dFdx(uv), dFdy(uv));
    WhorlMaterial water = whorl_whirlpool_material(params, frame, color, motion, surface, at);
    result = whorl_light_material(light, water, water.normal.xzy, normalize(camera.eye - world));
  } else {
    result = whorl_whirlpool(params, frame, color, motion, surface, canvas, uv);
  }
}
#endif
