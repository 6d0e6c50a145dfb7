// The material's properties, and the effect in Unity's axes. It needs a pipeline's core include.

CBUFFER_START(UnityPerMaterial)
{{UNIFORMS}}
  float _time_scale;
  float _time_offset;
{{if DISPLACES}}
  float _height_scale;
{{end}}
{{if ONLY_EVENTS}}
  float4 _Origin;
{{if FLIES}}
  float4 _Target;
  float _OnScreen;
  float _Width;
{{else}}
  float4 _Up;
  float _Strength;
{{end}}
  float _Age;
  float _Seed;
  float _whorl_z_test;
{{if DECAL}}
  float4 _whorl_more;
{{end}}
{{else}}
  float _whorl_has_clock;
{{FRAME_UNIFORMS}}
{{end}}
{{if DISC}}
  float _whorl_fade;
  float4 _whorl_rows;
{{end}}
CBUFFER_END

{{SAMPLERS}}

{{PARAMS_TYPE}} whorl_params() {
{{PARAMS}}
}

float whorl_seconds() { return _Time.y * _time_scale + _time_offset; }
{{if not ONLY_EVENTS}}

// A component sets the frame. Without one, the effect follows the seconds.
#define WHORL_FRAME {{FRAME}}
#define WHORL_TIME whorl_seconds(), _whorl_has_clock > 0.5, WHORL_FRAME
{{end}}

#ifdef UNITY_CG_INCLUDED
// Fog swallows a glow, and takes the place only of what is covered.
float4 whorl_fogged(float4 light, float clip_z) {
#if defined(FOG_LINEAR) || defined(FOG_EXP) || defined(FOG_EXP2)
  UNITY_CALC_FOG_FACTOR(clip_z);
  light.rgb = lerp(unity_FogColor.rgb * light.a, light.rgb, saturate(unityFogFactor));
#endif
  return light;
}
#define WHORL_TO_OBJECT unity_WorldToObject
#else
#define WHORL_TO_OBJECT UNITY_MATRIX_I_M
#endif

struct WhorlCorner {
  float3 position : POSITION;
  float3 normal : NORMAL;
  float2 uv : TEXCOORD0;
{{if SURFACE}}
  float2 baked_uv : TEXCOORD1;
  float2 realtime_uv : TEXCOORD2;
{{end}}
  UNITY_VERTEX_INPUT_INSTANCE_ID
};

struct WhorlPixel {
  float4 position : SV_POSITION;
  float4 place : TEXCOORD0;
{{if IS_LIT}}
  float3 world : TEXCOORD1;
  float3 normal : TEXCOORD2;
  // The places in the baked lightmap and the realtime one.
  float4 lightmaps : TEXCOORD3;
  UNITY_VERTEX_INPUT_INSTANCE_ID
{{end}}
{{if ONLY_EVENTS}}
  // The z of clip space, and how much fog there can be.
  float2 fog : TEXCOORD1;
{{end}}
  UNITY_VERTEX_OUTPUT_STEREO
};

{{if ONLY_EVENTS}}
WhorlPixel whorl_vertex(WhorlCorner corner) {
  UNITY_SETUP_INSTANCE_ID(corner);
  WhorlPixel pixel = (WhorlPixel)0;
  UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(pixel);
#if UNITY_REVERSED_Z
  WhorlCamera camera = whorl_camera_of(UNITY_MATRIX_V, UNITY_MATRIX_P, whorl_depth_convention_reversed);
#else
  WhorlCamera camera = whorl_camera_of(UNITY_MATRIX_V, UNITY_MATRIX_P, whorl_depth_convention_opengl);
#endif
  camera = whorl_with_screen_top(camera, UNITY_MATRIX_P[1].y);
  float life = max({{LIFE}}(whorl_params()), 1e-6);
  float age = _Age < 0.0 ? frac(whorl_seconds() / life) * life : _Age;
{{if FLIES}}
  // Unity's screen counts from the bottom.
  float3 target = _OnScreen > 0.5 ? float3(_Target.x, 1.0 - _Target.y, 0.0) : _Target.xyz;
  float4 end = float4(target, _Width);
  float4 more = float4(_Seed, _OnScreen, 0.0, 0.0);
{{else}}
  float4 end = float4(_Up.xyz, _Strength);
  float4 more = float4(_Seed, 0.0, 0.0, 0.0);
{{end}}
  WhorlShadedVertex shaded = {{EVENT_VERTEX}}(whorl_params(), camera, _ScreenParams.xy,
      float4(_Origin.xyz, age), end, more, corner.position, corner.uv, corner.normal);
  pixel.position = shaded.position;
  pixel.place = shaded.data;
  pixel.fog = float2(shaded.position.z, _whorl_z_test > 7.5 ? 0.0 : 1.0 - more.y);
  return pixel;
}

float4 whorl_fragment(WhorlPixel pixel) : SV_Target {
{{if DECAL}}
  float4 light = {{RING_PIXEL}}(whorl_params(), {{TEXTURES}}
      pixel.place, ddx(pixel.place), ddy(pixel.place), _whorl_more.zw);
{{else}}
  float4 light = {{EVENT_PIXEL}}(whorl_params(), {{TEXTURES}}
      pixel.place, ddx(pixel.place), ddy(pixel.place));
{{end}}
  return lerp(light, whorl_fogged(light, pixel.fog.x), pixel.fog.y);
}
{{end}}
{{if SCREEN}}
// One triangle covers the screen.
WhorlPixel whorl_vertex(uint number : SV_VertexID) {
  WhorlPixel pixel = (WhorlPixel)0;
  float2 corner = float2(number == 1 ? 2.0 : 0.0, number == 2 ? 2.0 : 0.0);
  pixel.position = float4(2.0 * corner - 1.0, 0.5, 1.0);
#if UNITY_UV_STARTS_AT_TOP
  pixel.place.xy = corner;
#else
  pixel.place.xy = float2(corner.x, 1.0 - corner.y);
#endif
  return pixel;
}

float4 whorl_fragment(WhorlPixel pixel) : SV_Target {
  float2 place = pixel.place.xy;
  return {{MAIN}}(whorl_params(), {{TEXTURES}}WHORL_TIME, place, ddx(place), ddy(place));
}
{{end}}
{{if PICTURE}}
// Whorl's z runs the other way.
float3 whorl_mirrored(float3 v) { return float3(v.xy, -v.z); }

{{if SHEET}}
WhorlMaterial whorl_surface(float2 place, float2 dx, float2 dy) {
{{end}}
{{if SPHERE}}
WhorlMaterial whorl_surface(float3 place, float3 dx, float3 dy) {
{{end}}
{{if SURFACE}}
  return {{MAIN}}(whorl_params(), {{TEXTURES}}
      WHORL_TIME, place, dx, dy);
}

{{end}}
WhorlPixel whorl_vertex(WhorlCorner corner) {
  UNITY_SETUP_INSTANCE_ID(corner);
  WhorlPixel pixel = (WhorlPixel)0;
{{if SURFACE}}
  UNITY_TRANSFER_INSTANCE_ID(corner, pixel);
{{end}}
  UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(pixel);
  float3 position = corner.position;
{{if SHEET}}
  pixel.place.xy = float2(corner.uv.x, 1.0 - corner.uv.y);
{{if DISPLACES}}
  position += corner.normal * _height_scale * whorl_surface(pixel.place.xy, 0.0, 0.0).height;
{{end}}
{{else}}
  pixel.place.xyz = whorl_mirrored(position);
{{if DISPLACES}}
  position *= 1.0 + _height_scale * whorl_surface(pixel.place.xyz, 0.0, 0.0).height;
{{end}}
{{end}}
  float4 world = mul(UNITY_MATRIX_M, float4(position, 1.0));
  pixel.position = mul(UNITY_MATRIX_VP, world);
{{if SURFACE}}
  pixel.world = world.xyz;
  pixel.normal = mul(corner.normal, (float3x3)WHORL_TO_OBJECT);
#if defined(LIGHTMAP_ON)
  pixel.lightmaps.xy = corner.baked_uv * unity_LightmapST.xy + unity_LightmapST.zw;
#endif
#if defined(DYNAMICLIGHTMAP_ON)
  pixel.lightmaps.zw = corner.realtime_uv * unity_DynamicLightmapST.xy + unity_DynamicLightmapST.zw;
#endif
{{end}}
  return pixel;
}

{{if SKY}}
float4 whorl_fragment(WhorlPixel pixel) : SV_Target {
  {{PARAMS_TYPE}} look = whorl_params();
{{if SUN}}
  // In a night sky the light is the moon, which is opposite the sun.
  float3 toward_light = whorl_mirrored(_WorldSpaceLightPos0.xyz);
  if (any(toward_light != 0.0)) look.sun = look.sun.y < 0.0 ? -toward_light : toward_light;
{{end}}
  float3 ray = pixel.place.xyz;
  float3 dx = ddx(ray);
  float3 dy = ddy(ray);
  float3 light = 0.0;
{{if DISC}}
  whorl_fade = _whorl_fade;
  if (whorl_fade >= 0.0) light = {{DISC_SKY}}(look, ray, dx, dy);
  else
{{end}}
  light = {{MAIN}}(look, {{TEXTURES}}WHORL_TIME, ray, dx, dy);
  return float4(light, 1.0);
}
{{if DISC}}

WhorlPixel whorl_disc_vertex(WhorlCorner corner) {
  WhorlPixel pixel = (WhorlPixel)0;
  pixel.position = mul(UNITY_MATRIX_VP, mul(UNITY_MATRIX_M, float4(corner.position, 1.0)));
  pixel.place.xy = corner.uv;
  return pixel;
}

// `_whorl_rows` has the first row to draw, the one after the last, and the disc's side.
float4 whorl_disc_fragment(WhorlPixel pixel) : SV_Target {
  float row = pixel.place.y * _whorl_rows.z;
  float4 clouds = 0.0;
  if (row >= _whorl_rows.x && row < _whorl_rows.y) clouds = {{DISC}}(whorl_params(), {{TEXTURES}}WHORL_TIME, _whorl_rows.z, pixel.place.xy);
  else discard;
  return clouds;
}
{{end}}
{{else}}
// The material at a pixel, with its normal in the world.
WhorlMaterial whorl_material_at(WhorlPixel pixel, float3 toward_sun) {
{{if SHEET}}
  float2 place = pixel.place.xy;
  WhorlMaterial here = whorl_surface(place, ddx(place), ddy(place));
  here.normal = whorl_engine_sheet_normal(here.normal, normalize(pixel.normal), ddx(pixel.world),
      ddy(pixel.world), ddx(place), ddy(place));
  clip(whorl_engine_cover(here.emission, here.alpha) - 0.001);
{{else}}
  float3 place = pixel.place.xyz;
  WhorlMaterial here = whorl_surface(place, ddx(place), ddy(place));
  here.normal = normalize(mul(whorl_mirrored(here.normal), (float3x3)WHORL_TO_OBJECT));
{{end}}
{{if LAMPS}}
  here.emission *= whorl_engine_night(pixel.normal, toward_sun);
{{end}}
  return here;
}
{{end}}
{{end}}
{{if WATER}}
WhorlPixel whorl_vertex(WhorlCorner corner) {
  UNITY_SETUP_INSTANCE_ID(corner);
  WhorlPixel pixel = (WhorlPixel)0;
  UNITY_TRANSFER_INSTANCE_ID(corner, pixel);
  UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(pixel);
  float3 origin = UNITY_MATRIX_M._m03_m13_m23;
  float3 own = {{VERTEX}}(whorl_params(), WHORL_FRAME, _WorldSpaceCameraPos - origin, corner.position);
  pixel.place.xy = own.xz;
  pixel.world = own + origin;
  // Far from the origin, only places beside the camera are fine enough for a footprint.
  pixel.normal = pixel.world - _WorldSpaceCameraPos;
  pixel.position = mul(UNITY_MATRIX_VP, float4(pixel.world, 1.0));
  return pixel;
}

// The scene behind a place in the world: its light, and how far behind it is.
float4 whorl_beyond(float3 world) {
  float2 uv = ComputeNormalizedDeviceCoordinates(world, UNITY_MATRIX_VP);
  float depth = SampleSceneDepth(uv);
#if !UNITY_REVERSED_Z
  depth = lerp(UNITY_NEAR_CLIP_VALUE, 1.0, depth);
#endif
  float3 way = ComputeWorldSpacePosition(uv, depth, UNITY_MATRIX_I_VP) - world;
  return float4(SampleSceneColor(uv), -dot(way, GetWorldSpaceNormalizeViewDir(world)));
}

// The material at a pixel, with its normal in the world.
WhorlMaterial whorl_material_at(WhorlPixel pixel, float3 toward_sun) {
  WhorlWaterPixel water = {{POINT}}(whorl_params(), {{TEXTURES}}WHORL_FRAME,
      pixel.place.xy, ddx(pixel.normal.xz), ddy(pixel.normal.xz));
  float4 straight = whorl_beyond(pixel.world);
  float4 bent = whorl_beyond(pixel.world + {{BEND}}(whorl_params(), water, straight.w));
  WhorlMaterial here = {{SHADE}}(whorl_params(), water, straight, bent);
  clip(here.alpha - 0.001);
  here.normal = water.normal;
  return here;
}
{{end}}
