// pack_std140 against glslang's reflection, and in a uniform buffer on llvmpipe. pack_cbuffer meets
// its compilers in tests/system/fxc.sh.
#include <doctest/doctest.h>

#include <algorithm>
#include <glm/mat2x2.hpp>

#include "gpu/gl.hpp"
#include "support/process.hpp"
#include "support/text.hpp"
#include "uniforms/specimens.hpp"

namespace whorl::test {
namespace {

/// A fragment shader that draws word x of the buffer into pixel x.
std::string word_reader(const std::string& definitions, const std::string& member,
                        const std::vector<std::string>& words) {
  return definitions + "layout(std140) uniform Block { " + member +
         " };\nout uint result;\nvoid main() {\n  uint words[] = uint[](" +
         tool::join(words, ", ") + ");\n  result = words[int(gl_FragCoord.x)];\n}\n";
}

std::string word_reader(const Specimen& specimen) {
  using Kind = tool::Type::Base;
  std::vector<std::string> words;
  for (const tool::Leaf& leaf : tool::leaves_of(specimen.type)) {
    const bool is_matrix = leaf.type.is(Kind::matrix);
    for (int i = 0; i < leaf.words(); ++i) {
      std::string path = specimen.path_of(leaf);
      if (is_matrix) path += "[" + std::to_string(i / leaf.type.size) + "]";
      if (leaf.type.size > 1) path += "[" + std::to_string(i % leaf.type.size) + "]";
      words.push_back((is_matrix || leaf.type.is(Kind::real) ? "floatBitsToUint(" : "uint(") +
                      path + ")");
    }
  }
  return word_reader(specimen.definitions("glsl"), specimen.member(), words);
}

GlProgram full_screen_program(const std::string& fragment) {
  return {
      tool::find_language("glsl"),
      {"layout(location = 0) in vec3 p; void main() { gl_Position = vec4(p, 1.0); }", fragment}};
}

std::vector<std::uint32_t> draw_words(const GlProgram& reader, const PackedBytes& bytes,
                                      std::size_t count) {
  GLuint buffer = 0;
  glGenBuffers(1, &buffer);
  glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer);
  glBufferData(GL_UNIFORM_BUFFER, std::ssize(bytes), bytes.data(), GL_STATIC_DRAW);
  const GlTarget target(static_cast<int>(count), 1, GL_R32UI);
  target.use();
  reader.use();
  draw_mesh(quad_mesh());
  std::vector<std::uint32_t> words(count);
  glReadPixels(0, 0, static_cast<int>(count), 1, GL_RED_INTEGER, GL_UNSIGNED_INT, words.data());
  glDeleteBuffers(1, &buffer);
  return words;
}

/// A shader with each specimen in a block of its own, named by its place in the list.
std::string every_block() {
  std::string text = "#version 330 core\n";
  std::string body;
  int index = 0;
  for (const Specimen& specimen : specimens()) {
    const std::string number = std::to_string(index++);
    text += specimen.definitions("glsl") + "layout(std140) uniform Block" + number + " { " +
            specimen.member() + " } block" + number + ";\n";
    body += "  result += float(block" + number + "." +
            specimen.path_of(tool::leaves_of(specimen.type).front()) + ");\n";
  }
  return text + "out float result;\nvoid main() {\n" + body + "}\n";
}

/// From lines such as "Block3.value.steps[0]: offset 16, type 1406, size 2, ..., arrayStride 16".
std::map<std::string, ReflectedLayout> parse_reflection(const std::string& report) {
  std::map<std::string, ReflectedLayout> blocks;
  for (const std::string& line : tool::split(report, '\n')) {
    if (!line.starts_with("Block")) continue;
    const auto field = [&](const std::string& name) -> std::size_t {
      const std::size_t at = line.find(" " + name + " ");
      return at == std::string::npos ? 0 : std::stoul(line.substr(at + name.size() + 2));
    };
    const std::string name = line.substr(0, line.find(':'));
    const std::size_t dot = name.find('.');
    ReflectedLayout& layout = blocks[name.substr(0, dot)];
    if (dot == std::string::npos) {
      layout.size = field("size");
    } else if (name.ends_with("[0]")) {
      const std::string stem = name.substr(dot + 1, name.rfind('[') - dot);
      for (std::size_t i = 0; i < field("size"); ++i)
        layout.offsets[stem + std::to_string(i) + "]"] = field("offset") + i * field("arrayStride");
    } else {
      layout.offsets[name.substr(dot + 1)] = field("offset");
    }
  }
  return blocks;
}

template <std::size_t Size>
float float_at(const std::array<std::uint8_t, Size>& bytes, std::size_t offset) {
  float value = 0.0f;
  std::memcpy(&value, &bytes.at(offset), sizeof value);
  return value;
}

}  // namespace

TEST_SUITE_BEGIN("uniforms");

TEST_CASE("std140 puts each value where glslang says") {
  const Scratch scratch;
  scratch.write("a.frag", every_block());
  const Outcome outcome = scratch.run(
      "glslangValidator -l -q --reflect-all-block-variables --reflect-basic-array-suffix "
      "a.frag");
  REQUIRE_MESSAGE(outcome.status == 0, outcome.out, outcome.err);
  const std::map<std::string, ReflectedLayout> blocks = parse_reflection(outcome.out);
  int index = 0;
  for (const Specimen& specimen : specimens()) {
    INFO(specimen.name());
    const ReflectedLayout& layout = blocks.at("Block" + std::to_string(index++));
    for (const Packed& packed : specimen.rounds)
      CHECK(layout_errors(specimen, layout, packed.words, packed.std140) == "");
  }
}

TEST_CASE("a shader reads each value back from a uniform buffer") {
  for (const Specimen& specimen : specimens()) {
    INFO(specimen.name());
    const GlProgram reader = full_screen_program(word_reader(specimen));
    for (const Packed& packed : specimen.rounds)
      CHECK(draw_words(reader, packed.std140, packed.words.size()) == packed.words);
  }
}

TEST_CASE("a 2x2 matrix, which the emitter does not read, is packed by columns too") {
  struct Turned {
    float before;
    glm::mat2 turn;
    float after;
  };
  const Turned turned{1.0f, glm::mat2(2.0f, 3.0f, 4.0f, 5.0f), 6.0f};
  std::vector<std::string> reads;
  std::vector<std::uint32_t> expected;
  for (const std::string path :
       {"before", "turn[0].x", "turn[0].y", "turn[1].x", "turn[1].y", "after"}) {
    reads.push_back("uint(value." + path + ")");
    expected.push_back(static_cast<std::uint32_t>(reads.size()));
  }
  const GlProgram reader = full_screen_program(word_reader(
      "struct Turned { float before; mat2 turn; float after; };\n", "Turned value;", reads));
  const auto bytes = pack_std140(turned);
  CHECK(draw_words(reader, {bytes.begin(), bytes.end()}, expected.size()) == expected);

  // FXC's offsets.
  CHECK(float_at(pack_cbuffer(turned), 32) == 4.0f);
  CHECK(float_at(pack_cbuffer(turned), 40) == 6.0f);
}

TEST_CASE("a cbuffer has no padding after an array or a struct") {
  // FXC's offsets.
  RingWaveFrame frame;
  frame.drift = 2.5f;
  static_assert(std::is_same_v<decltype(pack_cbuffer(frame)), std::array<std::uint8_t, 1024>>);
  CHECK(float_at(pack_cbuffer(frame), 1016) == 2.5f);
}

TEST_SUITE_END();

}  // namespace whorl::test
