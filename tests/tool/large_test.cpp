// What makes large files and small renders quick, held against the plain ways to the same result.
#include <random>

#include "formats/deflate.hpp"
#include "look/params_json.hpp"
#include "render/renderer.hpp"
#include "tool/command.hpp"
#include "whorl/io/read_image.hpp"

namespace whorl::test {
namespace {

using Bytes = std::vector<std::uint8_t>;

/// RFC 1950's definition.
std::uint32_t plain_adler(const Bytes& bytes) {
  std::uint32_t low = 1;
  std::uint32_t high = 0;
  for (const std::uint8_t byte : bytes) high = (high + (low = (low + byte) % 65521)) % 65521;
  return high << 16u | low;
}

/// Noise, runs of every length, and counts so uneven that Huffman's codes would be too long.
std::vector<Bytes> awkward_pieces() {
  std::mt19937 random(1);
  const auto noise = [&] { return static_cast<std::uint8_t>(random()); };
  std::vector<Bytes> pieces = {{}, {7}, Bytes(11), Bytes(70000, 255), Bytes(5000), {}, {}};
  std::ranges::generate(pieces[4], noise);
  for (std::size_t length = 0; length < 600; ++length) {
    for (int i = 0; i < 4; ++i) pieces[5].push_back(noise());
    for (std::size_t i = 0; i < length; ++i) pieces[5].push_back(*(pieces[5].end() - 4));
  }
  for (std::uint8_t byte = 0; byte < 18; ++byte)
    pieces[6].insert(pieces[6].end(), std::size_t{1} << byte, byte);
  std::shuffle(pieces[6].begin(), pieces[6].end(), random);
  return pieces;
}

}  // namespace

TEST_SUITE_BEGIN("output");

TEST_CASE("deflated pieces join into a stream that stb inflates") {
  std::string stream;
  Bytes all;
  tool::Adler checksum;
  for (const Bytes& piece : awkward_pieces()) {
    stream += tool::deflate_piece(piece);
    all.insert(all.end(), piece.begin(), piece.end());
    checksum.append(tool::Adler::of(piece));
  }
  stream += std::string(tool::deflate_end) + "room";
  Bytes inflated(all.size());
  CHECK(detail::stb::stbi_zlib_decode_noheader_buffer(
            reinterpret_cast<char*>(inflated.data()), static_cast<int>(all.size()), stream.data(),
            static_cast<int>(stream.size())) == static_cast<int>(all.size()));
  CHECK((inflated == all));
  CHECK(checksum.value == plain_adler(all));
  CHECK(tool::deflate_piece(Bytes(70000)).size() < 700);
}

TEST_CASE("a band holds the whole picture's rows") {
  for (const tool::Effect& effect : tool::catalogue()) {
    for (const bool is_solid : {false, true}) {
      tool::Look look(effect);
      look.width = 24;
      look.height = 72;
      if (is_solid) look.camera = Vec3<float>(20.0f, 35.0f, 1.6f);
      const tool::Renderer renderer(look);
      const tool::Kernels& kernels = tool::chosen_simd_build().kernels;
      const ByteImage whole = renderer.render_bytes(kernels, 0.4);
      for (const tool::Band rows : {tool::Band{0, 29}, {29, 41}, {41, 500}}) {
        const ByteImage band = renderer.render_bytes(kernels, 0.4, 2, rows);
        REQUIRE(band.height == std::min(rows.end, 72) - rows.first);
        CHECK_MESSAGE(
            std::equal(band.channels.begin(), band.channels.end(), whole.pixel(0, rows.first)),
            effect.name);
      }
    }
  }
}

TEST_CASE("an effect's outline describes it as the whole library does") {
  for (const tool::Effect& whole : tool::catalogue()) {
    const tool::Effect& outline = tool::find_effect(whole.name, tool::Purpose::drawing);
    CHECK(tool::describe_effect(outline).dump() == tool::describe_effect(whole).dump());
    CHECK((&outline != &whole && outline.index == whole.index &&
           outline.solid.slots.size() == whole.solid.slots.size() &&
           outline.called.has_lamps == whole.called.has_lamps &&
           outline.solid.passes.back().displaces == whole.solid.passes.back().displaces));
  }
}

TEST_CASE(
    "kept textures give the same picture, and a cache that is damaged or closed does no harm") {
  const Shell shell;
  const auto render = [&](const std::string& cache) {
    const Outcome outcome =
        shell.run("WHORL_CACHE=" + cache + " '" WHORL_COMMAND "' render ring --size 48 -o a.png");
    CHECK((outcome.status == 0 && outcome.err.empty()));
    return shell.read("a.png");
  };
  const std::string baked = render("/dev/null");
  CHECK(render("cache") == baked);
  const std::string file = "cache/textures/" + tool::find_effect("ring").flat.slots[0].bake;
  const std::string kept = shell.read(file);
  shell.run("touch -t 200001010000 " + file);
  CHECK(render("cache") == baked);
  CHECK(shell.run("find cache -type f -mtime -1").out.empty());
  std::string flipped = kept;
  flipped[kept.size() / 2] ^= 1;
  for (const std::string& damaged : {flipped, kept.substr(0, 999), std::string()}) {
    shell.write(file, damaged);
    CHECK(render("cache") == baked);
    CHECK((shell.read(file) == kept));
  }
}

TEST_SUITE_END();

TEST_SUITE_BEGIN("large");

TEST_CASE("a PNG that is written in bands has the pixels of one that is written whole") {
  const Shell shell;
  // A band of this width has 256 rows, and ends where the swoosh's colours bleed.
  for (const std::string look :
       {"swoosh --supersample 1", "ring_wave --dither", "ring_wave --bits 16"}) {
    const std::string render = "render " + look + " --time 0.4 --size 16384x400 ";
    shell.ok(render + "--threads 1 -o bands.png");
    shell.ok(render + "--threads 3 -o threads.png");
    shell.ok(render + "--sheet 1x1 -o whole.png");
    CHECK(shell.same("bands.png", "threads.png"));
    CHECK_MESSAGE(
        (shell.image("bands.png").values.channels == shell.image("whole.png").values.channels),
        look);
  }
}

TEST_CASE("a large map that stays in its bytes gives the picture that its floats give") {
  const Shell shell;
  ByteImage map(2904, 1452);
  for (int i = 0; i < map.width * map.height; ++i) {
    const int x = i % map.width;
    const int y = i / map.width;
    const int texel[4] = {x / 12, x / 3 % 2 * 200, y / 6, 255};
    std::copy_n(texel, 4, map.pixel(x, y));
  }
  shell.write("bytes.png", tool::png_bytes(map));
  shell.write("floats.png", tool::png_bytes(StoredImage{to_stored(map).values, 16}));
  CHECK(tool::load_large_image(shell.path("bytes.png"), true));
  CHECK(!tool::load_large_image(shell.path("floats.png"), true));
  for (const std::string view :
       {"--size 96", "--set projection=equirect --size 4096x16", "--size 96 --camera 20,35,1.05"}) {
    const std::string render = "render gas_planet " + view + " --texture color=";
    shell.ok(render + "bytes.png -o a.png");
    shell.ok(render + "floats.png -o b.png");
    CHECK_MESSAGE(compare_images(shell.image("a.png"), shell.image("b.png")).mean_error < 0.001,
                  view);
  }
}

TEST_CASE("more triangles than are kept at once give the picture that they give all together") {
  const Shell shell;
  // The second release drew the stored picture, from one list. It has more tiles than are kept
  // open.
  shell.ok(
      "render swoosh --set count=1000 --size 300x260 --supersample 4 --exposure 0.05 -o a.png");
  shell.ok("compare '" WHORL_SOURCE "/tests/stored/many_swooshes.png' a.png");
}

TEST_SUITE_END();

}  // namespace whorl::test
