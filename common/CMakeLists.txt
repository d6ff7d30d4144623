# Values only: this much is linked into the web page too.
dsdrill_library(dsdrill_common *.cpp text/*.cpp yaml/*.cpp)
target_link_libraries(dsdrill_common PUBLIC fmt::fmt PRIVATE yaml-cpp::yaml-cpp PkgConfig::libutf8proc)

dsdrill_library(dsdrill_system system/*.cpp)
target_link_libraries(dsdrill_system PUBLIC dsdrill_common PRIVATE Threads::Threads)

dsdrill_library(dsdrill_sheets sheets/*.cpp)
target_link_libraries(dsdrill_sheets
  PUBLIC dsdrill_system pugixml::pugixml PRIVATE PkgConfig::libzip PkgConfig::xlsxwriter PkgConfig::freexl)
