#version 450
#extension GL_GOOGLE_include_directive : require
#include "whirlpool.glsl"

layout(binding = 0) uniform Inputs { WhorlWhirlpoolParams params; WhorlWhirlpoolFrame frame; };
layout(binding = 1) uniform sampler2D color;
layout(binding = 2) uniform sampler2D motion;
layout(binding = 3) uniform sampler2D surface;
layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 result;

void main() {
  WhorlUvPoint point = WhorlUvPoint(uv, dFdx(uv), dFdy(uv));
  WhorlMaterial water = whorl_whirlpool_material(params, frame, color, motion, surface, point);
  result = vec4(water.albedo, 1.0) * water.alpha;
}
