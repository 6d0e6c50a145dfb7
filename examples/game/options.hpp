// The command line of both examples.
#pragma once

#include <cstdlib>
#include <optional>
#include <stdexcept>
#include <string>

namespace game {

inline constexpr int window_width = 1280;
inline constexpr int window_height = 720;

/// The moment to save as a PNG. Without one, the game runs in a window.
inline std::optional<double> moment_to_save(int argc, char** argv) {
  if (argc == 1) return {};
  char* end = nullptr;
  const double seconds = std::strtod(argv[1], &end);
  if (argc > 2 || end == argv[1] || *end != '\0' || !(seconds >= 0.0 && seconds <= 1e6))
    throw std::runtime_error(std::string("usage: ") + argv[0] + " [SECONDS, from 0 to 1e6]");
  return seconds;
}

/// The anisotropy to ask of the driver with this name. Mesa's software one takes minutes over a
/// frame that has any, and speckles it.
inline int anisotropy_for(const std::string& driver) {
  return driver.find("llvmpipe") == std::string::npos ? 16 : 1;
}

}  // namespace game
