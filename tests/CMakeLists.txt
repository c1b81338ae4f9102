# The C, C++ and Fortran tests. They see only an installed ranluxpp, as users do; `.ci/native`
# installs one and builds this project once for each flavor.
cmake_minimum_required(VERSION 3.21...3.31)
project(ranluxpp-tests LANGUAGES C CXX)

set(FLAVOR gcc CACHE STRING "gcc, libcxx (clang with libc++) or asan (gcc with sanitizers)")
get_filename_component(REPOSITORY ${PROJECT_SOURCE_DIR}/.. ABSOLUTE)
set(KNOWN_ANSWERS ${REPOSITORY}/crates/ranluxpp/tests/data/distributions.txt)

find_package(ranluxpp REQUIRED)
enable_testing()

set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
# As system headers, ours would be spared the warnings.
set_target_properties(ranluxpp::ranluxpp ranluxpp::ranluxpp_static ranluxpp::cxx11
  PROPERTIES SYSTEM OFF)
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

add_subdirectory(c)
add_subdirectory(adapters)

# A test that the program succeeds and prints just what the file `expected` holds.
function(add_output_test name program expected)
  add_test(NAME ${name} COMMAND bash -o pipefail -c [["$0" | diff "$1" -]]
    $<TARGET_FILE:${program}> ${expected})
endfunction()

# Builds the Fortran example of docs/<part>.md with pkg-config's flags for ranluxpp-<part>, and
# compares its output with the page's.
function(add_fortran_example_test part)
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(${part} REQUIRED IMPORTED_TARGET ranluxpp-${part})
  extract_example(${part}.md fortran example.f90)
  extract_example(${part}.md text example.expected)
  add_executable(${part}-example ${CMAKE_CURRENT_BINARY_DIR}/example.f90)
  target_link_libraries(${part}-example PRIVATE PkgConfig::${part})
  add_output_test(${part}-example ${part}-example ${CMAKE_CURRENT_BINARY_DIR}/example.expected)
endfunction()

if(NOT FLAVOR STREQUAL "libcxx")
  enable_language(Fortran)
  add_subdirectory(fortran)
endif()
add_subdirectory(compact)
add_subdirectory(relink)
add_subdirectory(live)
if(FLAVOR STREQUAL "gcc")
  add_subdirectory(bounds)
  add_subdirectory(examples)
  add_subdirectory(check)
  add_subdirectory(linking)
  add_subdirectory(mpi)
endif()
