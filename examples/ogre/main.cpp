// Whorl's effects in a small game, drawn with OGRE. Each effect's glue is in ../game/game.hpp and
// ../game/shaders/.
//
// With no argument it runs until it is stopped. With a time in seconds it plays up to that moment,
// and saves it as ogre.png.
#include <glm/gtc/type_ptr.hpp>
#include <iostream>

#include <whorl/io/write_image.hpp>

#include "game/game.hpp"
#include "renderer.hpp"

namespace {

/// OGRE stores a matrix row by row.
glm::mat4 to_glm(const Ogre::Matrix4& matrix) { return glm::transpose(glm::make_mat4(matrix[0])); }

whorl::Camera place_camera(Ogre::Camera& camera, double seconds, glm::vec2 size) {
  const game::Viewpoint from = game::viewpoint_at(seconds);
  Ogre::SceneNode& node = *camera.getParentSceneNode();
  node.setFixedYawAxis(true);
  node.setPosition(Ogre::Vector3(&from.eye.x));
  node.lookAt(Ogre::Vector3(&from.target.x), Ogre::Node::TS_WORLD);
  camera.setFOVy(Ogre::Radian(from.field_of_view));
  camera.setAspectRatio(size.x / size.y);
  camera.setNearClipDistance(from.near_plane);
  camera.setFarClipDistance(from.far_plane);
  return whorl::camera_of(to_glm(camera.getViewMatrix()), to_glm(camera.getProjectionMatrix()),
                          whorl::DepthConvention::opengl);
}

void save(Ogre::RenderWindow& window, const std::string& path) {
  whorl::ByteImage image(static_cast<int>(window.getWidth()), static_cast<int>(window.getHeight()));
  const Ogre::PixelBox pixels(window.getWidth(), window.getHeight(), 1, Ogre::PF_BYTE_RGBA,
                              image.channels.data());
  window.copyContentsToMemory(pixels, pixels, Ogre::RenderTarget::FB_BACK);
  const whorl::Status written = whorl::write_png(path, image);
  if (!written) throw std::runtime_error(written.error);
}

}  // namespace

int main(int argc, char** argv) try {
  const std::optional<double> moment = game::moment_to_save(argc, argv);
  Ogre::LogManager logs;
  logs.createLog("ogre.log", true, false);
  Ogre::Root root("", "", "");
  root.loadPlugin(OGRE_PLUGINS "/RenderSystem_GL3Plus");
  root.setRenderSystem(root.getAvailableRenderers().front());
  root.initialise(false);
  // The shaders give linear light, so the window must encode it.
  const Ogre::NameValuePairList options = {{"gamma", "true"}, {"vsync", "true"}};
  Ogre::RenderWindow& window = *root.createRenderWindow("Whorl in OGRE", game::window_width,
                                                        game::window_height, false, &options);
  const glm::vec2 size(window.getWidth(), window.getHeight());

  Ogre::SceneManager& scene = *root.createSceneManager();
  Ogre::Camera& camera = *scene.createCamera("camera");
  scene.getRootSceneNode()->createChildSceneNode()->attachObject(&camera);
  window.addViewport(&camera);
  Renderer renderer(scene);
  game::Game game(renderer);

  if (moment) {
    game.play_until(*moment, place_camera(camera, *moment, size), size);
    window.update(false);
    save(window, "ogre.png");
    return 0;
  }
  Ogre::Timer clock;
  do {
    const double seconds = static_cast<double>(clock.getMicroseconds()) * 1e-6;
    game.update(seconds, place_camera(camera, seconds, size), size);
  } while (root.renderOneFrame());
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
