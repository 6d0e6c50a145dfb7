#include "render/frames.hpp"

#include <thread>

#include "formats/codecs.hpp"
#include "formats/movie.hpp"
#include "formats/png_file.hpp"
#include "support/error.hpp"
#include "support/files.hpp"
#include "support/jobs.hpp"
#include "support/paths.hpp"

namespace whorl::tool {
namespace {

/// A band is small enough to stay in the cache until it is encoded, and high enough to repay the
/// rows that it shares with its neighbours. The widest takes 128 MiB as floats and their encoding.
int band_rows(int width) { return max((1 << 20) / width, 256); }

/// `draw(seconds, threads, band)` gives a frame, or some of its rows.
template <class Draw>
class FrameWriter {
 public:
  using Picture = std::invoke_result_t<Draw, double, int, Band>;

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
    for_each_file([&](const std::string& path, int i) { save(path, padded(i)); });
  }

  /// A frame is drawn and written band by band, unless it has bloom or a gutter.
  void write_pngs() const {
    if (timeline_.columns > 0 || output_.padding > 0 || look_.post.bloom > 0.0f) {
      return write_files([&](const std::string& path, const Picture& picture) {
        PngFile file = start_png(path, picture.width, picture.height);
        file.add(picture, 0, picture.height);
        file.finish();
      });
    }
    for_each_file([&](const std::string& path, int i) {
      PngFile file = start_png(path, look_.width, look_.height);
      const int rows = band_rows(look_.width);
      for (int y = 0; y < look_.height; y += rows) {
        // Colours bleed in from the rows around a band.
        const Band band{max(y - bleed_reach, 0), y + rows + bleed_reach};
        file.add(frame(i, band), y - band.first, min(rows, look_.height - y));
      }
      file.finish();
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
  /// Threads take whole frames if there are several.
  template <class Write>
  void for_each_file(const Write& write) const {
    run_jobs(count_, threads_, [&](int i) { write(file_path(output_, timeline_, i), i); });
  }

  PngFile start_png(const std::string& path, int width, int height) const {
    return {path, width, height, output_.bits, count_ == 1 || timeline_.columns > 0 ? threads_ : 1};
  }

  Picture frame(int i, Band band = {}) const {
    return draw_(look_.time + (timeline_.first + i) / timeline_.fps, count_ == 1 ? threads_ : 1,
                 band);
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

std::string frame_path(const std::string& pattern, int frame) {
  struct Field {
    std::size_t at;
    std::size_t length;
    std::size_t digits;
  };
  std::optional<Field> best;
  const auto consider = [&](Field field) {
    if (!best || field.digits >= best->digits) best = field;
  };
  const std::size_t name = pattern.size() - text_of(path_of(pattern).filename()).size();
  for (std::size_t at = name; at < pattern.size(); ++at) {
    const std::string_view rest = std::string_view(pattern).substr(at);
    const std::size_t hashes = std::min(rest.find_first_not_of('#'), rest.size());
    if (hashes > 0) consider({at, hashes, hashes});
    if (rest.starts_with("%d")) consider({at, 2, 1});
    if (rest.starts_with("%0") && rest.size() > 3 && rest[2] >= '1' && rest[2] <= '9' &&
        rest[3] == 'd')
      consider({at, 4, static_cast<std::size_t>(rest[2] - '0')});
  }
  const Field field = best.value_or(Field{pattern.size() - extension_of(pattern).size(), 0, 4});
  std::string number = std::to_string(frame);
  number.insert(0, field.digits - std::min(field.digits, number.size()), '0');
  return std::string(pattern).replace(field.at, field.length, (best ? "" : "_") + number);
}

int file_count(const Output& output, const Timeline& timeline) {
  return output.is_numbered ? timeline.last - timeline.first + 1 : 1;
}

std::string file_path(const Output& output, const Timeline& timeline, int index) {
  return output.is_numbered ? frame_path(output.path, timeline.first + index) : output.path;
}

void write_frames(const Renderer& renderer, const Kernels& kernels, const Timeline& timeline,
                  const Output& output, int threads) {
  const auto writer = [&](auto draw) {
    return FrameWriter(renderer.look(), timeline, output, threads, draw);
  };
  const auto light = [&](double seconds, int count, Band band) {
    return renderer.render_floats(kernels, seconds, count, band);
  };
  const auto bled = [&](auto image) {
    if (output.alpha != AlphaMode::premultiplied) bleed_colors(image);
    return image;
  };
  const auto wide = [&](double seconds, int count, Band band) {
    return bled(encoded(light(seconds, count, band), output.alpha));
  };
  const auto bytes = [&](double seconds, int count, Band band) {
    const bool is_plain = output.alpha == AlphaMode::linear && !output.dithers;
    return bled(is_plain ? renderer.render_bytes(kernels, seconds, count, band)
                         : quantized(encoded(light(seconds, count, band), output.alpha),
                                     output.dithers, band.first));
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
    writer(wide).write_pngs();
  } else if (format == ".gif") {
    writer(bytes).write_movie(start_gif);
    if (renderer.look().post.background.w < 1.0f && !renderer.look().is_data())
      tell_once("a GIF's pixels are opaque or clear; for soft edges and glows, add --background");
  } else if (is_movie && format != ".png") {
    writer(bytes).write_movie(format == ".webp" ? start_webp : start_apng);
  } else if (format == ".webp") {
    writer(bytes).write_files([&](const std::string& path, const ByteImage& image) {
      save_file(path, encode_webp(image, output.quality));
    });
  } else {
    writer(bytes).write_pngs();
  }
}

}  // namespace whorl::tool
