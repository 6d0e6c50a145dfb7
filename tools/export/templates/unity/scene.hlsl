// The frame so far, which URP binds. Its v runs up, and the effect's runs down.
Texture2D _BlitTexture;
SamplerState whorl_linear_clamp_sampler;

float2 whorl_scene_size() {
  float2 size;
  _BlitTexture.GetDimensions(size.x, size.y);
  return size;
}

float4 whorl_scene_color(float2 uv) {
  return float4(_BlitTexture.SampleLevel(whorl_linear_clamp_sampler, float2(uv.x, 1.0 - uv.y), 0.0).rgb, 1.0);
}

float4 whorl_scene_texel(float2 uv) {
  return whorl_scene_color((floor(uv * whorl_scene_size()) + 0.5) / whorl_scene_size());
}

