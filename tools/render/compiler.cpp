#include "render/compiler.hpp"

#include <mutex>

#include "effect/kernel_source.hpp"
#include "render/library_cache.hpp"
#include "support/cache.hpp"
#include "support/embedded.hpp"
#include "support/files.hpp"
#include "support/paths.hpp"
#include "support/platform.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

#ifdef _WIN32
// A DLL would look for the compiler's own libraries beside the CLI.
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

/// Gives the path of the library.
std::string compile(const Header& header, const std::string& command, const std::string& prelude,
                    const std::string& source, const std::string& key) {
  const WorkFolder work(key);
  for (const std::string_view path : embedded_paths()) {
    if (path.starts_with("include/") || path.starts_with("tools/kernels/"))
      save_file(work.path + "/" + std::string(path), embedded_file(path));
  }
  save_file(work.path + "/main.cpp", source);
  save_file(work.path + "/first.hpp",
            "#include <whorl/whorl.hpp>\n" + prelude +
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

}  // namespace

Target target_of(const Kernels& kernels) {
  if (&kernels == &reference_kernels) return {"double", "-ffp-contract=off"};
  for (const SimdBuild& build : simd_builds()) {
    if (&kernels == &build.kernels) return {"whorl::Lanes", build.flags + " -DWHORL_HAS_LANES"};
  }
  return {"float", ""};
}

const void* compile_and_load(const Header& header, const Target& target,
                             const std::string& source) {
  std::string command = environment("CXX", "c++") +
                        " -std=c++20 -O2 -w -Wno-narrowing -fno-math-errno " + library_flags + " " +
                        environment("CXXFLAGS") + " " + target.flags;
  for (const std::string& folder : include_directories()) command += " -I " + shell_word(folder);
  command += " -idirafter " + shell_word(folder_of(absolute_path(header.path)));
  const std::string prelude = "#define WHORL_KERNELS user\n#define WHORL_VALUE " +
                              target.value_type + "\n#include \"kernels/loops.hpp\"\n";
  const std::string whole = entry_macro + header.adapters + source;
  const std::string search = environment("CPATH") + "\n" + environment("CPLUS_INCLUDE_PATH");
  std::vector<std::string_view> inputs = {command, search, prelude, whole, embedded_digest()};
  for (const SourceFile& file : header.files) inputs.emplace_back(file.text);

  const std::string key = digest_of(inputs);
  // Different libraries may be compiled at once.
  static std::map<std::string, std::pair<std::mutex, const void*>> libraries;
  static std::mutex mutex;
  std::unique_lock finding(mutex);
  auto& [own_mutex, loaded] = libraries[key];
  finding.unlock();
  const std::lock_guard lock(own_mutex);
  if (loaded != nullptr) return loaded;
  if (cache_folder().empty()) throw InputError("set WHORL_CACHE to a folder for compiled headers");
  const std::string cached = cached_library(key);
  void* handle = cached.empty() ? nullptr : load_library(cached);
  if (handle == nullptr) handle = load_library(compile(header, command, prelude, whole, key));
  const void* entry = handle != nullptr ? library_symbol(handle, "whorl_entry") : nullptr;
  if (entry == nullptr) throw InputError("cannot load the compiled header: " + library_error());
  return loaded = entry;
}

std::string branching_place(const Effect& effect) {
  for (const Declaration* function : effect.declared.functions()) {
    if (!function->scalar_only.empty()) return function->scalar_only;
  }
  return "";
}

const Kernels& kernels_for(const Effect& effect, const Kernels& kernels) {
  const std::string place = branching_place(effect);
  if (place.empty() || &kernels == &reference_kernels || &kernels == &scalar_kernels)
    return kernels;
  tell_once(place + ": this condition differs from pixel to pixel, so " + effect.name +
            " runs as scalar code; for SIMD lanes write select(condition, a, b), and leave a loop "
            "with 'if (all_lanes(done)) break;'");
  return scalar_kernels;
}

StartKernel compiled_kernel(const Effect& effect, const Kernels& kernels) {
  const std::string source =
      kernel_source(*effect.program, effect.called) +
      "WHORL_ENTRY const whorl::tool::StartKernel whorl_entry = whorl::tool::builds::user::start_" +
      effect.name + ";\n";
  return *static_cast<const StartKernel*>(
      compile_and_load(*effect.header, target_of(kernels), source));
}

}  // namespace whorl::tool
