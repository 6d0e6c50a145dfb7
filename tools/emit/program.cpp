#include "emit/program.hpp"

#include <algorithm>

#include "emit/parser.hpp"
#include "support/embedded.hpp"
#include "support/error.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// GLM's, and those of C and C++.
bool is_system_header(const std::string& path) {
  static const std::vector<std::string> of_c = split(
      "assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal "
      "stdalign stdarg stdbool stddef stdint stdio stdlib string tgmath time uchar wchar wctype",
      ' ');
  static const std::vector<std::string> of_cpp = split(
      "algorithm any array atomic barrier bit bitset charconv chrono codecvt compare complex "
      "concepts condition_variable coroutine deque exception execution expected filesystem "
      "format forward_list fstream functional future initializer_list iomanip ios iosfwd "
      "iostream istream iterator latch limits list locale map mdspan memory memory_resource "
      "mutex new numbers numeric optional ostream print queue random ranges ratio regex "
      "scoped_allocator semaphore set shared_mutex source_location span sstream stack stdexcept "
      "stdfloat stop_token streambuf string string_view syncstream system_error thread tuple "
      "type_traits typeindex typeinfo unordered_map unordered_set utility valarray variant "
      "vector version",
      ' ');
  const auto is_its = [&](const std::string& name) {
    return path == name + ".h" || path == "c" + name;
  };
  return path.starts_with("glm/") || std::ranges::any_of(of_c, is_its) ||
         std::ranges::count(of_cpp, path) > 0;
}

/// The CLI carries all of Whorl's headers.
bool is_own_header(const std::string& path) { return !embedded_file("include/" + path).empty(); }

/// whorl.hpp leaves the water out, so that its names stay free for programs that have their own.
constexpr const char* water_header = "whorl/effects/water.hpp";

bool is_of_water(const std::string& path) {
  return path.starts_with("whorl/water") || path == water_header ||
         path == "whorl/stages/shore_stage.hpp";
}

/// Thrown to read the user's headers again, after the water's.
struct NeedsWater {};

class Loader {
 public:
  Loader(const std::vector<std::string>& library_headers, bool is_outline,
         std::vector<std::string> include_directories = {})
      : directories_(std::move(include_directories)) {
    program.surroundings = surroundings_;
    surroundings_->is_outline = is_outline;
    for (const std::string& header : library_headers) add_library_header(header);
    program.library_size = program.declarations.size();
  }

  void add_user_header(const SourceFile& header, int depth) {
    std::error_code error;
    if (!seen_.insert(text_of(fs::weakly_canonical(path_of(header.path), error))).second) return;
    user_files.push_back(header.path);
    Parser(program, *surroundings_, header.path, header.text)
        .parse_file([&](const std::string& path, bool is_angled, const Token& where) {
          if (path == "math.h") surroundings_->has_float_libm = true;
          if (is_of_water(path) && !seen_.contains(water_header)) throw NeedsWater();
          if (is_own_header(path) || (is_angled && is_system_header(path))) return;
          if (depth >= 32)
            fail_at(header.path, where, "the includes are nested too deeply; flatten them");
          std::vector<std::string> places = directories_;
          places.insert(is_angled ? places.end() : places.begin(), folder_of(header.path));
          for (const std::string& place : places) {
            const fs::path file = path_of(place) / path_of(path);
            if (fs::is_regular_file(file, error))
              return add_user_header(read_source(text_of(file)), depth + 1);
          }
          if (is_system_header(path)) return;
          if (!is_angled && path.find('.') != std::string::npos && !path.starts_with("whorl/"))
            fail_at(header.path, where, "cannot find '" + path + "'; name its folder with -I");
          tell_once(header.path + ":" + std::to_string(where.line) + ": cannot find " +
                    in_quotes(path) +
                    ", so shaders and parameters lack what it defines; name its folder with -I");
        });
    program.assumes_namespace = surroundings_->assumes_namespace;
  }

  Program program;
  std::vector<std::string> user_files;

 private:
  /// The headers of core/ are not portable code: the parser knows their contents.
  void add_library_header(const std::string& path) {
    if (path.starts_with("whorl/core/") || !seen_.insert(path).second) return;
    Parser(program, *surroundings_, path, embedded_file("include/" + path))
        .parse_file([&](const std::string& included, bool /*is_angled*/, const Token& /*where*/) {
          add_library_header(included);
        });
  }

  std::vector<std::string> directories_;
  std::shared_ptr<Surroundings> surroundings_ = std::make_shared<Surroundings>();
  std::set<std::string> seen_;
};

}  // namespace

SourceFile read_source(const std::string& path) {
  return {path, require(read_file(path, 4 << 20))};
}

Program load_program(const std::vector<SourceFile>& headers,
                     const std::vector<std::string>& include_directories,
                     std::vector<std::string>* files_read) {
  const auto load = [&](const std::vector<std::string>& library) {
    Loader loader(library, false, include_directories);
    for (const SourceFile& header : headers) loader.add_user_header(header, 0);
    if (files_read) *files_read = loader.user_files;
    return std::move(loader.program);
  };
  const std::vector<std::string> with_water = {"whorl/whorl.hpp", water_header};
  try {
    return load(headers.empty() ? with_water : std::vector<std::string>{"whorl/whorl.hpp"});
  } catch (const NeedsWater&) {
    return load(with_water);
  }
}

void extend_program(Program& program, const SourceFile& source) {
  program.surroundings->macros.clear();
  Parser(program, *program.surroundings, source.path, source.text)
      .parse_file([](const std::string& /*path*/, bool /*is_angled*/, const Token& /*where*/) {});
}

Program library_outline(const std::string& header) {
  return std::move(Loader({header}, true).program);
}

const Program& library_program() {
  static const Program program = load_program({});
  return program;
}

}  // namespace whorl::tool
