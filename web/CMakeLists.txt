# Every rule of the page. It is plain C++, so that it is compiled and tested natively too.
dsdrill_library(dsdrill_web *.cpp films/*.cpp)
target_link_libraries(dsdrill_web PUBLIC dsdrill_quiz PRIVATE lib::json)

if(NOT EMSCRIPTEN)
  if(DSDRILL_TESTS)
    add_executable(dsdrill_web_pipe programs/pipe.cpp)
    target_link_libraries(dsdrill_web_pipe PRIVATE dsdrill_web)
    set_target_properties(dsdrill_web_pipe PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  endif()
  return()
endif()

add_executable(dsdrill_engine programs/wasm.cpp)
target_link_libraries(dsdrill_engine PRIVATE dsdrill_web)
target_link_options(dsdrill_engine PRIVATE --no-entry -sMODULARIZE -sEXPORT_NAME=createEngine -sENVIRONMENT=web
  -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=4MB -sINCOMING_MODULE_JS_API=instantiateWasm
  -sEXPORTED_FUNCTIONS=_dsdrill_ask,_free -sEXPORTED_RUNTIME_METHODS=stringToNewUTF8,UTF8ToString)

find_program(NODE NAMES node nodejs REQUIRED)
file(GLOB page_sources CONFIGURE_DEPENDS page/*)
add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/dsdrill.html
  COMMAND ${NODE} ${CMAKE_CURRENT_SOURCE_DIR}/programs/assemble.js $<TARGET_FILE:dsdrill_engine>
          ${PROJECT_BINARY_DIR}/dsdrill.html
  DEPENDS dsdrill_engine programs/assemble.js ${page_sources} VERBATIM)
add_custom_target(web ALL DEPENDS ${PROJECT_BINARY_DIR}/dsdrill.html)
