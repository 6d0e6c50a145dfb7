// The `whorl` command: its flags, and its exit status.
#include <iostream>

#include <CLI/CLI.hpp>

#include "catalogue/header.hpp"
#include "commands/commands.hpp"
#include "kernels/backend.hpp"
#include "support/error.hpp"
#include "support/platform.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

enum class Use { optional, required, repeated };

struct Flag {
  const char* names;
  /// What its value is called in the help, or nothing for a switch.
  std::string value;
  const char* help;
  Use use = Use::optional;
};

struct Command {
  std::string name;
  const char* help;
  int (*run)(const Arguments&);
  std::vector<Flag> flags;
};

std::vector<Command> commands() {
  const Flag threads{"--threads", "N", "Threads to use; 0, the default, is one per core"};
  const Flag backend{"--backend", "NAME", "simd, scalar or reference"};
  const Flag json{"--json", "", "Print JSON"};
  const Flag include{"-I,--include", "DIR", "Where to look for headers that yours include",
                     Use::repeated};
  const Flag effect{"effect", "NAME|HEADER",
                    "See 'whorl list'; or your own, as FILE or FILE:EFFECT", Use::required};
  const Flag preset{"--preset", "NAME", "The look to start from"};
  const Flag params{"--params", "FILE", "A JSON object of parameter names and values"};
  const Flag set{"--set", "NAME=VALUE", "Set one parameter", Use::repeated};
  const Flag texture{"--texture", "SLOT=FILE",
                     "Replace a texture with a PNG, JPEG, WebP, TGA, BMP, EXR or HDR",
                     Use::repeated};
  const Flag mesh{"--mesh", "FILE", "Replace a swoosh's ribbon with a glTF, GLB or OBJ"};
  const Flag scene{"--scene", "FILE", "Replace water's island with a scene of your own"};
  const Flag read{"--read", "SLOT=FORM",
                  "Say what form a texture or the mesh is in; as_is stops all guessing",
                  Use::repeated};
  const Flag expose{"--expose", "PARAMETER", "Keep this as an input; the rest of the look is fixed",
                    Use::repeated};
  const Flag depfile{"--depfile", "FILE", "Write the headers that were read, as a Makefile rule"};
  const Flag force{"--force", "",
                   "Replace Whorl's files in the folder also where they were changed"};
  return {
      {"list",
       "List the effects, or one effect's parameters",
       run_list,
       {{"effect", "NAME|HEADER", "The effects to describe", Use::repeated}, json, include}},
      {"render",
       "Render an effect to a picture, an animation or a sheet",
       run_render,
       {effect,
        {"-o,--output", "FILE",
         "A .png, .exr or .hdr, where #### stands for the frame; or a .webp, .apng or .gif, which "
         "holds all frames",
         Use::required},
        {"--size", "N|WxH", "In pixels; the default is 512"},
        {"--time", "SECONDS", "The moment, or the start of an animation"},
        preset,
        params,
        set,
        texture,
        mesh,
        scene,
        read,
        {"--save-params", "FILE", "Write a parameter file that reproduces the picture"},
        {"--camera", "YAW,PITCH,DISTANCE",
         "Show the material on its own mesh, which is 1 across; the angles are in degrees"},
        {"--light", "X,Y,Z", "Toward the sun, with --camera; y is up"},
        {"--channel", "NAME",
         "Write one map, unlit: albedo, normal, emission, roughness or height"},
        {"--bits", "N",
         "To a channel: 8 or 16 in a PNG, 16 or 32 in an EXR; the default is the first"},
        {"--alpha", "MODE",
         "linear, the default, for an engine; srgb for a browser; or premultiplied"},
        {"--dither", "", "Hide the bands of smooth gradients in 8 bits"},
        {"--quality", "N", "Of a WebP, up to 100, which loses nothing; the default is 90"},
        {"--padding", "N", "Pixels of gutter on each side of a frame, which repeat its edge"},
        {"--background", "#RRGGBB[AA]", "What lies behind the effect; the default is clear"},
        {"--bloom", "AMOUNT", "Spread light above 1 into a halo"},
        {"--exposure", "FACTOR", "Multiply the light"},
        {"--tonemap", "", "Roll bright light off smoothly"},
        {"--supersample", "N", "Samples along a pixel's side for meshes, 1 to 4; the default is 2"},
        {"--anisotropy", "N", "The most lookups along a footprint, 1 to 16, which is the default"},
        {"--frames", "N", "Write an animation"},
        {"--fps", "N", "Frames per second; the default is 30"},
        {"--range", "FIRST-LAST", "Write only these frames, counted from 0"},
        {"--sheet", "COLSxROWS",
         "Write the frames into one flipbook atlas, with a .json beside it"},
        {"--loop", "", "Adjust rates so that the last frame leads into the first"},
        include,
        backend,
        threads}},
      {"gallery",
       "Render every preset, and write a page that runs them live",
       run_gallery,
       {{"header", "NAME|HEADER", "Your own effects, or some of Whorl's by name, in place of all",
         Use::repeated},
        {"-o,--output", "DIR", "The folder to write; --watch needs none"},
        {"--watch", "", "Keep running, and show each saved change of the headers in the open page"},
        include,
        {"--size", "N", "The side of the CPU's images and of the live view; the default is 640"},
        scene,
        {"--banner", "FILE", "A PNG, JPEG, WebP or GIF to show at the top of the page"},
        force,
        threads}},
      {"emit",
       "Write Whorl's functions, or your own, as a self-contained shader",
       run_emit,
       {{"header", "FILE", "Your headers, in the portable subset", Use::repeated},
        {"--lang", "NAME", "glsl, hlsl or wgsl"},
        {"-o,--output", "FILE", "The default is standard output"},
        {"--only", "NAME", "Emit this function or type, and what it uses", Use::repeated},
        {"--wrap", "ENGINE", "Add entry points for the node editor of unity or unreal"},
        preset,
        params,
        set,
        expose,
        include,
        depfile,
        {"--library", "DIR", "Instead, write a file per module of Whorl in every language"}}},
      {"describe",
       "Write the C++ header that gives your effects Clock, for_each_parameter and read_params",
       run_describe,
       {{"header", "FILE", "Your header, as FILE or FILE:EFFECT; without one, Whorl's own effects"},
        {"-o,--output", "FILE", "The default is standard output"},
        include,
        depfile}},
      {"export",
       "Write a folder that drops into an engine's project",
       run_export,
       {effect,
        {"--engine", "NAME", "godot, three, unity or unreal", Use::required},
        {"-o,--output", "DIR", "The folder to write", Use::required},
        preset,
        params,
        set,
        texture,
        mesh,
        {"--scene", "FILE", "A scene for water, in place of the open sea"},
        read,
        expose,
        include,
        force,
        threads}},
      {"check",
       "Compare your header's functions and pictures on every back end; the exit status is 1 if "
       "they differ",
       run_check,
       {{"header", "FILE", "Your header, in the portable subset", Use::required}, include}},
      {"bake",
       "Write a default texture, map or mesh, or the flow of your own river",
       run_bake,
       {{"kind", "KIND", "See --list; defaults writes every texture"},
        {"-o,--output", "FILE", "A .png; for a mesh an .obj, and for defaults a folder"},
        {"--list", "", "List the kinds and their layouts"},
        {"--size", "N", "The height of the image"},
        {"--seed", "N", "Chooses the random pattern"},
        {"--bits", "N", "8 or 16"},
        {"--count", "N", "The cones in a cone map"},
        {"--layout", "NAME", "A cone map's layout: octahedral or classic"},
        {"--scale", "N",
         "In place of --size: 1 to 4 times the default size, with finer detail on planets"},
        {"--only", "KIND", "For defaults: write this texture, and not all", Use::repeated},
        {"--from", "MASK", "For flow: an image that is white where the water is"},
        {"--direction", "X,Y", "For flow: roughly where the water runs, with +y down"},
        {"--flux", "N", "For flow: how much water passes; give the pieces of one river the same"},
        {"--height", "FILE", "For flow: also write the height of the bed and the banks"},
        {"--ground", "FILE", "For flow: also write their colour"},
        threads}},
      {"compare",
       "Compare two images; the exit status is 1 if they differ",
       run_compare,
       {{"expected", "FILE", "The image that is right", Use::required},
        {"actual", "FILE", "The image on trial", Use::required},
        {"--diff", "FILE", "Write a heat map of the errors"},
        json,
        {"--ignore", "MASK|X,Y,W,H", "Leave out what is white in this image, or a rectangle",
         Use::repeated},
        {"--tolerance", "NAME", "Start from the limits named default or gpu"},
        {"--pixel-error", "N",
         "A pixel that is off by more than N/255 is an outlier; the default is 2"},
        {"--outlier-share", "SHARE", "The share of outliers to allow; the default is 0.001"},
        {"--cluster", "N", "The most outliers that may touch; the default is 6"},
        {"--mean-error", "N", "The mean error to allow, in 1/255; the default is 0.25"},
        {"--specks", "N", "The outliers to allow that no edge explains; the default is 0"}}},
      {"golden",
       "Check or update the golden images of a manifest",
       run_golden,
       {{"action", "ACTION", "check or update", Use::required},
        {"manifest", "FILE", "A JSON list of cases", Use::required},
        {"--junit", "FILE", "Write a JUnit report"},
        {"--html", "FILE", "Write a page with the expected, actual and difference pictures"},
        include,
        backend,
        threads}}};
}

void add_command(CLI::App& app, const Command& command) {
  CLI::App* parser = app.add_subcommand(command.name, command.help);
  for (const Flag& flag : command.flags) {
    if (flag.value.empty()) {
      parser->add_flag(flag.names)->description(flag.help);
      continue;
    }
    CLI::Option* option =
        parser->add_option(flag.names)->description(flag.help)->type_name(flag.value);
    option->required(flag.use == Use::required);
    if (flag.names[0] == '-' || flag.use == Use::repeated) option->take_all();
    if (flag.names[0] != '-' && flag.use == Use::repeated) option->expected(-1)->allow_extra_args();
  }
}

Arguments arguments_of(const CLI::App& command) {
  Arguments arguments;
  for (const CLI::Option* option : command.get_options()) {
    if (option->count() > 0) arguments.values[option->get_single_name()] = option->results();
  }
  return arguments;
}

int run(const std::vector<std::string>& words) {
  const std::vector<Command> all = commands();
  if (!words.empty() && !words[0].starts_with('-')) find_named(all, "command", words[0]);
  CLI::App app("Real-time effects from one source: C++, SIMD, GLSL, HLSL and WGSL.", "whorl");
  app.set_version_flag("--version", [] {
    return std::string("whorl " WHORL_VERSION " (") +
           instruction_set_name(chosen_simd_build().set) + ")";
  });
  // On Windows a path may start with a slash too.
  app.allow_windows_style_options(false);
  app.require_subcommand(1);
  for (const Command& command : all) add_command(app, command);
  try {
    app.parse(std::vector(words.rbegin(), words.rend()));
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    fail_earlier_reports(arguments_of(*app.get_subcommand("golden")), error.what());
    throw InputError(error.what() + std::string(" (see --help)"));
  }

  const CLI::App& chosen = *app.get_subcommands()[0];
  const Arguments arguments = arguments_of(chosen);
  include_directories() = arguments.all("include");
  const int status = find_named(all, "command", chosen.get_name()).run(arguments);
  if (!std::cout.flush()) throw InputError("cannot write to standard output");
  return status;
}

}  // namespace
}  // namespace whorl::tool

int main(int argc, char** argv) {
  try {
    return whorl::tool::run(whorl::tool::start_process(argc, argv));
  } catch (const std::bad_alloc&) {
    std::cerr << "whorl: out of memory; try a smaller size\n";
  } catch (const std::exception& error) {
    std::cerr << "whorl: " << whorl::tool::one_line(error.what()) << '\n';
  }
  return 2;
}
