// The one list of the types whose packing is tested.
#pragma once

#include "uniforms/awkward_structs.hpp"
#include "uniforms/specimen.hpp"

namespace whorl::test {

inline const std::vector<Specimen>& specimens() {
  static const std::vector<Specimen> all = {
      // Every public struct of the library.
      specimen_of<BiomesParams>("whorl::BiomesParams"),
      specimen_of<Camera>("whorl::Camera"),
      specimen_of<Canvas>("whorl::Canvas"),
      specimen_of<CityLightsParams>("whorl::CityLightsParams"),
      specimen_of<Cone<float>>("whorl::Cone"),
      specimen_of<CratersParams>("whorl::CratersParams"),
      specimen_of<Daylight>("whorl::Daylight"),
      specimen_of<FlowFrame>("whorl::FlowFrame"),
      specimen_of<FlowLayers<float>>("whorl::FlowLayers"),
      specimen_of<FlowParams>("whorl::FlowParams"),
      specimen_of<GasPlanetFrame>("whorl::GasPlanetFrame"),
      specimen_of<GasPlanetParams>("whorl::GasPlanetParams"),
      specimen_of<Globe>("whorl::Globe"),
      specimen_of<GlobeFrame>("whorl::GlobeFrame"),
      specimen_of<GlobePoint<float>>("whorl::GlobePoint"),
      specimen_of<Material<float>>("whorl::Material"),
      specimen_of<RingClock>("whorl::RingClock"),
      specimen_of<RingDecal>("whorl::RingDecal"),
      specimen_of<RingEvent>("whorl::RingEvent"),
      specimen_of<RingFrame>("whorl::RingFrame"),
      specimen_of<RingInstance>("whorl::RingInstance"),
      specimen_of<RingParams>("whorl::RingParams"),
      specimen_of<RingSet>("whorl::RingSet"),
      specimen_of<RingShape>("whorl::RingShape"),
      specimen_of<RingWaveFrame>("whorl::RingWaveFrame"),
      specimen_of<RingWaveParams>("whorl::RingWaveParams"),
      specimen_of<ShadedVertex<float>>("whorl::ShadedVertex"),
      specimen_of<SkyDomeFrame>("whorl::SkyDomeFrame"),
      specimen_of<SkyDomeParams>("whorl::SkyDomeParams"),
      specimen_of<SpherePoint<float>>("whorl::SpherePoint"),
      specimen_of<SwooshFrame>("whorl::SwooshFrame"),
      specimen_of<SwooshInstance>("whorl::SwooshInstance"),
      specimen_of<SwooshParams>("whorl::SwooshParams"),
      specimen_of<SwooshParticlesParams>("whorl::SwooshParticlesParams"),
      specimen_of<SwooshStage>("whorl::SwooshStage"),
      specimen_of<UvPoint<float>>("whorl::UvPoint"),
      specimen_of<WhirlpoolFrame>("whorl::WhirlpoolFrame"),
      specimen_of<WhirlpoolParams>("whorl::WhirlpoolParams"),

      // A user's.
      specimen_of<awkward::Single>("awkward::Single"),
      specimen_of<awkward::Vectors>("awkward::Vectors"),
      specimen_of<awkward::Widths>("awkward::Widths"),
      specimen_of<awkward::Tails>("awkward::Tails"),
      specimen_of<awkward::Arrays>("awkward::Arrays"),
      specimen_of<awkward::OnlyArray>("awkward::OnlyArray"),
      specimen_of<awkward::OnlyStruct>("awkward::OnlyStruct"),
      specimen_of<awkward::Varying<float>>("awkward::Varying"),
      specimen_of<awkward::Nested>("awkward::Nested"),
      specimen_of<awkward::Widest>("awkward::Widest"),

      // Arrays as the whole buffer.
      specimen_of<RingInstance[3]>("whorl::RingInstance", 3),
      specimen_of<std::array<awkward::Tails, 2>>("awkward::Tails", 2),
      specimen_of<std::array<awkward::Single, 1>>("awkward::Single", 1),
  };
  return all;
}

}  // namespace whorl::test
