# The C, C++ and Fortran tests. They see only an installed ranluxpp, as users do; `.ci/native`
# installs one and builds this project once for each flavor.
cmake_minimum_required(VERSION 3.21...3.31)
project(ranluxpp-tests LANGUAGES C CXX)

set(FLAVOR gcc CACHE STRING "gcc, libcxx (clang with libc++) or asan (gcc with sanitizers)")
get_filename_component(REPOSITORY ${PROJECT_SOURCE_DIR}/../.. ABSOLUTE)

find_package(ranluxpp REQUIRED)
enable_testing()

set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
# As system headers, ours would be spared the warnings.
set_target_properties(ranluxpp::ranluxpp ranluxpp::ranluxpp_static PROPERTIES SYSTEM OFF)
add_compile_options(-O1 -Wall -Wextra -Werror $<$<COMPILE_LANGUAGE:C,CXX>:-Wpedantic>)
if(FLAVOR STREQUAL "libcxx")
  add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-stdlib=libc++>)
  add_link_options($<$<LINK_LANGUAGE:CXX>:-stdlib=libc++>)
elseif(FLAVOR STREQUAL "asan")
  add_compile_options(-O0 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

# Copies the first code block in that language out of a page of docs/, into the file `source`
# in the current binary directory.
function(extract_example page language source)
  set(path ${REPOSITORY}/docs/${page})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
  file(READ ${path} text)
  if(NOT text MATCHES "```${language}\n([^`]*)```")
    message(FATAL_ERROR "docs/${page} has no ${language} example")
  endif()
  set(example "${CMAKE_MATCH_1}")
  file(CONFIGURE OUTPUT ${source} CONTENT "@example@" @ONLY)
endfunction()

add_subdirectory(${REPOSITORY}/crates/ranluxpp-c/tests/installed c)
