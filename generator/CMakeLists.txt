dsdrill_library(dsdrill_generator *.cpp)
dsdrill_embed(dsdrill_generator paper_js paper.js)
target_link_libraries(dsdrill_generator PUBLIC dsdrill_problems)
