cmake_minimum_required(VERSION 3.22)
project(dsdrill VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Exam practice and grading for strings, KMP, and packed and sparse matrices")

option(DSDRILL_TESTS "Build the tests" OFF)
option(DSDRILL_WERROR "Treat warnings as errors" OFF)
option(DSDRILL_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(DSDRILL_FUZZ "Build the libFuzzer targets (needs clang)" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/dependencies.cmake)
include(cmake/targets.cmake)

add_subdirectory(common)
add_subdirectory(problems)
add_subdirectory(generator)
add_subdirectory(grader)
add_subdirectory(cli)
include(cmake/install.cmake)

if(DSDRILL_TESTS)
  enable_testing()
  add_subdirectory(tests)
elseif(DSDRILL_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
