# Whorl in OGRE 1.12, with the GL3Plus renderer. Build it against an installed Whorl.
cmake_minimum_required(VERSION 3.21)
project(whorl_in_ogre LANGUAGES CXX)
find_package(whorl REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(ogre REQUIRED IMPORTED_TARGET OGRE)
pkg_get_variable(plugins OGRE plugindir)

add_executable(whorl_in_ogre main.cpp)
target_link_libraries(whorl_in_ogre PRIVATE whorl::whorl PkgConfig::ogre)
target_compile_definitions(whorl_in_ogre PRIVATE OGRE_PLUGINS="${plugins}")

# The program reads the shader and the textures from the folder that it runs in.
add_custom_command(TARGET whorl_in_ogre POST_BUILD COMMAND whorl::cli emit --lang glsl -o whorl.glsl)
foreach(kind water motion_mask waves jupiter cones_storms streak wisps)
  add_custom_command(TARGET whorl_in_ogre POST_BUILD COMMAND whorl::cli bake ${kind} -o ${kind}.png)
endforeach()
