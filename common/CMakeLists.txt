# Values only: this much is linked into the web page too.
dsdrill_library(dsdrill_common *.cpp text/*.cpp yaml/*.cpp)
target_link_libraries(dsdrill_common PUBLIC fmt::fmt PRIVATE yaml-cpp::yaml-cpp lib::utf8proc)

if(EMSCRIPTEN)
  return()
endif()

file(GLOB portable CONFIGURE_DEPENDS system/*.cpp)
list(FILTER portable EXCLUDE REGEX /platform_[a-z]+.cpp$)
dsdrill_library(dsdrill_system ${portable})
if(WIN32)
  target_sources(dsdrill_system PRIVATE system/platform_windows.cpp)
else()
  target_sources(dsdrill_system PRIVATE system/platform_posix.cpp)
  target_link_libraries(dsdrill_system PRIVATE lib::edit)
endif()
target_link_libraries(dsdrill_system PUBLIC dsdrill_common PRIVATE Threads::Threads)

dsdrill_library(dsdrill_sheets sheets/*.cpp)
target_link_libraries(dsdrill_sheets
  PUBLIC dsdrill_system pugixml::pugixml PRIVATE lib::zip lib::xlsxwriter lib::freexl)
