# The check needs the linker's --wrap, which the linkers of macOS and Windows lack.
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
  return()
endif()

# In the order of Generator and Action in src/routine.rs.
set(routines
  ranlux_ rluxgo_ rluxut_ rluxin_ rluxat_
  __luxury_MOD_ranlux __luxury_MOD_rluxgo __luxury_MOD_rluxut __luxury_MOD_rluxin
  __luxury_MOD_rluxat
  ranlxs rlxs_init rlxs_get rlxs_reset rlxs_size
  ranlxd rlxd_init rlxd_get rlxd_reset rlxd_size)

# The options are one word, because pkg-config and CMake both reorder and merge separate ones.
set(wrap_options --undefined=ranluxpp_check_anchor)
set(sources wrap/anchor.c)
set(found "")
foreach(name IN LISTS routines)
  list(FIND routines ${name} index)
  string(APPEND wrap_options ",--wrap=${name}")
  math(EXPR action "${index} % 5")
  if(action EQUAL 0)
    # The program's calls no longer name its routines, so the linker would pass over them in a
    # static library. Only those that draw are asked for: asking for one that the program's copy
    # lacks would bring in the whole RANLUX of a static CERNLIB, and its names would clash.
    string(APPEND wrap_options ",--undefined=${name}")
  else()
    # After --undefined, even a weak reference would have to be found.
    string(APPEND found "FIND(${index}, ${name})\n")
  endif()
  # Each wrapper is an object of its own, since a program calls only some of the routines.
  file(CONFIGURE OUTPUT wrap_${index}.c CONTENT "#include \"wrap.h\"\nWRAP(${index}, ${name})\n")
  list(APPEND sources ${CMAKE_CURRENT_BINARY_DIR}/wrap_${index}.c)
endforeach()
file(CONFIGURE OUTPUT routines.inc CONTENT "${found}")

ranluxpp_cargo_library(
  NAME ranluxpp-check
  PACKAGE ranluxpp-check
  TARGET check_runtime
  DESCRIPTION "Tells whether a program's own RANLUX can be replaced by relinking")

add_library(ranluxpp-check-wrap STATIC ${sources})
add_library(ranluxpp::check ALIAS ranluxpp-check-wrap)
set_target_properties(ranluxpp-check-wrap PROPERTIES
  EXPORT_NAME check POSITION_INDEPENDENT_CODE ON INTERPROCEDURAL_OPTIMIZATION OFF)
target_include_directories(ranluxpp-check-wrap PRIVATE wrap ${CMAKE_CURRENT_BINARY_DIR})
target_compile_options(ranluxpp-check-wrap PRIVATE -O2 -fno-lto)
target_link_options(ranluxpp-check-wrap INTERFACE "LINKER:${wrap_options}")
target_link_libraries(ranluxpp-check-wrap PUBLIC ranluxpp::check_runtime)

install(TARGETS ranluxpp-check-wrap EXPORT check)
install(EXPORT check NAMESPACE ranluxpp:: FILE ranluxpp-wrap-targets.cmake
  DESTINATION ${RANLUXPP_INSTALL_CMAKEDIR})
