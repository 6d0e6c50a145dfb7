#include "commands/commands.hpp"
#include "support/text.hpp"

namespace whorl::tool {

std::vector<std::string> Arguments::all(const std::string& name) const {
  return has(name) ? values.at(name) : std::vector<std::string>();
}

std::string Arguments::text(const std::string& name, const std::string& fallback) const {
  return has(name) ? values.at(name).back() : fallback;
}

std::optional<int> Arguments::integer(const std::string& name, int low, int high) const {
  return has(name) ? std::optional(parse_integer(text(name), "--" + name, low, high))
                   : std::nullopt;
}

std::optional<double> Arguments::number(const std::string& name, double low, double high) const {
  if (!has(name)) return std::nullopt;
  const double value = parse_number(text(name), "--" + name);
  require_range(value, "--" + name, low, high);
  return value;
}

}  // namespace whorl::tool
