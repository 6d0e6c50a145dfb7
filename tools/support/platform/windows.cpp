#include <fcntl.h>
#include <io.h>
#include <windows.h>
// It needs the types of windows.h.
#include <shellapi.h>

#include <cstdio>
#include <cstdlib>
#include <system_error>

#include "support/platform.hpp"

namespace whorl::tool {
namespace {

std::string narrow(const wchar_t* text) {
  const int size = WideCharToMultiByte(CP_UTF8, 0, text, -1, nullptr, 0, nullptr, nullptr);
  std::string bytes(static_cast<std::size_t>(size), '\0');
  WideCharToMultiByte(CP_UTF8, 0, text, -1, bytes.data(), size, nullptr, nullptr);
  bytes.pop_back();
  return bytes;
}

std::wstring wide(const std::string& text) {
  const int size = MultiByteToWideChar(CP_UTF8, 0, text.c_str(), -1, nullptr, 0);
  std::wstring units(static_cast<std::size_t>(size), L'\0');
  MultiByteToWideChar(CP_UTF8, 0, text.c_str(), -1, units.data(), size);
  units.pop_back();
  return units;
}

}  // namespace

std::vector<std::string> start_process(int /*argc*/, char** /*argv*/) {
  _setmode(_fileno(stdout), _O_BINARY);
  // The console outlives the process, so it gets its code page back.
  static const UINT code_page = GetConsoleOutputCP();
  SetConsoleOutputCP(CP_UTF8);
  std::atexit([] { SetConsoleOutputCP(code_page); });

  // `argv` is in the ANSI code page, which lacks most characters.
  int count = 0;
  wchar_t** const words = CommandLineToArgvW(GetCommandLineW(), &count);
  std::vector<std::string> arguments;
  for (int i = 1; i < count; ++i) arguments.push_back(narrow(words[i]));
  LocalFree(static_cast<void*>(words));
  return arguments;
}

std::string environment(const char* name, const std::string& fallback) {
  const wchar_t* value = _wgetenv(wide(name).c_str());
  return value != nullptr && *value != L'\0' ? narrow(value) : fallback;
}

std::string user_cache_folder() { return environment("LOCALAPPDATA"); }

bool errors_go_to_terminal() { return _isatty(_fileno(stderr)) != 0; }

std::string file_number(const std::string& path) {
  HANDLE file =
      CreateFileW(wide(path).c_str(), 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                  nullptr, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, nullptr);
  if (file == INVALID_HANDLE_VALUE) return "";
  BY_HANDLE_FILE_INFORMATION about{};
  GetFileInformationByHandle(file, &about);
  CloseHandle(file);
  // Some network drives number no file.
  if (about.nFileIndexHigh == 0 && about.nFileIndexLow == 0) return path;
  return std::to_string(about.dwVolumeSerialNumber) + ":" + std::to_string(about.nFileIndexHigh) +
         ":" + std::to_string(about.nFileIndexLow);
}

/// No path holds a quote. A last backslash would hide the closing one.
std::string shell_word(const std::string& text) {
  return '"' + text + (text.ends_with('\\') ? "\\\"" : "\"");
}

bool run_shell(const std::string& command, const std::string& log) {
  // cmd.exe drops the outer quotes.
  return _wsystem(wide('"' + command + " >" + shell_word(log) + " 2>&1\"").c_str()) == 0;
}

void* load_library(const std::string& path) { return LoadLibraryW(wide(path).c_str()); }

void* library_symbol(void* library, const char* name) {
  return reinterpret_cast<void*>(GetProcAddress(static_cast<HMODULE>(library), name));
}

std::string library_error() {
  return std::system_category().message(static_cast<int>(GetLastError()));
}

}  // namespace whorl::tool
