# The headers for GPUs and for other libraries' interfaces are installed with this library.
set(header_owners
  languages/c languages/gpu replacements/clhep replacements/cxx replacements/gsl replacements/root)
list(TRANSFORM header_owners REPLACE ".+" "${PROJECT_SOURCE_DIR}/\\0/include" OUTPUT_VARIABLE headers)

ranluxpp_cargo_library(
  NAME ranluxpp
  PACKAGE ranluxpp-library
  TARGET ranluxpp
  DESCRIPTION "RANLUX++ and the classic RANLUX random number generators"
  INCLUDE_DIRS ${headers}
  CXX17)
