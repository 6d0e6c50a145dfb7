# The game that the OpenGL and OGRE examples both run. It reads its shaders from where they lie.
get_target_property(whorl_folders whorl::whorl INTERFACE_INCLUDE_DIRECTORIES)
find_file(WHORL_GLSL whorl/shaders/glsl/whorl.glsl HINTS ${whorl_folders} REQUIRED)

add_library(game INTERFACE)
target_link_libraries(game INTERFACE whorl::whorl)
target_include_directories(game INTERFACE ..)
target_compile_definitions(game INTERFACE WHORL_GLSL="${WHORL_GLSL}"
                                          GAME_SHADERS="${CMAKE_CURRENT_SOURCE_DIR}/shaders")
