# Runs emitted shaders on Mesa's llvmpipe, for the tests and the benchmarks.
find_package(PkgConfig REQUIRED)
pkg_check_modules(epoxy REQUIRED IMPORTED_TARGET epoxy)
find_program(WHORL_GLSLANG glslangValidator REQUIRED)
find_program(WHORL_SPIRV_CROSS spirv-cross REQUIRED)

add_library(whorl_gpu STATIC devices.cpp evaluate.cpp gl.cpp gpu_renderer.cpp ../support/process.cpp)
target_include_directories(whorl_gpu PUBLIC .. PRIVATE ../../examples)
target_compile_definitions(whorl_gpu PRIVATE WHORL_SOURCE="${PROJECT_SOURCE_DIR}")
target_compile_options(whorl_gpu PRIVATE -O1)
target_link_libraries(whorl_gpu PUBLIC whorl_tool PkgConfig::epoxy)
