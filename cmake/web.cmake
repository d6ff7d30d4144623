# The toolchain of ./dev web: Debian 13's emscripten. Debian 12's has no C++20 ranges.
set(CMAKE_CXX_FLAGS_INIT -fwasm-exceptions)

# DSDRILL_LIBRARIES is where packaging/cross.sh has put the libraries.
set(CMAKE_FIND_ROOT_PATH ${DSDRILL_LIBRARIES})
include(/usr/share/emscripten/cmake/Modules/Platform/Emscripten.cmake)
