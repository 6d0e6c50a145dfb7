// All of Whorl's math, effects, lights and preview scenes but the water, which is in water.hpp. It
// needs GLM alone.
#pragma once
#include "whorl/core/macros_push.hpp"

// The CLI and the gallery list the effects in this order.
// clang-format off
#include "whorl/effects/whirlpool.hpp"
#include "whorl/effects/ring.hpp"
#include "whorl/effects/ring_wave.hpp"
#include "whorl/effects/flow.hpp"
#include "whorl/effects/gas_planet.hpp"
#include "whorl/effects/craters.hpp"
#include "whorl/effects/city_lights.hpp"
#include "whorl/effects/biomes.hpp"
#include "whorl/effects/swoosh.hpp"
#include "whorl/effects/swoosh_particles.hpp"
#include "whorl/effects/sky_dome.hpp"
#include "whorl/effects/splash.hpp"
#include "whorl/effects/volume_clouds.hpp"
// clang-format on

#include "whorl/effects/ring_decal.hpp"
#include "whorl/lights/daylight.hpp"
#include "whorl/math/camera.hpp"
#include "whorl/math/canvas.hpp"
#include "whorl/math/color.hpp"
#include "whorl/math/cone.hpp"
#include "whorl/math/cube.hpp"
#include "whorl/math/easing.hpp"
#include "whorl/math/flow.hpp"
#include "whorl/math/loop.hpp"
#include "whorl/math/noise.hpp"
#include "whorl/math/polar.hpp"
#include "whorl/math/rotation.hpp"
#include "whorl/math/scalar.hpp"
#include "whorl/math/sdf.hpp"
#include "whorl/math/time.hpp"
#include "whorl/stages/orbit_stage.hpp"

#include "whorl/core/macros_pop.hpp"
