# Those tests of an installation that need no other library, for a cross compiler and an emulator.
# `.ci/cross` builds this project by itself.
cmake_minimum_required(VERSION 3.21...3.31)
project(ranluxpp-cross-tests LANGUAGES C)

find_package(ranluxpp REQUIRED)
enable_testing()
add_compile_options(-O1 -Wall -Wextra -Werror)
add_compile_definitions(PACKAGE_VERSION="${ranluxpp_VERSION}"
  CHECKPOINTS="${PROJECT_SOURCE_DIR}/../../crates/ranluxpp/tests/data/checkpoints")

function(program name source)
  add_executable(${name} ../${source})
  target_link_libraries(${name} PRIVATE ${ARGN})
endfunction()
function(test_program name)
  program(${ARGV})
  add_test(NAME ${name} COMMAND ${name})
endfunction()

test_program(c-api c/c_api.c ranluxpp::ranluxpp)
test_program(c-errors c/c_errors.c ranluxpp::ranluxpp)

program(c-distributions c/distributions.c ranluxpp::ranluxpp m)
add_test(NAME c-distributions
  COMMAND c-distributions ${PROJECT_SOURCE_DIR}/../../crates/ranluxpp/tests/data/distributions.txt)
if(CMAKE_SIZEOF_VOID_P EQUAL 4) # i686, whose x87 unit the header refuses
  target_compile_options(c-distributions PRIVATE -msse2 -mfpmath=sse)
endif()

program(luscher relink/luscher.c ranluxpp::legacy)
add_test(NAME luscher COMMAND bash -o pipefail -c [["$@" | diff --strip-trailing-cr "$0" -]]
  ${PROJECT_SOURCE_DIR}/../relink/luscher-3.4.expected
  ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:luscher>)

if(WIN32)
  enable_language(CXX)
  find_package(Threads REQUIRED)
  test_program(cpp-standard c/standard.cpp ranluxpp::cxx11)
  set_target_properties(cpp-standard PROPERTIES CXX_STANDARD 11)
  test_program(cpp-generator c/generator.cpp ranluxpp::ranluxpp Threads::Threads)
  set_target_properties(cpp-generator PROPERTIES CXX_STANDARD 20)
else()
  test_program(c-api-static c/c_api.c ranluxpp::ranluxpp_static)
  test_program(guard-pages bounds/guard_pages.c ranluxpp::ranluxpp)
  test_program(both-archives relink/with_new_interface.c
    ranluxpp::legacy_static ranluxpp::ranluxpp_static)
  add_test(NAME symbols COMMAND ${CMAKE_COMMAND} -E env NM=${CMAKE_NM}
    ${PROJECT_SOURCE_DIR}/../linking/check-symbols ${ranluxpp_DIR}/../..)
endif()
