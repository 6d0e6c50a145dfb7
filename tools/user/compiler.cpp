#include "user/compiler.hpp"

#include <iostream>
#include <mutex>
#include <random>

#include "platform/platform.hpp"
#include "support/cache.hpp"
#include "support/embedded.hpp"
#include "support/files.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"
#include "user/library_cache.hpp"

namespace whorl::tool {
namespace {

#ifdef _WIN32
// A DLL would look for the compiler's own libraries beside the command.
constexpr const char* library_flags = "-shared -static";
constexpr const char* entry_macro = "#define WHORL_ENTRY extern \"C\" __declspec(dllexport)\n";
#else
constexpr const char* library_flags = "-shared -fPIC -fvisibility=hidden";
constexpr const char* entry_macro =
    "#define WHORL_ENTRY extern \"C\" [[gnu::visibility(\"default\")]]\n";
#endif

/// The compiler's first error, without the pages that follow it.
std::string first_error(const std::string& output) {
  const std::vector<std::string> lines = split(trim(output), '\n');
  const auto found = std::ranges::find_if(
      lines, [](const std::string& line) { return line.find("error") != std::string::npos; });
  const std::string line = (found != lines.end() ? *found : lines.back()).substr(0, 400);
  if (line.find("xsimd.hpp") != std::string::npos)
    return "lanes need xsimd; install it, or pass --backend scalar";
  return line.find("glm/") != std::string::npos && line.find("fatal") != std::string::npos
             ? "it needs GLM; install it, or name its folder with -I"
             : line;
}

/// A folder of this process's own, which is removed with the object.
struct WorkFolder {
  std::string path;
  ~WorkFolder() {
    std::error_code ignored;
    fs::remove_all(path_of(path), ignored);
  }
};

/// Gives the path of the library.
std::string compile(const Header& header, const std::string& command, const std::string& source,
                    const std::string& key) {
  const WorkFolder work{cache_folder() + "/" + key + ".work" +
                        std::to_string(std::random_device()())};
  for (const std::string_view path : embedded_paths()) {
    if (path.starts_with("include/") || path.ends_with("user_kernel.hpp"))
      save_file(work.path + "/" + std::string(path), embedded_file(path));
  }
  save_file(work.path + "/main.cpp", source);
  save_file(work.path + "/first.hpp",
            std::string("#include <whorl/whorl.hpp>\n") +
                (header.program.assumes_namespace ? "using namespace whorl;\n" : ""));
  const auto inside = [&](const char* name) { return " " + shell_word(work.path + "/" + name); };
  const std::string log = work.path + "/log";
  const bool is_built =
      run_shell(command + " -I" + inside("include") + " -I" + inside("tools") + " -include" +
                    inside("first.hpp") + " -include " + shell_word(absolute_path(header.path)) +
                    inside("main.cpp") + " -MD -MT library -MF" + inside("library.d") + " -o" +
                    inside("library.out"),
                log);
  if (!is_built && !run_shell(environment("CXX", "c++") + " --version", log + ".version")) {
    throw NoCompiler("drawing " + in_quotes(header.path) + " needs a C++ compiler, and " +
                     in_quotes(environment("CXX", "c++")) +
                     " is not there; install one, or set CXX");
  }
  if (!is_built) {
    throw InputError("cannot compile " + in_quotes(header.path) + ": " +
                     first_error(require(read_file(log))));
  }
  for (const SourceFile& file : header.files) {
    if (read_source(file.path).text != file.text)
      throw InputError(in_quotes(file.path) + " changed while it was compiled; try again");
  }
  return keep_library(key, work.path);
}

/// The statements that fill `params` from `words`.
std::string unpacking(const Effect& effect) {
  std::string text;
  for (const Param& param : effect.params) {
    for (std::size_t i = 0; i < param.size; ++i) {
      const std::string word = "words[" + std::to_string(param.offset + i) + "]";
      const std::string target =
          "state->params" + param.path + (param.size > 1 ? "[" + std::to_string(i) + "]" : "");
      std::vector<std::string> values;
      for (const double value : param.choice_values) values.push_back(format_number(value));
      text += "  set(" + target + ", " +
              (!values.empty()
                   ? "std::initializer_list<int>{" + join(values, ", ") + "}.begin()[" + word + "]"
               : param.is_whole() ? "int(" + word + ")"
                                  : "real_of(" + word + ")") +
              ");\n";
    }
  }
  return text;
}

constexpr const char* kernel_source = R"(
#include <cstring>
#include <initializer_list>
#include "render/user_kernel.hpp"
namespace @SCOPE {
struct State { Params params; Frame frame; Canvas canvas; const Texture* textures; };
inline float real_of(std::uint32_t word) { float real; std::memcpy(&real, &word, 4); return real; }
template <class To, class From> void set(To& to, From from) { to = static_cast<To>(from); }
void* start(const std::uint32_t* words, const void* textures, const void* canvas, double seconds) {
  State* state = new State{{}, {}, *static_cast<const Canvas*>(canvas), static_cast<const Texture*>(textures)};
@UNPACK  state->frame = picture_frame(state->params, state->canvas, seconds);
  return state;
}
void finish(void* state) { delete static_cast<State*>(state); }
WHORL_FLATTEN void color_at(const void* state, const void* uv, void* color) {
  const State& in = *static_cast<const State*>(state);
  *static_cast<Vec4<::Value>*>(color) = picture(in.params, in.frame, @TEXTURES in.canvas, *static_cast<const Vec2<::Value>*>(uv));
}
WHORL_FLATTEN void material_at(const void* state, const void* point, void* material) {
  const State& in = *static_cast<const State*>(state);
  *static_cast<Material<::Value>*>(material) = picture_material(in.params, in.frame, @TEXTURES *static_cast<const @POINT<::Value>*>(point));
}
WHORL_ENTRY const tool::UserKernel whorl_entry = {start, finish, color_at, material_at};
}
)";

}  // namespace

Target target_of(const Kernels& kernels) {
  if (&kernels == &reference_kernels) return {"double", "-ffp-contract=off"};
  for (const SimdBuild& build : simd_builds()) {
    if (&kernels == &build.kernels)
      return {"whorl::WideLanes", build.flags + " -include whorl/lanes.hpp"};
  }
  return {"float", ""};
}

const void* compile_and_load(const Header& header, const Target& target,
                             const std::string& source) {
  static std::map<std::string, const void*> loaded;
  static std::mutex mutex;
  const std::lock_guard lock(mutex);

  std::string command = environment("CXX", "c++") +
                        " -std=c++20 -O2 -w -Wno-narrowing -fno-math-errno " + library_flags + " " +
                        environment("CXXFLAGS") + " " + target.flags;
  for (const std::string& folder : include_directories()) command += " -I " + shell_word(folder);
  command += " -idirafter " + shell_word(folder_of(absolute_path(header.path)));
  const std::string whole =
      entry_macro + header.adapters + "using Value = " + target.value_type + ";\n" + source;
  const std::string search = environment("CPATH") + "\n" + environment("CPLUS_INCLUDE_PATH");
  std::vector<std::string_view> inputs = {command, search, whole, embedded_digest()};
  for (const SourceFile& file : header.files) inputs.emplace_back(file.text);

  const std::string key = digest_of(inputs);
  if (loaded.contains(key)) return loaded.at(key);
  if (cache_folder().empty()) throw InputError("set WHORL_CACHE to a folder for compiled headers");
  const std::string cached = cached_library(key);
  void* handle = cached.empty() ? nullptr : load_library(cached);
  if (handle == nullptr) handle = load_library(compile(header, command, whole, key));
  const void* entry = handle != nullptr ? library_symbol(handle, "whorl_entry") : nullptr;
  if (entry == nullptr) throw InputError("cannot load the compiled header: " + library_error());
  return loaded[key] = entry;
}

const Kernels& kernels_for(const Effect& effect, const Kernels& kernels) {
  const auto branching = std::ranges::find_if(
      effect.functions, [](const Declaration* function) { return !function->scalar_only.empty(); });
  if (branching == effect.functions.end() || &kernels == &reference_kernels ||
      &kernels == &scalar_kernels)
    return kernels;
  static std::set<const Effect*> told;
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  if (told.insert(&effect).second) {
    std::cerr
        << one_line((*branching)->scalar_only)
        << ": this condition differs from pixel to pixel, so " << effect.name
        << " runs as scalar code; for SIMD lanes write select(condition, a, b), and leave a loop "
           "with 'if (all_lanes(done)) break;'\n";
  }
  return scalar_kernels;
}

const UserKernel& compiled_kernel(const Effect& effect, const Kernels& kernels) {
  const std::string& picture = effect.passes[0].pixel;
  std::string textures;
  for (std::size_t i = 0; i < effect.slots.size(); ++i)
    textures += "in.textures[" + std::to_string(i) + "], ";
  std::string source = replace_all(kernel_source, "@SCOPE", picture.substr(0, picture.rfind("::")));
  source = replace_all(source, "@POINT", effect.solid.is_on_sphere() ? "SpherePoint" : "UvPoint");
  source = replace_all(replace_all(source, "@TEXTURES", textures), "@UNPACK", unpacking(effect));
  return *static_cast<const UserKernel*>(
      compile_and_load(*effect.header, target_of(kernels), source));
}

}  // namespace whorl::tool
