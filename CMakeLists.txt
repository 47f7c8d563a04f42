# One build, two targets: Emscripten makes what ships, and a native compiler makes the tests.
cmake_minimum_required(VERSION 3.21)
project(ccmar LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

option(CCMAR_SANITIZE "Build natively with the address and undefined-behaviour sanitizers" OFF)

include(cmake/flags.cmake)
include(cmake/dependencies.cmake)

add_subdirectory(core)
add_subdirectory(web)
if(EMSCRIPTEN)
  add_subdirectory(wasm)
else()
  enable_testing()
  add_subdirectory(tests)
endif()
