// Calls each function of a user's header as compiled C++.
#pragma once

#include "emit/interpreter.hpp"
#include "render/compiler.hpp"

namespace whorl::tool {

/// The header's own functions that give a result, callees first.
std::vector<const Declaration*> own_functions(const Header& header);

class CompiledFunctions {
 public:
  /// On lanes, the functions that branch on a per-pixel value are left out.
  CompiledFunctions(const Header& header, const Kernels& kernels);

  bool has(const Declaration& function) const;

  /// The results of each call. On lanes, the other lanes hold the calls that follow it.
  std::vector<Values> call(const Declaration& function, const std::vector<Values>& calls,
                           Texture texture) const;

 private:
  using Thunk = void (*)(const double* const* lanes, const Texture& texture, double* results);

  std::vector<const Declaration*> functions_;
  const Thunk* thunks_;
};

}  // namespace whorl::tool
