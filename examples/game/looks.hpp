// The artist's settings. Any preset would work in their place.
#pragma once

#include <whorl/whorl.hpp>

#include "game/world.hpp"

namespace game {

inline const whorl::SkyDomeParams sky_look = [] {
  whorl::SkyDomeParams look = whorl::sky_dome_sunset();
  look.sun = evening.sun;
  look.zenith_color = evening.zenith;
  look.horizon_color = evening.horizon;
  look.sun_color = {1.5f, 0.8f, 0.55f};
  look.shadow_color = {0.22f, 0.17f, 0.32f};
  look.cover = 0.36f;
  look.wind = {0.004f, 0.001f};
  return look;
}();

inline const whorl::GasPlanetParams planet_look = whorl::gas_planet_jupiter();

inline const whorl::FlowParams sea_look = [] {
  whorl::FlowParams look = whorl::flow_river();
  look.speed = 0.06f;
  look.cycle = 3.0f;
  look.tiling = 3.0f;
  look.ripple = 0.6f;
  look.foam = 0.1f;
  look.brightness = 0.7f;
  return look;
}();

inline const whorl::FlowParams river_look = [] {
  whorl::FlowParams look = whorl::flow_river();
  look.speed = 0.35f;
  look.tiling = 1.0f;
  look.foam = 0.6f;
  return look;
}();

inline const whorl::WhirlpoolParams pool_look = [] {
  whorl::WhirlpoolParams look = whorl::whirlpool_water();
  look.foam = 0.66f;
  look.eye = 0.17f;
  look.rim = 0.17f;
  return look;
}();

inline const whorl::RingWaveParams ring_look = [] {
  whorl::RingWaveParams look = whorl::ring_wave_footstep();
  look.shape.duration = 2.0f;
  return look;
}();

inline const whorl::SwooshParams swoosh_look = [] {
  whorl::SwooshParams look = whorl::swoosh_coin();
  look.opacity = 0.6f;
  return look;
}();

}  // namespace game
