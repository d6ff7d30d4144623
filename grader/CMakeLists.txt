# From a sheet's text to its marks, with no files.
dsdrill_library(dsdrill_sheet sheet/*.cpp)
target_link_libraries(dsdrill_sheet PUBLIC dsdrill_problems)

dsdrill_library(dsdrill_grader *.cpp documents/*.cpp intake/*.cpp report/*.cpp term/*.cpp)
dsdrill_precompile(dsdrill_grader)
target_link_libraries(dsdrill_grader
  PUBLIC dsdrill_sheet dsdrill_store dsdrill_sheets PRIVATE lib::xlsxwriter lib::json)
