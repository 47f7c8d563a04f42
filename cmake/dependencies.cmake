# The compiler sees the library's folder alone: Emscripten must not find the system's C headers beside it.
find_path(CCMAR_JSON_PARENT nlohmann/json.hpp PATHS /usr/include /usr/local/include /opt/homebrew/include
          NO_CMAKE_FIND_ROOT_PATH REQUIRED)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
file(CREATE_LINK ${CCMAR_JSON_PARENT}/nlohmann ${PROJECT_BINARY_DIR}/include/nlohmann SYMBOLIC)
add_library(json INTERFACE)
target_include_directories(json SYSTEM INTERFACE ${PROJECT_BINARY_DIR}/include)

if(EMSCRIPTEN)
  set(CCMAR_IMGUI_DIR ${PROJECT_SOURCE_DIR}/build/sources/imgui CACHE PATH "Dear ImGui's source folder")
  set(imgui_files imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp backends/imgui_impl_opengl3.cpp)
  list(TRANSFORM imgui_files PREPEND ${CCMAR_IMGUI_DIR}/)
  add_library(imgui STATIC ${imgui_files})
  target_include_directories(imgui SYSTEM PUBLIC ${CCMAR_IMGUI_DIR} ${CCMAR_IMGUI_DIR}/backends)
  target_compile_definitions(imgui PUBLIC
    IMGUI_IMPL_OPENGL_ES3 ImDrawIdx=unsigned IMGUI_USE_WCHAR32 IMGUI_DEFINE_MATH_OPERATORS
    IMGUI_DISABLE_OBSOLETE_FUNCTIONS IMGUI_DISABLE_DEBUG_TOOLS IMGUI_DISABLE_FILE_FUNCTIONS)
  target_compile_options(imgui PRIVATE -O2 -w)
endif()

# A native build takes the system's CaDiCaL where there is one, which saves a minute of compiling.
set(CCMAR_CADICAL_DIR ${PROJECT_SOURCE_DIR}/build/sources/cadical CACHE PATH "CaDiCaL's source folder")
if(NOT EMSCRIPTEN)
  find_library(CCMAR_CADICAL_LIBRARY cadical)
  find_path(CCMAR_CADICAL_INCLUDE cadical.hpp)
endif()
if(CCMAR_CADICAL_LIBRARY AND CCMAR_CADICAL_INCLUDE)
  add_library(cadical INTERFACE)
  target_include_directories(cadical SYSTEM INTERFACE ${CCMAR_CADICAL_INCLUDE})
  target_link_libraries(cadical INTERFACE ${CCMAR_CADICAL_LIBRARY})
else()
  file(GLOB cadical_files ${CCMAR_CADICAL_DIR}/src/*.cpp)
  list(FILTER cadical_files EXCLUDE REGEX "/(cadical|mobical|signal|ipasir|ccadical)\\.cpp$")
  add_library(cadical STATIC ${cadical_files})
  target_include_directories(cadical SYSTEM PUBLIC ${CCMAR_CADICAL_DIR}/src)
  target_compile_definitions(cadical PRIVATE NDEBUG NBUILD QUIET NTRACING NUNLOCKED)
  target_compile_options(cadical PRIVATE -O2 -w)
endif()
