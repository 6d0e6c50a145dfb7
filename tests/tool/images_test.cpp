// The files that artists bring.
#define STB_IMAGE_WRITE_STATIC
#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb_image_write.h>

#include "catalogue/assets.hpp"
#include "render/renderer.hpp"
#include "tool/command.hpp"
#include "whorl/io/obj.hpp"
#include "whorl/io/png_chunks.hpp"

namespace whorl::test {
namespace {

/// A PNG of one row, built by hand around a stored zlib block.
std::string tiny_png(std::size_t width, char depth, char color_type, const std::string& row,
                     const std::string& chunks = "", char interlace = 0) {
  std::size_t low = 1;
  std::size_t high = 0;
  for (const char byte : row) high += low += static_cast<unsigned char>(byte);
  const auto size = static_cast<char>(row.size());
  std::string file(detail::png_signature);
  detail::append_png_chunk(file, "IHDR",
                           detail::big_endian(width) + detail::big_endian(1) +
                               std::string{depth, color_type, 0, 0, interlace});
  file += chunks;
  detail::append_png_chunk(file, "IDAT",
                           std::string{0x78, 1, 1, size, 0, static_cast<char>(~size), '\xFF'} +
                               row + detail::big_endian(high % 65521 << 16u | low));
  detail::append_png_chunk(file, "IEND", "");
  return file;
}

std::string chunk(const std::string& type, const std::string& body) {
  std::string text;
  detail::append_png_chunk(text, type, body);
  return text;
}

/// A flat colour in a format that stb writes.
std::string flat_file(const std::string& format) {
  std::vector<unsigned char> bytes(std::size_t{3} * 37 * 21);
  for (std::size_t i = 0; i < bytes.size(); ++i) bytes[i] = i % 3 == 0 ? 200 : 40;
  const std::vector<float> floats(bytes.size(), 4.0f);
  std::string file;
  const auto append = [](void* to, void* from, int size) {
    static_cast<std::string*>(to)->append(static_cast<char*>(from), static_cast<std::size_t>(size));
  };
  stbi_write_tga_with_rle = format == "RLE" ? 1 : 0;
  if (format == "JPEG") stbi_write_jpg_to_func(append, &file, 37, 21, 3, bytes.data(), 95);
  if (format == "PNG") stbi_write_png_to_func(append, &file, 37, 21, 3, bytes.data(), 0);
  if (format == "TGA" || format == "RLE")
    stbi_write_tga_to_func(append, &file, 37, 21, 3, bytes.data());
  if (format == "BMP") stbi_write_bmp_to_func(append, &file, 37, 21, 3, bytes.data());
  if (format == "HDR") stbi_write_hdr_to_func(append, &file, 37, 21, 3, floats.data());
  return file;
}

}  // namespace

TEST_SUITE_BEGIN("files");

TEST_CASE("PNG colour types, depths and interlacing") {
  using namespace std::string_literals;
  const Shell shell;
  const auto values = [&](const std::string& file) {
    shell.write("a", file);
    return shell.image("a").values.channels;
  };
  using Floats = std::vector<float>;
  CHECK(values(tiny_png(2, 1, 0, "\0\x80"s)) == Floats{1, 1, 1, 1, 0, 0, 0, 1});
  CHECK(values(tiny_png(1, 8, 4, "\0\xFF\x33"s)) == Floats{1, 1, 1, 0.2f});
  CHECK(values(tiny_png(1, 16, 2, "\0\0\1\0\0\xFF\xFF"s)) == Floats{1 / 65535.0f, 0, 1, 1});
  CHECK(values(tiny_png(1, 4, 3, "\0\x10"s,
                        chunk("PLTE", "\0\0\0\0\xFF\0"s) + chunk("tRNS", "\xFF\0"s))) ==
        Floats{0, 1, 0, 0});
  CHECK(values(tiny_png(2, 8, 0, "\0\xFF\0\x33"s, "", 1)) ==
        Floats{1, 1, 1, 1, 0.2f, 0.2f, 0.2f, 1});
}

TEST_CASE("a wrong checksum is fatal only where it bears on the pixels") {
  using namespace std::string_literals;
  const Shell shell;
  const auto write_damaged = [&](std::string whole) {
    whole.back() ^= 1;
    shell.write("a.png", tiny_png(1, 8, 0, "\0\x33"s, whole));
  };
  write_damaged(chunk("tEXt", "Comment\0edited"s));
  CHECK(shell.image("a.png").values.channels == std::vector{0.2f, 0.2f, 0.2f, 1.0f});
  write_damaged(chunk("tRNS", "\0\x33"s));
  shell.refuses("compare a.png a.png", "checksum");
}

TEST_CASE("a PNG needs no end mark, but all of its pixels") {
  const Shell shell;
  // It has several chunks of pixels.
  shell.ok("render flow --size 300 -o whole.png");
  const std::string file = shell.read("whole.png");
  for (const std::size_t lost : {12u, 9u, 1u}) {
    shell.write("a.png", file.substr(0, file.size() - lost));
    shell.ok("compare whole.png a.png --pixel-error 0");
  }
  int cuts = 0;
  for (std::size_t at = file.find("IDAT"); at != file.rfind("IDAT");
       at = file.find("IDAT", at + 1), ++cuts) {
    shell.write("a.png", file.substr(0, at - 4));
    shell.refuses("compare whole.png a.png", "truncated");
  }
  CHECK(cuts > 2);
}

TEST_CASE("a colour texture stands as EXIF says, and a data texture as it is stored") {
  using namespace std::string_literals;
  const Shell shell;
  // Where the stored row's first pixel is shown, by the table in the EXIF standard.
  const char* shown[] = {"left", "right", "right", "left", "top", "top", "bottom", "bottom"};
  for (char number = 1; number <= 8; ++number) {
    const std::string exif = "II*\0\x08\0\0\0\1\0\x12\1\3\0\1\0\0\0"s + number + "\0\0\0\0\0\0\0"s;
    shell.write("a.png", tiny_png(2, 8, 0, "\0\xFF\0"s, chunk("eXIf", exif)));
    const Image<float> picture = tool::load_texture(shell.path("a.png"), true).image.values;
    const bool is_first = picture.channels[0] == 1.0f;
    const std::string side =
        picture.width == 2 ? (is_first ? "left" : "right") : (is_first ? "top" : "bottom");
    CHECK(side == shown[number - 1]);
    CHECK(shell.image("a.png").values.channels[0] == 1.0f);
  }
}

TEST_CASE("an OBJ is read as modellers write it") {
  using namespace std::string_literals;
  const std::string plain = "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 0 1\nf 1/1 2/2 3/3\n";
  const std::string expected = encode_obj(decode_obj(plain).value);
  std::string wide;
  for (const char letter : "# \xE9\n" + plain) wide += {letter, '\0'};
  for (
      const std::string& text :
      {tool::replace_all(plain, "\n", "\r"), tool::replace_all(plain, "\n", " \r\n"),
       "\xFF\xFE" + wide, "\xFE\xFF\0"s + wide.substr(0, wide.size() - 1), wide,
       "# C:\\ribbons\\\no Slash\nv 0 1e-60 0 1 0.5 0.5\nv\t1 0 0\nv 0 \\\n1 0\nvt 0\nvt 1\nvt 0 1 0\nvn 0 0 1\ns off\nf -3/-3/1 -2/-2/1 -1/-1/1"s}) {
    CHECK(encode_obj(decode_obj(text).value) == expected);
  }
  CHECK(decode_obj("v 0 0 0\rv 1 0 1e39\r").error.starts_with("line 2: a position"));

  // An L of three unit squares, from a corner that cannot see all the others.
  const Mesh bent =
      decode_obj(
          "v 2 0 0\nv 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nv 0 0 0\nvt 0\nf 1/1 2/1 3/1 4/1 5/1 6/1")
          .value;
  float area = 0.0f;
  for (std::size_t i = 0; i < bent.indices.size(); i += 3) {
    const auto corner = [&](std::size_t k) { return bent.vertices[bent.indices[i + k]].position; };
    area += 0.5f * length(cross(corner(1) - corner(0), corner(2) - corner(0)));
  }
  CHECK(area == doctest::Approx(3.0));
}

TEST_CASE("a flow map of byte 128 is still, whatever its PNG says of gamma") {
  using namespace std::string_literals;
  const Shell shell;
  shell.write("still.png",
              tiny_png(1, 8, 2, "\0\x80\x7F\0"s,
                       chunk("sRGB", "\0"s) + chunk("gAMA", detail::big_endian(45455))));
  const std::string render = "render flow --preset classic --size 32 --texture flow_map=still.png ";
  shell.ok(render + "--time 0.1 -o a.png");
  shell.ok(render + "--time 0.4 -o b.png");
  CHECK(shell.same("a.png", "b.png"));
}

TEST_CASE("formats are known by their content, and truncated files are refused") {
  using namespace std::string_literals;
  const Shell shell;
  for (const std::string format : {"PNG", "JPEG", "TGA", "RLE", "BMP", "HDR"}) {
    INFO(format);
    const std::string file = flat_file(format);
    shell.write("été 1.gif", file);
    shell.ok("render whirlpool --preset classic --size 9 --texture 'color=été 1.gif' -o a.png");
    CHECK(std::abs(shell.image("a.png").values.pixel(4, 4)[0] * 255 -
                   (format == "HDR" ? 255 : 200)) <= 2);
    // A PNG's last 12 bytes only mark its end.
    for (const std::size_t kept : {file.size() / 2, file.size() - (format == "PNG" ? 21 : 9)}) {
      shell.write("cut", file.substr(0, kept));
      shell.refuses("render whirlpool --texture color=cut -o a.png", "truncated");
    }
  }
  std::string damaged = flat_file("PNG");
  damaged[60] ^= 1;
  for (const auto& [file, cause] : {std::pair("GIF89a"s, "GIF files are not read"),
                                    {"RIFF....WEBPVP8 ", "WebP"},
                                    {"hello", "known format"},
                                    {"", "empty"},
                                    {damaged, "checksum"},
                                    {tiny_png(1000000, 8, 0, ""), "16384"}}) {
    shell.write("bad", file);
    shell.refuses("render whirlpool --texture color=bad -o a.png", cause);
  }
}

TEST_CASE("every default reads back from its bake as the same picture") {
  const Shell shell;
  for (const tool::Effect& effect : tool::catalogue()) {
    tool::Look look(effect);
    look.width = look.height = 64;
    const ByteImage built_in = tool::Renderer(look).render_bytes(tool::scalar_kernels, 0.4);
    for (const tool::Slot& slot : effect.flat.slots) {
      if (!shell.has(slot.bake)) shell.ok("bake " + slot.bake + " -o " + slot.bake);
      look.textures[slot.name] = shell.path(slot.bake);
    }
    if (effect.has_ribbons()) {
      shell.ok("bake ribbon_arc -o arc.obj");
      look.mesh = shell.path("arc.obj");
    }
    const bool is_same =
        tool::Renderer(look).render_bytes(tool::scalar_kernels, 0.4).channels == built_in.channels;
    CHECK_MESSAGE(is_same, effect.name);
  }
  shell.ok("bake flow_curl --size 8 --bits 16 -o wide.png");
  CHECK(shell.image("wide.png").bits == 16);
  shell.ok("bake cones_storms --count 0 --size 4 -o none.png");
  shell.ok(
      "render gas_planet --size 16 --texture cones=none.png --texture color=wide.png -o a.png");
  shell.refuses("render gas_planet --texture cones=wide.png -o a.png", "not a cone map");
}

TEST_CASE("every instruction set bakes the same bytes") {
  const tool::Painters& first = tool::simd_builds().front().painters;
  for (const tool::SimdBuild& build : tool::simd_builds()) {
    for (std::size_t i = 0; i < first.size(); ++i) {
      const bool is_same = detail::bake_recipe(build.painters[i], {21, 3, 16}).values.channels ==
                           detail::bake_recipe(first[i], {21, 3, 16}).values.channels;
      CHECK_MESSAGE(is_same, build.name, " ", std::string(first[i].name));
    }
  }
}

TEST_SUITE_END();

}  // namespace whorl::test
