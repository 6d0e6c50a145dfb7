// Draws the game's objects with OGRE: one material and one instanced draw for each.
#pragma once

#include <cstring>
#include <map>
#include <memory>

#include "resources.hpp"

class Renderer : public game::Engine {
 public:
  explicit Renderer(Ogre::SceneManager& scene) : scene_(scene) {}

  void add(const std::string& name, const game::Mesh& mesh,
           const std::vector<game::Sampler>& samplers, game::Layer layer) override {
    Drawable& object = *(objects_[name] = std::make_unique<Drawable>(mesh));
    object.setMaterial(make_material(name, samplers, layer));
    // A queue of its own keeps each object in its turn.
    object.setRenderQueueGroup(static_cast<Ogre::uint8>(Ogre::RENDER_QUEUE_MAIN + objects_.size()));
    scene_.getRootSceneNode()->attachObject(&object);
  }

  /// OGRE fills a uniform block from the shared parameters of the same name. One array of floats
  /// takes the packed bytes as they are.
  void set(const std::string& name, game::Bytes bytes, int instances) override {
    Ogre::GpuSharedParametersPtr& block = blocks_[name];
    if (!block) {
      block = Ogre::GpuProgramManager::getSingleton().createSharedParameters(name + "_block");
      block->addConstantDefinition("bytes", Ogre::GCT_FLOAT4, bytes.size / 16);
      for (const auto& [owner, object] : objects_) {
        if (name != owner && name != "scene") continue;
        Ogre::Pass& pass = *object->getMaterial()->getTechnique(0)->getPass(0);
        pass.getVertexProgramParameters()->addSharedParameters(block);
        pass.getFragmentProgramParameters()->addSharedParameters(block);
      }
    }
    std::memcpy(block->getFloatPointer(0), bytes.data, bytes.size);
    if (objects_.count(name) > 0) objects_[name]->set_instances(instances);
  }

 private:
  Ogre::SceneManager& scene_;
  std::map<std::string, std::unique_ptr<Drawable>> objects_;
  std::map<std::string, Ogre::GpuSharedParametersPtr> blocks_;
};
