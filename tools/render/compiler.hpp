// Compiles code that calls a user's header, and loads it into this program.
#pragma once

#include "catalogue/header.hpp"
#include "kernels/backend.hpp"
#include "support/error.hpp"

namespace whorl::tool {

/// The machine has no C++ compiler by the name that `CXX` gives, or `c++`.
struct NoCompiler : InputError {
  using InputError::InputError;
};

/// How to compile for the back end of some kernels.
struct Target {
  /// What WHORL_VALUE is.
  std::string value_type;
  std::string flags;
};

Target target_of(const Kernels& kernels);

/// The address of what `source` defines as `WHORL_ENTRY const TYPE whorl_entry`. Before `source`
/// stand Whorl, kernels/loops.hpp for the build `user`, the header and its adapters. The library is
/// kept on disk for as long as none of that changes, nor any file that the compiler read.
const void* compile_and_load(const Header& header, const Target& target, const std::string& source);

/// Where the effect branches on a per-pixel value, which lanes cannot; or nothing.
std::string branching_place(const Effect& effect);

/// `kernels`, or the scalar ones if those are lanes and the effect branches on a per-pixel value.
/// It then says so, once, on standard error.
const Kernels& kernels_for(const Effect& effect, const Kernels& kernels);

StartKernel compiled_kernel(const Effect& effect, const Kernels& kernels);

}  // namespace whorl::tool
