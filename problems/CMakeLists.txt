dsdrill_library(dsdrill_core core/*.cpp)
add_library(dsdrill::core ALIAS dsdrill_core)
set_target_properties(dsdrill_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
target_compile_features(dsdrill_core PUBLIC cxx_std_20)
target_include_directories(dsdrill_core PUBLIC $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/dsdrill>)

dsdrill_library(dsdrill_problems *.cpp answers/*.cpp kinds/*.cpp render/*.cpp topics/*.cpp)
dsdrill_embed(dsdrill_problems page_css render/page.css)
target_link_libraries(dsdrill_problems PUBLIC dsdrill_common dsdrill::core PRIVATE PkgConfig::gmpxx)
