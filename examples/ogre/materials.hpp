// OGRE materials from Whorl's emitted GLSL and baked textures.
#pragma once

#include <Ogre.h>

#include <whorl/io/read_image.hpp>
#include <whorl/raster/texture_data.hpp>

struct TextureSlot {
  std::string uniform;
  std::string file;
  whorl::TextureOptions options;
};

template <class T>
T or_throw(whorl::Result<T> result) {
  if (!result) throw std::runtime_error(result.error);
  return std::move(result.value);
}

/// `TextureData` decodes, premultiplies and makes the mip levels, and OGRE gets them as floats.
inline void add_texture(Ogre::Pass& pass, const TextureSlot& slot) {
  const whorl::TextureData data(or_throw(whorl::read_image(slot.file)), slot.options);
  const Ogre::Vector2 size(whorl::texture_size(data).x, whorl::texture_size(data).y);
  const Ogre::TexturePtr texture = Ogre::TextureManager::getSingleton().createManual(
      slot.file, Ogre::RGN_DEFAULT, Ogre::TEX_TYPE_2D, static_cast<Ogre::uint>(size.x),
      static_cast<Ogre::uint>(size.y), data.view().level_count - 1, Ogre::PF_FLOAT32_RGBA,
      Ogre::TU_STATIC_WRITE_ONLY);
  for (int level = 0; level < data.view().level_count; ++level) {
    whorl::FloatImage image = data.level_image(level);
    texture->getBuffer(0, static_cast<std::size_t>(level))
        ->blitFromMemory(Ogre::PixelBox(static_cast<Ogre::uint>(image.width),
                                        static_cast<Ogre::uint>(image.height), 1,
                                        Ogre::PF_FLOAT32_RGBA, image.channels.data()));
  }
  pass.getFragmentProgramParameters()->setNamedConstant(slot.uniform,
                                                        int{pass.getNumTextureUnitStates()});
  Ogre::TextureUnitState* unit = pass.createTextureUnitState();
  unit->setTexture(texture);
  unit->setTextureFiltering(slot.options.filter == whorl::Filter::nearest ? Ogre::TFO_NONE
                                                                          : Ogre::TFO_TRILINEAR);
  unit->setTextureAddressingMode(
      slot.options.wrap_mode == whorl::WrapMode::repeat ? Ogre::TAM_WRAP : Ogre::TAM_CLAMP);
}

inline std::string add_program(const std::string& name, Ogre::GpuProgramType stage,
                               const std::string& source) {
  Ogre::HighLevelGpuProgramManager::getSingleton()
      .createProgram(name, Ogre::RGN_DEFAULT, "glsl", stage)
      ->setSource("#version 330 core\n" + source);
  return name;
}

/// A premultiplied material. `color` is GLSL over `data`, the mesh's four texture coordinates.
inline Ogre::Pass& add_material(const std::string& name, const std::string& color,
                                const std::vector<TextureSlot>& slots) {
  std::string fragment = or_throw(whorl::read_file("whorl.glsl"));
  for (const TextureSlot& slot : slots) fragment += "uniform sampler2D " + slot.uniform + ";\n";
  fragment += "in vec4 data;\nout vec4 result;\nvoid main() {\n" + color + "\n}\n";

  Ogre::Pass& pass = *Ogre::MaterialManager::getSingleton()
                          .create(name, Ogre::RGN_DEFAULT)
                          ->getTechnique(0)
                          ->getPass(0);
  pass.setVertexProgram(add_program(name + "/vertex", Ogre::GPT_VERTEX_PROGRAM, R"(
    uniform mat4 to_clip;
    in vec4 vertex;
    in vec4 uv0;
    out vec4 data;
    void main() {
      gl_Position = to_clip * vertex;
      data = uv0;
    })"));
  pass.getVertexProgramParameters()->setNamedAutoConstant(
      "to_clip", Ogre::GpuProgramParameters::ACT_WORLDVIEWPROJ_MATRIX);
  pass.setFragmentProgram(add_program(name + "/fragment", Ogre::GPT_FRAGMENT_PROGRAM, fragment));
  for (const TextureSlot& slot : slots) add_texture(pass, slot);
  pass.setSceneBlending(Ogre::SBF_ONE, Ogre::SBF_ONE_MINUS_SOURCE_ALPHA);
  pass.setDepthWriteEnabled(false);
  pass.setCullingMode(Ogre::CULL_NONE);
  return pass;
}
