# Another project that uses the installed core library.
cmake_minimum_required(VERSION 3.22)
project(consumer CXX)
find_package(dsdrill 1.0 REQUIRED)
add_executable(consumer consumer.cpp)
target_link_libraries(consumer PRIVATE dsdrill::core)
