#include "formats/meshes.hpp"

#include <map>

#include "formats/adapters/tinygltf.hpp"
#include "formats/codecs.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"
#include "whorl/io/obj.hpp"

namespace whorl::tool {
namespace {

constexpr std::size_t max_mesh_bytes = 64 << 20;

bool is_gltf(const std::string& file) {
  return file.starts_with("glTF") || trim(to_utf8(file.substr(0, 256))).starts_with('{');
}

/// The name of a format that is not read, or nothing.
std::string other_mesh_format(const std::string& path, const std::string& file) {
  for (const auto& [start, name] : {std::pair("Kaydara FBX", "FBX"),
                                    {"; FBX", "FBX"},
                                    {"BLENDER", "Blender"},
                                    {"ply", "PLY"},
                                    {"solid", "STL"},
                                    {"#usda", "USD"},
                                    {"PXR-USDC", "USD"}}) {
    if (file.starts_with(start)) return name;
  }
  static const std::map<std::string, std::string> by_extension = {
      {".3ds", "3DS"}, {".abc", "Alembic"}, {".blend", "Blender"}, {".dae", "COLLADA"},
      {".fbx", "FBX"}, {".stl", "STL"},     {".usdz", "USD"}};
  return by_extension.contains(extension_of(path)) ? by_extension.at(extension_of(path)) : "";
}

/// Adds the paths of the buffers that it reads to `files`.
Mesh gltf_mesh([[maybe_unused]] const std::string& path, [[maybe_unused]] const std::string& file,
               [[maybe_unused]] std::vector<std::string>& files) {
#ifdef WHORL_HAS_TINYGLTF
  const auto read_buffer = [&](const std::string& name) {
    // tinygltf takes a plus in a name for a space, as in a web form.
    const std::string with_plus = path_beside(path, replace_all(name, " ", "+"));
    std::error_code error;
    const bool has_plus = !fs::exists(path_of(path_beside(path, name)), error) &&
                          fs::exists(path_of(with_plus), error);
    return require(read_file(files.emplace_back(has_plus ? with_plus : path_beside(path, name)),
                             max_mesh_bytes));
  };
  return decode_gltf(file.starts_with("glTF") ? file : to_utf8(file), read_buffer);
#else
  fail_without("glTF", "tinygltf");
#endif
}

}  // namespace

Mesh load_mesh(const std::string& path) {
  const std::string file = require(read_file(path, max_mesh_bytes));
  return within("cannot read " + in_quotes(path), [&] {
    std::vector<std::string> files;
    if (is_gltf(file)) return gltf_mesh(path, file, files);
    Result<Mesh> mesh = decode_obj(file);
    if (mesh || detail::is_lfs_pointer(file)) return require(std::move(mesh));
    if (extension_of(path) == ".gltf" || extension_of(path) == ".glb")
      throw InputError("it starts neither as a glTF's JSON nor as a GLB");
    const std::string other = other_mesh_format(path, file);
    if (!other.empty())
      throw InputError(other + " files are not read; export it as glTF, GLB or OBJ");
    return require(std::move(mesh));
  });
}

std::vector<std::string> mesh_files(const std::string& path) {
  std::vector<std::string> files = {path};
  std::error_code error;
  // A pipe can be read only once.
  if (!fs::is_regular_file(path_of(path), error)) return files;
  try {
    const std::string file = read_file(path, max_mesh_bytes).value;
    if (is_gltf(file)) gltf_mesh(path, file, files);
  } catch (const InputError&) {
    // `load_mesh` reports it.
    return files;
  }
  return files;
}

}  // namespace whorl::tool
