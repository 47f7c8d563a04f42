# One program for each parser, named like fuzz_dot.
add_library(ccmar_fuzz OBJECT targets.cpp)
target_link_libraries(ccmar_fuzz PUBLIC ccmar_core PRIVATE ccmar_warnings)
foreach(parser csv dimacs dot graphml json moving_ai tntp typed_text)
  add_executable(fuzz_${parser})
  target_link_libraries(fuzz_${parser} PRIVATE ccmar_fuzz)
  target_link_options(fuzz_${parser} PRIVATE -fsanitize=fuzzer)
endforeach()
