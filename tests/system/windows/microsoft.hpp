// Microsoft's compilers, whose DLLs must lie beside the program.
#pragma once

#include <windows.h>

#include <d3dcompiler.h>

#include <stdexcept>
#include <string>

inline void require(HRESULT status, const std::string& what) {
  if (FAILED(status)) throw std::runtime_error("failed: " + what);
}

/// By its full path, because Wine has a d3dcompiler of its own.
template <class Function>
Function* load(const std::string& library, const char* name) {
  std::string folder(MAX_PATH, '\0');
  folder.resize(GetModuleFileNameA(nullptr, folder.data(), MAX_PATH));
  folder.resize(folder.rfind('\\') + 1);
  HMODULE module = LoadLibraryA((folder + library).c_str());
  FARPROC address = module ? GetProcAddress(module, name) : nullptr;
  if (!address) throw std::runtime_error("cannot load " + std::string(name) + " from " + library);
  return reinterpret_cast<Function*>(reinterpret_cast<void*>(address));
}

inline std::string text_of(ID3DBlob* messages) {
  if (!messages) return "";
  const std::string text(static_cast<const char*>(messages->GetBufferPointer()),
                         messages->GetBufferSize());
  return text.substr(0, text.find('\0'));
}

/// The entry point is `main`, and a warning is an error.
inline ID3DBlob* compile_with_fxc(const std::string& file, const std::string& source,
                                  const char* target) {
  ID3DBlob* code = nullptr;
  ID3DBlob* messages = nullptr;
  const HRESULT status = load<decltype(D3DCompile)>("d3dcompiler_47.dll", "D3DCompile")(
      source.data(), source.size(), file.c_str(), nullptr, nullptr, "main", target,
      D3DCOMPILE_ENABLE_STRICTNESS | D3DCOMPILE_WARNINGS_ARE_ERRORS, 0, &code, &messages);
  require(status, "compiling " + file + "\n" + text_of(messages));
  return code;
}
