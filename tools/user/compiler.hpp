// Compiles code that calls a user's header, and loads it into this program.
#pragma once

#include "render/backend.hpp"
#include "support/error.hpp"
#include "user/header.hpp"

namespace whorl::tool {

/// The machine has no C++ compiler by the name that `CXX` gives, or `c++`.
struct NoCompiler : InputError {
  using InputError::InputError;
};

/// How to compile for the back end of some kernels.
struct Target {
  /// The type T, as C++ names it.
  std::string value_type;
  std::string flags;
};

Target target_of(const Kernels& kernels);

/// The address of what `source` defines as `WHORL_ENTRY const TYPE whorl_entry`. Before `source`
/// stand Whorl, the header, its adapters, and `using Value =` the target's type. The library is
/// kept on disk for as long as none of that changes, nor any file that the compiler read.
const void* compile_and_load(const Header& header, const Target& target, const std::string& source);

/// `kernels`, or the scalar ones if those are lanes and the effect branches on a per-pixel value.
/// It then says so, once, on standard error.
const Kernels& kernels_for(const Effect& effect, const Kernels& kernels);

const UserKernel& compiled_kernel(const Effect& effect, const Kernels& kernels);

}  // namespace whorl::tool
