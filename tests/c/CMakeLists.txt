# The tests of the C and C++ headers.

find_package(Threads REQUIRED)

# Users build with stricter warnings than the usual ones, and the headers must bear them.
add_compile_options(-Wshadow -Wconversion -Wsign-conversion -Wcast-align -Wundef
  $<$<COMPILE_LANGUAGE:CXX>:-Wold-style-cast>)

function(header_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINK;ARGUMENTS")
  add_executable(${name} ${arg_SOURCES})
  target_link_libraries(${name} PRIVATE ${arg_LINK})
  add_test(NAME ${name} COMMAND ${name} ${arg_ARGUMENTS})
endfunction()

header_test(c-api SOURCES c_api.c LINK ranluxpp::ranluxpp)
target_compile_definitions(c-api PRIVATE PACKAGE_VERSION="${ranluxpp_VERSION}"
  CHECKPOINTS="${REPOSITORY}/crates/ranluxpp/tests/data/checkpoints")
header_test(c-errors SOURCES c_errors.c LINK ranluxpp::ranluxpp_static)

# No flag of the user's may change a number.
header_test(c-distributions SOURCES distributions.c LINK ranluxpp::ranluxpp m ARGUMENTS ${KNOWN_ANSWERS})
header_test(cpp-distributions SOURCES distributions.cpp LINK ranluxpp::cxx11 ARGUMENTS ${KNOWN_ANSWERS})
set_target_properties(cpp-distributions PROPERTIES CXX_STANDARD 11)
target_compile_options(cpp-distributions PRIVATE -O2 -ffast-math)
target_link_options(cpp-distributions PRIVATE -ffast-math)

# Without optimisation, a constant that lacks its definition fails to link.
header_test(cpp-standard SOURCES standard.cpp LINK ranluxpp::cxx11)
set_target_properties(cpp-standard PROPERTIES CXX_STANDARD 11)
target_compile_options(cpp-standard PRIVATE -O0)
header_test(cpp-generator SOURCES generator.cpp LINK ranluxpp::ranluxpp Threads::Threads)
set_target_properties(cpp-generator PROPERTIES CXX_STANDARD 20)

header_test(cpp-drop-in-calls SOURCES drop_in_calls.cpp LINK ranluxpp::ranluxpp)
target_compile_options(cpp-drop-in-calls PRIVATE -O0)

if(NOT FLAVOR STREQUAL "asan")
  header_test(cpp-no-exceptions SOURCES no_exceptions.cpp LINK ranluxpp::ranluxpp)
  target_compile_options(cpp-no-exceptions PRIVATE -O0 -fno-exceptions -fno-rtti)
  set_tests_properties(cpp-no-exceptions PROPERTIES
    PASS_REGULAR_EXPRESSION "^ranluxpp: [^\n]*mersenne[^\n]*\n$")

  add_test(NAME cpp-too-old COMMAND sh -c
    [["$0" -std=c++98 -fsyntax-only -I"$1" -xc++ "$1/ranluxpp.hpp" 2>&1 | grep error:]]
    ${CMAKE_CXX_COMPILER} $<TARGET_PROPERTY:ranluxpp::ranluxpp,INTERFACE_INCLUDE_DIRECTORIES>)
  set_tests_properties(cpp-too-old PROPERTIES PASS_REGULAR_EXPRESSION "^[^\n]*needs C..11[^\n]*\n$")
endif()

if(FLAVOR STREQUAL "gcc")
  header_test(c-stack SOURCES stack.c LINK ranluxpp::ranluxpp Threads::Threads)

  add_executable(c-interrupted interrupted.c)
  target_include_directories(c-interrupted PRIVATE
    $<TARGET_PROPERTY:ranluxpp::ranluxpp,INTERFACE_INCLUDE_DIRECTORIES>)
  target_link_libraries(c-interrupted PRIVATE Threads::Threads ${CMAKE_DL_LIBS})
  add_test(NAME c-interrupted COMMAND c-interrupted $<TARGET_FILE:ranluxpp::ranluxpp>)
endif()

# Each example must print what its page says, in the block that follows it.
foreach(language c cpp)
  extract_example(${language}.md ${language} example.${language})
  extract_example(${language}.md text example.${language}.txt)
  add_executable(${language}-example ${CMAKE_CURRENT_BINARY_DIR}/example.${language})
  target_link_libraries(${language}-example PRIVATE ranluxpp::ranluxpp)
  add_test(NAME ${language}-example
    COMMAND sh -c "./${language}-example > ${language}.out && diff example.${language}.txt ${language}.out")
endforeach()

if(FLAVOR STREQUAL "gcc")
  foreach(way pkg-config find-package subdirectory fetch-content)
    add_test(NAME c-${way} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/../consumer/check ${way}
      ${ranluxpp_DIR}/../.. ${CMAKE_CURRENT_BINARY_DIR}/example.c)
  endforeach()
endif()
