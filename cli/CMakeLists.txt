# All but main, so that tests can reach it.
dsdrill_library(dsdrill_cli arguments/*.cpp commands/*.cpp history/*.cpp terminal/*.cpp)
dsdrill_precompile(dsdrill_cli)
target_link_libraries(dsdrill_cli PUBLIC dsdrill_quiz dsdrill_generator dsdrill_grader
  PRIVATE Boost::program_options nlohmann_json::nlohmann_json SQLite::SQLite3 PkgConfig::libedit)

add_executable(dsdrill main.cpp)
target_compile_definitions(dsdrill PRIVATE DSDRILL_VERSION="${PROJECT_VERSION}")
target_link_libraries(dsdrill PRIVATE dsdrill_cli)
set_target_properties(dsdrill PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
