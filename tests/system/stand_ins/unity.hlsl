// As much of Unity's includes as the exports name, by the signatures in its manual. The bodies only
// use their inputs, so that a compiler folds nothing away.
#define PI 3.14159265
#define real float
#define CBUFFER_START(name) cbuffer name {
#define CBUFFER_END };
#define UNITY_REVERSED_Z 1
#define UNITY_VERTEX_INPUT_INSTANCE_ID
#define UNITY_VERTEX_OUTPUT_STEREO
#define UNITY_SETUP_INSTANCE_ID(input)
#define UNITY_TRANSFER_INSTANCE_ID(input, output)
#define UNITY_NEAR_CLIP_VALUE 1.0
#define UNITY_VERSION 60010000
#define FOG_LINEAR
#define UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(output)
#define UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input)

cbuffer Engine {
  float4x4 UNITY_MATRIX_M, UNITY_MATRIX_V, UNITY_MATRIX_P, UNITY_MATRIX_VP, UNITY_MATRIX_I_VP;
  float4 _Time, _ScreenParams, unity_FogColor;
  float3 _WorldSpaceCameraPos;
#ifdef UNIVERSAL
  float4x4 UNITY_MATRIX_I_M, UNITY_PREV_MATRIX_M, _NonJitteredViewProjMatrix, _PrevViewProjMatrix;
  float4 _MainLightPosition;
#else
  float4x4 unity_WorldToObject;
  float4 _WorldSpaceLightPos0, _LightColor0, unity_ColorSpaceDielectricSpec;
#endif
};

#ifdef UNIVERSAL
#define SAMPLE_SHADOWMASK(uv) (uv).xyxy
struct UnityMetaInput { float3 Albedo, Emission; };
float4 UnityMetaVertexPosition(float3 position, float2 baked, float2 realtime) { return float4(baked + realtime, position.z, 1.0); }
float4 UnityMetaFragment(UnityMetaInput input) { return float4(input.Albedo + input.Emission, 1.0); }
float2 CalcNdcMotionVectorFromCsPositions(float4 now, float4 before) { return now.xy - before.xy; }
struct InputData {
  float3 positionWS, normalWS, viewDirectionWS, bakedGI;
  float4 positionCS, shadowCoord, shadowMask;
  float2 normalizedScreenSpaceUV;
};
struct SurfaceData {
  float3 albedo;
  float smoothness, occlusion, alpha;
};
float4 TransformWorldToShadowCoord(float3 position) { return position.xyzz; }
float4 TransformWorldToHClip(float3 position) { return mul(UNITY_MATRIX_VP, float4(position, 1.0)); }
float3 GetWorldSpaceNormalizeViewDir(float3 position) { return normalize(_WorldSpaceCameraPos - position); }
float3 ApplyShadowBias(float3 position, float3 normal, float3 light) { return position + normal * light; }
float ComputeFogFactor(float z) { return z; }
float3 MixFogColor(float3 color, float3 fog, float factor) { return lerp(fog, color, factor); }
float2 ComputeNormalizedDeviceCoordinates(float3 position, float4x4 to_clip) { return mul(to_clip, float4(position, 1.0)).xy; }
float3 ComputeWorldSpacePosition(float2 uv, float depth, float4x4 to_world) { return mul(to_world, float4(uv, depth, 1.0)).xyz; }
float SampleSceneDepth(float2 uv) { return uv.x; }
float3 SampleSceneColor(float2 uv) { return uv.xyy; }
float3 SampleSH(float3 normal) { return normal; }
float2 GetNormalizedScreenSpaceUV(float4 position) { return position.xy; }
float4 UniversalFragmentPBR(InputData input, SurfaceData surface) {
  return float4(surface.albedo * input.normalWS * surface.smoothness, surface.alpha);
}
#else
#define UNITY_CG_INCLUDED
#define UNITY_CALC_FOG_FACTOR(z) float unityFogFactor = (z) * unity_FogColor.a
struct UnityLight { float3 color, dir; };
struct UnityIndirect { float3 diffuse, specular; };
float3 ShadeSH9(float4 normal) { return normal.xyz; }
float4 UNITY_BRDF_PBS(float3 diffuse, float3 specular, float unreflected, float smoothness,
                      float3 normal, float3 to_eye, UnityLight light, UnityIndirect indirect) {
  return float4(diffuse * normal * smoothness, 1.0);
}
#endif
