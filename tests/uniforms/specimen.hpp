// A type's packed bytes beside its emitted declaration, and their comparison with the layout that a
// shader compiler reports.
#pragma once

#include "emit/names.hpp"
#include "emit/printer.hpp"
#include "emit/program.hpp"
#include "uniforms/numbered.hpp"
#include "whorl/uniforms.hpp"

namespace whorl::test {

/// Whorl's declarations, and those of awkward_structs.hpp.
inline const tool::Program& specimen_program() {
  static const tool::Program program =
      tool::load_program({tool::read_source(WHORL_SOURCE "/tests/uniforms/awkward_structs.hpp")});
  return program;
}

using PackedBytes = std::vector<std::uint8_t>;

/// One value, as the words that a shader should see and as each packer wrote it.
struct Packed {
  std::vector<std::uint32_t> words;
  PackedBytes std140;
  PackedBytes cbuffer;
};

/// A struct or an array of them, which shaders declare under the name `value`.
struct Specimen {
  tool::Type type;
  std::vector<Packed> rounds;

  std::string name() const { return tool::cpp_name(type); }

  /// The emitted struct, and those that it holds.
  std::string definitions(const std::string& language) const {
    return print_shader(specimen_program(), tool::find_language(language), {type.named});
  }

  /// The buffer's only member.
  std::string member() const {
    return type.named->shader_name + " value" +
           (type.count > 0 ? "[" + std::to_string(type.count) + "];" : ";");
  }

  std::string path_of(const tool::Leaf& leaf) const {
    return "value" + tool::shader_path(type, leaf.path);
  }
};

template <class T>
Packed numbered_and_packed(int round) {
  Numbering numbering(round);
  const Boxed<T> boxed = numbered<T>(numbering);
  const auto std140 = pack_std140(boxed.value);
  const auto cbuffer = pack_cbuffer(boxed.value);
  return {numbering.words, PackedBytes(std140.data(), std140.data() + std140.size()),
          PackedBytes(cbuffer.data(), cbuffer.data() + cbuffer.size())};
}

/// `count` is the length of T, if it is an array of the named struct.
template <class T>
Specimen specimen_of(const char* name, int count = 0) {
  Specimen specimen{type_of(specimen_program().find(name)), {}};
  specimen.type.count = count;
  for (int round = 0; round < Numbering::rounds; ++round)
    specimen.rounds.push_back(numbered_and_packed<T>(round));
  return specimen;
}

/// What a compiler says about a buffer, in bytes.
struct ReflectedLayout {
  std::size_t size = 0;
  /// Of each scalar, vector and matrix, by its path in the shader.
  std::map<std::string, std::size_t> offsets;
};

/// How `bytes` differ from a zeroed buffer that has `words` where `layout` puts them; nothing if
/// they do not.
inline std::string layout_errors(const Specimen& specimen, const ReflectedLayout& layout,
                                 const std::vector<std::uint32_t>& words, PackedBytes bytes) {
  if (bytes.size() != (layout.size + 15) / 16 * 16)
    return std::to_string(bytes.size()) + " bytes for a buffer of " + std::to_string(layout.size);
  std::size_t index = 0;
  for (const tool::Leaf& leaf : tool::leaves_of(specimen.type)) {
    const std::string path = specimen.path_of(leaf);
    if (!layout.offsets.contains(path)) return "the compiler does not list " + path;
    for (int i = 0; i < leaf.words(); ++i) {
      const std::size_t offset =
          layout.offsets.at(path) +
          static_cast<std::size_t>(i / leaf.type.size * 16 + i % leaf.type.size * 4);
      if (index == words.size()) return "the C++ struct has no " + path;
      if (offset + 4 > bytes.size() || std::memcmp(&bytes[offset], &words[index++], 4) != 0)
        return "word " + std::to_string(i) + " of " + path + " is not at " + std::to_string(offset);
      std::memset(&bytes[offset], 0, 4);
    }
  }
  if (index < words.size()) return "the C++ struct has more values than the emitted one";
  return bytes == PackedBytes(bytes.size()) ? "" : "the padding is not zero";
}

}  // namespace whorl::test
