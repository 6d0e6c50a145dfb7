find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
include(${PROJECT_SOURCE_DIR}/cmake/WhorlCodecs.cmake)

# The command reads the portable headers, and compiles users' headers against all of them.
file(GLOB embedded CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/include/whorl/*.hpp
     ${PROJECT_SOURCE_DIR}/include/whorl/*/*.hpp kernels/kernel.hpp kernels/loops.hpp effect/stand_ins.hpp gallery/page/* export/portable/*
     export/templates/*/*)
list(TRANSFORM embedded PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE embedded_paths)
add_custom_command(
  OUTPUT embedded.cpp
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} "-DFILES=${embedded}" -DOUTPUT=embedded.cpp
          -P ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
  DEPENDS ${embedded_paths} ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
  VERBATIM)

# Each group compiles as one file, which halves the time. Cold code needs little optimisation.
function(whorl_group target group level)
  file(GLOB members CONFIGURE_DEPENDS ${ARGN})
  # A source belongs to the first group that names it.
  list(REMOVE_ITEM members ${grouped})
  set(grouped ${grouped} ${members} PARENT_SCOPE)
  target_sources(${target} PRIVATE ${members})
  set_source_files_properties(${members} PROPERTIES UNITY_GROUP ${group})
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${group}_cxx.cxx
                              PROPERTIES COMPILE_OPTIONS "${${level}}")
endfunction()
set(cold ${whorl_cold_flags})
set(hot "")
set(grouped ${CMAKE_CURRENT_SOURCE_DIR}/commands/main.cpp ${CMAKE_CURRENT_SOURCE_DIR}/kernels/stage.cpp
            ${CMAKE_CURRENT_SOURCE_DIR}/kernels/painters.cpp)

# What reads the portable headers, and the effects in them.
add_library(whorl_emit STATIC embedded.cpp)
whorl_group(whorl_emit emit cold emit/*.cpp support/error.cpp support/text.cpp)
whorl_group(whorl_emit effect cold effect/*.cpp)
target_include_directories(whorl_emit PUBLIC .)
target_include_directories(whorl_emit SYSTEM PUBLIC ${CMAKE_CURRENT_BINARY_DIR})
target_compile_options(whorl_emit PRIVATE ${whorl_exact_flags})
target_link_libraries(whorl_emit PUBLIC whorl_program)

# The kernels, and the tests' lists of functions and structs, follow from the headers.
add_executable(whorl_generate EXCLUDE_FROM_ALL)
whorl_group(whorl_generate generate cold generate/sources.cpp)
target_link_libraries(whorl_generate PRIVATE whorl_emit)
set(generator whorl_generate)
set(generator_target whorl_generate)
if(CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
  # It must run here, so this machine's own compiler builds it.
  include(ExternalProject)
  set(generator ${CMAKE_CURRENT_BINARY_DIR}/native/bin/whorl_generate)
  set(generator_target whorl_native_generate ${embedded_paths})
  ExternalProject_Add(
    whorl_native_generate
    SOURCE_DIR ${PROJECT_SOURCE_DIR}
    BINARY_DIR native
    CONFIGURE_COMMAND ${CMAKE_COMMAND} -E env --unset=CXX --unset=CXXFLAGS --unset=LDFLAGS --unset=CMAKE_TOOLCHAIN_FILE
                      ${CMAKE_COMMAND} -G ${CMAKE_GENERATOR} -DCMAKE_BUILD_TYPE=None <SOURCE_DIR>
    BUILD_COMMAND ${CMAKE_COMMAND} --build . --target whorl_generate
    BUILD_ALWAYS ON
    INSTALL_COMMAND "")
endif()
# Each effect's kernel is a file of its own, so that an edit to one effect compiles only that again.
set(list_header ${PROJECT_SOURCE_DIR}/include/whorl/whorl.hpp)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${list_header})
file(READ ${list_header} effects)
string(REGEX MATCH "clang-format off.*clang-format on" effects "${effects}")
string(REGEX MATCHALL "[a-z0-9_]+[.]hpp" effects "${effects}")
list(APPEND effects water.hpp)
list(TRANSFORM effects REPLACE "(.+)[.]hpp" "${CMAKE_CURRENT_BINARY_DIR}/generated/kernels/\\1.cpp")
add_custom_command(
  OUTPUT generated/stamp
  BYPRODUCTS ${effects} generated/all_kernels.cpp generated/effects.inc generated/functions.inc generated/structs.inc
  COMMAND ${generator} generated
  COMMAND ${CMAKE_COMMAND} -E touch generated/stamp
  DEPENDS ${generator_target}
  VERBATIM)
add_custom_target(whorl_generated DEPENDS generated/stamp)

# whorl_build(<target> <sources> <definition>...): one build of some sources in kernels/.
function(whorl_build target sources)
  add_library(${target} STATIC ${sources})
  target_link_libraries(${target} PRIVATE whorl_program)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/tools)
  target_include_directories(${target} SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/tools)
  target_compile_definitions(${target} PRIVATE ${ARGN})
endfunction()

function(whorl_kernels name)
  whorl_build(whorl_${name} "kernels/stage.cpp;${effects}" WHORL_KERNELS=${name}_kernels ${ARGN})
  target_precompile_headers(whorl_${name} PRIVATE kernels/loops.hpp)
  add_dependencies(whorl_${name} whorl_generated)
endfunction()

whorl_kernels(reference WHORL_VALUE=double)
whorl_kernels(scalar WHORL_VALUE=float)
# GCC 12's vectoriser can drop the rounding of a double that is stored as a float and read back.
target_compile_options(whorl_reference PRIVATE ${whorl_exact_flags} $<$<CXX_COMPILER_ID:GNU>:-fno-tree-slp-vectorize>)
set(kernels whorl_reference whorl_scalar)
set(sets ${whorl_instruction_sets})
if(NOT WHORL_COMMAND_AVX512)
  list(REMOVE_ITEM sets avx512)
endif()
foreach(set IN LISTS sets)
  whorl_build(whorl_${set}_painters kernels/painters.cpp WHORL_PAINTERS=${set}_painters)
  whorl_kernels(${set} WHORL_VALUE=Lanes WHORL_HAS_LANES)
  target_compile_options(whorl_${set}_painters PRIVATE ${whorl_${set}_flags} ${whorl_exact_flags}
                         # GCC must unroll the loops over a noise cell's corners to fold their constants.
                         $<$<CXX_COMPILER_ID:GNU>:--param=max-completely-peeled-insns=4000>)
  target_compile_options(whorl_${set} PRIVATE ${whorl_${set}_flags} ${whorl_fused_flags})
  list(APPEND kernels whorl_${set}_painters whorl_${set})
endforeach()
if(TARGET whorl_avx2 AND CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 12)
  # GCC would copy a struct of lanes in half registers, and loading a whole one then waits for both.
  target_compile_options(whorl_avx2 PRIVATE -mmove-max=256 -mstore-max=256)
  # Four registers at a time double the time to compile. Their gain was measured only in this build.
  if(NOT WIN32)
    target_compile_definitions(whorl_avx2 PRIVATE $<$<CONFIG:Release>:WHORL_BLOCK_LANES>)
  endif()
endif()
if(TARGET whorl_avx512)
  # A precompiled header loses the pragmas that keep GCC 12 from warning inside its own intrinsics.
  target_compile_options(whorl_avx512 PRIVATE "$<$<CXX_COMPILER_ID:GNU>:-Wno-uninitialized;-Wno-maybe-uninitialized>")
endif()

if(WIN32)
  add_library(whorl_tool STATIC support/platform/windows.cpp)
else()
  add_library(whorl_tool STATIC support/platform/posix.cpp)
endif()
whorl_group(whorl_tool render hot catalogue/assets.cpp catalogue/island.cpp catalogue/stock.cpp kernels/*.cpp look/look_water.cpp
            render/renderer.cpp render/frames.cpp)
whorl_group(whorl_tool catalogue cold catalogue/*.cpp render/*.cpp check/*.cpp)
whorl_group(whorl_tool commands cold commands/*.cpp golden/*.cpp look/*.cpp gallery/*.cpp support/json.cpp)
whorl_group(whorl_tool export cold export/*.cpp)
whorl_group(whorl_tool files hot look/art/*.cpp formats/*.cpp support/*.cpp)
add_dependencies(whorl_tool whorl_generated)
target_compile_options(whorl_tool PRIVATE ${whorl_exact_flags})
target_link_libraries(whorl_tool PUBLIC whorl_emit whorl_deflate nlohmann_json::nlohmann_json ${kernels} ${CMAKE_DL_LIBS})
target_link_libraries(whorl_tool PRIVATE whorl_codecs)
list(JOIN whorl_gnu_avx2_flags " " avx2_flags)
list(JOIN whorl_gnu_avx512_flags " " avx512_flags)
target_compile_definitions(whorl_tool PRIVATE WHORL_AVX2_FLAGS="${avx2_flags}")
if(WHORL_COMMAND_AVX512)
  target_compile_definitions(whorl_tool PRIVATE WHORL_AVX512_FLAGS="${avx512_flags}")
endif()

set_source_files_properties(commands/main.cpp generate/docs.cpp PROPERTIES COMPILE_OPTIONS "${cold}")
add_executable(whorl_cli commands/main.cpp)
add_executable(whorl::cli ALIAS whorl_cli)
set_target_properties(whorl_cli PROPERTIES OUTPUT_NAME whorl EXPORT_NAME cli)
target_compile_definitions(whorl_cli PRIVATE WHORL_VERSION="${PROJECT_VERSION}")
target_link_libraries(whorl_cli PRIVATE whorl_tool CLI11::CLI11)

add_executable(whorl_docs EXCLUDE_FROM_ALL generate/docs.cpp generate/cpu_names.cpp)
target_link_libraries(whorl_docs PRIVATE whorl_tool)
