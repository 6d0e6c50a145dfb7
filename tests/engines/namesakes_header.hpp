// Effects that are called as an export's shared files are.
#pragma once

#include <whorl/whorl.hpp>

namespace game {

template <class T>
::whorl::Vec4<T> colors(::whorl::Vec2<T> uv) {
  return ::whorl::Vec4<T>(uv.x, uv.y, 0.5f, 1.0f);
}

template <class T>
::whorl::Vec4<T> whorl_surface(::whorl::Vec2<T> uv) {
  return ::whorl::Vec4<T>(uv.y, 0.5f, uv.x, 1.0f);
}

}  // namespace game
