// The coins that wait to be collected, on quads that face the camera.

struct Coin {
  vec3 position;
  vec2 size;
};

layout(std140) uniform coins_block { Coin coins[7]; };

#ifdef VERTEX
void main() {
  vec2 at = 1.25 * position.xy;
  vec2 offset = at * coins[gl_InstanceID].size;
  put(coins[gl_InstanceID].position + camera.right * offset.x + camera.up * offset.y,
      vec4(at, 0.0, 0.0));
}
#else
void main() { result = coin(data.xy, 0.5 * (abs(dFdx(data.x)) + abs(dFdy(data.y)))); }
#endif
