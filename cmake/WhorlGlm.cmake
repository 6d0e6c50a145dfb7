# Sets `result` to the GLM target to link: the one that the project already has, or else the one
# that find_package gives. Further arguments go to find_package.
macro(whorl_find_glm result)
  if(NOT TARGET glm::glm-header-only AND NOT TARGET glm::glm AND NOT TARGET glm)
    find_package(glm ${ARGN})
  endif()
  set(${result} "")
  foreach(whorl_glm_candidate glm glm::glm glm::glm-header-only)
    if(TARGET ${whorl_glm_candidate})
      set(${result} ${whorl_glm_candidate})
    endif()
  endforeach()
endmacro()
