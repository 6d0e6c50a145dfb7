// Running the command on users' headers.
#pragma once

#include "tool/command.hpp"

namespace whorl::test {

/// A shell with a cache of its own. Unoptimised code compiles in half the time.
class Studio : public Shell {
 public:
  Studio() {
    setenv("WHORL_CACHE", path("cache").c_str(), 1);
    setenv("CXXFLAGS", "-O0", 1);
  }

  void write_header(const std::string& name, const std::string& text) const {
    write(name,
          "#pragma once\n#include <whorl/whorl.hpp>\nnamespace my {\nusing namespace whorl;\n" +
              text + "\n}\n");
  }

  Outcome without_compiler(const std::string& arguments) const {
    return run("env CXX=no-such-compiler '" WHORL_COMMAND "' " + arguments);
  }

  /// The pixel's channels as the file stores them, in 1/255.
  glm::ivec4 pixel(const std::string& name, int x, int y) const {
    const StoredImage stored = image(name);
    const float* at = stored.values.pixel(x, y);
    return glm::ivec4(Vec4<float>(at[0], at[1], at[2], at[3]) * 255.0f + 0.5f);
  }
};

}  // namespace whorl::test
