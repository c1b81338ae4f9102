# The source is always installed, for those whose compiler is not the one found here. They get it as
# one file, with its parts in place of their INCLUDE lines.
file(READ ranluxpp.f90 whole)
foreach(part c_functions generator compact support)
  file(READ ${part}.inc text)
  string(REPLACE "  include \"${part}.inc\"\n" "${text}" whole "${whole}")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ranluxpp.f90 ${part}.inc)
endforeach()
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/whole/ranluxpp.f90 "${whole}")
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/whole/ranluxpp.f90 DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})

option(RANLUXPP_FORTRAN "Build the Fortran module, if there is a compiler" ON)
if(NOT RANLUXPP_FORTRAN)
  return()
endif()
include(CheckLanguage)
check_language(Fortran)
if(NOT CMAKE_Fortran_COMPILER)
  message(STATUS "No Fortran compiler: ranluxpp's module is installed as source only")
  return()
endif()
enable_language(Fortran)

# Static, because it is small and belongs to one compiler. The generators are in libranluxpp.
add_library(ranluxpp-fortran STATIC ranluxpp.f90)
add_library(ranluxpp::fortran ALIAS ranluxpp-fortran)
set(modules ${CMAKE_CURRENT_BINARY_DIR}/modules)
set_target_properties(ranluxpp-fortran PROPERTIES
  EXPORT_NAME fortran Fortran_MODULE_DIRECTORY ${modules} POSITION_INDEPENDENT_CODE ON)
# Optimised in every build type, as the libraries that cargo builds are.
target_compile_options(ranluxpp-fortran PRIVATE -O2
  $<$<Fortran_COMPILER_ID:GNU>:-fno-semantic-interposition>)
target_include_directories(ranluxpp-fortran INTERFACE
  $<BUILD_INTERFACE:${modules}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(ranluxpp-fortran PUBLIC ranluxpp::ranluxpp)

install(TARGETS ranluxpp-fortran EXPORT fortran)
install(EXPORT fortran NAMESPACE ranluxpp:: FILE ranluxpp-fortran-targets.cmake
  DESTINATION ${RANLUXPP_INSTALL_CMAKEDIR})
install(DIRECTORY ${modules}/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})

configure_file(ranluxpp-fortran.pc.in ranluxpp-fortran.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/ranluxpp-fortran.pc
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
