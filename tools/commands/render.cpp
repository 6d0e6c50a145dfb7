#include <iostream>

#include "commands/looks.hpp"
#include "commands/timeline.hpp"
#include "output/sheet.hpp"
#include "settings/look_json.hpp"
#include "support/files.hpp"

namespace whorl::tool {

int run_render(const Arguments& arguments) {
  Look look = look_from(arguments, arguments.has("loop") ? Purpose::any : Purpose::drawing);
  std::string loop_report;
  const Timeline timeline = plan_timeline(arguments, look, loop_report);
  const Kernels& kernels = find_backend(arguments.text("backend", "simd"));
  const int threads = arguments.threads();
  const Output output = plan_output(arguments, look, timeline);
  if (arguments.has("save-params")) require_writable_place(arguments.text("save-params"));

  write_frames(Renderer(look, threads), kernels, timeline, output, threads);
  if (timeline.columns > 0)
    write_sheet_description(look, timeline, output, arguments.text("save-params"));
  if (arguments.has("save-params")) {
    save_file(arguments.text("save-params"),
              format_json(params_file_of(look, arguments.text("save-params"))));
  }
  for (const auto& [slot, file] : look.textures) {
    if (std::ranges::count(look.slots(), slot, &Slot::name) == 0)
      std::cerr << "the material takes no " << slot << " texture; only the flat picture does\n";
  }
  if (look.light && look.effect->has_ribbons())
    std::cerr << "swooshes give their own light; --light changes nothing\n";
  if (!loop_report.empty()) std::cerr << loop_report << '\n';
  return 0;
}

}  // namespace whorl::tool
