#include <bit>
#include <cmath>

#include "cpu/helpers.hpp"
#include "whorl/core/accuracy.hpp"

namespace whorl::test {
namespace {

/// The largest `error(x)` over floats of both signs from `low` to `high`, by even steps of bits.
template <class Error>
double sweep(float low, float high, const Error& error) {
  const auto first = std::bit_cast<std::uint32_t>(low);
  const auto last = std::bit_cast<std::uint32_t>(high);
  double worst = worse_of<double>(error(high), error(-high));
  for (std::uint32_t bits = first; bits < last; bits += (last - first) / 150001 + 1) {
    for (const float x : {std::bit_cast<float>(bits), -std::bit_cast<float>(bits)})
      worst = worse_of<double>(worst, error(x));
  }
  return worst;
}

}  // namespace

TEST_CASE("sin and cos hold their bound") {
  const auto error = [](float x) {
    return worse_of(std::abs(first_lane(sin(Lanes(x))) - std::sin(double{x})),
                    std::abs(first_lane(cos(Lanes(x))) - std::cos(double{x})));
  };
  CHECK(sweep(1e-30f, 0.5f, error) <= accuracy::sin_cos_error);
  CHECK(sweep(0.5f, 8192.0f, error) <= accuracy::sin_cos_error);
}

TEST_CASE("atan2 holds its bound") {
  for (const float x : {1.0f, -1.0f, 0.0f, 3e-30f, -7e29f}) {
    const auto error = [x](float y) {
      return std::abs(first_lane(atan2(Lanes(y), Lanes(x))) - std::atan2(double{y}, double{x}));
    };
    CHECK(sweep(1e-30f, 1e30f, error) <= accuracy::atan2_error);
    if (std::abs(x) == 1.0f) CHECK(sweep(0.05f, 20.0f, error) <= accuracy::atan2_error);
  }
}

TEST_CASE("tan, the inverse functions and tanh hold their bounds") {
  const auto tan_error = [](float x) {
    const double exact = std::tan(double{x});
    // Within a float's rounding of a pole, no bound is of any use.
    if (std::abs(exact) > 1e4) return 0.0;
    return std::abs(first_lane(tan(Lanes(x))) - exact) / std::max(1.0, exact * exact);
  };
  CHECK(sweep(1e-30f, 0.5f, tan_error) <= accuracy::tan_error);
  CHECK(sweep(0.5f, 8192.0f, tan_error) <= accuracy::tan_error);
  const auto arc_error = [](float x) {
    return worse_of(std::abs(first_lane(asin(Lanes(x))) - std::asin(double{x})),
                    std::abs(first_lane(acos(Lanes(x))) - std::acos(double{x})));
  };
  CHECK(sweep(1e-30f, 0.1f, arc_error) <= accuracy::asin_acos_atan_error);
  CHECK(sweep(0.1f, 1.0f, arc_error) <= accuracy::asin_acos_atan_error);
  for (const float reach : {20.0f, 1e30f}) {
    CHECK(sweep(1.0f / reach, reach, [](float x) {
            return std::abs(first_lane(atan(Lanes(x))) - std::atan(double{x}));
          }) <= accuracy::asin_acos_atan_error);
    CHECK(sweep(1.0f / reach, reach, [](float x) {
            return std::abs(first_lane(tanh(Lanes(x))) - std::tanh(double{x}));
          }) <= accuracy::tanh_error);
  }
}

TEST_CASE("round, trunc and the conversion of unsigned numbers are exact") {
  CHECK(sweep(0.1f, 3e9f, [](float x) {
          return std::abs(first_lane(round(Lanes(x))) - std::round(x)) +
                 std::abs(first_lane(trunc(Lanes(x))) - std::trunc(x));
        }) == 0.0);
  for (const std::uint32_t n :
       {0u, 0x01000001u, 0x7FFFFFFFu, 0x80000081u, 0xFFFFFF7Fu, 0xFFFFFFFFu}) {
    CHECK(first_lane(Lanes(UintLanes(n))) == static_cast<float>(n));
    CHECK(all_lanes(UintLanes(n) > 0x7FFFFFFFu) == (n > 0x7FFFFFFFu));
  }
}

TEST_CASE("exp2 and log2 hold their bounds") {
  CHECK(sweep(1e-9f, 126.0f, [](float x) {
          return std::abs(first_lane(exp2(Lanes(x))) / std::exp2(double{x}) - 1.0);
        }) <= accuracy::exp2_error);
  const auto log_error = [](float x) {
    const double exact = std::log2(std::abs(double{x}));
    return std::abs(first_lane(log2(Lanes(std::abs(x)))) - exact) / std::max(1.0, std::abs(exact));
  };
  CHECK(sweep(1.2e-38f, 3e38f, log_error) <= accuracy::log2_error);
  CHECK(sweep(0.25f, 4.0f, log_error) <= accuracy::log2_error);
}

TEST_CASE("pow holds its bound") {
  for (const float y : {0.41666f, 1.0f, 2.4f, 16.0f}) {
    const float reach = std::exp2(24.0f / y);
    CHECK(sweep(1.0f / reach, reach, [y](float x) {
            const float power = std::copysign(y, x);
            return std::abs(first_lane(pow(Lanes(std::abs(x)), power)) /
                                std::pow(std::abs(double{x}), double{power}) -
                            1.0);
          }) <= accuracy::pow_error);
  }
}

TEST_CASE_TEMPLATE("the primitives agree at singular points", T, float, double, Lanes, WideLanes) {
  CHECK(first_lane(whorl::atan2(T(0), T(0))) == 0.0);
  CHECK(first_lane(whorl::atan2(T(-0.0), T(-0.0))) == 0.0);
  CHECK_NEAR(first_lane(whorl::atan2(T(-0.0), T(-1))), pi, 1e-6);
  CHECK(first_lane(whorl::pow(T(0), T(0))) == 1.0);
  CHECK(first_lane(whorl::pow(T(0), T(2))) == 0.0);
  CHECK(first_lane(whorl::pow(T(-2), T(0.5))) == 0.0);
  CHECK(first_lane(whorl::exp2(T(-200))) == 0.0);
  CHECK(first_lane(whorl::exp2(T(200))) == 0x1p127);
  CHECK(first_lane(whorl::floor(T(-0.5))) == -1.0);
  CHECK(first_lane(whorl::ceil(T(1.5))) == 2.0);
  CHECK(first_lane(whorl::floor(T(3e9f))) == 3e9f);
  CHECK(first_lane(whorl::sign(T(0))) == 0.0);
  CHECK(first_lane(whorl::sign(T(-3))) == -1.0);
  CHECK(first_lane(whorl::saturate(T(NAN))) == 0.0);
  CHECK(first_lane(normalize(Vec3<T>(0.0f)).x) == 0.0);
  CHECK(std::abs(first_lane(whorl::sin(T(1e30f)))) < 1.1);
  CHECK(first_lane(T(to_uint(T(-1)) >> 16u)) == 65535.0);
}

}  // namespace whorl::test
