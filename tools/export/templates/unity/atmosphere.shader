// The atmosphere of {{NAME}}. Give it a sphere of the planet's size, which it draws a little larger.
Shader "Whorl/{{TITLE}}Atmosphere" {
  Properties {
{{PROPERTIES}}
  }

  SubShader {
    PackageRequirements { "com.unity.render-pipelines.universal" }
    Tags { "RenderPipeline" = "UniversalPipeline" "RenderType" = "Transparent" "Queue" = "Transparent" "DisableBatching" = "True" }
    Pass {
      Blend One One
      Cull Off
      ZWrite Off
      HLSLPROGRAM
      #pragma target 3.5
      #pragma vertex whorl_vertex
      #pragma fragment whorl_fragment
      #pragma multi_compile_instancing
      float4 _MainLightPosition;
      #define WHORL_SUN _MainLightPosition
      #include "{{STEM}}.hlsl"
      ENDHLSL
    }
  }

  SubShader {
    Tags { "RenderType" = "Transparent" "Queue" = "Transparent" "DisableBatching" = "True" }
    Pass {
      Tags { "LightMode" = "ForwardBase" }
      Blend One One
      Cull Off
      ZWrite Off
      HLSLPROGRAM
      #pragma target 3.5
      #pragma vertex whorl_vertex
      #pragma fragment whorl_fragment
      #pragma multi_compile_instancing
      #define WHORL_SUN _WorldSpaceLightPos0
      #include "{{STEM}}.hlsl"
      ENDHLSL
    }
  }
}
