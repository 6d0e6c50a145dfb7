find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

# The command reads the portable headers, and compiles users' headers against all of them.
file(GLOB embedded CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/include/whorl/*.hpp
     ${PROJECT_SOURCE_DIR}/include/whorl/*/*.hpp render/user_kernel.hpp gallery/page/*)
list(TRANSFORM embedded PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE embedded_paths)
add_custom_command(
  OUTPUT embedded.cpp
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} "-DFILES=${embedded}" -DOUTPUT=embedded.cpp
          -P ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
  DEPENDS ${embedded_paths} ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake
  VERBATIM)

# whorl_kernels(<target> <source> <definition>...): one build of a source in render/.
function(whorl_kernels target source)
  add_library(${target} STATIC ${PROJECT_SOURCE_DIR}/tools/render/${source})
  target_link_libraries(${target} PRIVATE whorl_program)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/tools)
  target_compile_definitions(${target} PRIVATE ${ARGN})
endfunction()

whorl_kernels(whorl_reference kernels.cpp WHORL_VALUE=double WHORL_KERNELS=reference_kernels)
whorl_kernels(whorl_scalar kernels.cpp WHORL_VALUE=float WHORL_KERNELS=scalar_kernels)
target_compile_options(whorl_reference PRIVATE -ffp-contract=off)
set(kernels whorl_reference whorl_scalar)
foreach(set IN LISTS whorl_instruction_sets)
  whorl_kernels(whorl_${set}_painters painters.cpp WHORL_PAINTERS=${set}_painters)
  whorl_kernels(whorl_${set} kernels.cpp WHORL_VALUE=Lanes WHORL_KERNELS=${set}_kernels)
  target_compile_options(whorl_${set}_painters PRIVATE ${whorl_${set}_flags} -ffp-contract=off
                         # GCC must unroll the loops over a noise cell's corners to fold their constants.
                         $<$<CXX_COMPILER_ID:GNU>:--param=max-completely-peeled-insns=4000>)
  target_compile_options(whorl_${set} PRIVATE ${whorl_${set}_flags} -ffp-contract=fast)
  list(APPEND kernels whorl_${set}_painters whorl_${set})
endforeach()

file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
list(FILTER sources EXCLUDE REGEX "(render/(kernels|painters)|docs/main).cpp$")
add_library(whorl_tool STATIC ${sources} embedded.cpp)
target_include_directories(whorl_tool PUBLIC .)
target_compile_options(whorl_tool PRIVATE -ffp-contract=off)
target_link_libraries(whorl_tool PUBLIC whorl_program whorl_deflate nlohmann_json::nlohmann_json ${kernels} ${CMAKE_DL_LIBS})
list(JOIN whorl_avx2_flags " " avx2_flags)
list(JOIN whorl_avx512_flags " " avx512_flags)
target_compile_definitions(whorl_tool PRIVATE WHORL_AVX2_FLAGS="${avx2_flags}" WHORL_AVX512_FLAGS="${avx512_flags}")

# Each group compiles as one file, which halves the time. Cold code needs little optimisation.
function(whorl_group group)
  file(GLOB members CONFIGURE_DEPENDS ${ARGN})
  set_source_files_properties(${members} PROPERTIES UNITY_GROUP ${group})
endfunction()
whorl_group(emit emit/*.cpp)
whorl_group(catalogue catalogue/*.cpp user/*.cpp check/*.cpp)
whorl_group(commands commands/*.cpp golden/*.cpp settings/*.cpp gallery/*.cpp)
whorl_group(render render/*.cpp support/*.cpp)
set_target_properties(whorl_tool PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
set(unity ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/whorl_tool.dir/Unity/unity_)
set_source_files_properties(main.cpp docs/main.cpp ${unity}emit_cxx.cxx ${unity}catalogue_cxx.cxx ${unity}commands_cxx.cxx
                            PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)

add_executable(whorl_cli main.cpp)
add_executable(whorl::cli ALIAS whorl_cli)
set_target_properties(whorl_cli PROPERTIES OUTPUT_NAME whorl EXPORT_NAME cli)
target_compile_definitions(whorl_cli PRIVATE WHORL_VERSION="${PROJECT_VERSION}")
target_link_libraries(whorl_cli PRIVATE whorl_tool CLI11::CLI11)

# What the command is linked from, for the test that links it again with mutated effects.
set(inputs $<TARGET_OBJECTS:whorl_cli>)
foreach(library whorl_tool ${kernels})
  string(APPEND inputs "\n$<TARGET_FILE:${library}>")
endforeach()
file(GENERATE OUTPUT whorl_link_inputs.txt CONTENT "${inputs}\n${WHORL_DEFLATE_LIBRARY}\n")

add_executable(whorl_docs EXCLUDE_FROM_ALL docs/main.cpp)
target_link_libraries(whorl_docs PRIVATE whorl_tool)
