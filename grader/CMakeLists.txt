dsdrill_library(dsdrill_grader *.cpp)
target_link_libraries(dsdrill_grader PUBLIC dsdrill_problems PRIVATE PkgConfig::xlsxwriter)
