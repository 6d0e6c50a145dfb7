// hlsl_compiler.exe fxc|dxc compile|reflect|cost FILE...
//
// Compiles pixel shaders, and vertex shaders named *.vert.*, with warnings as errors. `compile`
// prints the seconds that each took. `reflect` writes FILE.layout: the size of the first member of
// the first cbuffer, and then a path and an offset for each scalar, vector and matrix in it.
// `cost`, for FXC, prints the registers, instructions and lookups of each.
#include <windows.h>

// It makes the headers after it define their ids.
#include <initguid.h>

#include <d3d11shader.h>
#include <d3d12shader.h>
#include <d3dcompiler.h>

#include <fstream>
#include <iostream>
#include <iterator>
#include <stdexcept>
#include <string>
#include <vector>

#include "microsoft.hpp"

namespace {

/// Lists one value and returns where it ends. Reflection gives no strides, so each element and each
/// column is taken to start a row; `write_layout` holds that against the reflected size.
template <class TypeDescription, class Type>
UINT list_value(Type* type, const std::string& path, UINT outer_offset, std::ostream& out) {
  TypeDescription about{};
  require(type->GetDesc(&about), "describing " + path);
  if (about.Class == D3D_SVC_MATRIX_ROWS) throw std::runtime_error(path + " is stored by rows");
  UINT start = outer_offset + about.Offset;
  UINT end = start;
  for (UINT element = 0; element == 0 || element < about.Elements; ++element) {
    const std::string name = about.Elements > 0 ? path + "[" + std::to_string(element) + "]" : path;
    if (about.Class == D3D_SVC_STRUCT) {
      for (UINT i = 0; i < about.Members; ++i) {
        end = list_value<TypeDescription>(type->GetMemberTypeByIndex(i),
                                          name + "." + type->GetMemberTypeName(i), start, out);
      }
    } else {
      out << name << ' ' << start << '\n';
      end =
          start + (about.Class == D3D_SVC_MATRIX_COLUMNS ? 16 * (about.Columns - 1) + 4 * about.Rows
                                                         : 4 * about.Columns);
    }
    start = (end + 15) / 16 * 16;
  }
  return end;
}

/// Direct3D 11 and 12 reflect alike, through different types.
template <class VariableDescription, class TypeDescription, class Reflection>
void write_layout(Reflection* reflection, const std::string& file) {
  auto* variable = reflection->GetConstantBufferByIndex(0)->GetVariableByIndex(0);
  VariableDescription about{};
  require(variable->GetDesc(&about), "describing the cbuffer of " + file);
  std::ofstream out(file + ".layout", std::ios::binary);
  out << about.Size << '\n';
  if (list_value<TypeDescription>(variable->GetType(), about.Name, 0, out) != about.Size)
    throw std::runtime_error("the members in " + file + " do not add up to the reflected size");
}

bool is_vertex(const std::string& file) { return file.find(".vert.") != std::string::npos; }

void print_cost(ID3D11ShaderReflection* reflection, const std::string& file) {
  D3D11_SHADER_DESC about{};
  require(reflection->GetDesc(&about), "describing " + file);
  std::cout << about.TempRegisterCount << ' ' << about.InstructionCount << ' '
            << about.TextureNormalInstructions + about.TextureLoadInstructions +
                   about.TextureBiasInstructions + about.TextureGradientInstructions
            << '\n';
}

void run_fxc(const std::string& file, const std::string& source, const std::string& job) {
  ID3DBlob* code = compile_with_fxc(file, source, is_vertex(file) ? "vs_5_0" : "ps_5_0");
  if (job == "compile") return;
  ID3D11ShaderReflection* reflection = nullptr;
  require(load<decltype(D3DReflect)>("d3dcompiler_47.dll", "D3DReflect")(
              code->GetBufferPointer(), code->GetBufferSize(), IID_ID3D11ShaderReflection,
              reinterpret_cast<void**>(&reflection)),
          "reflecting " + file);
  if (job == "cost") return print_cost(reflection, file);
  write_layout<D3D11_SHADER_VARIABLE_DESC, D3D11_SHADER_TYPE_DESC>(reflection, file);
}

}  // namespace

// MinGW has no dxcapi.h, so these are as much of its interfaces as is called. They are outside the
// unnamed namespace, where the optimiser would conclude that nothing implements them.
namespace dxc {

struct Text {
  const void* data;
  SIZE_T size;
  UINT code_page;
};

struct OperationResult : IUnknown {
  virtual HRESULT WINAPI status(HRESULT* status) = 0;
  virtual HRESULT WINAPI code(ID3DBlob** code) = 0;
  virtual HRESULT WINAPI messages(ID3DBlob** messages) = 0;
};

struct Compiler : IUnknown {
  virtual HRESULT WINAPI compile(const Text* source, LPCWSTR* options, UINT32 option_count,
                                 IUnknown* includes, REFIID id, OperationResult** result) = 0;
};

struct Container : IUnknown {
  virtual HRESULT WINAPI open(ID3DBlob* code) = 0;
  virtual HRESULT WINAPI part_count(UINT32* count) = 0;
  virtual HRESULT WINAPI part_kind(UINT32 part, UINT32* kind) = 0;
  virtual HRESULT WINAPI part_content(UINT32 part, ID3DBlob** content) = 0;
  virtual HRESULT WINAPI find_part(UINT32 kind, UINT32* part) = 0;
  virtual HRESULT WINAPI reflect(UINT32 part, REFIID id, ID3D12ShaderReflection** reflection) = 0;
};

}  // namespace dxc

namespace {

GUID guid(const wchar_t* text) {
  GUID id{};
  require(IIDFromString(text, &id), "reading an id");
  return id;
}

template <class Interface>
Interface* create_in_dxc(const wchar_t* class_id, const wchar_t* interface_id) {
  Interface* object = nullptr;
  require(load<HRESULT WINAPI(REFCLSID, REFIID, Interface**)>(
              "dxcompiler.dll", "DxcCreateInstance")(guid(class_id), guid(interface_id), &object),
          "starting DXC");
  return object;
}

void run_dxc(const std::string& file, const std::string& source, const std::string& job) {
  auto* compiler = create_in_dxc<dxc::Compiler>(L"{73e22d93-e6ce-47f3-b5bf-f0664f39c1b0}",
                                                L"{228b4687-5a6a-4730-900c-9702b2203f54}");
  const dxc::Text text = {source.data(), source.size(), CP_UTF8};
  LPCWSTR options[] = {L"-T", is_vertex(file) ? L"vs_6_0" : L"ps_6_0", L"-WX"};
  dxc::OperationResult* result = nullptr;
  require(compiler->compile(&text, options, 3, nullptr,
                            guid(L"{58346cda-dde7-4497-9461-6f87af5e0659}"), &result),
          "running DXC");
  HRESULT status = E_FAIL;
  ID3DBlob* code = nullptr;
  ID3DBlob* messages = nullptr;
  result->status(&status);
  result->code(&code);
  result->messages(&messages);
  require(status, "compiling " + file + "\n" + text_of(messages));
  if (job == "compile") return;
  auto* container = create_in_dxc<dxc::Container>(L"{b9f54489-55b8-400c-ba3a-1675e4728b91}",
                                                  L"{d2c21b26-8350-4bdc-976a-331ce6f4c54c}");
  constexpr UINT32 dxil = 'D' | 'X' << 8 | 'I' << 16 | 'L' << 24;
  UINT32 part = 0;
  ID3D12ShaderReflection* reflection = nullptr;
  require(container->open(code), "opening the code of " + file);
  require(container->find_part(dxil, &part), "finding the DXIL of " + file);
  require(container->reflect(part, IID_ID3D12ShaderReflection, &reflection), "reflecting " + file);
  write_layout<D3D12_SHADER_VARIABLE_DESC, D3D12_SHADER_TYPE_DESC>(reflection, file);
}

/// Unlike the clock's, these do not depend on what else the machine is doing.
double processor_seconds() {
  FILETIME times[4] = {};
  GetProcessTimes(GetCurrentProcess(), &times[0], &times[1], &times[2], &times[3]);
  return 1e-7 * (times[3].dwHighDateTime * 4294967296.0 + times[3].dwLowDateTime);
}

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::string> words(argv + 1, argv + argc);
  if (words.size() < 3 || (words[0] != "fxc" && words[0] != "dxc") ||
      (words[1] != "compile" && words[1] != "reflect" && words[0] + words[1] != "fxccost"))
    throw std::runtime_error("usage: hlsl_compiler.exe fxc|dxc compile|reflect|cost FILE...");
  for (std::size_t i = 2; i < words.size(); ++i) {
    std::ifstream in(words[i], std::ios::binary);
    if (!in) throw std::runtime_error("cannot read " + words[i]);
    const std::string source(std::istreambuf_iterator<char>(in), {});
    const double start = processor_seconds();
    (words[0] == "fxc" ? run_fxc : run_dxc)(words[i], source, words[1]);
    if (words[1] == "compile")
      std::cout << processor_seconds() - start << ' ' << words[i] << std::endl;
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
