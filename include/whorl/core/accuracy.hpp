// Error bounds of the primitives on lanes. The tests sweep each one against double.
#pragma once
#include "whorl/core/macros_push.hpp"

namespace whorl::accuracy {

/// Absolute, in radians, for arguments that are zero or between 1e-30 and 1e30 in size.
inline constexpr double atan2_error = 7e-7;

/// Absolute, for |x| <= 8192.
inline constexpr double sin_cos_error = 3e-7;

/// Relative, for -126 <= x <= 127. Smaller x gives 0; larger x gives 2^127.
inline constexpr double exp2_error = 2.5e-7;

/// Absolute where |log2(x)| <= 1 and relative elsewhere, for normal x > 0.
inline constexpr double log2_error = 2e-7;

/// Relative, for |y| <= 16 and results between 2^-24 and 2^24.
inline constexpr double pow_error = 3e-6;

/// Times the larger of 1 and tan(x) squared, for |x| <= 8192 and |tan(x)| <= 10000.
inline constexpr double tan_error = 7e-7;

/// Absolute, in radians. `asin` and `acos` need |x| <= 1.
inline constexpr double asin_acos_atan_error = 8e-7;

/// Absolute.
inline constexpr double tanh_error = 3e-7;

/// Absolute, in linear values from 0 to 1, for a filtered lookup with AVX2 or AVX-512. They filter
/// a texture of 8 or 16 bits and at most 2048 x 1024 texels in whole numbers of 16 bits.
inline constexpr double texel_error = 6e-5;

}  // namespace whorl::accuracy

#include "whorl/core/macros_pop.hpp"
