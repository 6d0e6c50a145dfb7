// The atmosphere's program, for both pipelines. WHORL_SUN is the direction toward the main light.
#include "{{NAME}}_library.hlsl"
#include "UnityCG.cginc"

CBUFFER_START(UnityPerMaterial)
{{UNIFORMS}}
CBUFFER_END

{{PARAMS_TYPE}} whorl_params() {
{{PARAMS}}
}

struct WhorlCorner {
  float3 position : POSITION;
  UNITY_VERTEX_INPUT_INSTANCE_ID
};

struct WhorlPixel {
  float4 position : SV_POSITION;
  // These three are in object space.
  float3 place : TEXCOORD0;
  float3 eye : TEXCOORD1;
  float3 sun : TEXCOORD2;
  UNITY_VERTEX_OUTPUT_STEREO
};

WhorlPixel whorl_vertex(WhorlCorner corner) {
  UNITY_SETUP_INSTANCE_ID(corner);
  WhorlPixel pixel = (WhorlPixel)0;
  UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(pixel);
  pixel.place = 1.06 * corner.position;
  pixel.position = mul(UNITY_MATRIX_VP, mul(UNITY_MATRIX_M, float4(pixel.place, 1.0)));
  float3x3 to_object = (float3x3)unity_WorldToObject;
  bool is_orthographic = UNITY_MATRIX_P[3].w != 0.0;
  pixel.eye = is_orthographic ? pixel.place + 2.0 * normalize(mul(to_object, UNITY_MATRIX_V[2].xyz))
      : mul(unity_WorldToObject, float4(_WorldSpaceCameraPos, 1.0)).xyz;
  pixel.sun = mul(to_object, WHORL_SUN.xyz);
  return pixel;
}

float4 whorl_fragment(WhorlPixel pixel) : SV_Target {
  return float4({{ATMOSPHERE}}(whorl_params(), pixel.eye, pixel.place, pixel.sun), 0.0);
}
