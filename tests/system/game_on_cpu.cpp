// The oracle for the OpenGL and OGRE examples: their game on Whorl's rasteriser, from the headers,
// with no emitted shader and no packed struct.
//
// usage: game_on_cpu SECONDS FRAME.png EXPECTED.png [OBJECT_TO_LEAVE_OUT]
//
// The coins and the counter use nothing of Whorl's, so their pixels are taken from FRAME.png.
#include <deque>
#include <functional>
#include <iostream>
#include <map>

#include <whorl/io/read_image.hpp>
#include <whorl/io/write_image.hpp>
#include <whorl/raster/parallel.hpp>
#include <whorl/raster/rasterize.hpp>

#include "game/game.hpp"

namespace {

using glm::vec2, glm::vec3, glm::vec4;

/// What the game's shaders pass from a vertex to a pixel.
struct Varyings {
  vec4 data{0.0f};
  vec3 world{0.0f};
  vec3 axis{0.0f};
  vec4 paint{0.0f};
};

Varyings blend(const std::array<Varyings, 3>& corners, vec3 weights) {
  Varyings sum;
  for (int i = 0; i < 3; ++i) {
    const Varyings& at = corners[static_cast<std::size_t>(i)];
    sum = {sum.data + at.data * weights[i], sum.world + at.world * weights[i],
           sum.axis + at.axis * weights[i], sum.paint + at.paint * weights[i]};
  }
  return sum;
}

struct Pixel : Varyings {
  vec4 dx;
  vec4 dy;
  std::size_t instance;

  whorl::UvPoint<float> on_sheet() const { return {vec2(data), vec2(dx), vec2(dy)}; }
  whorl::SpherePoint<float> on_sphere() const { return {vec3(data), vec3(dx), vec3(dy)}; }
};

/// light.glsl.
struct Lighting {
  game::Light light;
  vec3 eye;
  glm::mat3 planet;

  static vec3 tone_map(vec3 radiance) { return 1.0f - glm::exp(-1.25f * radiance); }

  vec3 lit(vec3 albedo, vec3 facing, float sunlight) const {
    const vec3 ambient =
        glm::mix(0.2f * light.horizon, light.zenith + 0.22f, 0.5f + 0.5f * facing.y);
    return albedo *
           (ambient + light.sun_color * sunlight * std::max(glm::dot(facing, light.sun), 0.0f));
  }

  vec4 hazed(vec3 radiance, const Pixel& at) const {
    const float depth = glm::distance(at.world, eye) / 520.0f;
    const vec3 haze = glm::mix(light.zenith + 0.2f, light.horizon, std::min(depth, 1.0f));
    return {tone_map(glm::mix(haze, radiance, std::exp(-depth * std::sqrt(depth)))), 1.0f};
  }

  vec4 water(const whorl::Material<float>& water, const Pixel& at) const {
    const vec3 up(0.0f, 1.0f, 0.0f);
    const vec3 along = glm::normalize(at.axis);
    const vec3 facing = glm::normalize(glm::mat3(along, glm::cross(along, up), up) * water.normal);
    const vec3 to_eye = glm::normalize(eye - at.world);
    const vec3 sky = glm::mix(light.horizon, light.zenith + 0.1f,
                              glm::smoothstep(-0.1f, 0.55f, glm::reflect(-to_eye, facing).y));
    const float slant = 1.0f - glm::clamp(glm::dot(facing, to_eye), 0.0f, 0.999f);
    const float fresnel = std::pow(slant, 5.0f) * (1.0f - water.roughness);
    return hazed(glm::mix(lit(water.albedo, facing, 1.0f), sky, fresnel) + water.emission, at) *
           (water.alpha * at.paint.a);
  }

  vec4 clouds(const whorl::Material<float>& clouds, const Pixel& at) const {
    const vec3 facing = glm::normalize(planet * clouds.normal);
    const vec3 to_eye = glm::normalize(eye - at.world);
    const float day = glm::smoothstep(-0.15f, 0.9f, glm::dot(facing, light.sun));
    const float cover = glm::smoothstep(0.0f, 0.2f, glm::dot(facing, to_eye)) *
                        glm::smoothstep(-0.01f, 0.12f, -to_eye.y);
    return vec4(tone_map(clouds.albedo * (2.6f * day + 0.04f) + 0.45f * light.zenith), 1.0f) *
           (cover * (0.6f + 0.38f * day));
  }
};

/// Takes the game's meshes and textures, and draws them with shaders written in C++.
class CpuEngine : public game::Engine {
 public:
  /// It may move `world`, which starts as the vertex's position.
  using VertexShader =
      std::function<whorl::ShadedVertex<float>(const game::Vertex&, std::size_t, vec3& world)>;
  using PixelShader = std::function<vec4(const Pixel&)>;

  explicit CpuEngine(glm::ivec2 size) : size_(size) {}

  void add(const std::string& name, const game::Mesh& mesh,
           const std::vector<game::Sampler>& samplers, game::Layer layer) override {
    objects_[name] = {mesh, layer, {}};
    for (const game::Sampler& sampler : samplers) {
      whorl::Texture view = textures_.emplace_back(whorl::default_texture(sampler.kind, 8));
      view.anisotropy = 1;
      objects_[name].textures.push_back(view);
    }
  }

  void set(const std::string&, game::Bytes, int) override {}

  const std::vector<whorl::Texture>& textures(const std::string& name) const {
    return objects_.at(name).textures;
  }

  /// The rasteriser carries four numbers: two weights of the corners, and the triangle's number.
  void queue(const std::string& name, int instances, const VertexShader& place,
             const PixelShader& shade) {
    const Object& object = objects_.at(name);
    Draw& draw = draws_.emplace_back(Draw{name, object.layer, shade, {size_.x, size_.y, 1}, {}, 1});
    draw.per_instance = object.mesh.indices.size() / 3;
    for (std::size_t i = 0; i < draw.per_instance * static_cast<std::size_t>(instances); ++i) {
      std::array<whorl::ClipVertex, 3> clip;
      std::array<Varyings, 3>& corners = draw.corners.emplace_back();
      for (std::size_t k = 0; k < 3; ++k) {
        const game::Vertex& vertex =
            object.mesh.vertices[object.mesh.indices[3 * (i % draw.per_instance) + k]];
        vec3 world = vertex.position;
        const whorl::ShadedVertex<float> shaded = place(vertex, i / draw.per_instance, world);
        corners[k] = {shaded.data, world, vertex.normal, vertex.color};
        clip[k] = {shaded.position, {k == 1, k == 2, i / 256, i % 256}};
      }
      draw.triangles.add_triangle(clip[0], clip[1], clip[2]);
    }
  }

  whorl::ByteImage draw(const std::string& left_out) const {
    whorl::ByteImage image(size_.x, size_.y);
    whorl::parallel_rows(size_.y, 32, 0, [&](int top, int rows) {
      whorl::rasterize_rect<float>(whorl::surface_of(image), {0, top, size_.x, rows}, 1,
                                   [&](whorl::Tile<float>& tile) {
                                     for (const Draw& draw : draws_) {
                                       if (draw.name != left_out) draw.into(tile);
                                     }
                                   });
    });
    return image;
  }

 private:
  struct Object {
    game::Mesh mesh;
    game::Layer layer;
    std::vector<whorl::Texture> textures;
  };

  struct Draw {
    std::string name;
    game::Layer layer;
    PixelShader shade;
    whorl::TriangleList triangles;
    std::vector<std::array<Varyings, 3>> corners;
    std::size_t per_instance;

    void into(whorl::Tile<float>& tile) const {
      const bool is_solid = layer == game::Layer::solid;
      tile.draw(triangles, is_solid ? whorl::Blend::opaque : whorl::Blend::alpha,
                [&](vec4 at, vec4 dx, vec4 dy) {
                  const auto i =
                      static_cast<std::size_t>(256 * std::lround(at.z) + std::lround(at.w));
                  const auto change = [&](vec4 d) {
                    return blend(corners[i], {-d.x - d.y, d.x, d.y}).data;
                  };
                  return shade({blend(corners[i], {1.0f - at.x - at.y, at.x, at.y}), change(dx),
                                change(dy), i / per_instance});
                });
    }
  };

  glm::ivec2 size_;
  std::deque<whorl::TextureData> textures_;
  std::map<std::string, Object> objects_;
  std::deque<Draw> draws_;
};

whorl::ByteImage draw_game(double seconds, const game::Scene& scene, glm::ivec2 size,
                           const std::string& left_out) {
  using namespace whorl;
  using namespace game;
  using Shaded = ShadedVertex<float>;
  CpuEngine engine(size);
  const Game meshes_and_textures(engine);
  const Camera& camera = scene.camera;
  const Lighting lighting{scene.light, camera.eye, glm::mat3(scene.planet)};
  const auto project = [&](vec3 world, vec4 data) {
    return Shaded{camera.view_projection * vec4(world, 1.0f), data};
  };
  const auto as_it_is = [&](const Vertex& at, std::size_t, vec3& world) {
    return project(world, vec4(at.uv, 0.0f, 0.0f));
  };

  engine.queue("land", 1, as_it_is, [&](const Pixel& at) {
    return lighting.hazed(lighting.lit(vec3(at.paint), at.axis, at.paint.a), at);
  });

  engine.queue(
      "sky", 1,
      [&](const Vertex& at, std::size_t, vec3&) {
        const vec2 view = vec2(at.position) * camera.half_view;
        const vec3 ray = camera.forward + camera.right * view.x + camera.up * view.y;
        return Shaded{{vec2(at.position), 0.99999f, 1.0f}, {ray.x, 3.0f * ray.y, ray.z, 0.0f}};
      },
      [&, maps = engine.textures("sky"),
       frame = sky_dome_frame(sky_look, seconds)](const Pixel& at) {
        return vec4(Lighting::tone_map(sky_dome_filtered(sky_look, frame, maps[0], at.on_sphere())),
                    1.0f);
      });

  engine.queue(
      "planet", 1,
      [&](const Vertex& at, std::size_t, vec3& world) {
        world = vec3(scene.planet * vec4(at.position, 1.0f));
        return project(world, vec4(at.position, 0.0f));
      },
      [&, maps = engine.textures("planet"),
       frame = gas_planet_frame(planet_look, seconds)](const Pixel& at) {
        return lighting.clouds(
            gas_planet_material(planet_look, frame, maps[0], maps[1], at.on_sphere()), at);
      });

  for (const auto& [name, look] : {std::pair("sea", sea_look), std::pair("river", river_look)}) {
    engine.queue(name, 1, as_it_is,
                 [&, look = look, maps = engine.textures(name),
                  frame = flow_frame(look, seconds)](const Pixel& at) {
                   return lighting.water(
                       flow_material(look, frame, maps[0], maps[1], maps[2], at.on_sheet()), at);
                 });
  }

  const auto pool = [maps = engine.textures("whirlpool"),
                     frame = whirlpool_frame(pool_look, seconds)](UvPoint<float> point) {
    return whirlpool_material(pool_look, frame, maps[0], maps[1], maps[2], point);
  };
  engine.queue(
      "whirlpool", 1,
      [&](const Vertex& at, std::size_t, vec3& world) {
        world.y += pool_size * pool({at.uv, vec2(0.0f), vec2(0.0f)}).height;
        return project(world, vec4(at.uv, 0.0f, 0.0f));
      },
      [&](const Pixel& at) { return lighting.water(pool(at.on_sheet()), at); });

  RingPool<64> rings;
  SwooshPool<64> swooshes;
  for (int i = 0; pickup(i).time <= seconds; ++i) {
    rings.spawn(pickup(i).time, pickup(i).on_water, ring_size);
    swooshes.spawn_to_screen(pickup(i).time, pickup(i).position, scene.counter);
    swooshes.update(swoosh_look, camera, pickup(i).time, [](int) {});
  }
  const auto alive = rings.live(ring_look, seconds);
  engine.queue(
      "rings", alive.count,
      [&](const Vertex& at, std::size_t i, vec3&) {
        return ring_decal_vertex(alive.items[i], camera, scene.canvas, vec2(at.position));
      },
      [&](const Pixel& at) {
        const Material<float> ring =
            ring_wave_material(ring_look, alive.items[at.instance].event, at.on_sheet());
        return vec4(Lighting::tone_map(ring.emission), ring.alpha);
      });

  const auto flying = swooshes.update(swoosh_look, camera, seconds, [](int) {});
  engine.queue(
      "swooshes", flying.count,
      [&](const Vertex& at, std::size_t i, vec3&) {
        return swoosh_spine_vertex(flying.items[i], camera, scene.canvas, at.position, at.uv,
                                   at.normal);
      },
      [maps = engine.textures("swooshes")](const Pixel& at) {
        const vec4 light = swoosh_filtered(swoosh_look, maps[0], maps[1], at.data, at.dx, at.dy);
        return vec4(Lighting::tone_map(vec3(light)), light.a);
      });
  return engine.draw(left_out);
}

/// Copies the pixels between two corners, which are given in uv.
void copy_box(const whorl::ByteImage& from, whorl::ByteImage& to, vec2 low, vec2 high) {
  const vec2 size(to.width, to.height);
  const glm::ivec2 first(glm::max(low * size, 0.0f));
  const glm::ivec2 last(glm::min(high * size, size - 1.0f));
  for (int y = first.y; y <= last.y; ++y) {
    for (int x = first.x; x <= last.x; ++x) std::copy_n(from.pixel(x, y), 4, to.pixel(x, y));
  }
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc < 4) throw std::runtime_error("usage: game_on_cpu SECONDS FRAME EXPECTED [OBJECT]");
  const double seconds = std::stod(argv[1]);
  const whorl::Result<whorl::StoredImage> file = whorl::read_image(argv[2]);
  if (!file) throw std::runtime_error(file.error);
  whorl::ByteImage frame(file.value.values.width, file.value.values.height);
  for (std::size_t i = 0; i < frame.channels.size(); ++i)
    frame.channels[i] = static_cast<std::uint8_t>(std::lround(file.value.values.channels[i] * 255));

  const vec2 size(frame.width, frame.height);
  const game::Viewpoint from = game::viewpoint_at(seconds);
  const whorl::Camera camera = whorl::look_at_camera(
      from.eye, from.target, std::tan(0.5f * from.field_of_view) * size / size.y,
      {from.near_plane, from.far_plane}, whorl::DepthConvention::opengl);
  const game::Scene scene = game::scene_at(seconds, camera, whorl::canvas_of(size), 0);
  whorl::ByteImage expected = draw_game(seconds, scene, size, argc > 4 ? argv[4] : "");

  const vec2 unit = 0.04f / scene.canvas.extent;
  copy_box(frame, expected, scene.counter - unit * 1.3f, scene.counter + unit * vec2(5.3f, 1.3f));
  for (const game::Coin& coin : game::coins_at(seconds)) {
    const vec4 clip = camera.view_projection * vec4(coin.position, 1.0f);
    const vec2 middle = 0.5f + vec2(0.5f, -0.5f) * vec2(clip) / clip.w;
    const vec2 reach = 0.625f * coin.size / (camera.half_view * clip.w);
    copy_box(frame, expected, middle - reach, middle + reach);
  }
  const whorl::Status written = whorl::write_png(argv[3], expected);
  if (!written) throw std::runtime_error(written.error);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
