// Running jobs that may fail on several threads, with a progress bar on a terminal.
#pragma once

#include <functional>

namespace whorl::tool {

/// Where some jobs lie among all that the bar counts.
struct Progress {
  int done = 0;
  /// 0 if there are no others.
  int total = 0;
};

inline constexpr Progress no_progress{0, 1};

/// Calls `job(i)` for each i below `count`. After an exception no more jobs start, and it is
/// thrown again here.
void run_jobs(int count, int threads, const std::function<void(int)>& job, Progress progress = {});

}  // namespace whorl::tool
