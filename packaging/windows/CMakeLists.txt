# The zip to hand out. The guide gets the mark and line ends that every Notepad understands.
set(folder ${CMAKE_CURRENT_BINARY_DIR}/dsdrill)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS guide.txt)
file(READ guide.txt guide)
string(ASCII 239 187 191 mark)
file(CONFIGURE OUTPUT ${folder}/使用说明.txt CONTENT "${mark}${guide}" @ONLY NEWLINE_STYLE CRLF)

add_custom_target(windows_zip
  COMMAND ${CMAKE_COMMAND} -E copy $<TARGET_FILE:dsdrill> ${folder}
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${folder}/examples
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${PROJECT_SOURCE_DIR}/examples ${folder}/examples
  COMMAND ${CMAKE_COMMAND} -E env LC_ALL=C.UTF-8
          ${CMAKE_COMMAND} -E tar cf ${PROJECT_BINARY_DIR}/dsdrill-${PROJECT_VERSION}-windows.zip --format=zip dsdrill)
add_dependencies(windows_zip dsdrill)
