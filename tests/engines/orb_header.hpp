// A material with no parameters, which takes its direction to be of unit length.
#pragma once

#include <whorl/whorl.hpp>

template <class T>
whorl::Material<T> orb_material(whorl::SpherePoint<T> point) {
  return whorl::Material<T>{whorl::Vec3<T>(0.6f * whorl::length(point.direction))};
}
