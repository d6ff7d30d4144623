dsdrill_library(dsdrill_common *.cpp)
target_link_libraries(dsdrill_common
  PUBLIC fmt::fmt
  PRIVATE Threads::Threads yaml-cpp::yaml-cpp pugixml::pugixml PkgConfig::libutf8proc PkgConfig::libzip)
