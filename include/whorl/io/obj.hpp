// Meshes as Wavefront OBJ text. OBJ's v runs upward, so it is flipped on the way out and in.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <locale>
#include <sstream>
#include <string>

#include "whorl/io/file.hpp"
#include "whorl/io/unicode.hpp"
#include "whorl/raster/mesh.hpp"
#include "whorl/raster/polygon.hpp"

namespace whorl {

/// Positions, uvs and triangles, with enough digits to read back exactly. `extra` is written as the
/// normal if any vertex has one.
inline std::string encode_obj(const Mesh& mesh) {
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text.precision(9);
  bool has_extra = false;
  for (const MeshVertex& vertex : mesh.vertices)
    has_extra = has_extra || vertex.extra != Vec3<float>(0.0f);
  for (const MeshVertex& vertex : mesh.vertices) {
    text << "v " << vertex.position.x << ' ' << vertex.position.y << ' ' << vertex.position.z
         << '\n';
    text << "vt " << vertex.uv.x << ' ' << 1.0 - vertex.uv.y << '\n';
    if (has_extra)
      text << "vn " << vertex.extra.x << ' ' << vertex.extra.y << ' ' << vertex.extra.z << '\n';
  }
  for (std::size_t i = 0; i < mesh.indices.size(); ++i) {
    const std::uint32_t number = mesh.indices[i] + 1;
    text << (i % 3 == 0 ? "f " : " ") << number << '/' << number;
    if (has_extra) text << '/' << number;
    if (i % 3 == 2) text << '\n';
  }
  return text.str();
}

namespace detail {

/// Text in UTF-8 or UTF-16 as lines that end in a line feed.
inline std::string plain_lines(std::string_view text) {
  return replace_all(replace_all(to_utf8(text), "\r\n", "\n"), "\r", "\n") + '\n';
}

/// Reads OBJ lines one by one. Each function gives the reason if it fails, and nothing otherwise.
class ObjReader {
 public:
  Mesh mesh;

  std::string read_line(const std::string& line) {
    statement_.append(line, 0, line.find('#'));
    statement_.erase(statement_.find_last_not_of(" \t") + 1);
    if (!statement_.empty() && statement_.back() == '\\') {
      // The next line goes on from here.
      statement_.back() = ' ';
      return "";
    }
    std::istringstream words(statement_);
    statement_.clear();
    words.imbue(std::locale::classic());
    std::string keyword;
    words >> keyword;
    Vec3<float> value(0.0f);
    if (keyword == "v") {
      if (!read_number(words, value.x) || !read_number(words, value.y) ||
          !read_number(words, value.z))
        return "a position needs three finite numbers";
      positions_.push_back(value);
    } else if (keyword == "vt") {
      if (!read_number(words, value.x) || !(words.eof() || read_number(words, value.y)))
        return "a uv needs one or two finite numbers";
      uvs_.emplace_back(value.x, 1.0f - value.y);
    }
    return keyword == "f" ? read_face(words) : "";
  }

 private:
  /// Through a double, because some libraries refuse what is too small for a float.
  static bool read_number(std::istringstream& words, float& number) {
    double wide = 0.0;
    if (!(words >> wide) || !(abs(wide) < 3.4e38)) return false;
    number = static_cast<float>(wide);
    return true;
  }

  std::string read_face(std::istringstream& words) {
    const auto first = static_cast<std::uint32_t>(mesh.vertices.size());
    for (std::string word; words >> word;) {
      std::istringstream corner(word);
      corner.imbue(std::locale::classic());
      long long position = 0;
      long long uv = 0;
      if (!(corner >> position) || corner.get() != '/' || !(corner >> uv))
        return "a ribbon's faces need uvs, as in 'f 1/1 2/2 3/3'";
      const std::size_t p = resolve(position, positions_.size());
      const std::size_t t = resolve(uv, uvs_.size());
      if (p >= positions_.size() || t >= uvs_.size())
        return "the face names a vertex that does not exist";
      mesh.vertices.push_back({positions_[p], uvs_[t], Vec3<float>(0.0f)});
    }
    if (mesh.vertices.size() < first + 3) return "a face needs three corners";
    add_polygon(mesh, first);
    return "";
  }

  /// Numbers count from 1, or back from the end if they are negative.
  static std::size_t resolve(long long number, std::size_t count) {
    return static_cast<std::size_t>(number) + (number < 0 ? count : std::size_t{0} - 1);
  }

  std::string statement_;
  std::vector<Vec3<float>> positions_;
  std::vector<Vec2<float>> uvs_;
};

}  // namespace detail

/// The positions, uvs and faces of an OBJ. Polygons become triangles.
inline Result<Mesh> decode_obj(const std::string& text) {
  if (detail::is_lfs_pointer(text)) return {{}, detail::lfs_pointer_error};
  detail::ObjReader reader;
  std::istringstream lines(detail::plain_lines(text));
  int number = 1;
  for (std::string line; std::getline(lines, line); ++number) {
    const std::string error = reader.read_line(line);
    if (!error.empty()) return {{}, "line " + std::to_string(number) + ": " + error};
  }
  if (reader.mesh.indices.empty()) return {{}, "the mesh has no faces"};
  return {std::move(reader.mesh), ""};
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
