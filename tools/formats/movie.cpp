// APNG and WebP. Each frame is a still picture of its format, in a wrapper. libwebp's own animation
// encoder keeps every frame in memory.
#include "formats/movie.hpp"

#include <cmath>

#include "formats/codecs.hpp"
#include "formats/metadata.hpp"
#include "support/draft.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "whorl/io/png_chunks.hpp"

namespace whorl::tool {
namespace {

class Apng : public Movie {
 public:
  explicit Apng(const MoviePlan& plan) : plan_(plan), file_(plan.path) {}

  std::string encode(const ByteImage& frame) const override { return png_bytes(frame); }

  void add(int frame, const std::string& png) override {
    std::string text;
    const auto number = [](int value) {
      return detail::big_endian(static_cast<std::size_t>(value));
    };
    // A delay has 16 bits.
    const int ticks = plan_.fps < 0.2 ? 10 : 10000;
    detail::for_each_png_chunk(
        png, [&](std::string_view type, std::string_view body, bool /*is_whole*/) {
          if (type == "IHDR" && frame == 0) {
            text = detail::png_signature;
            detail::append_png_chunk(text, type, body);
            detail::append_png_chunk(text, "acTL", number(plan_.frames) + number(0));
          }
          if (type == "IHDR") {
            detail::append_png_chunk(text, "fcTL",
                                     number(sequence_++) + number(plan_.width) +
                                         number(plan_.height) + number(0) + number(0) +
                                         number(plan_.duration(frame, ticks)).substr(2) +
                                         number(ticks).substr(2) + std::string(2, '\0'));
          }
          if (type == "IDAT" && frame == 0) detail::append_png_chunk(text, type, body);
          if (type == "IDAT" && frame > 0)
            detail::append_png_chunk(text, "fdAT", number(sequence_++).append(body));
        });
    file_.append(text);
  }

  void finish() override {
    std::string end;
    detail::append_png_chunk(end, "IEND", "");
    file_.append(end);
    file_.commit();
  }

 private:
  MoviePlan plan_;
  Draft file_;
  int sequence_ = 0;
};

std::string little_endian(std::uint64_t value, int count) {
  std::string bytes;
  for (int i = 0; i < count; ++i) bytes += static_cast<char>(value >> (8 * i));
  return bytes;
}

class WebpMovie : public Movie {
 public:
  explicit WebpMovie(const MoviePlan& plan) : plan_(plan), file_(plan.path) {
    file_.append("RIFF....");
    append("WEBP");
    // The flags are for alpha and animation. The background is clear, and it loops for ever.
    append_chunk("VP8X", little_endian(0x12, 4) + sides());
    append_chunk("ANIM", std::string(6, '\0'));
  }

  std::string encode(const ByteImage& frame) const override {
    return encode_webp(frame, plan_.quality);
  }

  void add(int frame, const std::string& still) override {
    // The flag has the frame replace the last, and not lie over it.
    std::string body = std::string(6, '\0') + sides() +
                       little_endian(static_cast<std::uint64_t>(plan_.duration(frame, 1000)), 3) +
                       '\2';
    for_each_riff_chunk(
        still, [&](std::string_view type, std::string_view whole, std::string_view /*body*/) {
          if (type != "VP8X") body += whole;
        });
    append_chunk("ANMF", body);
  }

  void finish() override {
    file_.replace(4, little_endian(size_, 4));
    file_.commit();
  }

 private:
  std::string sides() const {
    return little_endian(static_cast<std::uint64_t>(plan_.width - 1), 3) +
           little_endian(static_cast<std::uint64_t>(plan_.height - 1), 3);
  }

  void append(const std::string& bytes) {
    size_ += bytes.size();
    if (size_ > 0xFFFFFFF6u)
      throw InputError("a WebP holds at most 4 GiB; make fewer or smaller frames");
    file_.append(bytes);
  }

  void append_chunk(const char* type, const std::string& body) {
    append(type + little_endian(body.size(), 4) + body);
  }

  MoviePlan plan_;
  Draft file_;
  std::uint64_t size_ = 0;
};

}  // namespace

int MoviePlan::duration(int frame, int ticks) const {
  return static_cast<int>(std::llround((frame + 1.0) * ticks / fps) -
                          std::llround(1.0 * frame * ticks / fps));
}

std::unique_ptr<Movie> start_apng(const MoviePlan& plan) { return std::make_unique<Apng>(plan); }
std::unique_ptr<Movie> start_webp(const MoviePlan& plan) {
  return std::make_unique<WebpMovie>(plan);
}

}  // namespace whorl::tool
