#include <iostream>

#include "commands/looks.hpp"
#include "commands/render_flags.hpp"
#include "look/look_json.hpp"
#include "render/sheet.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// Whether --save-params would bring the file of --params up to date. It may do that to a file in
/// its own layout, which has no comments or notes to lose.
bool updates_own_params(const Arguments& arguments) {
  const std::string path = arguments.text("params");
  if (path.empty() || identity_of(path).empty() ||
      identity_of(path) != identity_of(arguments.text("save-params")))
    return false;
  const Json file = read_json(path);
  for (const auto& item : file.items()) {
    if (item.key().starts_with('$') && item.key() != "$whorl") return false;
  }
  return file.contains("$whorl") &&
         replace_all(read_file(path).value, "\r", "") == format_json(file);
}

}  // namespace

int run_render(const Arguments& arguments) {
  Look look = look_from(arguments, arguments.has("loop") ? Purpose::any : Purpose::drawing);
  std::string loop_report;
  const Timeline timeline = plan_timeline(arguments, look, loop_report);
  const Kernels& kernels = find_backend(arguments.text("backend", "simd"));
  const int threads = arguments.threads();
  const Output output = plan_output(arguments, look, timeline);
  const std::string saved = arguments.text("save-params");

  FilePlan plan;
  declare_inputs(plan, look);
  if (!updates_own_params(arguments)) plan.reads(arguments.text("params"), "--params");
  for (int i = 0; i < file_count(output, timeline); ++i)
    plan.writes(file_path(output, timeline, i), "-o");
  if (arguments.has("save-params")) plan.writes(saved, "--save-params");
  const std::string description = timeline.columns > 0 ? declare_description(plan, output) : "";

  write_frames(Renderer(look, threads), kernels, timeline, output, threads);
  if (!description.empty()) save_file(description, sheet_description(look, timeline, output));
  if (!saved.empty()) save_file(saved, format_json(params_file_of(look, saved)));
  for (const auto& [slot, file] : look.textures) {
    if (std::ranges::count(look.slots(), slot, &Slot::name) == 0)
      std::cerr << "the material takes no " << slot << " texture; only the 2D view does\n";
  }
  if (look.light && look.effect->is(EffectKind::events) && !look.effect->called.floor)
    std::cerr << "events give their own light; --light changes nothing\n";
  if (!loop_report.empty()) std::cerr << loop_report << '\n';
  return 0;
}

}  // namespace whorl::tool
