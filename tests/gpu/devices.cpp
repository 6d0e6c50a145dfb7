// A request and its answer are lists of 32-bit numbers, and of byte strings after their lengths, in
// the order in which `request_for` and `draw_on` have them.
#include "gpu/devices.hpp"

#include <csignal>
#include <cstdio>
#include <fstream>

#include "support/process.hpp"
#include "support/text.hpp"

namespace whorl::test {
namespace {

class Device {
 public:
  explicit Device(const std::string& name) {
    // A device that has died is reported when its answer does not come.
    std::signal(SIGPIPE, SIG_IGN);
    scratch_.run("mkfifo answers");
    const std::string folder = "'" + scratch_.path("") + "'";
    requests_ = popen(("cd " + folder + " && exec bash '" WHORL_SOURCE "/tests/system/device.sh' " +
                       name + " >answers")
                          .c_str(),
                      "w");
    answers_.open(scratch_.path("answers"), std::ios::binary);
  }
  ~Device() { pclose(requests_); }
  Device(const Device&) = delete;
  Device& operator=(const Device&) = delete;

  void send(const std::string& request) {
    std::fwrite(request.data(), 1, request.size(), requests_);
    std::fflush(requests_);
  }

  std::string receive() {
    std::uint32_t size = 0;
    answers_.read(reinterpret_cast<char*>(&size), sizeof size);
    std::string bytes(size, '\0');
    if (!answers_.read(bytes.data(), size))
      throw std::runtime_error(
          "the device does not answer; tools/dev system installs what it needs");
    return bytes;
  }

  /// The lasting textures that it has, and the numbers, from 1, by which it knows them.
  std::map<const TextureData*, std::size_t> textures;

 private:
  Scratch scratch_;
  std::FILE* requests_;
  std::ifstream answers_;
};

struct Request {
  template <class... Numbers>
  void add_numbers(Numbers... numbers) {
    const std::uint32_t words[] = {static_cast<std::uint32_t>(numbers)...};
    bytes.append(reinterpret_cast<const char*>(words), sizeof words);
  }

  template <class Items>
  void add_bytes(const Items& items) {
    add_numbers(items.size() * sizeof items[0]);
    bytes.append(reinterpret_cast<const char*>(items.data()), items.size() * sizeof items[0]);
  }

  std::string bytes;
};

/// As `MipLevels::by_formula` in gl.hpp, and for the same reason.
std::string with_levels_by_formula(std::string shader) {
  const auto level = [](const std::string& size) {
    return "log2(max(max(length(dx * " + size + "), length(dy * " + size + ")), 1.0))";
  };
  shader = tool::replace_all(shader, "textureSampleGrad(image, image_sampler, uv, dx, dy)",
                             "textureSampleLevel(image, image_sampler, uv, " +
                                 level("vec2f(textureDimensions(image))") + ")");
  return tool::replace_all(shader, "return image.SampleGrad(image_sampler, uv, dx, dy)",
                           "float2 size; image.GetDimensions(size.x, size.y); return "
                           "image.SampleLevel(image_sampler, uv, " +
                               level("size") + ")");
}

std::string request_for(Device& device, const Drawing& drawing) {
  Request request;
  request.add_numbers(drawing.width, drawing.height, drawing.uniforms.size());
  for (const std::string& uniform : drawing.uniforms) request.add_bytes(uniform);
  request.add_numbers(drawing.textures.size());
  for (const DeviceTexture& texture : drawing.textures) {
    const Texture view = texture.data->view();
    const bool is_new =
        !texture.lasts ||
        device.textures.try_emplace(texture.data, device.textures.size() + 1).second;
    const int levels = is_new ? view.level_count : 0;
    request.add_numbers(texture.lasts ? device.textures.at(texture.data) : 0, view.filter,
                        view.wrap_mode, levels);
    for (int level = 0; level < levels; ++level) {
      const FloatImage image = texture.data->level_image(level);
      request.add_numbers(image.width, image.height);
      request.add_bytes(image.channels);
    }
  }
  request.add_numbers(drawing.passes.size());
  for (const DevicePass& pass : drawing.passes) {
    request.add_bytes(with_levels_by_formula(pass.shaders.vertex));
    request.add_bytes(with_levels_by_formula(pass.shaders.fragment));
    request.add_bytes(pass.mesh->vertices);
    request.add_bytes(pass.mesh->indices);
    request.add_numbers(pass.instances, pass.blend);
  }
  return request.bytes;
}

}  // namespace

FloatImage draw_on(const std::string& device, const Drawing& drawing) {
  static std::map<std::string, Device> started;
  Device& own = started.try_emplace(device, device).first->second;
  own.send(request_for(own, drawing));
  const std::string complaints = own.receive();
  const std::string pixels = own.receive();
  if (!complaints.empty()) throw std::runtime_error(device + ": " + complaints);
  FloatImage picture(drawing.width, drawing.height);
  std::memcpy(picture.channels.data(), pixels.data(),
              std::min(pixels.size(), picture.channels.size() * 4));
  return picture;
}

}  // namespace whorl::test
