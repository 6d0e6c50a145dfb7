// The types whose packing is tested: every public struct of the library, and some of a user's.
#pragma once

#include "uniforms/awkward_structs.hpp"
#include "uniforms/specimen.hpp"

namespace whorl::test {

inline const std::vector<Specimen>& specimens() {
  static const std::vector<Specimen> all = {
#define WHORL_STRUCT(name, Type) specimen_of<Type>(name),
#include "generated/structs.inc"
#undef WHORL_STRUCT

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
