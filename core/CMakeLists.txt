file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(ccmar_core STATIC ${sources})
target_include_directories(ccmar_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(ccmar_core PRIVATE json cadical ccmar_warnings)
