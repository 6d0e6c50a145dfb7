// The flat pictures, with a tape between their arithmetic and their texture lookups.
#pragma once

#include "kernels/backend.hpp"

namespace whorl::bench {

enum class Tape {
  /// Draws, and keeps what each lookup gave.
  keep_results,
  /// Draws the same rows again, and takes the results from the tape.
  play_results,
  /// Draws, and keeps where each lookup went.
  keep_places
};

/// On one thread, with AVX2 or NEON.
void render_taped(const tool::Scene& scene, const Surface& surface, Tape tape);

/// Makes the lookups whose places were kept, and nothing else.
void play_lookups();

}  // namespace whorl::bench
