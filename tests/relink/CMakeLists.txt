# Old programs linked to the ranluxpp-legacy libraries, as a part of the project in tests/.

# add_relink_test(<name> <source> <library>...) runs a program. If there is a file
# <source's stem>.expected, the program must print just that.
function(add_relink_test name source)
  add_executable(relink-${name} ${source})
  target_link_libraries(relink-${name} PRIVATE ${ARGN})
  get_filename_component(stem ${source} NAME_WE)
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${stem}.expected)
    add_output_test(relink-${name} relink-${name} ${CMAKE_CURRENT_SOURCE_DIR}/${stem}.expected)
  else()
    add_test(NAME relink-${name} COMMAND relink-${name})
  endif()
endfunction()

add_executable(relink-luscher luscher.c)
target_link_libraries(relink-luscher PRIVATE ranluxpp::legacy)
foreach(version 3.3 3.4)
  add_output_test(relink-luscher-${version} relink-luscher
    ${CMAKE_CURRENT_SOURCE_DIR}/luscher-${version}.expected)
endforeach()
set_tests_properties(relink-luscher-3.3 PROPERTIES ENVIRONMENT RANLUXPP_LUSCHER_LAYOUT=3.3)

add_relink_test(bad-arguments bad_arguments.c ranluxpp::legacy)
add_relink_test(layouts layouts.c ranluxpp::legacy)
target_compile_definitions(relink-layouts PRIVATE STATES_DIR="${REPOSITORY}/crates/ranluxpp/tests/data/states")
# Statically, since each archive holds a copy of the core and of Rust's standard library.
add_relink_test(with-new-interface with_new_interface.c
  ranluxpp::legacy_static ranluxpp::ranluxpp_static)

if(CMAKE_Fortran_COMPILER_LOADED)
  add_relink_test(cernlib cernlib.f ranluxpp::legacy)
  add_relink_test(real8 real8.f90 ranluxpp::legacy_real8)
  add_relink_test(luxury use_luxury.f90 ranluxpp::legacy_luxury)
  add_fortran_example_test(legacy)
endif()

# The rest gains nothing from a second compiler, and the sanitizers change what it tests: they
# have locks and stack frames of their own, and cannot be linked wholly statically.
if(NOT FLAVOR STREQUAL "gcc")
  return()
endif()

add_relink_test(static cernlib.f ranluxpp::legacy_static -static)
add_relink_test(interruptions interruptions.c ranluxpp::legacy pthread rt)
foreach(library legacy legacy_static)
  add_relink_test(flags-${library} flags.c ranluxpp::${library})
  add_relink_test(own-names-${library} own_names.c ranluxpp::${library})
endforeach()

add_relink_test(openqcd openqcd.c ranluxpp::legacy_openqcd -fopenmp)
add_relink_test(openqcd-static openqcd.c ranluxpp::legacy_openqcd_static -fopenmp -static)
add_relink_test(openqcd-bad-arguments openqcd_bad_arguments.c ranluxpp::legacy_openqcd -fopenmp)
set_source_files_properties(openqcd.c openqcd_bad_arguments.c PROPERTIES COMPILE_OPTIONS -fopenmp)

add_relink_test(stack stack.c ranluxpp::legacy pthread)
add_relink_test(stack-real8 stack.c ranluxpp::legacy_real8 pthread)
add_relink_test(stack-openqcd stack.c ranluxpp::legacy_openqcd pthread)
# Binding a symbol at its first call would take some of the stack.
foreach(test stack stack-real8 stack-openqcd)
  target_link_options(relink-${test} PRIVATE -Wl,-z,now)
endforeach()
target_compile_definitions(relink-stack-real8 PRIVATE REAL8)
target_compile_definitions(relink-stack-openqcd PRIVATE OPENQCD)

# The benchmark is only compiled here, since it needs the originals.
add_executable(relink-speed ${REPOSITORY}/bench/languages/relink.c)
set_target_properties(relink-speed PROPERTIES C_STANDARD 11)
target_link_libraries(relink-speed PRIVATE ${CMAKE_DL_LIBS})
