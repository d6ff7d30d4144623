include(CMakePackageConfigHelpers)

install(TARGETS dsdrill)
install(TARGETS dsdrill_core EXPORT dsdrill)
install(DIRECTORY problems/core DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/dsdrill/problems FILES_MATCHING PATTERN *.hpp)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/dsdrill)
install(EXPORT dsdrill NAMESPACE dsdrill:: FILE dsdrillConfig.cmake DESTINATION ${package_dir})
write_basic_package_version_file(${PROJECT_BINARY_DIR}/dsdrillConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/dsdrillConfigVersion.cmake DESTINATION ${package_dir})

install(FILES packaging/dsdrill.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES packaging/dsdrill.bash RENAME dsdrill DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
# Debian's zsh looks in vendor-completions under /usr, and every zsh in site-functions under /usr/local.
foreach(folder vendor-completions site-functions)
  install(FILES packaging/dsdrill.zsh RENAME _dsdrill DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/${folder})
endforeach()
install(FILES README.md README.zh-CN.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DOCDIR})

set(CPACK_PACKAGE_CONTACT "The dsdrill maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Draws exercises for the Chinese data-structures course, grades answer
sheets, and quizzes students in the terminal, in Chinese and English.")
include(CPack)
