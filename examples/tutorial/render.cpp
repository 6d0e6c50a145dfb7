#include <iostream>

#include <whorl/io/write_image.hpp>

#include "draw_sonar.hpp"

int main() {
  const whorl::Status written = whorl::write_png("sonar.png", draw_sonar<double>(3.5));
  std::cerr << written.error;
  return written ? 0 : 1;
}
