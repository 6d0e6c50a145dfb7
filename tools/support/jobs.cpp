#include "support/jobs.hpp"

#include <exception>
#include <iostream>
#include <mutex>
#include <string>

#include "support/platform.hpp"
#include "whorl/raster/parallel.hpp"

namespace whorl::tool {

void run_jobs(int count, int threads, const std::function<void(int)>& job, Progress progress) {
  constexpr std::size_t bar_width = 32;
  const auto total = static_cast<std::size_t>(progress.total > 0 ? progress.total : count);
  const bool shows_progress = total > 1 && errors_go_to_terminal();
  std::mutex mutex;
  std::exception_ptr failure;
  std::atomic<bool> has_failed = false;
  auto done = static_cast<std::size_t>(progress.done);
  parallel_for(count, threads, [&](int i) {
    if (has_failed) return;
    try {
      job(i);
    } catch (...) {
      if (!has_failed.exchange(true)) failure = std::current_exception();
    }
    if (!shows_progress) return;
    const std::lock_guard lock(mutex);
    const std::size_t filled = ++done * bar_width / total;
    std::cerr << "\r[" << std::string(filled, '#') << std::string(bar_width - filled, ' ') << "] "
              << done << '/' << total;
  });
  if (shows_progress && (failure || done == total)) std::cerr << '\n';
  if (failure) std::rethrow_exception(failure);
}

}  // namespace whorl::tool
