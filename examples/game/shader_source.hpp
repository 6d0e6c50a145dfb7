// Puts a shader together from Whorl's GLSL and the game's.
#pragma once

#include <stdexcept>
#include <string>

#include <whorl/io/file.hpp>

namespace game {

inline std::string read_text(const std::string& path) {
  const whorl::Result<std::string> file = whorl::read_file(path);
  if (!file) throw std::runtime_error(file.error);
  return file.value;
}

/// One file holds both of an object's shaders. `stage` is "VERTEX" or "FRAGMENT".
inline std::string shader_source(const std::string& name, const std::string& stage) {
  return "#version 330 core\n#define " + stage + "\n" + read_text(WHORL_GLSL) +
         read_text(GAME_SHADERS "/common.glsl") + read_text(GAME_SHADERS "/light.glsl") +
         read_text(GAME_SHADERS "/" + name + ".glsl");
}

}  // namespace game
