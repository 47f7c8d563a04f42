find_package(GTest REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS core/*.cpp web/*.cpp support/*.cpp)
add_executable(ccmar_tests ${sources})
target_link_libraries(ccmar_tests PRIVATE ccmar_document json ccmar_warnings GTest::gmock GTest::gtest_main)
target_compile_definitions(ccmar_tests PRIVATE CCMAR_CASES="${CMAKE_CURRENT_SOURCE_DIR}/cases")
# GoogleTest's headers take longer to compile than any test does.
set_target_properties(ccmar_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 6)
include(GoogleTest)
gtest_discover_tests(ccmar_tests NO_PRETTY_VALUES DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
