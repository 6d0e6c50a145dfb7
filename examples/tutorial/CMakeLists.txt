cmake_minimum_required(VERSION 3.21)
project(sonar LANGUAGES CXX)
find_package(whorl REQUIRED)
find_package(Threads REQUIRED)

foreach(program render sonar_test)
  add_executable(${program} ${program}.cpp)
  target_link_libraries(${program} PRIVATE whorl::whorl Threads::Threads)
endforeach()

whorl_emit_shaders(sonar_shaders HEADERS sonar.hpp OUTPUT_DIRECTORY shaders)

enable_testing()
add_test(NAME sonar COMMAND sonar_test WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
