# The document and the lessons know nothing of ImGui or browsers, so the native tests link them too.
file(GLOB document_sources CONFIGURE_DEPENDS document/*.cpp lessons/*.cpp)
add_library(ccmar_document STATIC ${document_sources})
ccmar_unite_folders(ccmar_document ${document_sources})
target_link_libraries(ccmar_document PUBLIC ccmar_core PRIVATE json ccmar_warnings)

if(EMSCRIPTEN)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp app/*.cpp canvas/*.cpp panels/*.cpp platform/*.cpp widgets/*.cpp)
  ccmar_wasm_module(app ${sources})
  ccmar_unite_folders(app ${sources})
  target_link_libraries(app PRIVATE ccmar_document imgui json)
  target_compile_options(app PRIVATE -O2)
  target_link_options(app PRIVATE -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2)
endif()
