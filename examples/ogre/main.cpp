// Three panels in one OGRE window: a whirlpool and a gas planet from the emitted GLSL, and swooshes
// that the C++ headers drive at a moving target.
//
// With no argument it runs until it is stopped. With a time in seconds it draws that moment, and
// saves each panel as ogre_<effect>.png.
#include <iostream>

#include <whorl/io/write_image.hpp>
#include <whorl/raster/mesh.hpp>
#include <whorl/whorl.hpp>

#include "materials.hpp"

namespace {

constexpr int side = 384;
constexpr const char* panels[] = {"whirlpool", "gas_planet", "swoosh"};

void add_materials() {
  using whorl::Filter, whorl::TextureKind, whorl::WrapMode;
  const std::string canvas =
      "WhorlCanvas canvas = whorl_canvas_of(vec2(" + std::to_string(side) + "));";
  add_material(
      "whirlpool", canvas + R"(
      WhorlWhirlpoolParams params = whorl_whirlpool_water();
      result = whorl_whirlpool(params, whorl_whirlpool_frame(params, data.z), color, motion, surface,
                               canvas, data.xy);)",
      {{"color", "water.png", {}},
       {"motion", "motion_mask.png", {TextureKind::data, Filter::bilinear, WrapMode::clamp}},
       {"surface", "waves.png", {TextureKind::data}}});
  add_material(
      "gas_planet", canvas + R"(
      WhorlGasPlanetParams params = whorl_gas_planet_jupiter();
      result = whorl_gas_planet(params, whorl_gas_planet_frame(params, data.z), color, cones,
                                canvas, data.xy);)",
      {{"color", "jupiter.png", {TextureKind::color, Filter::bilinear, WrapMode::clamp}},
       {"cones", "cones_storms.png", {TextureKind::data, Filter::nearest, WrapMode::clamp}}});
  add_material("swoosh", R"(
      WhorlSwooshParams params = whorl_swoosh_coin();
      params.opacity = 0.0;
      result = whorl_swoosh(params, color, wisps, data);)",
               {{"color", "streak.png", {TextureKind::color, Filter::bilinear, WrapMode::clamp}},
                {"wisps", "wisps.png", {TextureKind::data}}});
}

/// A scene of one object, seen by a camera like the stage's, in its third of the window.
Ogre::ManualObject* add_panel(Ogre::Root& root, Ogre::RenderWindow& window, int index) {
  Ogre::SceneManager* scene = root.createSceneManager();
  Ogre::Camera* camera = scene->createCamera("camera");
  camera->setFOVy(Ogre::Radian(2.0f * std::atan(0.36f)));
  camera->setAspectRatio(1.0f);
  camera->setNearClipDistance(0.5f);
  scene->getRootSceneNode()->createChildSceneNode(Ogre::Vector3(0, 0, 5))->attachObject(camera);
  window.addViewport(camera, index, (static_cast<float>(index * side) + 0.25f) / (3 * side), 0.0f,
                     (side + 0.25f) / (3 * side), 1.0f);
  Ogre::ManualObject* object = scene->createManualObject();
  scene->getRootSceneNode()->attachObject(object);
  return object;
}

/// A square that fills the camera's view, with the time in its third texture coordinate.
void fill_square(Ogre::ManualObject& object, double seconds) {
  for (const whorl::MeshVertex& vertex : whorl::quad_mesh().vertices) {
    object.position(1.8f * vertex.position.x, -1.8f * vertex.position.y, 0.0f);
    object.textureCoord(vertex.uv.x, vertex.uv.y, static_cast<float>(seconds), 0.0f);
  }
  object.quad(0, 1, 3, 2);
}

void fill_swooshes(Ogre::ManualObject& object, double seconds) {
  static const whorl::Mesh ribbon = whorl::arc_ribbon();
  const whorl::SwooshParams params;
  const whorl::SwooshFrame frame = whorl::swoosh_frame(params, whorl::Canvas(), seconds);
  for (int i = 0; i < params.stage.count; ++i) {
    const whorl::SwooshInstance one = whorl::swoosh_instance(params.stage, frame, i);
    const auto first =
        static_cast<Ogre::uint32>(ribbon.vertices.size()) * static_cast<Ogre::uint32>(i);
    for (const whorl::MeshVertex& vertex : ribbon.vertices) {
      const glm::vec3 world = whorl::swoosh_world_position(one, vertex.position, vertex.uv.x);
      object.position(world.x, world.y, world.z);
      object.textureCoord(vertex.uv.x, vertex.uv.y, one.ramp, 0.0f);
    }
    for (const std::uint32_t index : ribbon.indices) object.index(first + index);
  }
}

void save_panels(Ogre::RenderWindow& window) {
  for (Ogre::uint32 i = 0; i < 3; ++i) {
    whorl::ByteImage image(side, side);
    window.copyContentsToMemory(
        Ogre::Box(i * side, 0, (i + 1) * side, side),
        Ogre::PixelBox(side, side, 1, Ogre::PF_BYTE_RGBA, image.channels.data()),
        Ogre::RenderTarget::FB_BACK);
    const whorl::Status written =
        whorl::write_png(std::string("ogre_") + panels[i] + ".png", image);
    if (!written) throw std::runtime_error(written.error);
  }
}

}  // namespace

int main(int argc, char** argv) try {
  Ogre::LogManager logs;
  logs.createLog("ogre.log", true, false);
  Ogre::Root root("", "", "");
  root.loadPlugin(OGRE_PLUGINS "/RenderSystem_GL3Plus");
  root.setRenderSystem(root.getAvailableRenderers().front());
  root.initialise(false);
  // The effects give linear light, so the window must encode it.
  const Ogre::NameValuePairList options = {{"gamma", "true"}};
  Ogre::RenderWindow& window = *root.createRenderWindow("Whorl", 3 * side, side, false, &options);
  add_materials();
  Ogre::ManualObject* objects[] = {add_panel(root, window, 0), add_panel(root, window, 1),
                                   add_panel(root, window, 2)};

  for (Ogre::Timer clock;;) {
    const double seconds =
        argc > 1 ? std::stod(argv[1]) : static_cast<double>(clock.getMilliseconds()) / 1000.0;
    for (int i = 0; i < 3; ++i) {
      objects[i]->clear();
      objects[i]->begin(panels[i]);
      (i == 2 ? fill_swooshes : fill_square)(*objects[i], seconds);
      objects[i]->end();
    }
    window.update(argc == 1);
    if (argc > 1) break;
  }
  save_panels(window);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
