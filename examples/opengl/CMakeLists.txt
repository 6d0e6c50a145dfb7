# Whorl in plain OpenGL 3.3. Build it against an installed Whorl.
cmake_minimum_required(VERSION 3.21)
# Without optimisation, baking the textures at the start takes minutes.
set(CMAKE_BUILD_TYPE Release CACHE STRING "The type of build")
project(whorl_in_opengl LANGUAGES CXX)
find_package(whorl REQUIRED)
find_package(glfw3 3.3 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(epoxy REQUIRED IMPORTED_TARGET epoxy)

add_subdirectory(../game game)
add_executable(whorl_in_opengl main.cpp)
target_link_libraries(whorl_in_opengl PRIVATE game glfw PkgConfig::epoxy)
