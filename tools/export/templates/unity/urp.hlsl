// The passes of URP, and the keywords that they share.
#pragma multi_compile_instancing
{{if SURFACE}}
#pragma multi_compile _ LOD_FADE_CROSSFADE
#include_with_pragmas "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DOTS.hlsl"
{{end}}

{{if BLENDS}}
#define _SURFACE_TYPE_TRANSPARENT
{{end}}
#include "{{NAME}}_library.hlsl"
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Lighting.hlsl"
{{if WATER}}
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DeclareDepthTexture.hlsl"
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DeclareOpaqueTexture.hlsl"
{{end}}
#if defined(LOD_FADE_CROSSFADE)
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/LODCrossFade.hlsl"
#endif
{{if SPHERE}}
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DBuffer.hlsl"
{{end}}
#include "{{NAME}}_inputs.hlsl"

// Every pass starts a pixel with this.
void whorl_begin(WhorlPixel pixel) {
  UNITY_SETUP_INSTANCE_ID(pixel);
  UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(pixel);
#if defined(LOD_FADE_CROSSFADE)
  LODFadeCrossFade(pixel.position);
#endif
}

// A colour, and the mesh's rendering layers where the pipeline asks for them.
struct WhorlTargets {
  float4 color : SV_Target0;
#if defined(_WRITE_RENDERING_LAYERS) && UNITY_VERSION >= 60020000
  uint layers : SV_Target1;
#elif defined(_WRITE_RENDERING_LAYERS)
  float4 layers : SV_Target1;
#endif
};

WhorlTargets whorl_targets(float4 color) {
  WhorlTargets targets = (WhorlTargets)0;
  targets.color = color;
#if defined(_WRITE_RENDERING_LAYERS) && UNITY_VERSION >= 60020000
  targets.layers = EncodeMeshRenderingLayer();
#elif defined(_WRITE_RENDERING_LAYERS)
  targets.layers.x = EncodeMeshRenderingLayer(GetMeshRenderingLayer());
#endif
  return targets;
}

WhorlTargets whorl_forward(WhorlPixel pixel) {
  whorl_begin(pixel);
  WhorlMaterial here = whorl_material_at(pixel, _MainLightPosition.xyz);
  InputData place = (InputData)0;
  place.positionWS = pixel.world;
  place.positionCS = pixel.position;
  place.normalWS = here.normal;
  place.viewDirectionWS = GetWorldSpaceNormalizeViewDir(pixel.world);
  place.normalizedScreenSpaceUV = GetNormalizedScreenSpaceUV(pixel.position);
#if defined(_MAIN_LIGHT_SHADOWS_SCREEN) && !defined(_SURFACE_TYPE_TRANSPARENT)
  place.shadowCoord = float4(place.normalizedScreenSpaceUV, 0.0, 1.0);
#else
  place.shadowCoord = TransformWorldToShadowCoord(pixel.world);
#endif
  place.shadowMask = SAMPLE_SHADOWMASK(pixel.lightmaps.xy);
#if defined(LIGHTMAP_ON) || defined(DYNAMICLIGHTMAP_ON)
  place.bakedGI = SampleLightmap(pixel.lightmaps.xy, pixel.lightmaps.zw, here.normal);
#elif defined(PROBE_VOLUMES_L1) || defined(PROBE_VOLUMES_L2)
  place.bakedGI = SampleProbeVolumePixel(0.0, GetAbsolutePositionWS(pixel.world), here.normal, place.viewDirectionWS, pixel.position.xy);
#else
  place.bakedGI = SampleSH(here.normal);
#endif
#if defined(_ADDITIONAL_LIGHTS_VERTEX)
  place.vertexLighting = VertexLighting(pixel.world, here.normal);
#endif
  SurfaceData surface = (SurfaceData)0;
  surface.albedo = here.albedo;
  surface.smoothness = 1.0 - here.roughness;
  surface.occlusion = 1.0;
  surface.alpha = 1.0;
#if defined(_DBUFFER)
  ApplyDecalToSurfaceData(pixel.position, surface, place);
#endif
  float3 light = UniversalFragmentPBR(place, surface).rgb * here.alpha + here.emission;
  // Fog swallows a glow, and takes the place only of what the surface covers.
  float fog = ComputeFogFactor(TransformWorldToHClip(pixel.world).z);
  return whorl_targets(float4(MixFogColor(light, unity_FogColor.rgb * here.alpha, fog), here.alpha));
}

// The 2D renderer's lights do not shine on meshes.
float4 whorl_unlit(WhorlPixel pixel) : SV_Target {
  whorl_begin(pixel);
  WhorlMaterial here = whorl_material_at(pixel, float3(0.0, 0.0, -1.0));
  return float4(here.albedo * here.alpha + here.emission, here.alpha);
}
{{if SURFACE}}

// The lightmapper asks what light the surface bounces and gives off.
#if defined(WHORL_META)
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/MetaInput.hlsl"

WhorlPixel whorl_meta_vertex(WhorlCorner corner) {
  WhorlPixel pixel = whorl_vertex(corner);
  pixel.position = UnityMetaVertexPosition(corner.position, corner.baked_uv, corner.realtime_uv);
  return pixel;
}

float4 whorl_meta(WhorlPixel pixel) : SV_Target {
  WhorlMaterial here = whorl_material_at(pixel, _MainLightPosition.xyz);
  UnityMetaInput surface = (UnityMetaInput)0;
  surface.Albedo = here.albedo * here.alpha;
  surface.Emission = here.emission;
  return UnityMetaFragment(surface);
}
#endif
{{end}}
{{if SPHERE}}

float3 _LightDirection;
float3 _LightPosition;

WhorlPixel whorl_shadow_vertex(WhorlCorner corner) {
  WhorlPixel pixel = whorl_vertex(corner);
#if defined(_CASTING_PUNCTUAL_LIGHT_SHADOW)
  float3 toward_light = normalize(_LightPosition - pixel.world);
#else
  float3 toward_light = _LightDirection;
#endif
  pixel.position = TransformWorldToHClip(ApplyShadowBias(pixel.world, normalize(pixel.normal), toward_light));
  // What lies before the near plane still casts its shadow.
#if UNITY_REVERSED_Z
  pixel.position.z = min(pixel.position.z, UNITY_NEAR_CLIP_VALUE);
#else
  pixel.position.z = max(pixel.position.z, UNITY_NEAR_CLIP_VALUE);
#endif
  return pixel;
}

float4 whorl_depth(WhorlPixel pixel) : SV_Target {
  whorl_begin(pixel);
  return pixel.position.z;
}

WhorlTargets whorl_depth_normal(WhorlPixel pixel) {
  whorl_begin(pixel);
  float3 normal = whorl_material_at(pixel, _MainLightPosition.xyz).normal;
#if defined(_GBUFFER_NORMALS_OCT)
  normal = PackFloat2To888(saturate(0.5 + 0.5 * PackNormalOctQuadEncode(normal)));
#endif
  return whorl_targets(float4(normal, 0.0));
}

// How far the mesh has moved on the screen. The flow of its pattern is not counted.
#if defined(WHORL_MOTION)
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/MotionVectorsCommon.hlsl"

float4 whorl_motion(WhorlPixel pixel) : SV_Target {
  whorl_begin(pixel);
  float4 now = float4(pixel.world, 1.0);
  float4 before = mul(UNITY_PREV_MATRIX_M, mul(UNITY_MATRIX_I_M, now));
  return float4(CalcNdcMotionVectorFromCsPositions(mul(_NonJitteredViewProjMatrix, now), mul(_PrevViewProjMatrix, before)), 0.0, 0.0);
}
#endif
{{end}}
