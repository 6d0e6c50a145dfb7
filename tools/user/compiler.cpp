#include "user/compiler.hpp"

#include <dlfcn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <filesystem>
#include <iostream>
#include <mutex>

#include "support/embedded.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

namespace fs = std::filesystem;

std::string environment(const char* name, const std::string& fallback = "") {
  const char* value = std::getenv(name);
  return value != nullptr && *value != '\0' ? value : fallback;
}

fs::path cache_folder() {
  if (!environment("WHORL_CACHE").empty()) return fs::absolute(environment("WHORL_CACHE"));
  if (!environment("XDG_CACHE_HOME").empty())
    return fs::absolute(environment("XDG_CACHE_HOME")) / "whorl";
  if (environment("HOME").empty())
    throw InputError("set WHORL_CACHE to a folder for compiled headers");
  return fs::absolute(environment("HOME")) / ".cache/whorl";
}

/// FNV-1a.
std::string digest_of(const std::vector<std::string_view>& texts) {
  std::uint64_t hash = 0xCBF29CE484222325u;
  for (const std::string_view text : texts) {
    for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3u;
    hash = (hash ^ text.size()) * 0x100000001B3u;
  }
  return std::to_string(hash);
}

std::string shell_word(const std::string& text) {
  return "'" + replace_all(text, "'", "'\\''") + "'";
}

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
  fs::path path;
  ~WorkFolder() {
    std::error_code ignored;
    fs::remove_all(path, ignored);
  }
};

void compile(const Header& header, const std::string& command, const std::string& source,
             const fs::path& library) {
  const WorkFolder work{library.string() + ".work" + std::to_string(getpid())};
  for (const std::string_view path : embedded_paths()) {
    if (path.starts_with("include/") || path.ends_with("user_kernel.hpp"))
      save_file((work.path / path).string(), embedded_file(path));
  }
  save_file((work.path / "main.cpp").string(), source);
  save_file((work.path / "first.hpp").string(),
            std::string("#include <whorl/whorl.hpp>\n") +
                (header.program.assumes_namespace ? "using namespace whorl;\n" : ""));
  const auto inside = [&](const char* name) {
    return " " + shell_word((work.path / name).string());
  };
  const int status = std::system(
      (command + " -I" + inside("include") + " -I" + inside("tools") + " -include" +
       inside("first.hpp") + " -include " + shell_word(fs::absolute(header.path).string()) +
       inside("main.cpp") + " -o" + inside("library") + " >" + inside("log") + " 2>&1")
          .c_str());
  if (WIFEXITED(status) && WEXITSTATUS(status) == 127) {
    throw NoCompiler("drawing " + in_quotes(header.path) + " needs a C++ compiler, and " +
                     in_quotes(environment("CXX", "c++")) +
                     " is not there; install one, or set CXX");
  }
  if (status != 0) {
    throw InputError("cannot compile " + in_quotes(header.path) + ": " +
                     first_error(require(read_file((work.path / "log").string()))));
  }
  for (const SourceFile& file : header.files) {
    if (read_source(file.path).text != file.text)
      throw InputError(in_quotes(file.path) + " changed while it was compiled; try again");
  }
  fs::rename(work.path / "library", library);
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
extern "C" __attribute__((visibility("default"))) const tool::UserKernel whorl_entry = {start, finish, color_at, material_at};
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

  std::string command =
      environment("CXX", "c++") +
      " -std=c++20 -O2 -w -Wno-narrowing -fno-math-errno -fPIC -fvisibility=hidden -shared " +
      environment("CXXFLAGS") + " " + target.flags;
  for (const std::string& folder : include_directories()) command += " -I " + shell_word(folder);
  command += " -idirafter " + shell_word(fs::absolute(header.path).parent_path().string());
  const std::string whole = header.adapters + "using Value = " + target.value_type + ";\n" + source;
  std::vector<std::string_view> inputs = {command, whole};
  for (const SourceFile& file : header.files) inputs.emplace_back(file.text);
  static const std::string own_digest = [] {
    std::vector<std::string_view> texts;
    for (const std::string_view path : embedded_paths()) texts.push_back(embedded_file(path));
    return digest_of(texts);
  }();
  inputs.emplace_back(own_digest);

  const std::string name = digest_of(inputs) + ".so";
  if (loaded.contains(name)) return loaded.at(name);
  const fs::path library = cache_folder() / name;
  void* handle = dlopen(library.c_str(), RTLD_NOW | RTLD_LOCAL);
  if (handle == nullptr) {
    compile(header, command, whole, library);
    handle = dlopen(library.c_str(), RTLD_NOW | RTLD_LOCAL);
  }
  const void* entry = handle != nullptr ? dlsym(handle, "whorl_entry") : nullptr;
  if (entry == nullptr)
    throw InputError("cannot load the compiled header: " + std::string(dlerror()));
  return loaded[name] = entry;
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
