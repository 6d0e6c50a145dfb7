// Code as shader writers type it, and the places where C++ and a shader could part. It is compiled
// as C++ and read by the emitter. language_test.cpp has the value of each `f`.
// NOLINTBEGIN
#pragma once

#include <whorl/whorl.hpp>

#define STEPS 3
#define SUM 1 + 2
#ifndef QUALITY
#define QUALITY 2
#endif
#ifndef QUALITY
#define QUALITY 9
#endif

// Written before Whorl had these, each with a meaning of its own.
template <class T>
T mod(T a, float b) {
  return a - b * whorl::ceil(a / b);
}

namespace own {
using namespace whorl;
template <class T>
T round(T x, whorl::Like<T> grid) {
  return whorl::floor(x / grid) * grid;
}
template <class T>
whorl::Vec2<T> reflect(whorl::Vec2<T> v, whorl::Vec2<T> mirror) {
  return mirror * 2.0f - v;
}
template <class T>
whorl::Vec3<T> pow(whorl::Vec3<T> v, float power) {
  return v * power;
}
// Whorl has an internal function of this name.
template <class T>
T fresnel(T x) {
  return x;
}
template <class T>
T all_three(T x) {
  return round(fresnel(x), 0.25f) + reflect(Vec2<T>(x), Vec2<T>(1.0f)).x + pow(Vec3<T>(x), 10.0f).x;
}
}  // namespace own

namespace everyday {
using namespace whorl;

using Number = float;
constexpr float radius = 1.0f;
namespace fire {
constexpr float speed = 1.0f;
}
namespace water {
constexpr float speed = 100.0f;
}
inline float speed_of_fire() {
  using namespace fire;
  return speed;
}

struct Circle {
  float radius = 5.0f;
  float diameter = radius * 2.0f;
};

template <class T>
T split(T x, T& whole) {
  whole = floor(x);
  return x - whole;
}

template <class T>
void grow(Vec2<T>& v, bool twice) {
  v += 1;
  if (!twice) return;
  v *= 2;
}

const Vec2<float> heading = normalize(Vec2<float>(3, 4));

inline int price(int n) {
  switch (n) {
    case -7:
    case 1:
      return 20;
    case 0:
      break;
    default:
      return 300;
  }
  for (;;) {
    if (++n > 2) return n - 2;
  }
}

template <class T>
void double_both(T (&pair)[2]) {
  for (int i = 0; i < 2; ++i) pair[i] *= 2;
}

template <class T>
T sum_of(const T pair[2]) {
  return pair[0] + pair[1];
}

/// Case `which`, for an x of -1.75, an n of -7 and a u of 0.6.
template <class T>
T f(int which, T x, int n, float u) {
  const Vec3<T> v = Vec3<T>(x, 0.5f, 2);
  const Mat2<T> m = Mat2<T>(1, 2, x, 4);
  const Uint<T> k = to_uint(x * 4);
  if (which == 0) return max(x, 0) + min(u, 1) + step(0, x) + clamp(u, 1, 2);
  if (which == 1) return x + float(max(n, -9) / 2 + clamp(n, -3, 3) / 2 + abs(n) / 2 + sign(n) / 2);
  if (which == 2) return select(x < 0, 1, 0) / 2 + floor(3) / 2 + (v * 2).x + (1 - v).y;
  if (which == 3) return dot(max(v, 0) + clamp(v, 0, 1) + step(1, v), Rgb(1, 10, 100));
  if (which == 4) return select(x > 0, v, Rgb(7)).x + mix(0, 4, v).y + pow(abs(v), 2).x;
  if (which == 5)
    return pow(u - 1.0f, 2) + pow(v, 3).x + pow(-1, n) + whorl::pow(x, T(2)) + pow(max(x, 3), 2.0);
  if (which == 6) return whorl::mod(x, 1) + whorl::mod(Vec2<T>(5), -2).x * 10;
  if (which == 7) return round(x + 4.25f) + round(x - 0.75f) * 10 + round(T(0.49999997f));
  if (which == 8)
    return trunc(x) + inverse_sqrt(v.z + 2) + distance(v, Vec3<float>(1.25f, 4.5f, 2));
  if (which == 9) return asin(v.y) + acos(v.z - 3) + atan(v.z - 1) + atan(v.z, -v.z);
  if (which == 10) return tan(v.y) + tanh(x) + tanh(x * 1000) * 10;
  if (which == 11) return reflect(v, Vec3<float>(0, 1, 0)).y;
  if (which == 12) return refract(Vec2<T>(0.6f, -0.8f), Vec2<float>(0, 1), 0.5f).y;
  if (which == 13) return length(refract(Vec2<T>(0.8f, -0.6f), Vec2<T>(0, 1), 1.5f));
  if (which == 14) return (m * Vec2<float>(1, 10)).x + (Vec2<T>(1, 10) * m).x * 100;
  if (which == 15) return (m * Mat2<float>(0, 1, 1, 0))[0].x + transpose(m * 2)[0].y * 10;
  if (which == 16) return T(k) / 4294967296.0f + T(k % 10u) + T(~k) * 10 + T(k / 0x40000000u) * 100;
  if (which == 17) return T(k > 5u) + T((k & 1u) == 0u) * 2 + (1u << (k & 3u)) * 2.0f;
  if (which == 18) return hash_to_unit(k) + T(hash_bits(k) == hash_bits<T>(k));
  if (which == 19) return x + SUM * 2 + QUALITY * 10;
  if (which == 20) return x + Circle().diameter + Circle{2.0f}.diameter * 100;
  if (which == 21) return ::mod(x, 1.0f) + mod(x, 1.0f) + own::all_three(x + 0.125f);
  if (which == 22) {
    {
      using Number = int;
      x += float(Number(u * 2));
    }
    using namespace water;
    const Number rest = u;
    return x + rest + speed + speed_of_fire();
  }
  if (which == 23) {
    Mask<T> done = false;
    done = done || x < 0;
    return select(done == (n < 0) && true, x, 1);
  }
  if (which == 24) {
    T whole;
    Vec2<T> pair = Vec2<T>(split(x, whole), 1);
    grow(pair, n < 0);
    return pair.x + whole * 10;
  }
  if (which == 25) {
    int halvings = 0;
    for (int left = -n;; ++halvings) {
      if (left == 0) break;
      left /= 2;
    }
    int rounds = 0;
    while (rounds * rounds < 4) ++rounds;
    int once = 3;
    do ++once;
    while (n > 0);
    return T(halvings + 10 * rounds + 100 * once);
  }
  if (which == 26) return T(price(n) + price(0) + price(9));
  if (which == 27) {
    const int count = 2 * STEPS - 4;
    T pair[count] = {x, 2 * x};
    double_both(pair);
    const float rising[STEPS] = {float(n + 8), 5, 2};
    for (int i = 0; i < STEPS; ++i) {
      if (i > 0 && rising[i - 1] < rising[i]) return sum_of(pair) + 100 * rising[i];
    }
  }
  if (which == 28) {
    Mat3<T> grid(1.0f);
    grid[1][2] = x;
    grid[n & 1].x += 2;
    grid[0] = Vec3<T>(21);
    Mat2<T> shear(1, 0, x, 1);
    shear *= shear;
    return grid[1].z + grid[1].x + grid[0].y + 100 * (shear + Mat2<float>(0, 0, 4, 0) / 4)[1].x;
  }
  if (which == 29) {
    const Mat4<T> scale = Mat4<T>(Mat3<T>(x, 0, 0, 0, 2, 0, 0, 1, 4));
    return inverse(Mat2<T>(scale))[0].x + 10 * determinant(scale) +
           100 * (inverse(scale)[2].y + inverse(Mat3<T>(scale))[2].y);
  }
  if (which == 30)
    return x + (-Mat2<float>(-4))[1].y + radians(T(180)) + degrees(Vec2<float>(0, float(pi / 2))).y;
  if (which == 31)
    return smoothstep(x, x + 4.5f, 0.5f) + (n < 0 ? Circle{1.0f} : Circle{u}).diameter +
           10 * heading.x;
  if (which == 32) {
    const float tenth = 0.1f;
    const double odd = 16777217.0;
    const int top = 1 << 31;
    return float(tenth > 0.1) + 10 * float(odd - 16777216.0) + 100 * clamp(x, 1.0f, 0.0f) +
           1000 * float((n & top) != 0) + heading.y;
  }
  T list[STEPS] = {x};
  int i = n;
  for (int i = 1; i < STEPS; i++) list[i] = list[i - 1] * 2;
  i %= 4;
  return list[2] + float(i);
}

struct Slots {
  float values[3];
};

inline void fill_up_to(Slots& slots, int last) {
  for (int i = 0; i < 3; ++i) {
    slots.values[i] = 1.0f;
    if (i == last) return;
  }
}

inline float slots_filled(int last) {
  Slots slots = {};
  fill_up_to(slots, last);
  return slots.values[0] + slots.values[1] + slots.values[2];
}

/// Only lanes cannot run this.
template <class T>
T branching(T x) {
  int steps = x < 0 ? 1 : 2;
  for (T t = x; t < 5; t += 1) {
    if (t > 1) break;
    ++steps;
  }
  if (x < 0) return T(steps);
  return -1;
}

}  // namespace everyday
#undef STEPS
#undef SUM
#undef QUALITY
// NOLINTEND
