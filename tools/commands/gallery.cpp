#include <iostream>
#include <mutex>

#include "commands/commands.hpp"
#include "gallery/page.hpp"
#include "output/pixels.hpp"
#include "render/renderer.hpp"
#include "support/files.hpp"
#include "support/jobs.hpp"
#include "support/text.hpp"
#include "user/compiler.hpp"

namespace whorl::tool {
namespace {

/// Each effect's defaults, and then further presets until the last row is full.
std::vector<Look> contact_looks(std::size_t columns) {
  std::vector<Look> looks;
  for (const Effect& effect : catalogue()) looks.push_back(poster_look(effect, 0, 256));
  for (std::size_t i = 0; looks.size() % columns != 0; ++i)
    looks.push_back(poster_look(catalogue()[3 * i % catalogue().size()], 1, 256));
  return looks;
}

ByteImage render_poster(const Look& look, int threads) {
  return Renderer(look, threads).render_bytes(chosen_simd_build().kernels, look.time, 1);
}

/// The live page needs no C++ compiler. Without one, a user's effect gets an empty picture.
ByteImage poster_or_blank(const Look& look, int threads) {
  try {
    return render_poster(look, threads);
  } catch (const NoCompiler& error) {
    static std::once_flag told;
    std::call_once(
        told, [&] { std::cerr << one_line(error.what()) << "; the page has no CPU pictures\n"; });
    return ByteImage(look.width, look.height);
  }
}

void write_contact_sheet(const std::string& folder, int threads) {
  constexpr int columns = 5;
  const std::vector<Look> tiles = contact_looks(columns);
  const int side = tiles[0].width;
  ByteImage sheet(columns * side, static_cast<int>(tiles.size()) / columns * side);
  run_jobs(static_cast<int>(tiles.size()), threads, [&](int i) {
    paste(sheet, render_poster(tiles[static_cast<std::size_t>(i)], threads), i % columns * side,
          i / columns * side);
  });
  save_file(folder + "contact_sheet.png", png_bytes(sheet));
}

/// Gives its name in `folder`.
std::string copy_banner(const std::string& path, const std::string& folder) {
  const std::vector<std::string> known = {".png", ".apng", ".jpg", ".jpeg", ".webp", ".gif"};
  if (std::ranges::count(known, extension_of(path)) == 0)
    throw InputError("--banner: " + in_quotes(path) + " is not a PNG, JPEG, WebP or GIF");
  std::string name = "page/banner" + extension_of(path);
  save_file(folder + name, require(read_file(path, 64 << 20)));
  return name;
}

}  // namespace

int run_gallery(const Arguments& arguments) {
  const std::string folder = arguments.text("output") + "/";
  const int size = arguments.integer("size", 16, 4096).value_or(640);
  const int threads = arguments.threads();
  const std::vector<const Effect*> effects = effects_named(arguments.all("header"));
  for (const Effect* effect : effects) {
    if (std::ranges::count(effects, effect->name, &Effect::name) > 1)
      throw InputError("two of the effects are called " + in_quotes(effect->name));
  }
  const std::string banner =
      arguments.has("banner") ? copy_banner(arguments.text("banner"), folder) : "";
  make_directory(arguments.text("output"));

  std::vector<Look> posters;
  for (const Effect* effect : effects) {
    for (std::size_t preset = 0; preset < effect->presets.size(); ++preset)
      posters.push_back(poster_look(*effect, preset, size));
  }
  run_jobs(static_cast<int>(posters.size()), threads, [&](int i) {
    const Look& look = posters[static_cast<std::size_t>(i)];
    save_file(folder + poster_file(look), png_bytes(poster_or_blank(look, threads)));
  });

  if (!arguments.has("header")) write_contact_sheet(folder, threads);

  write_page(effects, folder, banner, size, threads);
  std::cout << "wrote " << posters.size() << " pictures and " << folder << "index.html\n";
  return 0;
}

}  // namespace whorl::tool
