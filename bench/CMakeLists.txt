find_package(benchmark REQUIRED)
find_library(WHORL_SLEEF_LIBRARY sleef REQUIRED)
if(NOT "avx2" IN_LIST whorl_instruction_sets)
  message(FATAL_ERROR "The benchmarks' peers need x86-64")
endif()

# The baselines get the same instruction set as the lanes that they are compared with.
set(builds "")
foreach(set avx2 avx512)
  whorl_kernels(whorl_${set}_scalar kernels.cpp WHORL_VALUE=float WHORL_KERNELS=${set}_scalar_kernels)
  add_library(whorl_${set}_loops STATIC loops.cpp)
  target_link_libraries(whorl_${set}_loops PRIVATE whorl_program ${WHORL_SLEEF_LIBRARY} mvec)
  target_compile_definitions(whorl_${set}_loops PRIVATE WHORL_LOOPS=${set}_loops)
  target_compile_options(whorl_${set}_scalar PRIVATE ${whorl_${set}_flags} -O3 -ffp-contract=fast)
  target_compile_options(whorl_${set}_loops PRIVATE ${whorl_${set}_flags} -O3 -ffp-contract=fast)
  # GCC 12 warns inside the AVX-512 intrinsics that xsimd's own functions call.
  target_compile_options(whorl_${set}_loops PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  list(APPEND builds whorl_${set}_scalar whorl_${set}_loops)
endforeach()

add_executable(whorl_bench main.cpp frames.cpp arrays.cpp programs.cpp)
target_compile_definitions(whorl_bench PRIVATE WHORL_SOURCE="${PROJECT_SOURCE_DIR}" WHORL_COMPILER="${CMAKE_CXX_COMPILER}")
target_link_libraries(whorl_bench PRIVATE whorl_gpu benchmark::benchmark ${builds})
