#include "loops.hpp"

#include <sleef.h>

#include "whorl/arrays.hpp"

// glibc's libmvec has no header. Its names follow the x86-64 vector function ABI. Before
// glibc 2.40 it lacks some of these on AArch64.
#if WHORL_LANE_COUNT == 16
using Register = __m512;
#define LIBMVEC(name) "_ZGVeN16" name
#define SLEEF(name) Sleef_##name##f16_u35
#define SLEEF_POW Sleef_fastpowf16_u3500
#elif WHORL_LANE_COUNT == 8
using Register = __m256;
#define LIBMVEC(name) "_ZGVdN8" name
#define SLEEF(name) Sleef_##name##f8_u35
#define SLEEF_POW Sleef_fastpowf8_u3500
#else
using Register = whorl::detail::FloatBatch::register_type;
#define LIBMVEC(name) "_ZGVbN4" name
#define SLEEF(name) Sleef_##name##f4_u35
#define SLEEF_POW Sleef_fastpowf4_u3500
#endif
Register mvec_atan2(Register, Register) __asm__(LIBMVEC("vv_atan2f"));
Register mvec_pow(Register, Register) __asm__(LIBMVEC("vv_powf"));
Register mvec_sin(Register) __asm__(LIBMVEC("v_sinf"));
Register mvec_cos(Register) __asm__(LIBMVEC("v_cosf"));

namespace whorl::bench {
namespace {

using Batch = detail::FloatBatch;
using Pair = Vec2<Lanes>;

template <std::size_t N, class Pointer>
std::array<Pointer, N> planes(Pointer first, std::size_t count) {
  std::array<Pointer, N> all{};
  for (std::size_t i = 0; i < N; ++i) all[i] = first + i * count;
  return all;
}

template <std::size_t N>
InArrays<N> in(const Arrays& a) {
  return planes<N>(a.in, a.count);
}

template <std::size_t N>
OutArrays<N> out(const Arrays& a) {
  return planes<N>(a.out, a.count);
}

template <class In, class Function>
void scalar_loop(const Arrays& a, Function function) {
  const auto* from = reinterpret_cast<const In*>(a.in);
  auto* to = reinterpret_cast<decltype(function(*from))*>(a.out);
  for (std::size_t i = 0; i < a.count; ++i) to[i] = function(from[i]);
}

/// Moves as many bytes as a function with this many inputs and outputs does.
template <std::size_t Planes>
void copy(const Arrays& a) {
  std::memcpy(a.out, a.in, Planes * a.count * sizeof(float) / 2);
}

template <Batch (*Function)(Batch, Batch)>
void binary(const Arrays& a) {
  map_arrays(a.count, in<2>(a), out<1>(a),
             [](Lanes x, Lanes y) { return Lanes(Function(x.batch, y.batch)); });
}

template <Pair (*Function)(Batch)>
void paired(const Arrays& a) {
  map_arrays(a.count, in<1>(a), out<2>(a), [](Lanes x) { return Function(x.batch); });
}

glm::vec2 center() { return {0.5f, 0.25f}; }
glm::vec3 axis() { return {0.6f, 0.0f, 0.8f}; }

/// Read through a volatile, so that the compiler cannot fold the instance into the loop.
std::pair<SwooshInstance, Camera> stage() {
  const volatile float half = 0.5f;
  const glm::vec3 v(half, 2.0f * half, 5.0f * half);
  return {{rotation_matrix(axis(), half), v, -v, glm::vec2(v), half, half},
          look_at_camera(v * 2.0f, v, glm::vec2(v), glm::vec2(v), DepthConvention::opengl)};
}

constexpr Loop loops[] = {
    {"to_polar", "whorl",
     [](const Arrays& a) { to_polar_array(a.count, in<2>(a), center(), out<2>(a)); }},
    {"to_polar", "scalar",
     [](const Arrays& a) {
       scalar_loop<glm::vec2>(a, [](glm::vec2 p) { return to_polar(p, center()); });
     }},
    {"to_polar", "memcpy", copy<4>},
    {"from_polar", "whorl",
     [](const Arrays& a) { from_polar_array(a.count, in<2>(a), center(), out<2>(a)); }},
    {"from_polar", "scalar",
     [](const Arrays& a) {
       scalar_loop<glm::vec2>(a, [](glm::vec2 p) { return from_polar(p, center()); });
     }},
    {"from_polar", "memcpy", copy<4>},
    {"rotate_about_axis", "whorl",
     [](const Arrays& a) { rotate_about_axis_array(a.count, in<4>(a), axis(), out<3>(a)); }},
    {"rotate_about_axis", "scalar",
     [](const Arrays& a) {
       scalar_loop<glm::vec4>(
           a, [](glm::vec4 v) { return rotate_about_axis(glm::vec3(v), axis(), v.w); });
     }},
    {"rotate_about_axis", "memcpy", copy<7>},
    {"ring_sdf", "whorl",
     [](const Arrays& a) { ring_sdf_array(a.count, in<2>(a), 0.5f, 0.1f, a.out); }},
    {"ring_sdf", "scalar",
     [](const Arrays& a) {
       scalar_loop<glm::vec2>(a, [](glm::vec2 p) { return ring_sdf(p, 0.5f, 0.1f); });
     }},
    {"ring_sdf", "memcpy", copy<3>},
    {"ease_in_out_cubic", "whorl",
     [](const Arrays& a) { ease_array<Easing::in_out_cubic>(a.count, a.in, a.out); }},
    {"ease_in_out_cubic", "scalar",
     [](const Arrays& a) { scalar_loop<float>(a, [](float t) { return ease_in_out_cubic(t); }); }},
    {"ease_in_out_cubic", "memcpy", copy<2>},
    {"ease_out_elastic", "whorl",
     [](const Arrays& a) { ease_array<Easing::out_elastic>(a.count, a.in, a.out); }},
    {"ease_out_elastic", "scalar",
     [](const Arrays& a) { scalar_loop<float>(a, [](float t) { return ease_out_elastic(t); }); }},
    {"ease_out_elastic", "memcpy", copy<2>},
    {"swoosh_vertex", "whorl",
     [](const Arrays& a) {
       swoosh_vertex_array(a.count, stage().first, stage().second, in<4>(a), out<4>(a));
     }},
    {"swoosh_vertex", "scalar",
     [](const Arrays& a) {
       scalar_loop<glm::vec4>(a, [s = stage()](glm::vec4 v) {
         return swoosh_vertex(s.first, s.second, glm::vec3(v), v.w);
       });
     }},
    {"swoosh_vertex", "memcpy", copy<8>},

    {"atan2", "whorl", binary<+[](Batch y, Batch x) { return atan2(Lanes(y), Lanes(x)).batch; }>},
    {"atan2", "sleef", binary<+[](Batch y, Batch x) { return Batch(SLEEF(atan2)(y, x)); }>},
    {"atan2", "xsimd", binary<+[](Batch y, Batch x) { return xsimd::atan2(y, x); }>},
#if !WHORL_NEON
    {"atan2", "libmvec", binary<+[](Batch y, Batch x) { return Batch(mvec_atan2(y, x)); }>},
#endif
    {"sincos", "whorl", paired<+[](Batch x) { return Pair(sin(Lanes(x)), cos(Lanes(x))); }>},
    {"sincos", "sleef", paired<+[](Batch x) {
       const auto both = SLEEF(sincos)(x);
       return Pair(Batch(both.x), Batch(both.y));
     }>},
    {"sincos", "xsimd", paired<+[](Batch x) {
       const auto both = xsimd::sincos(x);
       return Pair(both.first, both.second);
     }>},
#if !WHORL_NEON
    {"sincos", "libmvec",
     paired<+[](Batch x) { return Pair(Batch(mvec_sin(x)), Batch(mvec_cos(x))); }>},
#endif
    {"pow", "whorl", binary<+[](Batch x, Batch y) { return pow(Lanes(x), Lanes(y)).batch; }>},
    {"pow", "sleef", binary<+[](Batch x, Batch y) { return Batch(SLEEF_POW(x, y)); }>},
    {"pow", "xsimd", binary<+[](Batch x, Batch y) { return xsimd::pow(x, y); }>},
#if !WHORL_NEON
    {"pow", "libmvec", binary<+[](Batch x, Batch y) { return Batch(mvec_pow(x, y)); }>},
#endif
};

}  // namespace

constinit const std::span<const Loop> WHORL_LOOPS = loops;

}  // namespace whorl::bench
