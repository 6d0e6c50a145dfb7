find_package(benchmark REQUIRED)
find_library(WHORL_SLEEF_LIBRARY sleef REQUIRED)

# whorl_bench_build(<set> <name> <source> <option>...): a source for one instruction set. It is a
# library that binds to itself, because the linker would keep one copy of each inline function.
function(whorl_bench_build set name source)
  set(target whorl_${set}_${name})
  add_library(${target} SHARED ${source})
  target_link_libraries(${target} PRIVATE whorl_program)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/tools)
  target_include_directories(${target} SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/tools)
  target_compile_options(${target} PRIVATE ${whorl_${set}_flags} -O3 -ffp-contract=fast -fno-semantic-interposition ${ARGN})
  target_link_options(${target} PRIVATE LINKER:-Bsymbolic)
  add_dependencies(${target} whorl_generated)
  set(builds ${builds} ${target} PARENT_SCOPE)
endfunction()

# The baselines get the same instruction set as the lanes that they are compared with. For the
# narrowest, the command's own scalar kernels have it.
list(GET whorl_instruction_sets 0 narrowest)
set(builds "")
set(kernels ${PROJECT_BINARY_DIR}/tools/generated/all_kernels.cpp)
set_source_files_properties(${kernels} PROPERTIES GENERATED ON)
foreach(set IN LISTS whorl_instruction_sets)
  # GCC 12 warns inside the AVX-512 intrinsics that xsimd's own functions call.
  whorl_bench_build(${set} loops loops.cpp -DWHORL_LOOPS=${set}_loops $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  target_link_libraries(whorl_${set}_loops PRIVATE ${WHORL_SLEEF_LIBRARY} $<$<NOT:$<STREQUAL:${set},neon>>:mvec>)
  whorl_bench_build(${set} water water_loop.cpp -DWHORL_WATER=${set}_water $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  if(NOT set STREQUAL narrowest)
    whorl_bench_build(${set} scalar ${kernels} -DWHORL_VALUE=float
                      -DWHORL_KERNELS=${set}_scalar_kernels)
  endif()
  if(set STREQUAL avx2 OR set STREQUAL neon)
    whorl_bench_build(${set} taped taped.cpp)
  endif()
endforeach()

add_executable(whorl_bench main.cpp frames.cpp limits.cpp arrays.cpp files.cpp programs.cpp water.cpp)
target_compile_definitions(whorl_bench PRIVATE WHORL_SOURCE="${PROJECT_SOURCE_DIR}" WHORL_COMPILER="${CMAKE_CXX_COMPILER}"
                           WHORL_COMMAND="$<TARGET_FILE:whorl_cli>")
target_link_libraries(whorl_bench PRIVATE whorl_gpu benchmark::benchmark ${builds})
add_dependencies(whorl_bench whorl_cli)

# These are the settings with which ISPC is fastest here.
find_program(WHORL_ISPC ispc HINTS ${PROJECT_BINARY_DIR}/ispc/bin)
if(WHORL_ISPC AND avx2 IN_LIST whorl_instruction_sets)
  execute_process(COMMAND ${WHORL_ISPC} --version OUTPUT_VARIABLE ispc_version)
  string(REGEX MATCH "[0-9]+[.][0-9]+[.][0-9]+" ispc_version "${ispc_version}")
  add_custom_command(
    OUTPUT classic_ispc.o
    COMMAND ${WHORL_ISPC} -O3 --pic --werror --target=avx2-i32x16 --math-lib=fast --opt=fast-math
            ${CMAKE_CURRENT_SOURCE_DIR}/classic.ispc -o classic_ispc.o
    DEPENDS classic.ispc
    VERBATIM)
  target_sources(whorl_bench PRIVATE classic.cpp classic_ispc.o)
  target_compile_definitions(whorl_bench PRIVATE WHORL_ISPC_VERSION="${ispc_version}")
endif()
