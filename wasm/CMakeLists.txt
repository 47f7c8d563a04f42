file(GLOB sources CONFIGURE_DEPENDS *.cpp)
ccmar_wasm_module(engine ${sources})
ccmar_unite_folders(engine ${sources})
target_link_libraries(engine PRIVATE ccmar_core json)
