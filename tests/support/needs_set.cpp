// Ends a test program as not run where the processor lacks the instruction set WHORL_NEEDS.
//
// The tests' static initialisers already use that set, so `main` would be too late. This runs
// before them, and is compiled without the set's flags.
#include <cstdio>
#include <cstdlib>

#include "whorl/core/cpu.hpp"

namespace {

__attribute__((constructor(101))) void leave_if_unsupported() {
  constexpr whorl::InstructionSet needed = whorl::InstructionSet::WHORL_NEEDS;
  if (whorl::widest_instruction_set() >= needed) return;
  std::fprintf(stderr, "not run: this processor lacks %s\n", whorl::instruction_set_name(needed));
  std::_Exit(77);
}

}  // namespace
