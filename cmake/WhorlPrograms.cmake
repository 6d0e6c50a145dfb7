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
find_path(WHORL_DEFLATE_DIRECTORY libdeflate.h)
find_library(WHORL_DEFLATE_LIBRARY deflate)

add_library(whorl_program INTERFACE)
target_link_libraries(whorl_program INTERFACE whorl::whorl Threads::Threads)
target_include_directories(whorl_program SYSTEM INTERFACE ${WHORL_XSIMD_DIRECTORY} ${WHORL_STB_DIRECTORY})
target_compile_features(whorl_program INTERFACE cxx_std_20)
target_compile_options(whorl_program INTERFACE -Wall -Wextra -Wshadow -Wconversion -Wundef
                       $<$<BOOL:${WHORL_WARNINGS_AS_ERRORS}>:-Werror> -fno-math-errno)

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 sees an overlap in `"text" + std::string`, where there is none.
  target_compile_options(whorl_program INTERFACE -Wno-restrict)
endif()

add_library(whorl_deflate INTERFACE)
if(WHORL_DEFLATE_DIRECTORY AND WHORL_DEFLATE_LIBRARY)
  target_compile_definitions(whorl_deflate INTERFACE WHORL_USE_LIBDEFLATE)
  target_include_directories(whorl_deflate SYSTEM INTERFACE ${WHORL_DEFLATE_DIRECTORY})
  target_link_libraries(whorl_deflate INTERFACE ${WHORL_DEFLATE_LIBRARY})
endif()

# Narrowest first. Builds for several sets must be linked in this order, after all baseline code:
# the linker keeps the first copy of an inline function, and only that order makes it one that
# every caller can run.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64|ARM64")
  set(whorl_instruction_sets neon)
else()
  set(whorl_instruction_sets sse2 avx2 avx512)
endif()
set(whorl_avx2_flags -mavx2 -mfma)
set(whorl_avx512_flags -mavx2 -mfma -mavx512f -mavx512cd -mavx512dq -mavx512bw -mavx512vl)
