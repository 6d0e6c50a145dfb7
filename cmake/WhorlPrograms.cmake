# What Whorl's own programs share. None of it reaches a project that only uses the headers.
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The type of build" FORCE)
endif()
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_CXX_EXTENSIONS OFF)

find_package(Threads REQUIRED)
# xsimd is found as a header: the CMake target in Debian asks for xtl, which Whorl does not use.
find_path(WHORL_XSIMD_DIRECTORY xsimd/xsimd.hpp REQUIRED)
find_path(WHORL_STB_DIRECTORY stb_image.h PATH_SUFFIXES stb REQUIRED)

add_library(whorl_program INTERFACE)
target_link_libraries(whorl_program INTERFACE whorl::whorl Threads::Threads)
target_include_directories(whorl_program SYSTEM INTERFACE ${WHORL_XSIMD_DIRECTORY} ${WHORL_STB_DIRECTORY})
target_compile_features(whorl_program INTERFACE cxx_std_20)

# MSVC is true for clang-cl too. It fuses no multiply and add unless it is asked to; clang-cl does.
if(MSVC)
  target_compile_options(whorl_program INTERFACE /W3 /utf-8 /bigobj /permissive- /Zc:__cplusplus
                         $<$<BOOL:${WHORL_WARNINGS_AS_ERRORS}>:/WX>)
  target_compile_definitions(whorl_program INTERFACE NOMINMAX _CRT_SECURE_NO_WARNINGS)
  set(whorl_exact_flags $<$<CXX_COMPILER_ID:Clang>:/clang:-ffp-contract=off>)
  set(whorl_fused_flags $<$<CXX_COMPILER_ID:Clang>:/clang:-ffp-contract=fast>)
  set(whorl_cold_flags "")
else()
  target_compile_options(whorl_program INTERFACE -Wall -Wextra -Wshadow -Wconversion -Wundef
                         $<$<BOOL:${WHORL_WARNINGS_AS_ERRORS}>:-Werror> -fno-math-errno)
  set(whorl_exact_flags -ffp-contract=off)
  set(whorl_fused_flags -ffp-contract=fast)
  set(whorl_cold_flags $<$<CONFIG:Release>:-O1>)
endif()
if(MINGW)
  # The command then needs no DLL beside it.
  target_link_options(whorl_program INTERFACE -static)
endif()
if(WIN32)
  # The parser and the interpreter recurse, within limits that suit the 8 MiB of other systems.
  target_link_options(whorl_program INTERFACE $<IF:$<BOOL:${MSVC}>,/STACK:8388608,LINKER:--stack=8388608>)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 sees an overlap in `"text" + std::string`, where there is none.
  target_compile_options(whorl_program INTERFACE -Wno-restrict)
endif()

include(${CMAKE_CURRENT_LIST_DIR}/WhorlLibrary.cmake)
whorl_library(deflate PACKAGE libdeflate TARGETS libdeflate::libdeflate_shared libdeflate::libdeflate_static
              MODULE libdeflate HEADER libdeflate.h)
add_library(whorl_deflate INTERFACE)
if(TARGET whorl_with_deflate)
  target_compile_definitions(whorl_deflate INTERFACE WHORL_USE_LIBDEFLATE)
  target_link_libraries(whorl_deflate INTERFACE whorl_with_deflate)
endif()

# Narrowest first. Builds for several sets must be linked in this order, after all baseline code:
# the linker keeps the first copy of an inline function, and only that order makes it one that
# every caller can run.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64|ARM64")
  set(whorl_instruction_sets neon)
else()
  set(whorl_instruction_sets sse2 avx2 avx512)
endif()
# The command passes these to the GCC or Clang that compiles a user's header.
set(whorl_gnu_avx2_flags -mavx2 -mfma)
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # On Windows GCC aligns the stack to 16 bytes only, and spills wider registers as if it did more.
  list(APPEND whorl_gnu_avx2_flags -Wa,-muse-unaligned-vector-move)
endif()
set(whorl_gnu_avx512_flags ${whorl_gnu_avx2_flags} -mavx512f -mavx512cd -mavx512dq -mavx512bw -mavx512vl)
if(MSVC)
  set(whorl_avx2_flags /arch:AVX2)
  set(whorl_avx512_flags /arch:AVX512)
else()
  set(whorl_avx2_flags ${whorl_gnu_avx2_flags})
  set(whorl_avx512_flags ${whorl_gnu_avx512_flags})
endif()
