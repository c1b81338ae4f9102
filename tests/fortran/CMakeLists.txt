# The tests of the Fortran module.

add_compile_options(-std=f2008 -pedantic -fcheck=bounds -Wno-compare-reals)
find_package(OpenMP REQUIRED COMPONENTS Fortran)
link_libraries(OpenMP::OpenMP_Fortran)

add_executable(fortran-module module.f90)
target_link_libraries(fortran-module PRIVATE ranluxpp::fortran)
add_test(NAME fortran-module COMMAND fortran-module)

add_executable(fortran-distributions distributions.f90)
target_link_libraries(fortran-distributions PRIVATE ranluxpp::fortran)
add_test(NAME fortran-distributions COMMAND fortran-distributions ${KNOWN_ANSWERS})

add_executable(fortran-forms forms.F90)
target_compile_options(fortran-forms PRIVATE -O0 -ffree-line-length-none)
target_link_libraries(fortran-forms PRIVATE ranluxpp::fortran)
add_test(NAME fortran-forms COMMAND fortran-forms)

function(add_stop_test call message)
  add_test(NAME fortran-${call} COMMAND fortran-module ${call})
  set_tests_properties(fortran-${call} PROPERTIES
    PASS_REGULAR_EXPRESSION "^ranluxpp: [^\n]*${message}.*ERROR STOP 1")
endfunction()
add_stop_test(unseeded "call init")
add_stop_test(no-stat "mt19937")

if(FLAVOR STREQUAL "gcc")
  # The installed source, as users of other compilers take it. This also gives the module our
  # warnings and checks of bounds.
  find_file(RANLUXPP_MODULE_SOURCE ranluxpp.f90 REQUIRED)
  add_executable(fortran-from-source ${RANLUXPP_MODULE_SOURCE} module.f90)
  set_target_properties(fortran-from-source PROPERTIES Fortran_MODULE_DIRECTORY from-source)
  set_source_files_properties(${RANLUXPP_MODULE_SOURCE} PROPERTIES COMPILE_OPTIONS "-std=f2018;-O0")
  target_link_libraries(fortran-from-source PRIVATE ranluxpp::ranluxpp)
  add_test(NAME fortran-from-source COMMAND fortran-from-source)
  set_tests_properties(fortran-module fortran-from-source PROPERTIES RESOURCE_LOCK module.state)
  # Its threads make generators, which must not need a large stack.
  set_tests_properties(fortran-module PROPERTIES ENVIRONMENT OMP_STACKSIZE=40K)

  add_test(NAME fortran-flang COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/with-flang
    ${RANLUXPP_MODULE_SOURCE} $<TARGET_FILE:ranluxpp::ranluxpp> ${KNOWN_ANSWERS})

  # A compiler that is held to Fortran 2003 stands for one that fails on the module.
  add_test(NAME fortran-unfit-compiler COMMAND ${CMAKE_COMMAND}
    -S ${REPOSITORY} -B unfit -DCMAKE_Fortran_FLAGS=-std=f2003)
  set_tests_properties(fortran-unfit-compiler PROPERTIES
    PASS_REGULAR_EXPRESSION "cannot[ \n]+compile.*Generating done")
endif()

add_fortran_example_test(fortran)
