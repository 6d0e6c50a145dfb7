# Script mode: writes OUTPUT, a source file that defines embedded_file() for FILES below ROOT.
set(text "#include \"support/embedded.hpp\"\n\n")
string(APPEND text "std::string_view whorl::tool::embedded_file(std::string_view path) {\n")
foreach(path IN LISTS FILES)
  file(READ "${ROOT}/${path}" content)
  # MSVC takes a long text only in pieces.
  string(REPLACE "\n\n" "\n)embedded\" R\"embedded(\n" content "${content}")
  string(APPEND text "  if (path == \"${path}\") return R\"embedded(${content})embedded\";\n")
endforeach()
list(JOIN FILES "\", \"" paths)
string(APPEND text "  return {};\n}\n\nconst std::vector<std::string_view>& whorl::tool::embedded_paths() {\n")
string(APPEND text "  static const std::vector<std::string_view> paths = {\"${paths}\"};\n  return paths;\n}\n")
file(WRITE "${OUTPUT}" "${text}")
