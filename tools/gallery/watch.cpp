#include "gallery/watch.hpp"

#include <iostream>
#include <thread>
#include <utility>

#include "catalogue/header.hpp"
#include "support/error.hpp"
#include "support/json.hpp"
#include "support/paths.hpp"
#include "support/text.hpp"

namespace whorl::tool {
namespace {

/// The page for the headers as they are now. `sources` gets the files that were read.
FolderFiles current_page(const std::vector<std::string>& names, const PageOptions& options,
                         std::vector<SourceFile>& sources) {
  std::deque<Header> headers;
  std::vector<const Effect*> effects;
  for (const std::string& name : names) {
    const Header& header = headers.emplace_back(split_choice(name).first);
    sources.insert(sources.end(), header.files.begin(), header.files.end());
    for (const Effect* effect : header.choose(name)) effects.push_back(effect);
  }
  require_distinct(effects);
  return page_files(effects, options);
}

bool has_changed(const SourceFile& file) {
  return read_file(file.path, 4 << 20).value != file.text;
}

std::string file_url(const std::string& path) {
  const std::string whole = text_of(path_of(absolute_path(path)).lexically_normal());
  std::string url = whole.starts_with('/') ? "file://" : "file:///";
  for (const char c : whole)
    url += c > ' ' && std::string_view("%#?\"").find(c) == std::string_view::npos
               ? std::string(1, c)
               : "%" + hexadecimal({&c, 1});
  return url;
}

}  // namespace

void watch_headers(const std::vector<std::string>& headers, const OwnFolder& folder,
                   PageOptions options, const FolderFiles& more, const FilePlan& plan) {
  using namespace std::chrono_literals;
  // While a header has an error, the page keeps the last effects that had none.
  FolderFiles& page = options.earlier;
  std::string shown;
  std::string last_error;
  while (true) {
    std::vector<SourceFile> sources;
    std::string error;
    try {
      page = current_page(headers, options, sources);
    } catch (const InputError& fault) {
      error = one_line(fault.what());
      if (page.empty()) page = page_files({}, options);
    }
    // An editor empties a file before it writes it, so an error counts only if it comes twice.
    if (error != std::exchange(last_error, error) && !error.empty()) {
      std::this_thread::sleep_for(100ms);
      continue;
    }
    const Json state = {{"revision", digest_of({page.at("data/catalogue.js")})}, {"error", error}};
    if (state.dump() != shown) {
      FolderFiles files = page;
      files.insert(more.begin(), more.end());
      files["data/watch-state.js"] = "whorlWatch.report(" + state.dump() + ");\n";
      files["data/latest-catalogue.js"] +=
          "whorlWatch.revision = " + state["revision"].dump() + ";\n";
      FilePlan reads = plan;
      for (const SourceFile& source : sources) reads.reads(source.path, "a header");
      replace_folder(folder, files, reads);
      if (shown.empty())
        std::cout << "Open " << file_url(folder.path + "/index.html")
                  << "\nIt follows each save. Ctrl+C ends this.\n";
      if (!shown.empty() && error.empty()) std::cout << "updated\n";
      std::cout.flush();
      if (!error.empty()) std::cerr << "whorl: " << error << '\n';
      shown = state.dump();
    }
    // After an error, just retry: the fix may be in a file that could not be read, and so is not
    // watched.
    std::this_thread::sleep_for(error.empty() ? 0ms : 400ms);
    while (error.empty() && std::ranges::none_of(sources, has_changed))
      std::this_thread::sleep_for(100ms);
  }
}

}  // namespace whorl::tool
