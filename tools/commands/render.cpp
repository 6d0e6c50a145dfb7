#include <iostream>

#include "commands/looks.hpp"
#include "commands/timeline.hpp"
#include "render/renderer.hpp"
#include "settings/look_json.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/jobs.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// `draw(seconds, threads)` gives an image, and `save(path, image)` writes one.
template <class Draw, class Save>
void write_frames(const Look& look, const Timeline& timeline, const std::string& output,
                  int threads, Draw draw, Save save) {
  if (!timeline.is_animation) return save(output, draw(look.time, threads));

  // Threads take whole frames, so that encoding runs in parallel too.
  const int count = timeline.last - timeline.first + 1;
  decltype(draw(0.0, 0)) sheet(look.width * timeline.columns, look.height * timeline.rows);
  run_jobs(count, threads, [&](int i) {
    const int frame = timeline.first + i;
    auto image = draw(look.time + frame / timeline.fps, count == 1 ? threads : 1);
    if (timeline.columns == 0) return save(frame_path(output, frame), std::move(image));
    paste(sheet, image, frame % timeline.columns * look.width,
          frame / timeline.columns * look.height);
  });
  if (timeline.columns > 0) save(output, std::move(sheet));
}

}  // namespace

int run_render(const Arguments& arguments) {
  Look look = look_from(arguments);
  std::string loop_report;
  const Timeline timeline = plan_timeline(arguments, look, loop_report);
  const Kernels& kernels = find_backend(arguments.text("backend", "simd"));
  const int threads = arguments.threads();
  const std::string output = arguments.text("output");
  const std::string extension = extension_of(output);
  require_writable_place(output);
  if (extension != ".png" && extension != ".hdr" && !extension.empty()) {
    throw InputError("cannot write " + in_quotes(output) + ": the formats are .png and .hdr");
  }
  const std::string bits = arguments.text("bits", "8");
  if (bits != "8" && bits != "16") throw InputError("--bits must be 8 or 16");
  if (arguments.has("bits") && extension == ".hdr") throw InputError("--bits is for a .png");
  if (arguments.has("save-params")) require_writable_place(arguments.text("save-params"));

  const Renderer renderer(look, threads);
  if (extension == ".hdr") {
    write_frames(
        look, timeline, output, threads,
        [&](double seconds, int count) { return renderer.render_floats(kernels, seconds, count); },
        save_hdr);
  } else if (bits == "16") {
    write_frames(
        look, timeline, output, threads,
        [&](double seconds, int count) { return renderer.render_stored(kernels, seconds, count); },
        [](const std::string& path, FloatImage image) {
          save_file(path, png_bytes(StoredImage{std::move(image), 16}));
        });
  } else {
    write_frames(
        look, timeline, output, threads,
        [&](double seconds, int count) { return renderer.render_bytes(kernels, seconds, count); },
        [](const std::string& path, const ByteImage& image) { save_file(path, png_bytes(image)); });
  }
  if (arguments.has("save-params")) {
    save_file(arguments.text("save-params"),
              format_json(params_file_of(look, arguments.text("save-params"))));
  }
  for (const auto& [slot, file] : look.textures) {
    if (std::ranges::count(look.slots(), slot, &Slot::name) == 0)
      std::cerr << "the material takes no " << slot << " texture; only the flat picture does\n";
  }
  if (look.light && look.effect->uses_meshes())
    std::cerr << "swooshes give their own light; --light changes nothing\n";
  if (!loop_report.empty()) std::cerr << loop_report << '\n';
  return 0;
}

}  // namespace whorl::tool
