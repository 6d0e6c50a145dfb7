// {{SUMMARY}}
Shader "Whorl/{{TITLE}}{{SHADER_ENDING}}" {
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
    [HideInInspector] _whorl_z_test ("", Float) = 4
{{if DECAL}}
    [HideInInspector] _whorl_more ("", Vector) = (0, 0, 0, 0)
{{end}}
{{else}}
    [HideInInspector] _whorl_has_clock ("", Float) = 0
{{FRAME_PROPERTIES}}
{{end}}
{{if DISC}}
    [HideInInspector] _whorl_old_disc ("", 2D) = "" {}
    [HideInInspector] _whorl_new_disc ("", 2D) = "" {}
    [HideInInspector] _whorl_fade ("", Float) = -1
    [HideInInspector] _whorl_rows ("", Vector) = (0, 0, 1, 0)
{{end}}
{{if WATER}}
    [HideInInspector] _whorl_tiles ("", 2D) = "" {}
    [HideInInspector] _whorl_lists ("", 2D) = "" {}
{{end}}
  }

{{if IS_LIT}}
  SubShader {
    PackageRequirements { "com.unity.render-pipelines.universal" }
    Tags { "RenderPipeline" = "UniversalPipeline" {{QUEUE}} "DisableBatching" = "True" }
    Pass {
      Tags { "LightMode" = "UniversalForwardOnly" }
{{if BLENDS}}
      Blend One OneMinusSrcAlpha
      Cull Off
{{if not WRITES_DEPTH}}
      ZWrite Off
{{end}}
{{end}}
      HLSLPROGRAM
      #pragma target 3.5
      #pragma vertex whorl_vertex
      #pragma fragment whorl_forward
      #pragma instancing_options renderinglayer
      #pragma multi_compile_fog
      #pragma multi_compile _ _MAIN_LIGHT_SHADOWS _MAIN_LIGHT_SHADOWS_CASCADE _MAIN_LIGHT_SHADOWS_SCREEN
      #pragma multi_compile _ _ADDITIONAL_LIGHTS_VERTEX _ADDITIONAL_LIGHTS
      #pragma multi_compile _ _LIGHT_LAYERS
      #pragma multi_compile_fragment _ _ADDITIONAL_LIGHT_SHADOWS
      #pragma multi_compile_fragment _ _SHADOWS_SOFT _SHADOWS_SOFT_LOW _SHADOWS_SOFT_MEDIUM _SHADOWS_SOFT_HIGH
      #pragma multi_compile_fragment _ _REFLECTION_PROBE_BLENDING
      #pragma multi_compile_fragment _ _REFLECTION_PROBE_BOX_PROJECTION
      #pragma multi_compile_fragment _ _LIGHT_COOKIES
      #pragma multi_compile_fragment _ DEBUG_DISPLAY
{{if SURFACE}}
      #pragma multi_compile _ LIGHTMAP_ON
      #pragma multi_compile _ DYNAMICLIGHTMAP_ON
      #pragma multi_compile _ DIRLIGHTMAP_COMBINED
      #pragma multi_compile _ USE_LEGACY_LIGHTMAPS
      #pragma multi_compile _ LIGHTMAP_SHADOW_MIXING
      #pragma multi_compile _ SHADOWS_SHADOWMASK
{{end}}
{{if SPHERE}}
      #pragma multi_compile_fragment _ _SCREEN_SPACE_OCCLUSION
      #pragma multi_compile_fragment _ _DBUFFER_MRT1 _DBUFFER_MRT2 _DBUFFER_MRT3
      #include_with_pragmas "Packages/com.unity.render-pipelines.universal/ShaderLibrary/RenderingLayers.hlsl"
{{end}}
      #if UNITY_VERSION >= 60010000
      #pragma multi_compile _ _CLUSTER_LIGHT_LOOP
      #pragma multi_compile_fragment _ _REFLECTION_PROBE_ATLAS
      #pragma multi_compile_fragment _ LIGHTMAP_BICUBIC_SAMPLING
      #else
      #pragma multi_compile _ _FORWARD_PLUS
      #endif
      #if UNITY_VERSION >= 60000000
      #include_with_pragmas "Packages/com.unity.render-pipelines.universal/ShaderLibrary/ProbeVolumeVariants.hlsl"
      #include_with_pragmas "Packages/com.unity.render-pipelines.core/ShaderLibrary/FoveatedRenderingKeywords.hlsl"
      #endif
      #include_with_pragmas "{{NAME}}_urp.hlsl"
      ENDHLSL
    }
{{if SURFACE}}
    Pass {
      Tags { "LightMode" = "Universal2D" }
{{if BLENDS}}
      Blend One OneMinusSrcAlpha
      Cull Off
{{if not WRITES_DEPTH}}
      ZWrite Off
{{end}}
{{end}}
      HLSLPROGRAM
      #pragma target 3.5
      #pragma vertex whorl_vertex
      #pragma fragment whorl_unlit
      #include_with_pragmas "{{NAME}}_urp.hlsl"
      ENDHLSL
    }
    Pass {
      Tags { "LightMode" = "Meta" }
      Cull Off
      HLSLPROGRAM
      #pragma target 3.5
      #pragma vertex whorl_meta_vertex
      #pragma fragment whorl_meta
      #define WHORL_META
      #include_with_pragmas "{{NAME}}_urp.hlsl"
      ENDHLSL
    }
{{end}}
{{if SPHERE}}
    Pass {
      Tags { "LightMode" = "ShadowCaster" }
      ColorMask 0
      HLSLPROGRAM
      #pragma target 3.5
      #pragma vertex whorl_shadow_vertex
      #pragma fragment whorl_depth
      #pragma multi_compile_vertex _ _CASTING_PUNCTUAL_LIGHT_SHADOW
      #include_with_pragmas "{{NAME}}_urp.hlsl"
      ENDHLSL
    }
    Pass {
      Tags { "LightMode" = "DepthOnly" }
      ColorMask R
      HLSLPROGRAM
      #pragma target 3.5
      #pragma vertex whorl_vertex
      #pragma fragment whorl_depth
      #include_with_pragmas "{{NAME}}_urp.hlsl"
      ENDHLSL
    }
    Pass {
      Tags { "LightMode" = "DepthNormalsOnly" }
      HLSLPROGRAM
      #pragma target 3.5
      #pragma vertex whorl_vertex
      #pragma fragment whorl_depth_normal
      #pragma multi_compile_fragment _ _GBUFFER_NORMALS_OCT
      #include_with_pragmas "Packages/com.unity.render-pipelines.universal/ShaderLibrary/RenderingLayers.hlsl"
      #include_with_pragmas "{{NAME}}_urp.hlsl"
      ENDHLSL
    }
    Pass {
      PackageRequirements { "com.unity.render-pipelines.universal": "17.0" }
      Tags { "LightMode" = "MotionVectors" }
      ColorMask RG
      HLSLPROGRAM
      #pragma target 3.5
      #pragma vertex whorl_vertex
      #pragma fragment whorl_motion
      #define WHORL_MOTION
      #include_with_pragmas "{{NAME}}_urp.hlsl"
      ENDHLSL
    }
{{end}}
  }
{{end}}
{{if SURFACE}}

  SubShader {
    Tags { {{QUEUE}} "DisableBatching" = "True" }
    Pass {
      Tags { "LightMode" = "ForwardBase" }
{{if SHEET}}
      Blend One OneMinusSrcAlpha
      Cull Off
{{if not WRITES_DEPTH}}
      ZWrite Off
{{end}}
{{end}}
      HLSLPROGRAM
      #pragma target 3.5
      #pragma vertex whorl_vertex
      #pragma fragment whorl_fragment
      #pragma multi_compile_fog
      #pragma multi_compile_instancing
      #include "{{NAME}}_library.hlsl"
      #include "UnityCG.cginc"
      #include "UnityPBSLighting.cginc"
      #include "{{NAME}}_inputs.hlsl"

      float4 whorl_fragment(WhorlPixel pixel) : SV_Target {
        UNITY_SETUP_INSTANCE_ID(pixel);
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
        return whorl_fogged(float4(light * here.alpha + here.emission, here.alpha), mul(UNITY_MATRIX_VP, float4(pixel.world, 1.0)).z);
      }
      ENDHLSL
    }
  }
{{if SPHERE}}

  Fallback "VertexLit"
{{end}}
{{end}}
{{if not IS_LIT}}
  SubShader {
{{if SKY}}
    Tags { "RenderType" = "Background" "Queue" = "Background" "PreviewType" = "Skybox" }
{{end}}
{{if ONLY_EVENTS}}
    Tags { "RenderType" = "Transparent" "Queue" = "Transparent" "DisableBatching" = "True" }
{{end}}
    Pass {
{{if IS_FULL_SCREEN}}
      ZTest Always
{{end}}
{{if ONLY_EVENTS}}
      Blend One OneMinusSrcAlpha
      ZTest [_whorl_z_test]
{{end}}
      Cull Off
      ZWrite Off
      HLSLPROGRAM
      #pragma target 3.5
{{if IS_DISC}}
      #pragma vertex whorl_disc_vertex
      #pragma fragment whorl_disc_fragment
{{else}}
      #pragma vertex whorl_vertex
      #pragma fragment whorl_fragment
{{end}}
{{if ONLY_EVENTS}}
      #pragma multi_compile_fog
{{end}}
      #include "{{NAME}}_library.hlsl"
      #include "UnityCG.cginc"
      #include "{{INPUTS}}"
      ENDHLSL
    }
  }
{{end}}
}
