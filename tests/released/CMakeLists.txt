# A program that was compiled against a release must run with today's shared library, and give the
# same numbers. Each directory holds a release's headers, and never changes.

find_package(GSL REQUIRED)
find_library(CLHEP_LIBRARY CLHEP REQUIRED)
get_target_property(library ranluxpp::ranluxpp LOCATION)
get_filename_component(CMAKE_BUILD_RPATH ${library} DIRECTORY)
set(here ${CMAKE_CURRENT_SOURCE_DIR})

foreach(patch 0 1)
  set(release 0.1.${patch})
  add_executable(released-${release} program.cpp)
  target_include_directories(released-${release} PRIVATE ${release})
  target_compile_definitions(released-${release} PRIVATE PATCH_RELEASE=${patch})
  # The file alone, since the target would bring today's headers.
  target_link_libraries(released-${release} PRIVATE ${library} GSL::gsl ${CLHEP_LIBRARY})
  add_output_test(released-${release} released-${release} ${here}/${release}.expected)
endforeach()

# The same source must also still compile.
add_executable(released-source program.cpp)
target_compile_definitions(released-source PRIVATE PATCH_RELEASE=1)
target_link_libraries(released-source PRIVATE ranluxpp::ranluxpp GSL::gsl ${CLHEP_LIBRARY})
add_output_test(released-source released-source ${here}/0.1.1.expected)

add_executable(released-module 0.1.0/ranluxpp.f90 program.f90)
target_link_libraries(released-module PRIVATE ${library})
add_output_test(released-module released-module ${here}/program.f90.expected)
