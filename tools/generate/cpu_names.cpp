#include "generate/cpu_names.hpp"

#include <cctype>
#include <utility>

#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// The text before a body or a value, without the words that only the compiler needs.
std::string tidied(std::string declaration) {
  const std::size_t end = declaration.rfind(')');
  const bool is_function =
      end != std::string::npos && declaration.find('(') < declaration.find(" = ");
  declaration = declaration.substr(0, is_function ? end + 1 : declaration.find_first_of("{;"));
  for (const char* word : {"inline ", "WHORL_FLATTEN ", "WHORL_INLINE ", "[[nodiscard]] "})
    declaration = replace_all(declaration, word, "");
  if (declaration.ends_with("= ")) declaration.resize(declaration.size() - 2);
  return trim(replace_all(declaration, "( ", "("));
}

}  // namespace

std::vector<CpuName> cpu_names(const std::string& header) {
  std::vector<CpuName> names;
  CpuName next;
  std::vector<std::string> namespaces;
  for (const std::string& line : split(header, '\n')) {
    if (line.starts_with("namespace ") && line.find('{') != std::string::npos) {
      namespaces.push_back(split(line, ' ')[1]);
    } else if (line.starts_with("}  // namespace")) {
      namespaces.pop_back();
    } else if (namespaces != std::vector<std::string>{"whorl"} || line.empty()) {
      next = {};
    } else if (line.starts_with("/// ")) {
      next.comment += line.substr(3);
    } else if (!next.declaration.empty() || line[0] == '[' ||
               (std::isalpha(static_cast<unsigned char>(line[0])) != 0 &&
                !line.starts_with("template"))) {
      next.declaration += " " + trim(line);
      if (line.find_first_of("{;") == std::string::npos || line.ends_with(",")) continue;
      const CpuName whole = std::exchange(next, {});
      const std::string first_line = whole.declaration.substr(0, whole.declaration.find(") {") + 1);
      names.push_back(
          {tidied(first_line.empty() ? whole.declaration : first_line), trim(whole.comment)});
    }
  }
  return names;
}

}  // namespace whorl::tool
