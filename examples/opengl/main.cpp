// Whorl's effects in a small game, drawn with plain OpenGL 3.3. Each effect's glue is in
// ../game/game.hpp and ../game/shaders/.
//
// With no argument it runs in a window. With a time in seconds it plays up to that moment, and
// saves it as opengl.png.
#include <iostream>

#include "game/game.hpp"
#include "game/options.hpp"
#include "renderer.hpp"
#include "window.hpp"

namespace {

whorl::Camera camera_at(double seconds, glm::vec2 size) {
  const game::Viewpoint from = game::viewpoint_at(seconds);
  const glm::mat4 view = glm::lookAt(from.eye, from.target, {0.0f, 1.0f, 0.0f});
  const glm::mat4 projection =
      glm::perspective(from.field_of_view, size.x / size.y, from.near_plane, from.far_plane);
  return whorl::camera_of(view, projection, whorl::DepthConvention::opengl);
}

}  // namespace

int main(int argc, char** argv) try {
  const std::optional<double> moment = game::moment_to_save(argc, argv);
  Window window(game::window_width, game::window_height);
  Renderer renderer;
  game::Game game(renderer);

  if (moment) {
    game.play_until(*moment, camera_at(*moment, window.size()), window.size());
    renderer.draw(window.size());
    window.save("opengl.png");
    return 0;
  }
  glfwSetTime(0.0);
  do {
    const double seconds = glfwGetTime();
    game.update(seconds, camera_at(seconds, window.size()), window.size());
    renderer.draw(window.size());
  } while (window.show());
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
