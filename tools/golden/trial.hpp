// Running one case of a manifest.
#pragma once

#include "golden/manifest.hpp"
#include "golden/reports.hpp"
#include "kernels/backend.hpp"

namespace whorl::tool {

/// `kernels` render what is on trial; a capture is held against the reference. With `updates`, a
/// case that fails brings the file that would make it pass.
GoldenOutcome run_case(const GoldenCase& item, const Kernels& kernels, int threads, bool updates);

}  // namespace whorl::tool
