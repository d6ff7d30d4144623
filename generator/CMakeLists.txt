# What a paper is to hold. It reads no files, so the quiz and the web page can use it.
dsdrill_library(dsdrill_blueprint blueprint/*.cpp)
target_link_libraries(dsdrill_blueprint PUBLIC dsdrill_problems)

if(EMSCRIPTEN)
  return()
endif()

dsdrill_library(dsdrill_generator *.cpp roster/*.cpp output/*.cpp output/*/*.cpp)
dsdrill_precompile(dsdrill_generator)
dsdrill_embed(dsdrill_generator paper_js output/paper.js)
dsdrill_embed(dsdrill_generator docx_styles output/docx/styles.xml)
target_link_libraries(dsdrill_generator PUBLIC dsdrill_blueprint dsdrill_store dsdrill_sheets)
