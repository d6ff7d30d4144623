# clang's -Wconversion also takes in sign conversions, which g++'s does not.
add_compile_options(-Wall -Wextra -Wconversion -Wno-sign-conversion $<$<BOOL:${DSDRILL_WERROR}>:-Werror>)

# At -O3, g++ 12 gives false warnings about std::string's own memcpy.
add_compile_options($<$<CONFIG:Release>:-O2>)

if(DSDRILL_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()
if(DSDRILL_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# A static library of the sources that match the given patterns, so that a new file needs no entry.
function(dsdrill_library name)
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
  add_library(${name} STATIC ${sources})
  target_include_directories(${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  target_precompile_headers(${name} PRIVATE <algorithm> <functional> <memory> <optional> <string> <variant> <vector>)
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
