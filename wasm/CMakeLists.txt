file(GLOB sources CONFIGURE_DEPENDS *.cpp)
ccmar_wasm_module(engine ${sources})
target_link_libraries(engine PRIVATE ccmar_core json)
