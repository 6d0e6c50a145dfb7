// The textures that `whorl bake` paints. The build compiles this once per instruction set, without
// fused multiplies, so that all give the same bytes. WHORL_PAINTERS names the result.
#include "kernels/backend.hpp"
#include "whorl/lanes.hpp"

namespace whorl::tool {

constinit const Painters WHORL_PAINTERS = detail::texture_recipes<WideLanes>;

}  // namespace whorl::tool
