#include "formats/adapters/tinygltf.hpp"

#include <cstring>
#include <fstream>

#include <nlohmann/json.hpp>

#define TINYGLTF_IMPLEMENTATION
#define TINYGLTF_NO_EXTERNAL_IMAGE
#define TINYGLTF_NO_FS
#define TINYGLTF_NO_INCLUDE_JSON
#define TINYGLTF_NO_STB_IMAGE
#define TINYGLTF_NO_STB_IMAGE_WRITE
#include <tiny_gltf.h>

#include "support/error.hpp"
#include "support/text.hpp"
#include "whorl/io/png_chunks.hpp"

namespace whorl::tool {
namespace {

using ReadBuffer = std::function<std::string(const std::string&)>;
using Matrix = glm::dmat4;

constexpr std::size_t max_corners = 3 << 20;
constexpr int max_nesting = 200;

[[noreturn]] void fail_damaged(const std::string& what) {
  throw InputError("the glTF is damaged: " + what);
}

/// tinygltf would call these files damaged, or recurse without end.
void require_readable(std::string_view json) {
  const auto watch = [](int depth, nlohmann::json::parse_event_t /*event*/,
                        nlohmann::json& /*value*/) {
    if (depth > max_nesting) fail_damaged("its JSON is nested too deeply");
    return depth <= 2;
  };
  nlohmann::json root = nlohmann::json::parse(json, watch, false);
  if (!root.is_object()) return;
  if (!root.contains("asset")) throw InputError("it is JSON, but no glTF; use glTF, GLB or OBJ");
  if (root["meshes"].is_object()) throw InputError("it is glTF 1.0; export it as glTF 2.0");
  for (const nlohmann::json& name : root["extensionsRequired"]) {
    if (name == "KHR_draco_mesh_compression" || name == "EXT_meshopt_compression" ||
        name == "KHR_meshopt_compression")
      throw InputError("its meshes are compressed (" + name.get<std::string>() +
                       "); export it without compression");
  }
}

struct Buffers {
  const ReadBuffer& read;
  /// The last that failed.
  std::string error;
};

/// The members of `Callbacks` differ between releases of tinygltf.
template <class Callbacks>
Callbacks file_callbacks(Buffers& buffers) {
  Callbacks files{};
  files.user_data = &buffers;
  files.FileExists = [](const std::string& /*name*/, void* /*buffers*/) { return true; };
  files.ExpandFilePath = [](const std::string& name, void* /*buffers*/) { return name; };
  files.WriteWholeFile = [](auto... /*arguments*/) { return false; };
  files.ReadWholeFile = [](std::vector<unsigned char>* bytes, std::string* /*error*/,
                           const std::string& name, void* context) {
    Buffers& all = *static_cast<Buffers*>(context);
    try {
      const std::string file = all.read(name);
      bytes->assign(file.begin(), file.end());
    } catch (const InputError& error) {
      all.error = error.what();
    }
    return all.error.empty();
  };
  if constexpr (requires { files.GetFileSizeInBytes; }) {
    files.GetFileSizeInBytes = [](std::size_t* size, std::string* /*error*/,
                                  const std::string& /*name*/, void* /*buffers*/) {
      *size = 1;
      return true;
    };
  }
  return files;
}

tinygltf::Model load_model(const std::string& file, const ReadBuffer& read_buffer) {
  const bool is_binary = file.starts_with("glTF");
  const auto word = [&](std::size_t at) {
    return detail::read_little_endian(std::string_view(file).substr(at));
  };
  if (is_binary && (file.size() < 20 || word(8) > file.size()))
    throw InputError("the GLB is truncated");
  if (is_binary && word(4) != 2) throw InputError("it is not glTF 2.0; export it as that");
  require_readable(is_binary ? std::string_view(file).substr(20, word(12)) : file);

  Buffers buffers{read_buffer, ""};
  tinygltf::TinyGLTF loader;
  loader.SetFsCallbacks(file_callbacks<tinygltf::FsCallbacks>(buffers));
  loader.SetImageLoader([](auto... /*arguments*/) { return true; }, nullptr);
  // Some releases read up to 8 bytes past a chunk that claims too many.
  const std::string padded = file + std::string(8, '\0');
  const auto size = static_cast<unsigned>(file.size());
  tinygltf::Model model;
  std::string error;
  std::string warning;
  const bool is_read =
      is_binary
          ? loader.LoadBinaryFromMemory(&model, &error, &warning,
                                        reinterpret_cast<const unsigned char*>(padded.data()), size)
          : loader.LoadASCIIFromString(&model, &error, &warning, padded.data(), size, "");
  if (!buffers.error.empty()) throw InputError(buffers.error);
  if (!is_read) fail_damaged(trim(error).substr(0, 300));
  return model;
}

template <class Item>
const Item& item_at(const std::vector<Item>& items, int index, const std::string& what) {
  if (index < 0 || static_cast<std::size_t>(index) >= items.size())
    fail_damaged("it has no " + what + " " + std::to_string(index));
  return items[static_cast<std::size_t>(index)];
}

template <class Stored>
double component_at(const unsigned char* bytes, bool is_normalized) {
  Stored value;
  std::memcpy(&value, bytes, sizeof value);
  const auto number = static_cast<double>(value);
  if (!is_normalized || std::is_floating_point_v<Stored>) return number;
  return std::max(number / static_cast<double>(std::numeric_limits<Stored>::max()), -1.0);
}

/// Where and how some elements lie in a buffer view.
struct Elements {
  int view;
  std::size_t offset;
  std::size_t count;
  std::size_t width;
  int component_type;
  bool is_normalized;
};

std::vector<double> numbers_of(const tinygltf::Model& model, const Elements& elements) {
  static const std::map<int, std::pair<std::size_t, double (*)(const unsigned char*, bool)>> types =
      {{TINYGLTF_COMPONENT_TYPE_BYTE, {1, component_at<std::int8_t>}},
       {TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE, {1, component_at<std::uint8_t>}},
       {TINYGLTF_COMPONENT_TYPE_SHORT, {2, component_at<std::int16_t>}},
       {TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT, {2, component_at<std::uint16_t>}},
       {TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT, {4, component_at<std::uint32_t>}},
       {TINYGLTF_COMPONENT_TYPE_FLOAT, {4, component_at<float>}}};
  if (!types.contains(elements.component_type))
    fail_damaged("an accessor's component type is unknown");
  const auto [size, component] = types.at(elements.component_type);
  const tinygltf::BufferView& view = item_at(model.bufferViews, elements.view, "buffer view");
  const std::vector<unsigned char>& bytes = item_at(model.buffers, view.buffer, "buffer").data;
  const std::size_t stride = view.byteStride > 0 ? view.byteStride : size * elements.width;
  if (view.byteOffset > bytes.size() || view.byteLength > bytes.size() - view.byteOffset ||
      elements.offset > view.byteLength || elements.count > max_corners ||
      (elements.count > 0 &&
       (elements.count - 1) * stride + size * elements.width > view.byteLength - elements.offset))
    fail_damaged("an accessor reaches past its buffer");
  std::vector<double> numbers(elements.count * elements.width);
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    const std::size_t at =
        view.byteOffset + elements.offset + i / elements.width * stride + i % elements.width * size;
    numbers[i] = component(&bytes[at], elements.is_normalized);
  }
  return numbers;
}

std::size_t index_below(double number, std::size_t count) {
  if (!(number >= 0.0 && number < static_cast<double>(count)))
    fail_damaged("an index is out of range");
  return static_cast<std::size_t>(number);
}

Matrix transform_of(const tinygltf::Node& node) {
  Matrix matrix(1.0);
  for (int i = 0; i < 16 && node.matrix.size() == 16; ++i)
    matrix[i / 4][i % 4] = node.matrix[static_cast<std::size_t>(i)];
  if (node.rotation.size() == 4) {
    const Vec3<double> axis(node.rotation[0], node.rotation[1], node.rotation[2]);
    for (int i = 0; i < 3; ++i) {
      const Vec3<double> column(matrix[i]);
      matrix[i] = {column + 2.0 * cross(axis, cross(axis, column) + node.rotation[3] * column),
                   0.0};
    }
  }
  for (std::size_t i = 0; i < 3; ++i) {
    if (node.scale.size() == 3) matrix[static_cast<int>(i)] *= node.scale[i];
    if (node.translation.size() == 3) matrix[3][static_cast<int>(i)] = node.translation[i];
  }
  return matrix;
}

class SceneReader {
 public:
  explicit SceneReader(const tinygltf::Model& model)
      : model_(model), is_visited_(model.nodes.size()) {}

  /// A file without a scene is a library of meshes, and all of them are taken.
  Mesh read() {
    if (model_.scenes.empty()) {
      for (const tinygltf::Mesh& mesh : model_.meshes) add_mesh(mesh, Matrix(1.0));
    } else {
      for (const int node : item_at(model_.scenes, std::max(model_.defaultScene, 0), "scene").nodes)
        add_node(node, Matrix(1.0), 0);
    }
    if (mesh_.indices.empty()) throw InputError("the glTF's scene has no triangles");
    return std::move(mesh_);
  }

 private:
  /// Each number that is read counts, so that a small file cannot ask for endless work.
  void spend(std::size_t elements) {
    spent_ += elements;
    if (elements > max_corners || spent_ > 4 * max_corners || mesh_.indices.size() > max_corners)
      throw InputError("the glTF has more than " + std::to_string(max_corners / 3) + " triangles");
  }

  std::vector<double> accessor(int index, std::size_t width) {
    const tinygltf::Accessor& own = item_at(model_.accessors, index, "accessor");
    if (tinygltf::GetNumComponentsInType(static_cast<std::uint32_t>(own.type)) !=
        static_cast<int>(width))
      fail_damaged("accessor " + std::to_string(index) + " has the wrong type");
    spend(own.count);
    std::vector<double> numbers =
        own.bufferView < 0 ? std::vector<double>(own.count * width)
                           : numbers_of(model_, {own.bufferView, own.byteOffset, own.count, width,
                                                 own.componentType, own.normalized});
    if (!own.sparse.isSparse) return numbers;
    const auto count = static_cast<std::size_t>(own.sparse.count);
    spend(count);
    const auto& indices = own.sparse.indices;
    const auto& values = own.sparse.values;
    const std::vector<double> places =
        numbers_of(model_, {indices.bufferView, static_cast<std::size_t>(indices.byteOffset), count,
                            1, indices.componentType, false});
    const std::vector<double> changed =
        numbers_of(model_, {values.bufferView, static_cast<std::size_t>(values.byteOffset), count,
                            width, own.componentType, own.normalized});
    for (std::size_t i = 0; i < count; ++i)
      std::copy_n(&changed[i * width], width, &numbers[index_below(places[i], own.count) * width]);
    return numbers;
  }

  void add_node(int index, const Matrix& parent, int depth) {
    const tinygltf::Node& node = item_at(model_.nodes, index, "node");
    if (is_visited_[static_cast<std::size_t>(index)] || depth > max_nesting)
      fail_damaged("its nodes are no tree, or one that is too deep");
    is_visited_[static_cast<std::size_t>(index)] = true;
    const Matrix transform = parent * transform_of(node);
    if (node.mesh >= 0) add_mesh(item_at(model_.meshes, node.mesh, "mesh"), transform);
    for (const int child : node.children) add_node(child, transform, depth + 1);
  }

  void add_mesh(const tinygltf::Mesh& mesh, const Matrix& transform) {
    for (const tinygltf::Primitive& primitive : mesh.primitives) {
      spend(1);
      // Points and lines have no area to draw on.
      if (primitive.mode < TINYGLTF_MODE_TRIANGLES || !primitive.attributes.contains("POSITION"))
        continue;
      if (!primitive.attributes.contains("TEXCOORD_0"))
        throw InputError("a ribbon needs uvs, and a mesh of the glTF has no TEXCOORD_0");
      add_triangles(primitive, transform);
    }
  }

  void add_triangles(const tinygltf::Primitive& primitive, const Matrix& transform) {
    const std::vector<double> positions = accessor(primitive.attributes.at("POSITION"), 3);
    const std::vector<double> uvs = accessor(primitive.attributes.at("TEXCOORD_0"), 2);
    const bool is_indexed = primitive.indices >= 0;
    const std::vector<double> indices =
        is_indexed ? accessor(primitive.indices, 1) : std::vector<double>();
    const std::size_t count = std::min(positions.size() / 3, uvs.size() / 2);
    const auto add_corner = [&](std::size_t corner) {
      const std::size_t i = is_indexed ? index_below(indices[corner], count) : corner;
      const Vec3<double> position(transform * Vec4<double>(positions[3 * i], positions[3 * i + 1],
                                                           positions[3 * i + 2], 1.0));
      const Vec2<double> uv(uvs[2 * i], uvs[2 * i + 1]);
      if (!(length(position) + length(uv) < 3e38)) fail_damaged("a position or a uv is not finite");
      spend(0);
      mesh_.indices.push_back(static_cast<std::uint32_t>(mesh_.vertices.size()));
      mesh_.vertices.push_back({Vec3<float>(position), Vec2<float>(uv)});
    };
    const bool is_fan = primitive.mode == TINYGLTF_MODE_TRIANGLE_FAN;
    const bool is_strip = primitive.mode == TINYGLTF_MODE_TRIANGLE_STRIP;
    for (std::size_t i = 0; i + 2 < (is_indexed ? indices.size() : count);
         i += is_fan || is_strip ? 1 : 3) {
      const std::size_t turned = is_strip ? i % 2 : 0;
      for (const std::size_t corner : {is_fan ? 0 : i, i + 1 + turned, i + 2 - turned})
        add_corner(corner);
    }
  }

  const tinygltf::Model& model_;
  std::vector<bool> is_visited_;
  std::size_t spent_ = 0;
  Mesh mesh_;
};

}  // namespace

Mesh decode_gltf(const std::string& file, const ReadBuffer& read_buffer) {
  const tinygltf::Model model = load_model(file, read_buffer);
  return SceneReader(model).read();
}

}  // namespace whorl::tool
