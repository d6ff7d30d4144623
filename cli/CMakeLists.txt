# All but main, so that tests can reach it.
dsdrill_library(dsdrill_cli arguments/*.cpp commands/*.cpp history/*.cpp terminal/*.cpp)
dsdrill_precompile(dsdrill_cli)
target_link_libraries(dsdrill_cli PUBLIC dsdrill_quiz dsdrill_generator dsdrill_grader
  PRIVATE lib::program_options lib::json lib::sqlite)

add_executable(dsdrill main.cpp)
target_compile_definitions(dsdrill PRIVATE DSDRILL_VERSION="${PROJECT_VERSION}")
target_link_libraries(dsdrill PRIVATE dsdrill_cli)
set_target_properties(dsdrill PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
if(NOT DSDRILL_SANITIZE AND NOT WIN32) # the sanitizers have their own, and MinGW's thread_local is slow
  target_sources(dsdrill PRIVATE allocation.cpp)
endif()
if(WIN32)
  enable_language(RC)
  target_sources(dsdrill PRIVATE ../packaging/windows/dsdrill.rc)
  target_link_options(dsdrill PRIVATE -Wl,--stack,8388608) # as on Linux, which the readers' limits assume
endif()
