// clang-format off
// NOLINTBEGIN
/* An effect that uses all the spellings which the emitter takes. It is compiled as C++ too. */
#ifndef UNTIDY_HEADER_HPP
#define UNTIDY_HEADER_HPP
#include <cstdint>
#include "whorl/whorl.hpp"

namespace studio { namespace fx {
namespace w = whorl;
using whorl::Vec2; using whorl::Vec4;
using Color = glm::vec3;
static constexpr int kTaps = 3;
constexpr float kWeights[kTaps] = {.25f, 0.5F, 25e-2f};
enum class Mode : int { Soft = 2, Hard, };

struct Look { float sample{1}, filter = 2.f;  ///< Words that shaders reserve.
  Mode mode = Mode::Hard; Color tint{1, 0.5f, 0}; bool flat = true; float steps[2] = {1, 2}; };
template<typename V> struct Pair { V in, out; };

/** Splits a value.
 *  Café. */
template<typename V> [[nodiscard]] static inline Pair<V> split(V const& input, float half = 0.5f) noexcept
{ return {input * half, input - half}; }

inline constexpr float gain(int line) { return line % 2 == 0 ? 1 : -0.5f; }

template
<typename V>
inline Vec4<V> glow(const Look& look, const whorl::Texture& texture, Vec2<V> uv)
{
	using V2 = Vec2<V>;
	const V2 point = ::whorl::to_polar(uv, V2{0.5f});
	V lerp = 0, frac(1), texture_sampler{}, vec2 = w::sample_texture(texture, uv).x;
	for (int i = 0; i < kTaps; i++) lerp += kWeights[i] * gain(i) * static_cast<float>(i + 1'0);
	if (look.mode == Mode::Soft) frac = (V)2;
	else if (!look.flat) { frac -= look.steps[1]; }
	else frac *= look.sample /* inline */ + look.filter;
	const Pair<V> output = split(point.x);
	const std::uint32_t uint = 0xFFu;
	const V gl_Position = output.in + output.out + float(uint & 3);
	return Vec4<V>(whorl::Vec3<V>(look.tint) * (lerp + frac + texture_sampler + vec2), gl_Position);
}
}}
#endif /* UNTIDY_HEADER_HPP */
// NOLINTEND
