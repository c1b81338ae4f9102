# The C, C++ and Fortran libraries. Cargo compiles them; CMake names and installs them.
cmake_minimum_required(VERSION 3.21...3.31)

file(STRINGS Cargo.toml version REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version}")
project(ranluxpp VERSION ${version} LANGUAGES C)

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(RANLUXPP_INSTALL_CMAKEDIR ${CMAKE_INSTALL_LIBDIR}/cmake/ranluxpp)
include(cmake/CargoLibrary.cmake)

add_subdirectory(library)
add_subdirectory(languages/fortran)
add_subdirectory(replacements/cxx)
add_subdirectory(replacements/gsl)
add_subdirectory(replacements/relink)

configure_package_config_file(cmake/ranluxpp-config.cmake.in ranluxpp-config.cmake
  INSTALL_DESTINATION ${RANLUXPP_INSTALL_CMAKEDIR})
write_basic_package_version_file(ranluxpp-config-version.cmake COMPATIBILITY SameMinorVersion)
install(FILES
  ${PROJECT_BINARY_DIR}/ranluxpp-config.cmake
  ${PROJECT_BINARY_DIR}/ranluxpp-config-version.cmake
  DESTINATION ${RANLUXPP_INSTALL_CMAKEDIR})
install(FILES LICENSE-APACHE LICENSE-MIT release/NOTICE DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/ranluxpp)
