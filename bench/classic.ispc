// The classic whirlpool, ring and flow in ISPC, as a baseline. Each draws the picture of Whorl's
// `classic` preset into 8-bit sRGB. classic.cpp has the same structs.

// A texel is one word of linear light, with 11, 11 and 10 bits, so it takes one gather. A border of
// one texel holds the wrap mode.
struct Level {
  const uniform uint32* texels;
  int side;
};

struct Mipmaps {
  Level levels[16];
  int count;
};

struct Whirlpool {
  float zoom, spin, winding, swirliness, repeat;
};

struct Ring {
  float life, radius, thickness, softness, smoothness, strength, scroll_x, scroll_y, red, green, blue;
};

struct Flow {
  float cycles, speed, dead_zone;
};

typedef float<3> float3;
static const uniform float two_pi = 6.2831853f;

static inline float3 fetch(const uniform Level& level, int index) {
#pragma ignore warning(perf)
  const uint32 word = level.texels[index];
  const float3 fields = {(int)(word & 2047), (int)((word >> 11) & 2047), (int)(word >> 22)};
  return fields;
}

// The coordinates are within [0, 1].
static inline float3 bilinear(const uniform Level& level, float u, float v) {
  const float x = u * level.side + 0.5f, y = v * level.side + 0.5f;
  const int column = (int)x, row = (int)y;
  const uniform int stride = level.side + 2;
  const int at = row * stride + column;
  const float3 a = fetch(level, at), b = fetch(level, at + 1);
  const float3 c = fetch(level, at + stride), d = fetch(level, at + stride + 1);
  const float3 top = a + (b - a) * (x - column), bottom = c + (d - c) * (x - column);
  const uniform float3 scale = {1.0f / 2047, 1.0f / 2047, 1.0f / 1023};
  return (top + (bottom - top) * (y - row)) * scale;
}

static inline float3 trilinear(const uniform Mipmaps& image, float u, float v, float level) {
  u -= floor(u);
  v -= floor(v);
  uniform int at = 0;
  for (; at + 1 < image.count && all(level >= 1.0f); level -= 1.0f) ++at;
  float3 sum = bilinear(image.levels[at], u, v);
  for (; at + 1 < image.count && any(level > 0.0f); level -= 1.0f)
    sum += (bilinear(image.levels[++at], u, v) - sum) * clamp(level, 0.0f, 1.0f);
  return sum;
}

static inline uint32 srgb(float light) {
  const float x = clamp(light, 0.0f, 1.0f);
  const float s = sqrt(x);
  const float curve = -9.7281628f + 387.080627f * s + x * (-357.712646f + 518.080872f * s + x * (-414.058167f + 131.919968f * s));
  return (int)select(x <= 0.0031308f, x * 3294.6f + 0.5f, curve);
}

static inline uint32 pixel_of(float3 light, uint32 alpha) {
  return srgb(light.x) | srgb(light.y) << 8 | srgb(light.z) << 16 | alpha << 24;
}

export void ispc_whirlpool(const uniform Whirlpool& pool, const uniform Mipmaps& color, const uniform Mipmaps& motion,
                           uniform int side, uniform uint32 pixels[]) {
  const uniform float pixel = 1.0f / side;
  foreach (y = 0 ... side, x = 0 ... side) {
    const float u = (x + 0.5f) * pixel, v = (y + 0.5f) * pixel;
    const float radius = sqrt((u - 0.5f) * (u - 0.5f) + (v - 0.5f) * (v - 0.5f));
    const float depth = 1.0f / (radius + pool.swirliness);
    const float3 mask = bilinear(motion.levels[0], u, v);
    const float turns = atan2(v - 0.5f, u - 0.5f) / two_pi + pool.spin + pool.winding * mask.x;
    const float texels = max(depth * depth, pool.repeat / (two_pi * radius)) * (pixel * color.levels[0].side);
    const float level = log(max(texels, 1.0f)) * 1.44269504f;
    pixels[y * side + x] = pixel_of(trilinear(color, pool.zoom - depth, turns * pool.repeat, level), 255);
  }
}

export void ispc_ring(const uniform Ring& ring, const uniform Mipmaps& noise, uniform int side, uniform uint32 pixels[]) {
  const uniform float pixel = 1.0f / side;
  const uniform float level = log(max(max(1.0f, 1.0f / (two_pi * ring.radius)) * pixel * noise.levels[0].side, 1.0f)) * 1.44269504f;
  const uniform float3 tint = {ring.red, ring.green, ring.blue};
  foreach (y = 0 ... side, x = 0 ... side) {
    const float dx = (x + 0.5f) * pixel - 0.5f, dy = (y + 0.5f) * pixel - 0.5f;
    const float radius = sqrt(dx * dx + dy * dy);
    const float across = abs(radius - ring.radius) / ring.thickness;
    uint32 word = 0;
    if (any(across < 1.0f)) {
      const float3 grain = trilinear(noise, atan2(dy, dx) / two_pi + 0.5f + ring.scroll_x, radius + ring.scroll_y, level);
      const float band = max(1.0f - pow(max(across, 1e-9f), ring.softness), 0.0f);
      const float cover = clamp((pow(max(grain.x, 1e-9f), ring.smoothness) * band - ring.life) * ring.strength, 0.0f, 1.0f);
      // A glow is stored with the least alpha that can hold it.
      const float alpha = min(cover * max(max(tint.x, tint.y), max(tint.z, 1.0f)), 1.0f);
      word = select(alpha * 255.0f < 0.5f, 0, (int)pixel_of(tint * (cover / max(alpha, 1e-9f)), (int)(alpha * 255.0f + 0.5f)));
    }
    pixels[y * side + x] = word;
  }
}

export void ispc_flow(const uniform Flow& flow, const uniform Mipmaps& color, const uniform Mipmaps& map, uniform int side,
                      uniform uint32 pixels[]) {
  const uniform float pixel = 1.0f / side;
  const uniform float level = log(max(pixel * color.levels[0].side, 1.0f)) * 1.44269504f;
  const uniform float first = flow.cycles - floor(flow.cycles);
  const uniform float second = first + 0.5f - floor(first + 0.5f);
  foreach (y = 0 ... side, x = 0 ... side) {
    const float u = (x + 0.5f) * pixel, v = (y + 0.5f) * pixel;
    const float3 stored = bilinear(map.levels[0], u, v) * 2.0f - 1.0f;
    const uniform float reach = flow.speed / (1.0f - flow.dead_zone);
    const float du = (stored.x - clamp(stored.x, -flow.dead_zone, flow.dead_zone)) * reach;
    const float dv = (stored.y - clamp(stored.y, -flow.dead_zone, flow.dead_zone)) * reach;
    const float3 a = trilinear(color, u - du * first, v - dv * first, level);
    const float3 b = trilinear(color, u - du * second, v - dv * second, level);
    pixels[y * side + x] = pixel_of(a + (b - a) * abs(2.0f * first - 1.0f), 255);
  }
}
