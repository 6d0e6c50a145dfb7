#define DOCTEST_CONFIG_IMPLEMENT
#include <doctest/doctest.h>

#include "whorl/core/cpu.hpp"

int main(int argc, char** argv) {
  // Tests that are built for a wider set than this machine has are reported as not run.
  if (argc > 1 && argv[1] == std::string("--needs-avx2") &&
      whorl::widest_instruction_set() < whorl::InstructionSet::avx2)
    return 77;
  if (argc > 1 && argv[1] == std::string("--needs-avx512") &&
      whorl::widest_instruction_set() < whorl::InstructionSet::avx512)
    return 77;
  return doctest::Context(argc, argv).run();
}
