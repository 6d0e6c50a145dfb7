// Short, odd and unaligned rows, in the array forms and the shading loop.
#include "cpu/helpers.hpp"
#include "whorl/arrays.hpp"
#include "whorl/raster/shade.hpp"

namespace whorl::test {
namespace {

/// Each input ends where its allocation does, so AddressSanitizer sees a read past it. Each output
/// lies between two guards.
template <std::size_t In, std::size_t Out, class Bulk, class Single>
void check_array_form(const Bulk& bulk, const Single& single) {
  Random random;
  for (std::size_t count = 0; count <= 33; ++count) {
    std::vector<std::vector<float>> inputs(4, std::vector<float>(count + 1));
    std::vector<std::vector<float>> outputs(Out, std::vector<float>(count + 2, 99.0f));
    InArrays<In> in{};
    OutArrays<Out> out{};
    for (auto& input : inputs) std::ranges::generate(input, [&] { return random.real(-1, 1); });
    for (std::size_t i = 0; i < In; ++i) in[i] = inputs[i].data() + 1;
    for (std::size_t i = 0; i < Out; ++i) out[i] = outputs[i].data() + 1;
    bulk(count, in, out);
    for (std::size_t c = 0; c < Out; ++c) {
      CHECK((outputs[c].front() == 99.0f && outputs[c].back() == 99.0f));
      for (std::size_t i = 1; i <= count; ++i) {
        const auto expected =
            single(Vec4<double>(inputs[0][i], inputs[1][i], inputs[2][i], inputs[3][i]));
        CHECK_NEAR(outputs[c][i], detail::component(expected, static_cast<int>(c)), 1e-5);
      }
    }
  }
}

}  // namespace

TEST_CASE("the array forms give the scalar result for counts from 0 to 33") {
  using Point = Vec2<double>;
  const Point center(0.25, -0.5);
  const Vec3<float> axis(0.6f, 0.0f, 0.8f);
  const SwooshInstance one{rotation_matrix(axis, 1.0f), axis, -axis, {0.3f, 0.2f}, 0.5f, 0.0f};
  const Camera camera =
      look_at_camera({0, 1, 4}, axis, {1, 1}, {0.1f, 10.0f}, DepthConvention::reversed);
  check_array_form<2, 2>([&](auto n, auto in, auto out) { to_polar_array(n, in, center, out); },
                         [&](auto v) { return to_polar(Point(v), center); });
  check_array_form<2, 2>([&](auto n, auto in, auto out) { from_polar_array(n, in, center, out); },
                         [&](auto v) { return from_polar(Point(v), center); });
  check_array_form<2, 1>(
      [](auto n, auto in, auto out) { ring_sdf_array(n, in, 0.5f, 0.125f, out[0]); },
      [](auto v) { return ring_sdf(Point(v), 0.5, 0.125); });
  check_array_form<1, 1>(
      [](auto n, auto in, auto out) { ease_array<Easing::out_elastic>(n, in[0], out[0]); },
      [](auto v) { return ease_out_elastic(v.x); });
  check_array_form<4, 3>(
      [&](auto n, auto in, auto out) { rotate_about_axis_array(n, in, axis, out); },
      [&](auto v) { return rotate_about_axis(Vec3<double>(v), Vec3<double>(axis), v.w); });
  check_array_form<4, 4>(
      [&](auto n, auto in, auto out) { swoosh_vertex_array(n, one, camera, in, out); },
      [&](auto v) { return swoosh_vertex(one, camera, Vec3<double>(v), v.w); });
}

TEST_CASE("the shading loop writes its rectangle and nothing else") {
  for (int width = 0; width <= 33; ++width) {
    constexpr int pitch = 40 * 16 + 3;
    std::vector<unsigned char> bytes(1 + 3 * pitch, 0xAB);
    std::vector<unsigned char> expected = bytes;
    shade_rect<Lanes>({bytes.data() + 1, 40, 3, pitch, PixelFormat::linear32}, {2, 1, width, 1},
                      [](Vec2<Lanes> uv) { return Vec4<Lanes>(uv, 7, 1); });
    for (int x = 2; x < 2 + width; ++x) {
      const float pixel[] = {(static_cast<float>(x) + 0.5f) / 40.0f, 0.5f, 7.0f, 1.0f};
      std::memcpy(expected.data() + (1 + pitch + 16 * x), pixel, 16);
    }
    CHECK(bytes == expected);

    ByteImage image(34, 1);
    shade_rect<Lanes>(surface_of(image), {-5, -5, width + 5, 1 << 30},
                      [](Vec2<Lanes>) { return Vec4<Lanes>(1); });
    CHECK(std::ranges::count(image.channels, 255) == 4 * width);
  }
}

TEST_CASE_TEMPLATE("each pixel of a rectangle of any shape gets its own uv", T, Lanes, WideLanes,
                   BlockLanes) {
  const auto shader = [](Vec2<T> uv) { return Vec4<T>(uv, 0, 1); };
  for (int shape = 0; shape < 20 * 11; ++shape) {
    const Rect rect{3, 1, shape % 20, shape / 20};
    FloatImage floats(32, 16);
    ByteImage bytes(32, 16);
    shade_rect<T>(surface_of(floats), rect, shader);
    shade_rect<T>(surface_of(bytes), rect, shader);
    int strays = 0;
    for (int at = 0; at < 32 * 16; ++at) {
      const Vec2<int> p(at % 32, at / 32);
      const bool is_in = p.x >= 3 && p.x < 3 + rect.width && p.y >= 1 && p.y < 1 + rect.height;
      for (int c = 0; c < 2; ++c) {
        const double uv = is_in ? (p[c] + 0.5) / (c == 0 ? 32 : 16) : 0.0;
        strays += floats.pixel(p.x, p.y)[c] != uv ||
                  std::abs(bytes.pixel(p.x, p.y)[c] - 255.0 * linear_to_srgb(uv)) > 0.6;
      }
    }
    CHECK(strays == 0);
  }
}

TEST_CASE_TEMPLATE("noise is the same whether or not the rows of a block lie in one cell", T,
                   WideLanes, BlockLanes) {
  const auto noise = [](auto uv) {
    const auto p = (uv - 0.3f) * Vec2<float>(3.0f, 7.0f);
    return Vec4<decltype(p.x + p.y)>(gradient_noise_slope(p, Vec2<float>(2.0f, 5.0f), 3),
                                     value_noise(p, Vec2<float>(2.0f, 5.0f), 4));
  };
  FloatImage lanes(37, 37);
  FloatImage scalar(37, 37);
  shade<T>(surface_of(lanes), noise);
  shade<float>(surface_of(scalar), noise);
  double worst = 0.0;
  for (std::size_t i = 0; i < lanes.channels.size(); ++i)
    worst = worse_of<double>(worst, std::abs(lanes.channels[i] - scalar.channels[i]));
  CHECK(worst < 1e-5);
}

TEST_CASE_TEMPLATE("bytes are sRGB with straight alpha", T, float, double, Lanes, WideLanes) {
  ByteImage image(4096, 1);
  shade<T>(surface_of(image), [](Vec2<T> uv) { return Vec4<T>(uv.x * 0.5f, 0.5f, 0.0f, 0.5f); });
  double worst = 0.0;
  for (int x = 0; x < image.width; ++x) {
    const double light = (x + 0.5) / image.width;
    const double exact =
        255.0 * (light <= 0.0031308 ? 12.92 * light : 1.055 * std::pow(light, 1 / 2.4) - 0.055);
    worst = worse_of(worst, std::abs(image.pixel(x, 0)[0] - exact));
  }
  CHECK(worst < 0.6);
  CHECK((image.pixel(9, 0)[1] == 255 && image.pixel(9, 0)[2] == 0 && image.pixel(9, 0)[3] == 128));
}

TEST_CASE_TEMPLATE("a NaN in one channel is stored as 0, and spoils no other", T, float,
                   WideLanes) {
  ByteImage image(1, 1);
  shade<T>(surface_of(image), [](Vec2<T>) { return Vec4<T>(NAN, 1.0f, 0.0f, NAN); });
  CHECK(image.channels == std::vector<std::uint8_t>{0, 255, 0, 255});
}

}  // namespace whorl::test
