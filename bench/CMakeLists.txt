find_package(benchmark REQUIRED)
find_library(WHORL_SLEEF_LIBRARY sleef REQUIRED)

# The baselines get the same instruction set as the lanes that they are compared with. For the
# narrowest, the command's own scalar kernels have it.
list(GET whorl_instruction_sets 0 narrowest)
set(builds "")
foreach(set IN LISTS whorl_instruction_sets)
  add_library(whorl_${set}_loops STATIC loops.cpp)
  target_link_libraries(whorl_${set}_loops PRIVATE whorl_program ${WHORL_SLEEF_LIBRARY}
                        $<$<NOT:$<STREQUAL:${set},neon>>:mvec>)
  target_compile_definitions(whorl_${set}_loops PRIVATE WHORL_LOOPS=${set}_loops)
  # GCC 12 warns inside the AVX-512 intrinsics that xsimd's own functions call.
  target_compile_options(whorl_${set}_loops PRIVATE ${whorl_${set}_flags} -O3 -ffp-contract=fast
                         $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  list(APPEND builds whorl_${set}_loops)
  if(NOT set STREQUAL narrowest)
    whorl_kernels(whorl_${set}_scalar kernels.cpp WHORL_VALUE=float WHORL_KERNELS=${set}_scalar_kernels)
    target_compile_options(whorl_${set}_scalar PRIVATE ${whorl_${set}_flags} -O3 -ffp-contract=fast)
    list(APPEND builds whorl_${set}_scalar)
  endif()
  if(set STREQUAL avx2 OR set STREQUAL neon)
    add_library(whorl_taped STATIC taped.cpp)
    target_link_libraries(whorl_taped PRIVATE whorl_tool)
    target_compile_options(whorl_taped PRIVATE ${whorl_${set}_flags} ${whorl_fused_flags})
    list(APPEND builds whorl_taped)
  endif()
endforeach()

add_executable(whorl_bench main.cpp frames.cpp limits.cpp arrays.cpp files.cpp programs.cpp)
target_compile_definitions(whorl_bench PRIVATE WHORL_SOURCE="${PROJECT_SOURCE_DIR}" WHORL_COMPILER="${CMAKE_CXX_COMPILER}"
                           WHORL_COMMAND="$<TARGET_FILE:whorl_cli>")
target_link_libraries(whorl_bench PRIVATE whorl_gpu benchmark::benchmark ${builds})
add_dependencies(whorl_bench whorl_cli)
