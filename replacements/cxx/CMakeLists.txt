# The same file defines the targets in this build and after find_package(ranluxpp).
set(_ranluxpp_scope GLOBAL)
include(ranluxpp-cxx11-targets.cmake)
install(FILES ranluxpp-cxx11-targets.cmake DESTINATION ${RANLUXPP_INSTALL_CMAKEDIR})
