include(Expand.cmake)
file(GLOB parts module.f90.in *.inc)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${parts})

# The source is always installed, for those whose compiler is not the one found here.
ranluxpp_fortran_source(source FALSE)
file(CONFIGURE OUTPUT ranluxpp.f90 CONTENT "@source@" @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/ranluxpp.f90 DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})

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

# A compiler that fails on the module must not keep the C libraries from being built.
ranluxpp_fortran_source(source TRUE)
file(CONFIGURE OUTPUT trial.f90 CONTENT "@source@" @ONLY)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
try_compile(RANLUXPP_FORTRAN_COMPILES ${CMAKE_CURRENT_BINARY_DIR}/trial
  ${CMAKE_CURRENT_BINARY_DIR}/trial.f90 OUTPUT_VARIABLE complaint)
if(NOT RANLUXPP_FORTRAN_COMPILES)
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/trial.log "${complaint}")
  message(WARNING "${CMAKE_Fortran_COMPILER} cannot compile ranluxpp's module, which is therefore "
    "installed as source only. ${CMAKE_CURRENT_BINARY_DIR}/trial.log has the compiler's messages.")
  return()
endif()

# Static, because it is small and belongs to one compiler. The generators are in libranluxpp.
add_library(ranluxpp-fortran STATIC ${CMAKE_CURRENT_BINARY_DIR}/ranluxpp.f90)
add_library(ranluxpp::fortran ALIAS ranluxpp-fortran)
set(modules ${CMAKE_CURRENT_BINARY_DIR}/modules)
set_target_properties(ranluxpp-fortran PROPERTIES
  EXPORT_NAME fortran Fortran_MODULE_DIRECTORY ${modules} POSITION_INDEPENDENT_CODE ON)
# Optimised in every build type, as the libraries that cargo builds are. The procedures only hand their
# arguments on, so a higher level would gain nothing for its time.
target_compile_options(ranluxpp-fortran PRIVATE -O1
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
