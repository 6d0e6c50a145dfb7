// Draws a scene through its effect's kernel. The build compiles this once per back end and
// instruction set, beside the kernels of Whorl's own effects.
#include <functional>
#include <memory>

#include "kernels/backend.hpp"
#include "kernels/loops.hpp"
#include "whorl/raster/post.hpp"

namespace whorl::tool::builds::WHORL_KERNELS {

#define WHORL_EFFECT(name) Kernel* start_##name(const KernelInputs& in);
#include "generated/effects.inc"
#undef WHORL_EFFECT

namespace {

constexpr StartKernel built_in[] = {
#define WHORL_EFFECT(name) start_##name,
#include "generated/effects.inc"
#undef WHORL_EFFECT
};

/// Calls `job(rect)` for strips that cover the scene's rows of the surface.
void for_each_strip(const Scene& scene, const Surface& surface, int threads,
                    const std::function<void(Rect)>& job) {
  const int end = min(scene.end_row, surface.height);
  const int top = surface.first_row / detail::tile_side * detail::tile_side;
  parallel_rows(end - top, detail::tile_side, threads, [&](int y, int rows) {
    job(Rect{0, top + y, surface.width, rows});
  });
}

/// The triangles of a scene's passes, in their order, in batches of a bounded size.
class Batches {
 public:
  Batches(const Scene& scene, const Surface& surface, const Kernel& kernel)
      : scene_(scene), surface_(surface), kernel_(kernel) {}

  bool is_done() const { return pass_ == scene_.passes.size(); }

  void load_next() {
    constexpr std::size_t most_triangles = 240000;  // about 40 MiB
    lists_.clear();
    first_pass_ = pass_;
    for (std::size_t total = 0; !is_done(); ++pass_, instance_ = 0) {
      const ScenePass& pass = scene_.passes[pass_];
      TriangleList& list =
          lists_.emplace_back(surface_.width, surface_.height, scene_.supersample, pass.faces);
      for (; instance_ < pass.instances; ++instance_) {
        if (total + list.size() >= most_triangles) return;
        add_instance(list, *pass.mesh);
      }
      total += list.size();
    }
  }

  void draw(Tile<PixelValue>& tile) const {
    std::size_t pass = first_pass_;
    for (const TriangleList& list : lists_) {
      const auto shade = [&](detail::SampleQueue queue) {
        queue.filter_width = scene_.filter_width;
        return kernel_.samples(static_cast<int>(pass), queue);
      };
      tile.draw(list, scene_.passes[pass].blend, detail::QueueShader<decltype(shade)>{shade});
      ++pass;
    }
  }

 private:
  void add_instance(TriangleList& list, const Mesh& mesh) {
    shaded_.resize(mesh.vertices.size());
    kernel_.vertices(static_cast<int>(pass_), instance_,
                     {mesh.vertices.data(), shaded_.size(), shaded_.data()});
    const std::vector<std::uint32_t>& corners = mesh.indices;
    for (std::size_t i = 0; i + 2 < corners.size(); i += 3)
      list.add_triangle(shaded_[corners[i]], shaded_[corners[i + 1]], shaded_[corners[i + 2]]);
  }

  const Scene& scene_;
  const Surface& surface_;
  const Kernel& kernel_;
  std::size_t first_pass_ = 0;
  std::size_t pass_ = 0;
  int instance_ = 0;
  std::vector<TriangleList> lists_;
  std::vector<ClipVertex> shaded_;
};

/// For more triangles than one batch: it keeps some tiles open, and passes every batch through
/// them.
void rasterize_in_batches(const Scene& scene, const Surface& surface, int threads,
                          const Kernel& kernel) {
  std::vector<detail::OpenTile<PixelValue>> open;
  const auto finish_open = [&] {
    for (Batches batches(scene, surface, kernel); !batches.is_done() && !open.empty();) {
      batches.load_next();
      parallel_for(static_cast<int>(open.size()), threads,
                   [&](int i) { batches.draw(open[static_cast<std::size_t>(i)].tile); });
    }
    for (detail::OpenTile<PixelValue>& one : open) one.resolve(surface);
    open.clear();
  };
  const auto most_tiles =
      static_cast<std::size_t>(1024 / (scene.supersample * scene.supersample));  // about 50 MiB
  for_each_strip(scene, surface, 1, [&](Rect strip) {
    for (int x = 0; x < surface.width; x += detail::tile_side) {
      open.emplace_back(detail::clip_to(surface, {x, strip.y, detail::tile_side, strip.height}),
                        scene.supersample);
      if (open.size() == most_tiles) finish_open();
    }
  });
  finish_open();
}

void rasterize(const Scene& scene, const Surface& surface, int threads, const Kernel& kernel) {
  {
    Batches all(scene, surface, kernel);
    all.load_next();
    if (all.is_done()) {
      return for_each_strip(scene, surface, threads, [&](Rect strip) {
        rasterize_rect<PixelValue>(surface, strip, scene.supersample,
                                   [&](Tile<PixelValue>& tile) { all.draw(tile); });
      });
    }
  }
  rasterize_in_batches(scene, surface, threads, kernel);
}

void render(const Scene& scene, const Surface& surface, int threads) {
  const Vec2<float> size(surface.width, surface.height);
  Canvas fine = canvas_of(size * static_cast<float>(scene.supersample));
  fine.pixel *= scene.filter_width;
  const KernelInputs in{
      scene.params.data(), scene.textures.data(), scene.seconds, scene.staging != Staging::picture,
      scene.studio,        canvas_of(size),       fine,          size,
      scene.water.data()};
  const std::unique_ptr<Kernel, void (*)(Kernel*)> kernel(
      (scene.start ? scene.start : built_in[scene.effect])(in),
      [](Kernel* done) { done->finish(); });
  if (!scene.passes.empty()) return rasterize(scene, surface, threads, *kernel);
  for_each_strip(scene, surface, threads, [&](Rect strip) {
    if (scene.staging == Staging::picture) return kernel->shade(surface, strip);
    shade_rect<PixelValue>(surface, strip, [&](const Vec2<PixelValue>& uv) {
      Vec4<PixelValue> color;
      kernel->map(&uv, &color);
      return color;
    });
  });
}

}  // namespace

constexpr Kernels kernels = {render, to_bytes<Value>};

}  // namespace whorl::tool::builds::WHORL_KERNELS

namespace whorl::tool {

extern const Kernels WHORL_KERNELS;
constinit const Kernels WHORL_KERNELS = builds::WHORL_KERNELS::kernels;

}  // namespace whorl::tool
