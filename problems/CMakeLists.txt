dsdrill_library(dsdrill_core core/*.cpp)
add_library(dsdrill::core ALIAS dsdrill_core)
set_target_properties(dsdrill_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
target_compile_features(dsdrill_core PUBLIC cxx_std_20)
target_include_directories(dsdrill_core PUBLIC $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/dsdrill>)

dsdrill_library(dsdrill_problems answers/*.cpp answers/*/*.cpp model/*.cpp kinds/*.cpp kinds/*/*.cpp drawing/*.cpp
                marking/*.cpp render/*.cpp set/*.cpp)
dsdrill_precompile(dsdrill_problems)
dsdrill_embed(dsdrill_problems page_css render/page.css)
target_link_libraries(dsdrill_problems PUBLIC dsdrill_common dsdrill::core PRIVATE lib::boost)

if(EMSCRIPTEN)
  return()
endif()

# A set as a folder on disk.
dsdrill_library(dsdrill_store store/*.cpp)
target_link_libraries(dsdrill_store PUBLIC dsdrill_problems dsdrill_system)
