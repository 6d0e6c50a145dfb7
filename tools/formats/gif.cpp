#include <algorithm>
#include <utility>

#include "formats/codecs.hpp"
#include "formats/movie.hpp"
#include "formats/palette.hpp"
#include "support/draft.hpp"
#include "support/error.hpp"

#ifdef WHORL_HAS_GIF
#include <gif_lib.h>
#endif

namespace whorl::tool {

#ifdef WHORL_HAS_GIF

namespace {

/// Each frame has a palette of its own.
class Gif : public Movie {
 public:
  explicit Gif(const MoviePlan& plan) : plan_(plan), file_(plan.path) {
    const auto write = [](GifFileType* gif, const GifByteType* bytes, int size) {
      static_cast<std::string*>(gif->UserData)
          ->append(reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(size));
      return size;
    };
    gif_.reset(EGifOpen(&written_, write, nullptr));
    if (!gif_) throw std::bad_alloc();
    EGifSetGifVersion(gif_.get(), true);
    require_ok(EGifPutScreenDesc(gif_.get(), plan.width, plan.height, 8, 0, nullptr));
    if (plan.frames == 1) return;
    constexpr GifByteType loop_for_ever[] = {1, 0, 0};
    require_ok(EGifPutExtensionLeader(gif_.get(), APPLICATION_EXT_FUNC_CODE));
    require_ok(EGifPutExtensionBlock(gif_.get(), 11, "NETSCAPE2.0"));
    require_ok(EGifPutExtensionBlock(gif_.get(), sizeof loop_for_ever, loop_for_ever));
    require_ok(EGifPutExtensionTrailer(gif_.get()));
  }

  std::string encode(const ByteImage& frame) const override {
    const Paletted picture = paletted(frame);
    return std::string(picture.palette.begin(), picture.palette.end())
        .append(picture.indices.begin(), picture.indices.end());
  }

  void add(int frame, const std::string& encoded) override {
    std::vector<std::uint8_t> bytes(encoded.begin(), encoded.end());
    const GraphicsControlBlock control{DISPOSE_BACKGROUND, false,
                                       std::min(plan_.duration(frame, 100), 65535), clear_index};
    GifByteType extension[4];
    EGifGCBToExtension(&control, extension);
    require_ok(EGifPutExtension(gif_.get(), GRAPHICS_EXT_FUNC_CODE, sizeof extension, extension));
    const ColorMapObject palette{256, 8, false, reinterpret_cast<GifColorType*>(bytes.data())};
    require_ok(EGifPutImageDesc(gif_.get(), 0, 0, plan_.width, plan_.height, false, &palette));
    require_ok(EGifPutLine(gif_.get(), &bytes[std::size_t{3} * 256], plan_.width * plan_.height));
    file_.append(std::exchange(written_, ""));
  }

  void finish() override {
    require_ok(close_gif(gif_.release()));
    file_.append(written_);
    file_.commit();
  }

 private:
  static int close_gif(GifFileType* gif) { return EGifCloseFile(gif, nullptr); }
  static void require_ok(int status) {
    if (status != GIF_OK) throw InputError("giflib cannot encode the picture");
  }

  MoviePlan plan_;
  Draft file_;
  std::string written_;
  std::unique_ptr<GifFileType, int (*)(GifFileType*)> gif_{nullptr, close_gif};
};

}  // namespace

std::unique_ptr<Movie> start_gif(const MoviePlan& plan) {
  if (plan.frames > 1 && plan.fps > 50.0)
    throw InputError(
        "viewers slow a GIF of over 50 frames a second down; lower --fps, or write .webp or .apng");
  return std::make_unique<Gif>(plan);
}

#else

std::unique_ptr<Movie> start_gif(const MoviePlan& /*plan*/) { fail_without("GIF", "giflib"); }

#endif

}  // namespace whorl::tool
