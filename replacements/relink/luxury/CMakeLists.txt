# The module has a directory of its own, where it cannot hide a program's module of that name.
set(module_dir ${CMAKE_INSTALL_INCLUDEDIR}/ranluxpp/luxury)
install(FILES luxury.f90 DESTINATION ${module_dir})

# The directory languages/fortran has looked for a compiler.
if(NOT TARGET ranluxpp-fortran)
  return()
endif()
enable_language(Fortran)

add_library(ranluxpp-legacy-luxury STATIC luxury.f90)
add_library(ranluxpp::legacy_luxury ALIAS ranluxpp-legacy-luxury)
set(modules ${CMAKE_CURRENT_BINARY_DIR}/modules)
set_target_properties(ranluxpp-legacy-luxury PROPERTIES
  EXPORT_NAME legacy_luxury Fortran_MODULE_DIRECTORY ${modules} POSITION_INDEPENDENT_CODE ON)
target_compile_options(ranluxpp-legacy-luxury PRIVATE -O2)
target_include_directories(ranluxpp-legacy-luxury INTERFACE
  $<BUILD_INTERFACE:${modules}> $<INSTALL_INTERFACE:${module_dir}>)
target_link_libraries(ranluxpp-legacy-luxury PUBLIC ranluxpp::legacy)

install(TARGETS ranluxpp-legacy-luxury EXPORT luxury)
install(EXPORT luxury NAMESPACE ranluxpp:: FILE ranluxpp-luxury-targets.cmake
  DESTINATION ${RANLUXPP_INSTALL_CMAKEDIR})
install(DIRECTORY ${modules}/ DESTINATION ${module_dir})

file(RELATIVE_PATH lib_to_include ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(ranluxpp-legacy-luxury.pc.in ranluxpp-legacy-luxury.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/ranluxpp-legacy-luxury.pc
  DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
