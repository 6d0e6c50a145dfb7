// Reading Whorl's portable headers, and the user's, into a program.
#pragma once

#include "emit/syntax.hpp"

namespace whorl::tool {

struct SourceFile {
  std::string path;
  std::string text;
};

/// Reads a header, up to the limit of 4 MiB.
SourceFile read_source(const std::string& path);

/// Whorl's own headers, which the CLI carries, and then these. A header that one of them
/// includes is read too, if it lies beside it or in `include_directories`; the paths of
/// all the user's files are added to `files_read`.
Program load_program(const std::vector<SourceFile>& headers,
                     const std::vector<std::string>& include_directories = {},
                     std::vector<std::string>* files_read = nullptr);

/// Adds the declarations of a text that the tools wrote. Its includes are passed over.
void extend_program(Program& program, const SourceFile& source);

/// One of Whorl's headers and those that it includes, without the bodies of function templates.
Program library_outline(const std::string& header);

/// Whorl's own headers alone, parsed once.
const Program& library_program();

}  // namespace whorl::tool
