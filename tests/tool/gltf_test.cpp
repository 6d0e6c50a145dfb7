// glTF and GLB files that are built by hand, from the specification.
#include "formats/meshes.hpp"
#include "support/json.hpp"
#include "tool/command.hpp"
#include "whorl/io/obj.hpp"

namespace whorl::test {
namespace {

template <class Number>
std::string bytes_of(const std::vector<Number>& numbers) {
  return {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(Number)};
}

/// A quad, whose positions are interleaved with uvs of 16 bits. Then its indices, and one more
/// position.
const std::string quad_buffer = [] {
  std::string buffer;
  for (const int corner : {0, 1, 2, 3}) {
    buffer += bytes_of<float>({corner > 1 ? 2.0f : 0.0f, static_cast<float>(corner % 2), 0.0f}) +
              bytes_of<std::uint16_t>({static_cast<std::uint16_t>(corner / 2 * 65535),
                                       static_cast<std::uint16_t>(corner % 2 * 65535)});
  }
  return buffer + std::string{0, 1, 2, 1, 3, 2, 0, 0} + bytes_of<float>({7, 8, 9});
}();

/// `changes` is a JSON patch.
tool::Json quad_gltf(const std::string& changes = "") {
  return tool::Json::parse(R"({
    "asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
    "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "TEXCOORD_0": 1}, "indices": 2}]}],
    "accessors": [{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"},
                  {"bufferView": 0, "byteOffset": 12, "componentType": 5123, "normalized": true, "count": 4, "type": "VEC2"},
                  {"bufferView": 1, "componentType": 5121, "count": 6, "type": "SCALAR"}],
    "bufferViews": [{"buffer": 0, "byteLength": 64, "byteStride": 16}, {"buffer": 0, "byteOffset": 64, "byteLength": 20}],
    "images": [{"uri": "missing.png"}], "buffers": [{"byteLength": 84, "uri": "the%20quad.bin"}]})")
      .patch(tool::Json::parse("[" + changes + "]"));
}

std::string setting(const std::string& path, const std::string& value) {
  return R"({"op": "add", "path": ")" + path + R"(", "value": )" + value + "}";
}

std::string quad_glb() {
  std::string json = quad_gltf(R"({"op": "remove", "path": "/buffers/0/uri"})").dump();
  json.append(-json.size() % 4, ' ');
  const auto size = static_cast<int>(json.size());
  return "glTF" + bytes_of<int>({2, 28 + size + 84, size}) + "JSON" + json + bytes_of<int>({84}) +
         std::string("BIN\0", 4) + quad_buffer;
}

}  // namespace

TEST_SUITE_BEGIN("files");

TEST_CASE("a glTF is the mesh that its OBJ is, wherever its buffer lies") {
  const Shell shell;
  shell.write("art/the quad.bin", quad_buffer);
  // OBJ's v runs up, and glTF's down.
  const std::string obj =
      "v 0 0 0\nv 0 1 0\nv 2 0 0\nv 2 1 0\nvt 0 1\nvt 0 0\nvt 1 1\nvt 1 0\nf 1/1 2/2 3/3\nf 2/2 "
      "4/4 3/3\n";
  const std::string data =
      "\"data:application/octet-stream;base64," + tool::base64(quad_buffer) + "\"";
  const std::string strip = R"({"op": "remove", "path": "/meshes/0/primitives/0/indices"},)" +
                            setting("/meshes/0/primitives/0/mode", "5");
  shell.write("art/a+b.bin", quad_buffer);
  for (const std::string& file :
       {quad_glb(), quad_gltf(setting("/buffers/0/uri", "\"a+b.bin\"")).dump(),
        quad_gltf(setting("/buffers/0/uri", data)).dump(), quad_gltf(strip).dump(),
        "\xEF\xBB\xBF\n" + quad_gltf().dump(2)}) {
    shell.write("art/m", file);
    CHECK(encode_obj(tool::load_mesh(shell.path("art/m"))) == encode_obj(decode_obj(obj).value));
  }
  shell.write("m.obj", obj);
  const std::string render = "render swoosh --size 32 --time 0.7 ";
  shell.ok(render + "--mesh art/m -o a.png");
  shell.ok(render + "--mesh m.obj -o b.png");
  CHECK(shell.same("a.png", "b.png"));
  shell.refuses(render + "--mesh art/m -o a.png --save-params 'art/the quad.bin'", "used twice");
}

TEST_CASE("a glTF's nodes place its meshes, and a sparse accessor changes them") {
  const Shell shell;
  shell.write("the quad.bin", quad_buffer);
  const auto third_corner = [&](const std::string& changes) {
    shell.write("m.gltf", quad_gltf(changes).dump());
    return tool::load_mesh(shell.path("m.gltf")).vertices[2].position;
  };
  // (2, 0, 0) is scaled to (6, 0, 0), turned a quarter about z, moved by 1, and moved by 10.
  const std::string nodes =
      R"([{"children": [1], "matrix": [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 10, 1]},
      {"mesh": 0, "scale": [3, 1, 1], "rotation": [0, 0, 0.70710678, 0.70710678], "translation": [1, 0, 0]}])";
  CHECK(length(third_corner(setting("/nodes", nodes)) - Vec3<float>(1, 6, 10)) < 1e-5f);
  const std::string sparse =
      R"({"count": 1, "indices": {"bufferView": 1, "byteOffset": 2, "componentType": 5121},
                                 "values": {"bufferView": 1, "byteOffset": 8}})";
  CHECK(third_corner(setting("/accessors/0/sparse", sparse)) == Vec3<float>(7, 8, 9));
}

TEST_CASE("a mesh that cannot be read is refused by its cause") {
  const Shell shell;
  shell.write("the quad.bin", quad_buffer);
  const auto changed = [](const std::string& path, const std::string& value) {
    return quad_gltf(setting(path, value)).dump();
  };
  for (const auto& [file, cause] : std::vector<std::pair<std::string, std::string>>{
           {changed("/buffers/0/uri", "\"gone.bin\""), "gone.bin"},
           {changed("/accessors/0/count", "5"), "past its buffer"},
           {changed("/accessors/0/count", "3"), "out of range"},
           {changed("/accessors/0/count", "4000000000"), "triangles"},
           {changed("/accessors/1/type", "\"VEC3\""), "wrong type"},
           {changed("/nodes/0/children", "[0]"), "no tree"},
           {changed("/nodes/0/scale", "[1e300, 1, 1]"), "not finite"},
           {changed("/meshes/0/primitives/0/attributes", R"({"POSITION": 0})"), "needs uvs"},
           {changed("/meshes/0/primitives/0/mode", "1"), "no triangles"},
           {changed("/extensionsRequired", R"(["KHR_draco_mesh_compression"])"),
            "without compression"},
           {R"({"asset": {}, "extras": )" + std::string(100000, '['), "too deeply"},
           {quad_glb().substr(0, 100), "truncated"},
           {R"({"speed": 1})", "no glTF"},
           {"Kaydara FBX Binary  ", "FBX files are not read"},
           {"ply\nformat ascii 1.0\n", "PLY files are not read"}}) {
    shell.write("m", file);
    shell.refuses("render swoosh --size 8 --mesh m -o a.png", cause);
  }
}

TEST_SUITE_END();

}  // namespace whorl::test
