// Textures, meshes and materials in OGRE.
#pragma once

#include <Ogre.h>

#include <cstddef>

#include "game/engine.hpp"
#include "game/options.hpp"
#include "game/shader_source.hpp"

inline void add_texture(Ogre::Pass& pass, const game::Sampler& sampler) {
  whorl::UploadImage image = whorl::default_upload(sampler.kind, 8);
  const auto width = static_cast<Ogre::uint>(image.width);
  const auto height = static_cast<Ogre::uint>(image.height);
  const bool has_mipmaps = image.options.filter == whorl::Filter::mipmapped;
  const Ogre::TexturePtr texture = Ogre::TextureManager::getSingleton().createManual(
      pass.getParent()->getParent()->getName() + "/" + sampler.name, Ogre::RGN_DEFAULT,
      Ogre::TEX_TYPE_2D, width, height, has_mipmaps ? int{Ogre::MIP_UNLIMITED} : 0,
      Ogre::PF_BYTE_RGBA, Ogre::TU_DEFAULT, nullptr, image.is_srgb);
  texture->getBuffer()->blitFromMemory(
      Ogre::PixelBox(width, height, 1, Ogre::PF_BYTE_RGBA, image.bytes.data()));

  for (const Ogre::GpuProgramParametersSharedPtr& stage :
       {pass.getVertexProgramParameters(), pass.getFragmentProgramParameters()}) {
    stage->setIgnoreMissingParams(true);
    stage->setNamedConstant(sampler.name, int{pass.getNumTextureUnitStates()});
  }
  Ogre::TextureUnitState* unit = pass.createTextureUnitState();
  unit->setTexture(texture);
  unit->setTextureAddressingMode(
      image.options.wrap_mode == whorl::WrapMode::repeat ? Ogre::TAM_WRAP : Ogre::TAM_CLAMP);
  unit->setTextureFiltering(image.options.filter == whorl::Filter::nearest ? Ogre::TFO_NONE
                                                                           : Ogre::TFO_TRILINEAR);
  const std::string driver =
      Ogre::Root::getSingleton().getRenderSystem()->getCapabilities()->getDeviceName();
  if (has_mipmaps)
    unit->setTextureAnisotropy(static_cast<Ogre::uint>(game::anisotropy_for(driver)));
}

inline std::string add_program(const std::string& name, Ogre::GpuProgramType type) {
  const std::string stage = type == Ogre::GPT_VERTEX_PROGRAM ? "VERTEX" : "FRAGMENT";
  Ogre::HighLevelGpuProgramManager::getSingleton()
      .createProgram(name + "/" + stage, Ogre::RGN_DEFAULT, "glsl", type)
      ->setSource(game::shader_source(name, stage));
  return name + "/" + stage;
}

inline Ogre::MaterialPtr make_material(const std::string& name,
                                       const std::vector<game::Sampler>& samplers,
                                       game::Layer layer) {
  Ogre::MaterialPtr material =
      Ogre::MaterialManager::getSingleton().create(name, Ogre::RGN_DEFAULT);
  Ogre::Pass& pass = *material->getTechnique(0)->getPass(0);
  pass.setVertexProgram(add_program(name, Ogre::GPT_VERTEX_PROGRAM));
  pass.setFragmentProgram(add_program(name, Ogre::GPT_FRAGMENT_PROGRAM));
  for (const game::Sampler& sampler : samplers) add_texture(pass, sampler);
  pass.setSceneBlending(Ogre::SBF_ONE, Ogre::SBF_ONE_MINUS_SOURCE_ALPHA);
  pass.setDepthWriteEnabled(layer == game::Layer::solid);
  pass.setCullingMode(Ogre::CULL_NONE);
  return material;
}

/// A mesh that is drawn instanced. Its shader places it, so OGRE must never cull it.
class Drawable : public Ogre::SimpleRenderable {
 public:
  explicit Drawable(const game::Mesh& mesh) {
    Ogre::HardwareBufferManager& buffers = Ogre::HardwareBufferManager::getSingleton();
    const auto usage = Ogre::HardwareBuffer::HBU_STATIC_WRITE_ONLY;
    const auto vertices =
        buffers.createVertexBuffer(sizeof(game::Vertex), mesh.vertices.size(), usage);
    vertices->writeData(0, vertices->getSizeInBytes(), mesh.vertices.data());
    vertices_.vertexBufferBinding->setBinding(0, vertices);
    vertices_.vertexCount = mesh.vertices.size();
    Ogre::VertexDeclaration& layout = *vertices_.vertexDeclaration;
    layout.addElement(0, offsetof(game::Vertex, position), Ogre::VET_FLOAT3, Ogre::VES_POSITION);
    layout.addElement(0, offsetof(game::Vertex, normal), Ogre::VET_FLOAT3, Ogre::VES_NORMAL);
    const auto coordinates = Ogre::VES_TEXTURE_COORDINATES;
    layout.addElement(0, offsetof(game::Vertex, uv), Ogre::VET_FLOAT2, coordinates, 0);
    layout.addElement(0, offsetof(game::Vertex, color), Ogre::VET_FLOAT4, coordinates, 1);

    // OGRE draws instances only of a mesh that has a buffer for them, even one that nothing reads.
    const auto unread = buffers.createVertexBuffer(sizeof(float), 1, usage);
    unread->setIsInstanceData(true);
    vertices_.vertexBufferBinding->setBinding(1, unread);

    indices_.indexBuffer =
        buffers.createIndexBuffer(Ogre::HardwareIndexBuffer::IT_32BIT, mesh.indices.size(), usage);
    indices_.indexBuffer->writeData(0, indices_.indexBuffer->getSizeInBytes(), mesh.indices.data());
    indices_.indexCount = mesh.indices.size();
    mRenderOp.vertexData = &vertices_;
    mRenderOp.indexData = &indices_;
    mBox.setInfinite();
  }

  void set_instances(int count) {
    setVisible(count > 0);
    mRenderOp.numberOfInstances = static_cast<std::size_t>(count);
  }

  Ogre::Real getSquaredViewDepth(const Ogre::Camera*) const override { return 0.0f; }
  Ogre::Real getBoundingRadius() const override { return 0.0f; }

 private:
  Ogre::VertexData vertices_;
  Ogre::IndexData indices_;
};
