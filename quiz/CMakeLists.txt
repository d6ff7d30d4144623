dsdrill_library(dsdrill_quiz *.cpp)
target_link_libraries(dsdrill_quiz PUBLIC dsdrill_blueprint)
