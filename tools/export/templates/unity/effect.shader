// {{SUMMARY}}
Shader "Whorl/{{TITLE}}" {
  Properties {
{{PROPERTIES}}
    _time_scale ("time_scale: How fast the effect runs.", Float) = 1
    _time_offset ("time_offset: Seconds that are added to the time.", Float) = 0
{{if DISPLACES}}
    _height_scale ("height_scale: Multiplies the heights. For a flat mesh, give its width.", Float) = 1
{{end}}
{{if ONLY_EVENTS}}
{{if FLIES}}
    _Origin ("Origin: Where it starts, in the world.", Vector) = (-1, 0, 0, 0)
    _Target ("Target: Where it goes, in the world or in the viewport.", Vector) = (1, 1, 0, 0)
    [ToggleUI] _OnScreen ("On Screen: The target is in the viewport.", Float) = 0
    _Width ("Width: In the world, or as a share of the screen's height.", Float) = 0.5
{{else}}
    _Origin ("Origin: Where it lands, in the world.", Vector) = (0, 0, 0, 0)
    _Up ("Up: The normal of what it lands on.", Vector) = (0, 1, 0, 0)
    _Strength ("Strength: Multiplies every length.", Float) = 1
{{end}}
    _Age ("Age: Seconds since it started. Below 0 it plays in a loop.", Float) = -1
    [IntRange] _Seed ("Seed: Chooses its pattern.", Range(0, 1023)) = 0
{{end}}
  }

{{if SURFACE}}
  SubShader {
    PackageRequirements { "com.unity.render-pipelines.universal" }
{{if SHEET}}
    Tags { "RenderPipeline" = "UniversalPipeline" "RenderType" = "Transparent" "Queue" = "Transparent" "DisableBatching" = "True" }
{{else}}
    Tags { "RenderPipeline" = "UniversalPipeline" "RenderType" = "Opaque" "DisableBatching" = "True" }
{{end}}
    Pass {
      Tags { "LightMode" = "UniversalForwardOnly" }
{{if SHEET}}
      Blend One OneMinusSrcAlpha
      Cull Off
{{if not DISPLACES}}
      ZWrite Off
{{end}}
{{end}}
      HLSLPROGRAM
      #pragma target 3.5
      #pragma vertex whorl_vertex
      #pragma fragment whorl_fragment
      #pragma multi_compile _ _MAIN_LIGHT_SHADOWS _MAIN_LIGHT_SHADOWS_CASCADE _MAIN_LIGHT_SHADOWS_SCREEN
      #pragma multi_compile _ _ADDITIONAL_LIGHTS
      #pragma multi_compile _ _FORWARD_PLUS
      #pragma multi_compile _ _CLUSTER_LIGHT_LOOP
      #pragma multi_compile_fragment _ _ADDITIONAL_LIGHT_SHADOWS
      #pragma multi_compile_fragment _ _SHADOWS_SOFT
      #include "{{NAME}}_library.hlsl"
      #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"
      #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Lighting.hlsl"
      #include "{{NAME}}_inputs.hlsl"

      float4 whorl_fragment(WhorlPixel pixel) : SV_Target {
        UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(pixel);
        WhorlMaterial here = whorl_material_at(pixel, _MainLightPosition.xyz);
        InputData place = (InputData)0;
        place.positionWS = pixel.world;
        place.normalWS = here.normal;
        place.viewDirectionWS = normalize(_WorldSpaceCameraPos - pixel.world);
        place.shadowCoord = TransformWorldToShadowCoord(pixel.world);
        place.bakedGI = SampleSH(here.normal);
        place.normalizedScreenSpaceUV = GetNormalizedScreenSpaceUV(pixel.position);
        place.shadowMask = 1.0;
        SurfaceData surface = (SurfaceData)0;
        surface.albedo = here.albedo;
        surface.smoothness = 1.0 - here.roughness;
        surface.occlusion = 1.0;
        surface.alpha = 1.0;
        return float4(UniversalFragmentPBR(place, surface).rgb * here.alpha + here.emission, here.alpha);
      }
      ENDHLSL
    }
{{if SPHERE}}
    UsePass "Universal Render Pipeline/Lit/SHADOWCASTER"
    UsePass "Universal Render Pipeline/Lit/DEPTHONLY"
    UsePass "Universal Render Pipeline/Lit/DEPTHNORMALS"
{{end}}
  }

  SubShader {
{{if SHEET}}
    Tags { "RenderType" = "Transparent" "Queue" = "Transparent" "DisableBatching" = "True" }
{{else}}
    Tags { "RenderType" = "Opaque" "DisableBatching" = "True" }
{{end}}
    Pass {
      Tags { "LightMode" = "ForwardBase" }
{{if SHEET}}
      Blend One OneMinusSrcAlpha
      Cull Off
{{if not DISPLACES}}
      ZWrite Off
{{end}}
{{end}}
      HLSLPROGRAM
      #pragma target 3.5
      #pragma vertex whorl_vertex
      #pragma fragment whorl_fragment
      #include "{{NAME}}_library.hlsl"
      #include "UnityCG.cginc"
      #include "UnityPBSLighting.cginc"
      #include "{{NAME}}_inputs.hlsl"

      float4 whorl_fragment(WhorlPixel pixel) : SV_Target {
        UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(pixel);
        WhorlMaterial here = whorl_material_at(pixel, _WorldSpaceLightPos0.xyz);
        UnityLight sun = (UnityLight)0;
        sun.color = _LightColor0.rgb;
        sun.dir = _WorldSpaceLightPos0.xyz;
        UnityIndirect sky = (UnityIndirect)0;
        sky.diffuse = max(ShadeSH9(float4(here.normal, 1.0)), 0.0);
        float4 dielectric = unity_ColorSpaceDielectricSpec;
        float3 light = UNITY_BRDF_PBS(here.albedo * dielectric.a, dielectric.rgb, dielectric.a,
            1.0 - here.roughness, here.normal, normalize(_WorldSpaceCameraPos - pixel.world), sun, sky).rgb;
        return float4(light * here.alpha + here.emission, here.alpha);
      }
      ENDHLSL
    }
  }
{{if SPHERE}}

  Fallback "VertexLit"
{{end}}
{{else}}
  SubShader {
{{if SKY}}
    Tags { "RenderType" = "Background" "Queue" = "Background" "PreviewType" = "Skybox" }
{{end}}
{{if ONLY_EVENTS}}
    Tags { "RenderType" = "Transparent" "Queue" = "Transparent" "DisableBatching" = "True" }
{{end}}
    Pass {
{{if SCREEN}}
      ZTest Always
{{end}}
{{if ONLY_EVENTS}}
      Blend One OneMinusSrcAlpha
{{end}}
      Cull Off
      ZWrite Off
      HLSLPROGRAM
      #pragma target 3.5
      #pragma vertex whorl_vertex
      #pragma fragment whorl_fragment
      #include "{{NAME}}_library.hlsl"
      #include "UnityCG.cginc"
      #include "{{NAME}}_inputs.hlsl"
      ENDHLSL
    }
  }
{{end}}
}
