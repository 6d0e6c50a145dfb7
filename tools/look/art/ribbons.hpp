// A ribbon as a modeller makes it: of any size, anywhere, and with its ends apart.
#pragma once

#include "whorl/raster/mesh.hpp"

namespace whorl::tool {

/// Whether it is about 1 across, with both ends at the origin and u from 0 to 1.
bool is_ready_ribbon(const Mesh& ribbon);

/// Whether its v is 0 everywhere, or 1, as in a file that gives only u.
bool has_no_width_in_uv(const Mesh& ribbon);

/// Whether it is much longer along v than along u.
bool runs_along_v(const Mesh& ribbon);

/// Its shape about the line between its ends, which a swoosh stretches to its target. It arches
/// along y, and is as large as the built-in ones. It throws if the uvs give it no length.
Mesh fitted_ribbon(Mesh ribbon);

}  // namespace whorl::tool
