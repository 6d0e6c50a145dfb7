#include "render/library_cache.hpp"

#include <algorithm>

#include "support/cache.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"
#include "whorl/io/png_chunks.hpp"

namespace whorl::tool {
namespace {

/// The files that a Makefile rule depends on.
std::vector<std::string> prerequisites(const std::string& rule) {
  std::vector<std::string> words(1);
  for (std::size_t at = 0; at < rule.size(); ++at) {
    const std::string_view rest = std::string_view(rule).substr(at);
    const bool is_escaped =
        rest.starts_with("\\ ") || rest.starts_with("\\#") || rest.starts_with("$$");
    if (is_escaped) ++at;
    if (is_escaped || !trim(rest.substr(0, 1)).empty()) {
      words.back() += rule[at];
    } else {
      words.emplace_back();
    }
  }
  words.erase(words.begin());
  std::erase_if(words, [](const std::string& word) { return word.empty() || word == "\\"; });
  return words;
}

std::string library_name(const std::string& key, const std::string& library,
                         std::vector<std::string> sources) {
  sources.push_back(library);
  std::string checksums;
  for (const std::string& path : sources) {
    const std::string bytes = read_file(path).value;
    checksums += detail::big_endian(bytes.size()) + detail::big_endian(detail::crc32_of(bytes));
  }
  return digest_of({key, checksums}) + library_extension;
}

std::string in_cache(const std::string& name) { return cache_folder() + "/" + name; }

}  // namespace

std::string cached_library(const std::string& key) {
  const std::vector<std::string> lines = split(read_file(in_cache(key + ".txt")).value, '\n');
  const std::string library = in_cache(lines[0]);
  return library_name(key, library, {lines.begin() + 1, lines.end()}) == lines[0] ? library : "";
}

std::string keep_library(const std::string& key, const std::string& work) {
  std::vector<std::string> sources = prerequisites(read_file(work + "/library.d").value);
  const std::string own = text_of(path_of(work).filename());
  std::erase_if(sources,
                [&](const std::string& path) { return path.find(own) != std::string::npos; });
  const std::string name = library_name(key, work + "/library.out", sources);

  // Windows does not replace a library that another process has just built and loaded.
  std::error_code error;
  fs::rename(path_of(work + "/library.out"), path_of(in_cache(name)), error);
  if (error && library_name(key, in_cache(name), sources) != name)
    throw InputError("cannot write " + in_quotes(in_cache(name)) + ": " + error.message());

  // The compiler may have read an earlier text of a file that was saved meanwhile.
  const fs::file_time_type start = fs::last_write_time(path_of(work + "/main.cpp"), error);
  const auto was_saved = [&](const std::string& path) {
    const fs::file_time_type time = fs::last_write_time(path_of(path), error);
    return time > start && time <= fs::file_time_type::clock::now();
  };
  if (std::ranges::none_of(sources, was_saved)) {
    sources.insert(sources.begin(), name);
    save_file(in_cache(key + ".txt"), join(sources, "\n"));
  }
  return in_cache(name);
}

}  // namespace whorl::tool
