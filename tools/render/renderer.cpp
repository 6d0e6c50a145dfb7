#include "render/renderer.hpp"

#include <mutex>

#include "render/assets.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/text.hpp"
#include "whorl/bake/equirect.hpp"
#include "whorl/io/obj.hpp"

namespace whorl::tool {
namespace {

constexpr double max_triangles = 8e6;

std::shared_ptr<const TextureData> built_in_texture(const Slot& slot, const std::string& kind,
                                                    int threads) {
  // Every slot that takes a kind samples it the same way, so the kind is enough of a key.
  static std::map<std::string, std::shared_ptr<const TextureData>> cache;
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  std::shared_ptr<const TextureData>& texture = cache[kind];
  if (!texture) {
    BakeRequest request;
    request.threads = threads;
    texture = std::make_shared<TextureData>(bake_texture(kind, request), slot.options);
  }
  return texture;
}

std::shared_ptr<const TextureData> user_texture(const Slot& slot, const std::string& path,
                                                int threads) {
  StoredImage image = require(load_image(path));
  if (slot.is_cube && !is_cube_strip(image)) {
    if (slot.options.filter == Filter::nearest) {
      throw InputError(
          in_quotes(path) +
          " is not a cone map, which is six times as wide as it is high; see 'whorl bake --list'");
    }
    image = equirect_to_cube_strip(image, threads);
  }
  return std::make_shared<TextureData>(image, slot.options);
}

Mesh pass_mesh(const Look& look, const Pass& pass) {
  if (pass.instances != 0) return stage_mesh(pass.mesh);
  const Param& shape = find_param(*look.effect, "ribbon");
  if (look.mesh.empty())
    return stage_mesh(pass.mesh + "_" +
                      shape.choices[static_cast<std::size_t>(read_param(look.params, shape))]);

  const Result<Mesh> ribbon = decode_obj(require(read_file(look.mesh, 64 << 20)));
  if (!ribbon) throw InputError("cannot read " + in_quotes(look.mesh) + ": " + ribbon.error);
  Mesh mesh = pass.mesh == "particles" ? particle_quads(ribbon.value) : ribbon.value;
  const double count = read_param(look.params, find_param(*look.effect, "count"));
  require_range(count * static_cast<double>(mesh.indices.size()) / 3.0,
                "count times the triangles of " + in_quotes(look.mesh), 0, max_triangles);
  return mesh;
}

}  // namespace

Renderer::Renderer(Look look, int threads)
    : look_(std::move(look)), textures_(look_.effect->slots.size()) {
  // The user's files come first, so that a bad one is reported before any time goes into baking.
  const std::vector<Slot>& slots = look_.effect->slots;
  for (std::size_t i = 0; i < slots.size(); ++i) {
    if (look_.textures.contains(slots[i].name))
      textures_[i] = user_texture(slots[i], look_.textures.at(slots[i].name), threads);
  }
  for (const Pass& pass : look_.effect->passes) {
    if (!pass.mesh.empty()) meshes_.push_back(pass_mesh(look_, pass));
  }
  for (std::size_t i = 0; i < slots.size(); ++i) {
    if (!textures_[i])
      textures_[i] = built_in_texture(slots[i], look_.preset->bake_for(slots[i]), threads);
  }
}

Scene Renderer::scene(double seconds) const {
  const Canvas canvas = canvas_of(Vec2<float>(look_.width, look_.height));
  Scene scene{look_.effect->index,
              look_.params,
              look_.effect->make_frame(look_.params, canvas, seconds),
              {},
              {},
              look_.supersample};
  for (const auto& texture : textures_) scene.textures.push_back(texture->view());
  for (const Mesh& mesh : meshes_) scene.meshes.push_back(&mesh);
  return scene;
}

bool Renderer::has_post() const {
  const PostOptions& post = look_.post;
  return post.bloom > 0.0f || post.exposure != 1.0f || post.tone_map || post.background.w > 0.0f;
}

FloatImage Renderer::render_floats(const Kernels& kernels, double seconds, int threads) const {
  FloatImage image(look_.width, look_.height);
  kernels.render(scene(seconds), surface_of(image), threads);
  if (has_post()) post_process(image, look_.post);
  return image;
}

ByteImage Renderer::render_bytes(const Kernels& kernels, double seconds, int threads) const {
  if (has_post()) return kernels.to_bytes(render_floats(kernels, seconds, threads));
  ByteImage image(look_.width, look_.height);
  kernels.render(scene(seconds), surface_of(image), threads);
  return image;
}

}  // namespace whorl::tool
