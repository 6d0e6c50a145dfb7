# Script mode: writes OUTPUT, a source file that defines embedded_file() for FILES below ROOT.
set(text "#include \"support/embedded.hpp\"\n\n")
string(APPEND text "std::string_view whorl::tool::embedded_file(std::string_view path) {\n")
foreach(path IN LISTS FILES)
  file(READ "${ROOT}/${path}" content)
  string(APPEND text "  if (path == \"${path}\") return R\"embedded(${content})embedded\";\n")
endforeach()
file(WRITE "${OUTPUT}" "${text}  return {};\n}\n")
