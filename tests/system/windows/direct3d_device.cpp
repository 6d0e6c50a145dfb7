// Draws the requests of tests/gpu/devices.cpp with FXC's bytecode, on Direct3D 11.
#include <windows.h>

#include <d3d11.h>
#include <fcntl.h>
#include <io.h>
#include <wrl/client.h>

#include <cstdio>
#include <deque>
#include <map>
#include <vector>

#include "microsoft.hpp"

namespace {

using Microsoft::WRL::ComPtr;

UINT read_number() {
  UINT number = 0;
  if (std::fread(&number, sizeof number, 1, stdin) != 1) std::exit(0);
  return number;
}

std::string read_bytes() {
  std::string bytes(read_number(), '\0');
  bytes.resize(std::fread(bytes.data(), 1, bytes.size(), stdin));
  return bytes;
}

void answer(const std::string& bytes) {
  const auto size = static_cast<UINT>(bytes.size());
  std::fwrite(&size, sizeof size, 1, stdout);
  std::fwrite(bytes.data(), 1, bytes.size(), stdout);
  std::fflush(stdout);
}

class Device {
 public:
  Device() {
    const D3D_FEATURE_LEVEL level = D3D_FEATURE_LEVEL_11_0;
    require(D3D11CreateDevice(nullptr, D3D_DRIVER_TYPE_HARDWARE, nullptr, 0, &level, 1,
                              D3D11_SDK_VERSION, &device_, nullptr, &context_),
            "starting Direct3D");
    D3D11_RASTERIZER_DESC both_sides{};
    both_sides.FillMode = D3D11_FILL_SOLID;
    both_sides.CullMode = D3D11_CULL_NONE;
    both_sides.DepthClipEnable = TRUE;
    ComPtr<ID3D11RasterizerState> state;
    require(device_->CreateRasterizerState(&both_sides, &state), "making a rasterizer state");
    context_->RSSetState(state.Get());
    context_->IASetPrimitiveTopology(D3D11_PRIMITIVE_TOPOLOGY_TRIANGLELIST);
  }

  /// Reads one request, and gives its pixels.
  std::string draw() {
    const UINT width = read_number();
    const UINT height = read_number();
    // Each struct starts a row of the one cbuffer.
    std::string constants;
    for (UINT count = read_number(); count > 0; --count) constants += read_bytes();
    const ComPtr<ID3D11Buffer> cbuffer = buffer_of(constants, D3D11_BIND_CONSTANT_BUFFER);
    context_->VSSetConstantBuffers(0, 1, cbuffer.GetAddressOf());
    context_->PSSetConstantBuffers(0, 1, cbuffer.GetAddressOf());
    for (UINT slot = 0, count = read_number(); slot < count; ++slot) read_texture(slot);

    D3D11_TEXTURE2D_DESC shape = image_shape(width, height, D3D11_BIND_RENDER_TARGET);
    const ComPtr<ID3D11Texture2D> color = texture_of(shape);
    start_target(color.Get(), width, height);
    for (UINT count = read_number(); count > 0; --count) read_pass();

    shape.Usage = D3D11_USAGE_STAGING;
    shape.BindFlags = 0;
    shape.CPUAccessFlags = D3D11_CPU_ACCESS_READ;
    const ComPtr<ID3D11Texture2D> copy = texture_of(shape);
    context_->CopyResource(copy.Get(), color.Get());
    D3D11_MAPPED_SUBRESOURCE mapped{};
    require(context_->Map(copy.Get(), 0, D3D11_MAP_READ, 0, &mapped), "reading the picture");
    std::string pixels;
    for (std::size_t y = 0; y < height; ++y)
      pixels.append(static_cast<const char*>(mapped.pData) + y * mapped.RowPitch,
                    std::size_t{width} * 16);
    context_->Unmap(copy.Get(), 0);
    return pixels;
  }

 private:
  struct Program {
    ComPtr<ID3D11VertexShader> vertex;
    ComPtr<ID3D11PixelShader> pixel;
    ComPtr<ID3D11InputLayout> layout;
  };

  static D3D11_TEXTURE2D_DESC image_shape(UINT width, UINT height, UINT use,
                                          DXGI_FORMAT format = DXGI_FORMAT_R32G32B32A32_FLOAT) {
    return {width, height, 1, 1, format, {1, 0}, D3D11_USAGE_DEFAULT, use, 0, 0};
  }

  ComPtr<ID3D11Texture2D> texture_of(const D3D11_TEXTURE2D_DESC& shape,
                                     const D3D11_SUBRESOURCE_DATA* levels = nullptr) {
    ComPtr<ID3D11Texture2D> texture;
    require(device_->CreateTexture2D(&shape, levels, &texture), "making a texture");
    return texture;
  }

  ComPtr<ID3D11Buffer> buffer_of(const std::string& bytes, UINT use) {
    const D3D11_BUFFER_DESC shape = {
        static_cast<UINT>(bytes.size()), D3D11_USAGE_DEFAULT, use, 0, 0, 0};
    const D3D11_SUBRESOURCE_DATA data = {bytes.data(), 0, 0};
    ComPtr<ID3D11Buffer> buffer;
    require(device_->CreateBuffer(&shape, &data, &buffer), "making a buffer");
    return buffer;
  }

  void read_texture(UINT slot) {
    ComPtr<ID3D11ShaderResourceView>& view = textures_[read_number()];
    D3D11_SAMPLER_DESC settings{};
    settings.Filter =
        read_number() > 0 ? D3D11_FILTER_MIN_MAG_MIP_LINEAR : D3D11_FILTER_MIN_MAG_MIP_POINT;
    constexpr D3D11_TEXTURE_ADDRESS_MODE modes[] = {
        D3D11_TEXTURE_ADDRESS_WRAP, D3D11_TEXTURE_ADDRESS_CLAMP, D3D11_TEXTURE_ADDRESS_MIRROR};
    settings.AddressU = settings.AddressV = settings.AddressW = modes[read_number()];
    settings.ComparisonFunc = D3D11_COMPARISON_NEVER;
    settings.MaxLOD = D3D11_FLOAT32_MAX;

    D3D11_TEXTURE2D_DESC shape{};
    std::deque<std::string> texels;
    std::vector<D3D11_SUBRESOURCE_DATA> levels;
    for (UINT count = read_number(); count > 0; --count) {
      const UINT width = read_number();
      const UINT height = read_number();
      if (levels.empty()) shape = image_shape(width, height, D3D11_BIND_SHADER_RESOURCE);
      levels.push_back({texels.emplace_back(read_bytes()).data(), width * 16, 0});
    }
    shape.MipLevels = static_cast<UINT>(levels.size());
    if (!levels.empty())
      require(device_->CreateShaderResourceView(texture_of(shape, levels.data()).Get(), nullptr,
                                                view.ReleaseAndGetAddressOf()),
              "making a view");
    ComPtr<ID3D11SamplerState> sampler;
    require(device_->CreateSamplerState(&settings, &sampler), "making a sampler");
    context_->VSSetShaderResources(slot, 1, view.GetAddressOf());
    context_->PSSetShaderResources(slot, 1, view.GetAddressOf());
    context_->VSSetSamplers(slot, 1, sampler.GetAddressOf());
    context_->PSSetSamplers(slot, 1, sampler.GetAddressOf());
  }

  void start_target(ID3D11Texture2D* color, UINT width, UINT height) {
    ComPtr<ID3D11RenderTargetView> color_view;
    ComPtr<ID3D11DepthStencilView> depth_view;
    const auto depth =
        texture_of(image_shape(width, height, D3D11_BIND_DEPTH_STENCIL, DXGI_FORMAT_D32_FLOAT));
    require(device_->CreateRenderTargetView(color, nullptr, &color_view), "making the target");
    require(device_->CreateDepthStencilView(depth.Get(), nullptr, &depth_view), "making its depth");
    const float clear[4] = {};
    context_->ClearRenderTargetView(color_view.Get(), clear);
    context_->ClearDepthStencilView(depth_view.Get(), D3D11_CLEAR_DEPTH, 1.0f, 0);
    context_->OMSetRenderTargets(1, color_view.GetAddressOf(), depth_view.Get());
    const D3D11_VIEWPORT viewport = {
        0.0f, 0.0f, static_cast<float>(width), static_cast<float>(height), 0.0f, 1.0f};
    context_->RSSetViewports(1, &viewport);
  }

  const Program& program_of(const std::string& vertex, const std::string& pixel) {
    Program& program = programs_[vertex + pixel];
    if (program.layout) return program;
    ID3DBlob* code = compile_with_fxc("pixel", pixel, "ps_5_0");
    require(device_->CreatePixelShader(code->GetBufferPointer(), code->GetBufferSize(), nullptr,
                                       &program.pixel),
            "loading the pixel shader");
    code = compile_with_fxc("vertex", "#define DIRECT3D\n" + vertex, "vs_5_0");
    require(device_->CreateVertexShader(code->GetBufferPointer(), code->GetBufferSize(), nullptr,
                                        &program.vertex),
            "loading the vertex shader");
    const D3D11_INPUT_ELEMENT_DESC attributes[] = {
        {"POSITION", 0, DXGI_FORMAT_R32G32B32_FLOAT, 0, 0, D3D11_INPUT_PER_VERTEX_DATA, 0},
        {"TEXCOORD", 0, DXGI_FORMAT_R32G32_FLOAT, 0, 12, D3D11_INPUT_PER_VERTEX_DATA, 0},
        {"TEXCOORD", 1, DXGI_FORMAT_R32G32B32_FLOAT, 0, 20, D3D11_INPUT_PER_VERTEX_DATA, 0}};
    require(device_->CreateInputLayout(attributes, 3, code->GetBufferPointer(),
                                       code->GetBufferSize(), &program.layout),
            "laying out the vertices");
    return program;
  }

  /// 0 is opaque, 1 lies over the target, and 2 adds to it.
  void set_blend(UINT blend) {
    const D3D11_BLEND kept = blend == 1 ? D3D11_BLEND_INV_SRC_ALPHA : D3D11_BLEND_ONE;
    D3D11_BLEND_DESC blending{};
    blending.RenderTarget[0] = {blend > 0 ? TRUE : FALSE,
                                D3D11_BLEND_ONE,
                                kept,
                                D3D11_BLEND_OP_ADD,
                                D3D11_BLEND_ONE,
                                kept,
                                D3D11_BLEND_OP_ADD,
                                D3D11_COLOR_WRITE_ENABLE_ALL};
    D3D11_DEPTH_STENCIL_DESC testing{};
    testing.DepthEnable = TRUE;
    testing.DepthWriteMask = blend == 0 ? D3D11_DEPTH_WRITE_MASK_ALL : D3D11_DEPTH_WRITE_MASK_ZERO;
    testing.DepthFunc = D3D11_COMPARISON_LESS;
    ComPtr<ID3D11BlendState> blend_state;
    ComPtr<ID3D11DepthStencilState> depth_state;
    require(device_->CreateBlendState(&blending, &blend_state), "making a blend state");
    require(device_->CreateDepthStencilState(&testing, &depth_state), "making a depth state");
    context_->OMSetBlendState(blend_state.Get(), nullptr, ~0u);
    context_->OMSetDepthStencilState(depth_state.Get(), 0);
  }

  void read_pass() {
    const std::string vertex = read_bytes();
    const Program& program = program_of(vertex, read_bytes());
    const ComPtr<ID3D11Buffer> vertices = buffer_of(read_bytes(), D3D11_BIND_VERTEX_BUFFER);
    const std::string indices = read_bytes();
    const UINT instances = read_number();
    set_blend(read_number());
    const UINT stride = 32;
    const UINT offset = 0;
    context_->IASetInputLayout(program.layout.Get());
    context_->IASetVertexBuffers(0, 1, vertices.GetAddressOf(), &stride, &offset);
    context_->IASetIndexBuffer(buffer_of(indices, D3D11_BIND_INDEX_BUFFER).Get(),
                               DXGI_FORMAT_R32_UINT, 0);
    context_->VSSetShader(program.vertex.Get(), nullptr, 0);
    context_->PSSetShader(program.pixel.Get(), nullptr, 0);
    context_->DrawIndexedInstanced(static_cast<UINT>(indices.size() / 4), instances, 0, 0, 0);
  }

  ComPtr<ID3D11Device> device_;
  ComPtr<ID3D11DeviceContext> context_;
  std::map<UINT, ComPtr<ID3D11ShaderResourceView>> textures_;
  std::map<std::string, Program> programs_;
};

}  // namespace

int main() try {
  _setmode(_fileno(stdin), _O_BINARY);
  _setmode(_fileno(stdout), _O_BINARY);
  for (Device device;;) {
    const std::string pixels = device.draw();
    answer("");
    answer(pixels);
  }
} catch (const std::exception& error) {
  answer(error.what());
  answer("");
  return 1;
}
