# The library's and the Fortran module's side of <ranluxpp/compact.h>, and the examples of
# docs/gpu.md and docs/streams.md, which print the same number. The header's own numbers are tested in ../gpu.

add_executable(compact-library library.c)
target_link_libraries(compact-library PRIVATE ranluxpp::ranluxpp)
add_test(NAME compact-library COMMAND compact-library)

add_executable(compact-stored stored.c)
target_link_libraries(compact-stored PRIVATE ranluxpp::ranluxpp)
add_test(NAME compact-stored COMMAND compact-stored ${CMAKE_CURRENT_SOURCE_DIR}/stored-by-0.1.1.bin)

extract_example(gpu.md text example.expected)
extract_example(gpu.md c example.c)
add_executable(compact-example ${CMAKE_CURRENT_BINARY_DIR}/example.c)
target_include_directories(compact-example PRIVATE
  $<TARGET_PROPERTY:ranluxpp::ranluxpp,INTERFACE_INCLUDE_DIRECTORIES>)
add_output_test(compact-example compact-example ${CMAKE_CURRENT_BINARY_DIR}/example.expected)

if(CMAKE_Fortran_COMPILER_LOADED)
  extract_example(streams.md fortran example.f90)
  add_executable(compact-fortran-example ${CMAKE_CURRENT_BINARY_DIR}/example.f90)
  target_link_libraries(compact-fortran-example PRIVATE ranluxpp::fortran)
  add_output_test(compact-fortran-example compact-fortran-example
    ${CMAKE_CURRENT_BINARY_DIR}/example.expected)

  add_executable(compact-fortran sites.f90)
  target_compile_options(compact-fortran PRIVATE -std=f2008 -fcheck=bounds -Wno-compare-reals)
  target_link_libraries(compact-fortran PRIVATE ranluxpp::fortran)
  add_test(NAME compact-fortran COMMAND compact-fortran)
  add_test(NAME compact-fortran-unstarted COMMAND compact-fortran unstarted)
  set_tests_properties(compact-fortran-unstarted PROPERTIES
    PASS_REGULAR_EXPRESSION "^ERROR STOP ranluxpp: [^\n]*never started")
endif()
