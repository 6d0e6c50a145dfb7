// Running one case of a manifest.
#pragma once

#include "golden/manifest.hpp"
#include "golden/reports.hpp"
#include "kernels/backend.hpp"

namespace whorl::tool {

/// `kernels` render the image under test; a capture is compared with the reference back end. With
/// `updates`, a failing case also returns the new golden image.
GoldenOutcome run_case(const GoldenCase& item, const Kernels& kernels, int threads, bool updates);

}  // namespace whorl::tool
