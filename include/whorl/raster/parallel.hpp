// The one place where Whorl starts threads. An engine with a job system does not need it.
#pragma once
#include "whorl/core/macros_push.hpp"

#include <algorithm>
#include <atomic>
#include <thread>
#include <vector>

namespace whorl {

/// Calls `job(i)` for each i in [0, count) and returns when all are done. It uses up to `threads`
/// threads, the caller's among them; 0 means one per core. `job` must not throw.
template <class Job>
void parallel_for(int count, int threads, const Job& job) {
  if (threads <= 0) threads = static_cast<int>(std::thread::hardware_concurrency());
  std::atomic<int> next{0};
  const auto work = [&] {
    for (int i = next++; i < count; i = next++) job(i);
  };
  std::vector<std::thread> helpers;
  for (int i = 1; i < std::min(threads, count); ++i) helpers.emplace_back(work);
  work();
  for (std::thread& helper : helpers) helper.join();
}

/// Calls `job(first_row, row_count)` for bands of `band` rows that together cover `height`.
template <class Job>
void parallel_rows(int height, int band, int threads, const Job& job) {
  parallel_for((height + band - 1) / band, threads,
               [&](int i) { job(i * band, std::min(band, height - i * band)); });
}

}  // namespace whorl

#include "whorl/core/macros_pop.hpp"
