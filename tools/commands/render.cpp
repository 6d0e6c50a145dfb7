#include <iostream>

#include "commands/timeline.hpp"
#include "render/renderer.hpp"
#include "settings/look_json.hpp"
#include "settings/params.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/jobs.hpp"
#include "support/text.hpp"
#include "user/header.hpp"

namespace whorl::tool {
namespace {

std::pair<std::string, std::string> split_assignment(const std::string& text,
                                                     const std::string& form) {
  const std::size_t equals = text.find('=');
  if (equals == std::string::npos) throw InputError(in_quotes(text) + " is not " + form);
  return {trim(text.substr(0, equals)), text.substr(equals + 1)};
}

/// The preset, then the parameter file, then the flags.
Look look_from(const Arguments& arguments) {
  const std::string effect = effect_named(arguments.text("effect")).name;
  const std::string path = arguments.text("params");
  const Json file = arguments.has("params") ? read_json(path) : Json::object();
  Json settings = within(path, [&] {
    Json saved = settings_of_params_file(file);
    const std::string source = string_in(saved.value("effect", Json(effect)), "effect");
    if (source != effect)
      throw InputError("it was saved from " + Json(source).dump() + ", not " + effect);
    resolve_paths(saved, path);
    saved["effect"] = arguments.text("effect");
    make_look(saved);
    return saved;
  });
  for (const std::string& name : setting_names()) {
    if (arguments.has(name))
      settings[name] = name == "tonemap" ? Json(true) : Json(arguments.text(name));
  }
  for (const std::string& assignment : arguments.all("texture")) {
    const auto [slot, image] = split_assignment(assignment, "SLOT=FILE");
    settings["textures"][slot] = image;
  }

  Look look = make_look(settings);
  within(path, [&] { apply_params(look, file); });
  for (const std::string& assignment : arguments.all("set")) {
    const auto [name, value] = split_assignment(assignment, "NAME=VALUE");
    set_param(*look.effect, look.params, name, value);
  }
  return look;
}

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
