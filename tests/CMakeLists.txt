find_package(Catch2 REQUIRED)
find_package(rapidcheck REQUIRED)
find_program(NODE NAMES node nodejs REQUIRED)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *_test.cpp)
file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_executable(dsdrill_tests ${test_sources} ${support_sources})

dsdrill_unite(dsdrill_tests)
add_dependencies(dsdrill_tests dsdrill)
target_compile_definitions(dsdrill_tests PRIVATE
  DSDRILL_PROGRAM="$<TARGET_FILE:dsdrill>" DSDRILL_SOURCE="${PROJECT_SOURCE_DIR}"
  DSDRILL_SEEDS="$<IF:$<BOOL:${DSDRILL_SANITIZE}>,6,100>")
target_compile_options(dsdrill_tests PRIVATE -O0 -Wno-conversion) # the tests' own speed does not matter
target_precompile_headers(dsdrill_tests PRIVATE support/catch.hpp <filesystem> <nlohmann/json.hpp>)
target_link_libraries(dsdrill_tests PRIVATE dsdrill_cli dsdrill_web Catch2::Catch2WithMain rapidcheck
  lib::json pugixml::pugixml lib::zip lib::xlsxwriter)

# One CTest test for each file name.
list(TRANSFORM test_sources REPLACE ".*/(.*)\\.cpp$" "\\1" OUTPUT_VARIABLE test_names)
list(REMOVE_DUPLICATES test_names)
foreach(name ${test_names})
  add_test(NAME ${name} COMMAND dsdrill_tests --filenames-as-tags "[#${name}]")
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "RC_PARAMS=seed=408 max_success=300" TIMEOUT 600
                       FAIL_REGULAR_EXPRESSION "No test cases matched")
endforeach()

if(NOT DSDRILL_SANITIZE)
  add_test(NAME browser COMMAND ${NODE} ${CMAKE_CURRENT_SOURCE_DIR}/browser/paper.js $<TARGET_FILE:dsdrill>)
  add_test(NAME install COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install/check.sh ${PROJECT_BINARY_DIR})
  set_tests_properties(browser install PROPERTIES TIMEOUT 300)
  set_tests_properties(browser PROPERTIES SKIP_RETURN_CODE 77) # there is no browser
endif()

add_subdirectory(bench)
add_subdirectory(fuzz)
