# The quiz is a library of its own so that tests can reach its schedule.
dsdrill_library(dsdrill_quiz quiz/*.cpp terminal/*.cpp)
target_link_libraries(dsdrill_quiz PUBLIC dsdrill_generator PRIVATE SQLite::SQLite3 PkgConfig::libedit)

file(GLOB commands CONFIGURE_DEPENDS *.cpp)
add_executable(dsdrill ${commands})
target_compile_definitions(dsdrill PRIVATE DSDRILL_VERSION="${PROJECT_VERSION}")
target_link_libraries(dsdrill PRIVATE dsdrill_quiz dsdrill_grader Boost::program_options nlohmann_json::nlohmann_json)
set_target_properties(dsdrill PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
