# Turns a crate of this workspace into a shared and a static library that install as C ones do.

if(WIN32)
  message(FATAL_ERROR "ranluxpp's CMake build makes Unix libraries only")
endif()

find_program(RANLUXPP_CARGO cargo HINTS $ENV{CARGO_HOME}/bin $ENV{HOME}/.cargo/bin
  NO_CMAKE_FIND_ROOT_PATH DOC "Rust's build tool")
if(NOT RANLUXPP_CARGO)
  message(FATAL_ERROR "ranluxpp needs cargo, which was not found. "
    "Install Rust (https://rustup.rs), or give the path as -DRANLUXPP_CARGO=...")
endif()
set(RANLUXPP_CARGO_TARGET_DIR ${PROJECT_BINARY_DIR}/cargo CACHE PATH "Where cargo builds")
set(RANLUXPP_RUST_TARGET "" CACHE STRING "Rust's target triple, for cross-compiling")

# What Rust's standard library needs in a static link, beyond the C library.
if(APPLE)
  set(RANLUXPP_SYSTEM_LIBRARIES "")
else()
  set(RANLUXPP_SYSTEM_LIBRARIES pthread ${CMAKE_DL_LIBS} m)
endif()

# ranluxpp_cargo_library(NAME <name> PACKAGE <crate> TARGET <target> DESCRIPTION <text>
#                        [INCLUDE_DIR <directory>])
#
# Builds and installs lib<name>.so with a soname, lib<name>.a, <name>.pc and the headers under
# <directory>. The targets ranluxpp::<target> and ranluxpp::<target>_static exist both in this
# build and after find_package(ranluxpp). The crate's library must have its default name.
function(ranluxpp_cargo_library)
  cmake_parse_arguments(PARSE_ARGV 0 arg "" "NAME;PACKAGE;TARGET;DESCRIPTION;INCLUDE_DIR" "")

  set(link_name lib${arg_NAME}${CMAKE_SHARED_LIBRARY_SUFFIX})
  set(static_name lib${arg_NAME}.a)
  if(APPLE)
    set(soname lib${arg_NAME}.${PROJECT_VERSION_MAJOR}.dylib)
    set(shared_name lib${arg_NAME}.${PROJECT_VERSION}.dylib)
    set(recorded_name @rpath/${soname})
    set(soname_flag -Wl,-install_name,${recorded_name})
  else()
    set(soname ${link_name}.${PROJECT_VERSION_MAJOR})
    set(shared_name ${link_name}.${PROJECT_VERSION})
    set(recorded_name ${soname})
    set(soname_flag -Wl,-soname,${recorded_name})
  endif()

  set(cross_options "")
  set(cross_linker "")
  if(RANLUXPP_RUST_TARGET)
    set(cross_options --target ${RANLUXPP_RUST_TARGET})
    set(cross_linker -Clinker=${CMAKE_C_COMPILER})
  endif()
  string(REPLACE "-" "_" crate ${arg_PACKAGE})
  set(built ${RANLUXPP_CARGO_TARGET_DIR}/${RANLUXPP_RUST_TARGET}/release/lib${crate})
  set(out ${PROJECT_BINARY_DIR}/lib)
  file(MAKE_DIRECTORY ${out})

  # Cargo knows what is out of date, so it runs every time. It always optimises: a Debug build
  # of a simulation has no use for a slow generator.
  add_custom_target(${arg_NAME}-cargo ALL
    COMMAND ${RANLUXPP_CARGO} rustc --release --locked --package ${arg_PACKAGE} --lib
      --crate-type cdylib,staticlib --target-dir ${RANLUXPP_CARGO_TARGET_DIR} ${cross_options}
      -- -Clink-arg=${soname_flag} ${cross_linker}
    COMMAND ${CMAKE_COMMAND} -E copy_if_different
      ${built}${CMAKE_SHARED_LIBRARY_SUFFIX} ${out}/${shared_name}
    COMMAND ${CMAKE_COMMAND} -E copy_if_different ${built}.a ${out}/${static_name}
    COMMAND ${CMAKE_COMMAND} -E create_symlink ${shared_name} ${out}/${soname}
    COMMAND ${CMAKE_COMMAND} -E create_symlink ${soname} ${out}/${link_name}
    BYPRODUCTS ${out}/${shared_name} ${out}/${soname} ${out}/${link_name} ${out}/${static_name}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMENT "Building lib${arg_NAME} with cargo"
    USES_TERMINAL VERBATIM)

  set(target ranluxpp::${arg_TARGET})
  add_library(${target} SHARED IMPORTED GLOBAL)
  set_target_properties(${target} PROPERTIES
    IMPORTED_LOCATION ${out}/${shared_name} IMPORTED_SONAME ${recorded_name})
  add_library(${target}_static STATIC IMPORTED GLOBAL)
  set_target_properties(${target}_static PROPERTIES
    IMPORTED_LOCATION ${out}/${static_name} INTERFACE_LINK_LIBRARIES "${RANLUXPP_SYSTEM_LIBRARIES}")
  foreach(each ${target} ${target}_static)
    add_dependencies(${each} ${arg_NAME}-cargo)
    target_include_directories(${each} INTERFACE ${arg_INCLUDE_DIR})
  endforeach()

  install(PROGRAMS ${out}/${shared_name} DESTINATION ${CMAKE_INSTALL_LIBDIR})
  install(FILES ${out}/${soname} ${out}/${link_name} ${out}/${static_name}
    DESTINATION ${CMAKE_INSTALL_LIBDIR})
  if(arg_INCLUDE_DIR)
    install(DIRECTORY ${arg_INCLUDE_DIR}/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  endif()

  # Both descriptions find the prefix from their own place, so `cmake --install --prefix` works
  # and an installation can be moved.
  file(RELATIVE_PATH lib_to_include ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  list(TRANSFORM RANLUXPP_SYSTEM_LIBRARIES PREPEND -l OUTPUT_VARIABLE system_flags)
  list(JOIN system_flags " " system_flags)
  set(templates ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
  configure_file(${templates}/library.pc.in ${arg_NAME}.pc @ONLY)
  configure_file(${templates}/library-targets.cmake.in ${arg_NAME}-targets.cmake @ONLY)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${arg_NAME}.pc
    DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${arg_NAME}-targets.cmake
    DESTINATION ${RANLUXPP_INSTALL_CMAKEDIR})
endfunction()
