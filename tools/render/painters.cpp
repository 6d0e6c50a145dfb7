// The textures that `whorl bake` paints. The build compiles this once per instruction set, without
// fused multiplies, so that all give the same bytes. WHORL_PAINTERS names the result.
#include "render/backend.hpp"
#include "whorl/bake/flow_maps.hpp"
#include "whorl/bake/planet_maps.hpp"
#include "whorl/lanes.hpp"

namespace whorl::tool {
namespace {

template <auto Bake, auto Variant>
StoredImage variant(const BakeOptions& options) {
  return Bake(options, Variant);
}

constexpr std::string_view tiling_color = "Colour, tiling.";
constexpr std::string_view cube_color = "Colour, cube strip.";
constexpr std::string_view flow_map = "Data. RG: velocity * 0.5 + 0.5, with +y down.";
constexpr std::string_view ground = "Colour. The ground that matches river_height.";

constexpr Painter painters[] = {
    {"noise", 512, "Data, tiling. R: streaky noise. G: fbm. B: cellular noise.", bake_noise<Lanes>},
    {"motion_mask", 128, "Data. R: 1 at the drain, 0 at the rim.", bake_motion_mask<Lanes>},
    {"waves", 256, "Data, tiling. RG: a normal's x and y * 0.5 + 0.5. B: foam.", bake_waves<Lanes>},
    {"clouds", 512, "Data, tiling. R: large shapes. G: billows. B: high wisps.",
     bake_clouds<Lanes>},
    {"wisps", 128, "Data, tiling. R: strands along u.", bake_wisps<Lanes>},
    {"streak", 256, "Colour with alpha. A comet with its head at the right.", bake_streak<Lanes>},
    {"spark", 64, "Colour with alpha. A four-pointed star.", bake_spark<Lanes>},
    {"water", 256, tiling_color, variant<bake_liquid<Lanes>, Liquid::sea>},
    {"storm_water", 256, tiling_color, variant<bake_liquid<Lanes>, Liquid::storm>},
    {"portal", 256, tiling_color, variant<bake_liquid<Lanes>, Liquid::portal>},
    {"river_water", 256, tiling_color, variant<bake_liquid<Lanes>, Liquid::river>},
    {"lava", 256, tiling_color, variant<bake_liquid<Lanes>, Liquid::lava>},
    {"flow_vortex", 256, flow_map, variant<bake_flow_map<Lanes>, FlowField::vortex>},
    {"flow_source", 256, flow_map, variant<bake_flow_map<Lanes>, FlowField::source>},
    {"flow_curl", 256, flow_map, variant<bake_flow_map<Lanes>, FlowField::curl>},
    {"flow_obstacle", 256, flow_map, variant<bake_flow_map<Lanes>, FlowField::obstacle>},
    {"flow_river", 256, flow_map, variant<bake_flow_map<Lanes>, FlowField::river>},
    {"river_height", 512, "Data. R: height, with the waterline at 1/2.", bake_river_height<Lanes>},
    {"river_ground", 512, ground, variant<bake_river_ground<Lanes>, Ground::meadow>},
    {"lava_ground", 512, ground, variant<bake_river_ground<Lanes>, Ground::basalt>},
    {"jupiter", 384, cube_color, variant<bake_gas_bands<Lanes>, GasGiant::jupiter>},
    {"neptune", 384, cube_color, variant<bake_gas_bands<Lanes>, GasGiant::neptune>},
    {"moon", 256, cube_color, bake_moon<Lanes>},
    {"earth", 256, cube_color, bake_earth<Lanes>},
    {"relief", 256, "Data, cube strip. RGB: the slope along the sphere * 0.5 + 0.5.",
     bake_relief<Lanes>},
    {"terrain", 384, "Data, cube strip. R: height, with the coast at 1/2. G: streets. B: clouds.",
     bake_terrain<Lanes>},
    {"biome_palette", 64, "Colour. Dry to wet along u, hot to cold along v.",
     bake_biome_palette<Lanes>}};

}  // namespace

constinit const Painters WHORL_PAINTERS = painters;

}  // namespace whorl::tool
