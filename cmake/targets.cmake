# clang's -Wconversion also takes in sign conversions, which g++'s does not.
add_compile_options(-Wall -Wextra -Wconversion -Wno-sign-conversion $<$<BOOL:${DSDRILL_WERROR}>:-Werror>)

if(EMSCRIPTEN)
  add_compile_options(-Wno-shorten-64-to-32) # an index is an Int, and sizes have 32 bits there
  # Most of the page's start goes on reading and unpacking the engine.
  add_compile_options(-Oz)
  add_link_options(-Oz)
endif()

# g++ takes many a std::optional for uninitialised once it has inlined enough, and from 13 on, any
# reference for dangling if the call that gave it had a temporary argument.
add_compile_options("$<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized;-Wno-dangling-reference>")

# At -O3, g++ 12 gives false warnings about std::string's own memcpy.
add_compile_options($<$<CONFIG:Release>:-O2>)

if(DSDRILL_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()
if(DSDRILL_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  # Without these, ccache passes over every source that uses a precompiled header.
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env
      CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
  add_compile_options("$<$<CXX_COMPILER_ID:GNU>:-fpch-preprocess>"
                      "$<$<CXX_COMPILER_ID:Clang>:SHELL:-Xclang -fno-pch-timestamp>")
endif()

# Compiles and lints each folder of `target` as one unit: the headers take longer than most of the files.
# So a name that is private to one source must be new to its folder.
function(dsdrill_unite target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP
    UNITY_BUILD_CODE_BEFORE_INCLUDE "// NOLINTNEXTLINE(bugprone-suspicious-include)")
  get_target_property(sources ${target} SOURCES)
  foreach(source ${sources})
    cmake_path(RELATIVE_PATH source BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE folder)
    cmake_path(GET folder PARENT_PATH folder)
    string(MAKE_C_IDENTIFIER ${folder} folder)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
  endforeach()
endfunction()

# A static library of the sources that match the given patterns, so that a new file needs no entry.
function(dsdrill_library name)
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
  add_library(${name} STATIC ${sources})
  target_include_directories(${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  dsdrill_unite(${name})
endfunction()

# Compiles a text file into `target` as the std::string_view dsdrill::assets::<name>, so that the
# program needs no files beside it.
function(dsdrill_embed target name file)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  file(READ ${file} content)
  set(source ${PROJECT_BINARY_DIR}/assets/${name}.cpp)
  file(CONFIGURE OUTPUT ${source} @ONLY CONTENT [[
#include <string_view>
namespace dsdrill::assets {
extern const std::string_view @name@;
const std::string_view @name@ = R"asset(@content@)asset";
}
]])
  target_sources(${target} PRIVATE ${source})
endfunction()

# For the targets with many units, which pay for it.
function(dsdrill_precompile target)
  target_precompile_headers(${target} PRIVATE <algorithm> <array> <filesystem> <functional> <map> <memory>
    <optional> <span> <string> <unordered_set> <variant> <vector> <fmt/format.h>)
endfunction()
