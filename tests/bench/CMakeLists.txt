add_executable(bench EXCLUDE_FROM_ALL bench.cpp ../support/questions.cpp ../../cli/allocation.cpp)
target_compile_definitions(bench PRIVATE DSDRILL_PROGRAM="$<TARGET_FILE:dsdrill>")
target_link_libraries(bench PRIVATE dsdrill_cli yaml-cpp::yaml-cpp)
