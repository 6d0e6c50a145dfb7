#include "output/frames.hpp"

#include <thread>

#include "formats/codecs.hpp"
#include "output/movie.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/jobs.hpp"

namespace whorl::tool {
namespace {

/// `draw(seconds, threads)` gives a frame.
template <class Draw>
class FrameWriter {
 public:
  using Picture = std::invoke_result_t<Draw, double, int>;

  FrameWriter(const Look& look, const Timeline& timeline, const Output& output, int threads,
              Draw draw)
      : look_(look),
        timeline_(timeline),
        output_(output),
        threads_(threads),
        draw_(draw),
        count_(timeline.last - timeline.first + 1),
        cell_width_(look.width + 2 * output.padding),
        cell_height_(look.height + 2 * output.padding) {}

  /// `save(path, picture)` writes one file.
  template <class Save>
  void write_files(const Save& save) const {
    if (timeline_.columns > 0) return save(output_.path, sheet());
    // Threads take whole frames, so that encoding runs in parallel too.
    run_jobs(count_, threads_, [&](int i) {
      save(timeline_.is_animation ? frame_path(output_.path, timeline_.first + i) : output_.path,
           padded(i));
    });
  }

  void write_movie(std::unique_ptr<Movie> (*start)(const MoviePlan&)) const {
    const bool is_sheet = timeline_.columns > 0;
    const MoviePlan plan{output_.path,
                         cell_width_ * max(timeline_.columns, 1),
                         cell_height_ * max(timeline_.rows, 1),
                         is_sheet ? 1 : count_,
                         timeline_.fps,
                         output_.quality};
    const std::unique_ptr<Movie> movie = start(plan);
    // Only one batch is in memory.
    const int batch =
        2 *
        (threads_ > 0 ? threads_ : max(static_cast<int>(std::thread::hardware_concurrency()), 1));
    for (int first = 0; first < plan.frames; first += batch) {
      std::vector<std::string> frames(static_cast<std::size_t>(min(batch, plan.frames - first)));
      run_jobs(static_cast<int>(frames.size()), threads_,
               [&](int i) {
                 frames[static_cast<std::size_t>(i)] =
                     movie->encode(is_sheet ? sheet() : padded(first + i));
               },
               {first, plan.frames});
      for (std::size_t i = 0; i < frames.size(); ++i)
        movie->add(first + static_cast<int>(i), frames[i]);
    }
    movie->finish();
  }

 private:
  Picture frame(int i) const {
    return draw_(look_.time + (timeline_.first + i) / timeline_.fps, count_ == 1 ? threads_ : 1);
  }

  Picture padded(int i) const {
    if (output_.padding == 0) return frame(i);
    Picture cell(cell_width_, cell_height_);
    paste(cell, frame(i), output_.padding, output_.padding, output_.padding);
    return cell;
  }

  Picture sheet() const {
    Picture all(cell_width_ * timeline_.columns, cell_height_ * timeline_.rows);
    run_jobs(count_, threads_, [&](int i) {
      paste(all, frame(i), i % timeline_.columns * cell_width_ + output_.padding,
            i / timeline_.columns * cell_height_ + output_.padding, output_.padding);
    });
    return all;
  }

  const Look& look_;
  const Timeline& timeline_;
  const Output& output_;
  int threads_;
  Draw draw_;
  int count_;
  int cell_width_;
  int cell_height_;
};

}  // namespace

void write_frames(const Renderer& renderer, const Kernels& kernels, const Timeline& timeline,
                  const Output& output, int threads) {
  const auto writer = [&](auto draw) {
    return FrameWriter(renderer.look(), timeline, output, threads, draw);
  };
  const auto light = [&](double seconds, int count) {
    return renderer.render_floats(kernels, seconds, count);
  };
  const auto bled = [&](auto image) {
    if (output.alpha != AlphaMode::premultiplied) bleed_colors(image);
    return image;
  };
  const auto wide = [&](double seconds, int count) {
    return bled(encoded(light(seconds, count), output.alpha));
  };
  const auto bytes = [&](double seconds, int count) {
    const bool is_plain = output.alpha == AlphaMode::linear && !output.dithers;
    return bled(is_plain ? renderer.render_bytes(kernels, seconds, count)
                         : quantized(encoded(light(seconds, count), output.alpha), output.dithers));
  };

  const std::string& format = output.extension;
  const bool is_movie = timeline.is_animation && timeline.columns == 0;
  if (format == ".hdr") {
    writer(light).write_files(save_hdr);
  } else if (format == ".exr") {
    writer(light).write_files([&](const std::string& path, const FloatImage& image) {
      save_file(path, encode_exr(image, output.bits));
    });
  } else if (output.bits == 16) {
    writer(wide).write_files([](const std::string& path, FloatImage image) {
      save_file(path, png_bytes(StoredImage{std::move(image), 16}));
    });
  } else if (format == ".gif") {
    writer(bytes).write_movie(start_gif);
    if (renderer.look().post.background.w < 1.0f && !renderer.look().is_data())
      tell_once("a GIF's pixels are opaque or clear; for soft edges and glows, add --background");
  } else if (is_movie && format != ".png") {
    writer(bytes).write_movie(format == ".webp" ? start_webp : start_apng);
  } else {
    writer(bytes).write_files([&](const std::string& path, const ByteImage& image) {
      save_file(path, format == ".webp" ? encode_webp(image, output.quality) : png_bytes(image));
    });
  }
}

}  // namespace whorl::tool
