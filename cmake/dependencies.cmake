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
