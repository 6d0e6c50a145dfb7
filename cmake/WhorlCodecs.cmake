# The optional libraries of the command. A build without one says so when it is asked for its format.
option(WHORL_FIND_CODECS "Look for libwebp, OpenEXR, giflib, Little CMS and tinygltf" ON)
add_library(whorl_codecs INTERFACE)
if(NOT WHORL_FIND_CODECS)
  return()
endif()

whorl_library(webp PACKAGE WebP TARGETS WebP::webp MODULE libwebp HEADER webp/encode.h)
whorl_library(gif PACKAGE GIF TARGETS GIF::GIF MODULE libgif HEADER gif_lib.h)
whorl_library(lcms2 PACKAGE lcms2 TARGETS lcms2::lcms2 MODULE lcms2 HEADER lcms2.h)
target_link_libraries(whorl_codecs INTERFACE $<TARGET_NAME_IF_EXISTS:whorl_with_webp>
                      $<TARGET_NAME_IF_EXISTS:whorl_with_gif> $<TARGET_NAME_IF_EXISTS:whorl_with_lcms2>)

# whorl_adapter(<name>): the one source that includes a large library, which is compiled apart from the others.
function(whorl_adapter name)
  string(TOUPPER ${name} key)
  add_library(whorl_${name} STATIC ${PROJECT_SOURCE_DIR}/tools/formats/adapters/${name}.cpp)
  target_include_directories(whorl_${name} PRIVATE ${PROJECT_SOURCE_DIR}/tools)
  target_compile_options(whorl_${name} PRIVATE ${whorl_cold_flags})
  target_link_libraries(whorl_${name} PRIVATE whorl_program)
  target_compile_definitions(whorl_codecs INTERFACE WHORL_HAS_${key})
  target_link_libraries(whorl_codecs INTERFACE whorl_${name})
endfunction()

whorl_library(openexr PACKAGE OpenEXR TARGETS OpenEXR::OpenEXR MODULE OpenEXR)
if(TARGET whorl_with_openexr)
  whorl_adapter(openexr)
  target_link_libraries(whorl_openexr PRIVATE whorl_with_openexr)
  if(CMAKE_CXX_FLAGS MATCHES "stdlib=libc[+][+]")
    # A Linux distribution's OpenEXR was built against libstdc++, and then so must its caller be.
    include(CheckCXXSourceCompiles)
    get_target_property(CMAKE_REQUIRED_LIBRARIES whorl_with_openexr INTERFACE_LINK_LIBRARIES)
    check_cxx_source_compiles("#include <ImfHeader.h>\nint main() { Imf::Header().erase(std::string()); }"
                              WHORL_OPENEXR_TAKES_LIBCXX)
    unset(CMAKE_REQUIRED_LIBRARIES)
    if(NOT WHORL_OPENEXR_TAKES_LIBCXX)
      target_compile_options(whorl_openexr PRIVATE -stdlib=libstdc++)
      target_link_libraries(whorl_openexr PRIVATE c++ :libstdc++.so.6)
    endif()
  endif()
endif()

# tinygltf is one header.
find_path(WHORL_TINYGLTF_DIRECTORY tiny_gltf.h)
if(WHORL_TINYGLTF_DIRECTORY)
  whorl_adapter(tinygltf)
  target_include_directories(whorl_tinygltf SYSTEM PRIVATE ${WHORL_TINYGLTF_DIRECTORY})
  target_link_libraries(whorl_tinygltf PRIVATE whorl_emit nlohmann_json::nlohmann_json)
else()
  message(STATUS "Whorl: building without tinygltf")
endif()
