#include <algorithm>
#include <utility>

#include "formats/codecs.hpp"
#include "output/movie.hpp"
#include "output/palette.hpp"
#include "support/draft.hpp"
#include "support/error.hpp"

#ifdef WHORL_HAS_CGIF
#include <cgif.h>
#endif

namespace whorl::tool {

#ifdef WHORL_HAS_CGIF

namespace {

/// Each frame has a palette of its own.
class Gif : public Movie {
 public:
  explicit Gif(const MoviePlan& plan) : plan_(plan), file_(plan.path) {
    CGIF_Config settings{};
    settings.attrFlags = CGIF_ATTR_NO_GLOBAL_TABLE | (plan.frames > 1 ? CGIF_ATTR_IS_ANIMATED : 0);
    settings.width = static_cast<std::uint16_t>(plan.width);
    settings.height = static_cast<std::uint16_t>(plan.height);
    settings.pContext = &written_;
    settings.pWriteFn = [](void* text, const std::uint8_t* bytes, std::size_t size) {
      static_cast<std::string*>(text)->append(reinterpret_cast<const char*>(bytes), size);
      return 0;
    };
    gif_.reset(cgif_newgif(&settings));
    if (!gif_) throw std::bad_alloc();
  }

  std::string encode(const ByteImage& frame) const override {
    const Paletted picture = paletted(frame);
    return std::string(picture.palette.begin(), picture.palette.end())
        .append(picture.indices.begin(), picture.indices.end());
  }

  void add(int frame, const std::string& encoded) override {
    std::vector<std::uint8_t> bytes(encoded.begin(), encoded.end());
    CGIF_FrameConfig settings{};
    settings.pLocalPalette = bytes.data();
    settings.numLocalPaletteEntries = 256;
    settings.pImageData = &bytes[std::size_t{3} * 256];
    settings.attrFlags = CGIF_FRAME_ATTR_USE_LOCAL_TABLE | CGIF_FRAME_ATTR_HAS_ALPHA;
    settings.transIndex = clear_index;
    settings.delay = static_cast<std::uint16_t>(std::min(plan_.duration(frame, 100), 65535));
    if (cgif_addframe(gif_.get(), &settings) != CGIF_OK)
      throw InputError("cgif cannot encode the picture");
    file_.append(std::exchange(written_, ""));
  }

  void finish() override {
    if (cgif_close(gif_.release()) != CGIF_OK) throw InputError("cgif cannot encode the picture");
    file_.append(written_);
    file_.commit();
  }

 private:
  MoviePlan plan_;
  Draft file_;
  std::string written_;
  std::unique_ptr<CGIF, int (*)(CGIF*)> gif_{nullptr, cgif_close};
};

}  // namespace

std::unique_ptr<Movie> start_gif(const MoviePlan& plan) {
  if (plan.frames > 1 && plan.fps > 50.0)
    throw InputError(
        "viewers slow a GIF of over 50 frames a second down; lower --fps, or write .webp or .apng");
  return std::make_unique<Gif>(plan);
}

#else

std::unique_ptr<Movie> start_gif(const MoviePlan& /*plan*/) { fail_without("GIF", "cgif"); }

#endif

}  // namespace whorl::tool
