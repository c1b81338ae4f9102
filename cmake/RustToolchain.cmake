# Finds cargo and rustc, and chooses the Rust target that goes with CMake's C compiler.
#
# It sets RANLUXPP_TRIPLE to that target, and RANLUXPP_RUSTC_FLAGS to what rustc needs to link for it.

find_program(RANLUXPP_CARGO cargo HINTS $ENV{CARGO_HOME}/bin $ENV{HOME}/.cargo/bin
  NO_CMAKE_FIND_ROOT_PATH DOC "Rust's build tool")
if(NOT RANLUXPP_CARGO)
  message(FATAL_ERROR "ranluxpp needs cargo, which was not found. "
    "Install Rust (https://rustup.rs), or give the path as -DRANLUXPP_CARGO=...")
endif()
get_filename_component(cargo_directory ${RANLUXPP_CARGO} DIRECTORY)
find_program(RANLUXPP_RUSTC NAMES $ENV{RUSTC} rustc HINTS ${cargo_directory}
  NO_CMAKE_FIND_ROOT_PATH REQUIRED DOC "Rust's compiler")
set(RANLUXPP_CARGO_TARGET_DIR ${PROJECT_BINARY_DIR}/cargo CACHE PATH "Where cargo builds")
set(RANLUXPP_RUST_TARGET "$ENV{CARGO_BUILD_TARGET}" CACHE STRING
  "Rust's target triple. If empty, it follows from the C compiler.")

# Runs rustc with the remaining arguments, and sets `result` to what it prints.
function(ranluxpp_ask_rustc result)
  execute_process(COMMAND ${RANLUXPP_RUSTC} ${ARGN} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    OUTPUT_VARIABLE output ERROR_VARIABLE error RESULT_VARIABLE status
    OUTPUT_STRIP_TRAILING_WHITESPACE)
  if(NOT status EQUAL 0)
    list(JOIN ARGN " " arguments)
    message(FATAL_ERROR "`${RANLUXPP_RUSTC} ${arguments}` failed:\n${error}")
  endif()
  set(${result} "${output}" PARENT_SCOPE)
endfunction()

# The options that tell the C compiler which machine to build for.
function(ranluxpp_machine_options result)
  separate_arguments(options NATIVE_COMMAND "${CMAKE_C_COMPILER_ARG1}")
  if(CMAKE_C_COMPILER_TARGET AND CMAKE_C_COMPILE_OPTIONS_TARGET)
    list(APPEND options ${CMAKE_C_COMPILE_OPTIONS_TARGET}${CMAKE_C_COMPILER_TARGET})
  endif()
  if(CMAKE_SYSROOT)
    list(APPEND options --sysroot=${CMAKE_SYSROOT})
  endif()
  if(APPLE)
    foreach(architecture IN LISTS CMAKE_OSX_ARCHITECTURES)
      list(APPEND options -arch ${architecture})
    endforeach()
  endif()
  set(${result} "${options}" PARENT_SCOPE)
endfunction()

# Sets `settings` to the lines of `rustc --print cfg` that a Rust target must have to go with the
# C compiler, and `triple` to the usual such target. What is not recognised is left out.
# The compiler's macros are asked, because CMAKE_SYSTEM_PROCESSOR is free text and misses -m32.
function(ranluxpp_describe_c_compiler settings triple)
  ranluxpp_machine_options(options)
  separate_arguments(flags NATIVE_COMMAND "${CMAKE_C_FLAGS}")
  file(WRITE ${PROJECT_BINARY_DIR}/macros.c "#include <limits.h>\n")
  execute_process(COMMAND ${CMAKE_C_COMPILER} ${options} ${flags} -dM -E macros.c
    WORKING_DIRECTORY ${PROJECT_BINARY_DIR} OUTPUT_VARIABLE macros ERROR_QUIET)

  set(found "")
  set(processor "")
  # A macro, Rust's name for the architecture, and the first word of its triples.
  foreach(row
      "__x86_64__;x86_64;x86_64" "__i386__;x86;i686" "__AARCH64EL__;aarch64;aarch64"
      "__s390x__;s390x;s390x" "__powerpc64__;powerpc64;powerpc64"
      "__riscv_xlen 64;riscv64;riscv64gc")
    list(POP_FRONT row macro architecture word)
    if(macros MATCHES "#define ${macro}[ \n]")
      list(APPEND found "target_arch=\"${architecture}\"")
      set(processor ${word})
    endif()
  endforeach()
  if(processor STREQUAL "powerpc64" AND macros MATCHES "#define __LITTLE_ENDIAN__ ")
    set(processor powerpc64le)
  endif()

  set(system "")
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND macros MATCHES "#define __GLIBC__ ")
    list(APPEND found [[target_os="linux"]] [[target_env="gnu"]])
    set(system unknown-linux-gnu)
  elseif(MINGW)
    list(APPEND found [[target_os="windows"]] [[target_env="gnu"]])
    set(system pc-windows-gnu)
  elseif(CMAKE_SYSTEM_NAME STREQUAL "Darwin")
    list(APPEND found [[target_os="macos"]])
    set(system apple-darwin)
  endif()

  set(${settings} "${found}" PARENT_SCOPE)
  if(processor AND system)
    set(${triple} ${processor}-${system} PARENT_SCOPE)
  else()
    set(${triple} "" PARENT_SCOPE)
  endif()
endfunction()

# Sets `result` to those of the `settings` that the Rust target `triple` lacks.
function(ranluxpp_unmet_settings result triple settings)
  ranluxpp_ask_rustc(printed --print cfg --target ${triple})
  string(REGEX REPLACE "\r?\n" ";" printed "${printed}")
  list(REMOVE_ITEM settings ${printed})
  list(JOIN settings " and " unmet)
  set(${result} "${unmet}" PARENT_SCOPE)
endfunction()

# The options that make rustc link with the user's CC and LDFLAGS.
function(ranluxpp_link_with_c_compiler result)
  set(compiler ${CMAKE_C_COMPILER})
  ranluxpp_machine_options(options)
  # With CC="ccache gcc", CMake takes gcc for an option, and rustc would put it last.
  if(CMAKE_C_COMPILER_ARG1 MATCHES "^ *[^- ]")
    list(POP_FRONT options compiler)
  endif()
  string(TOUPPER "${CMAKE_BUILD_TYPE}" type)
  separate_arguments(link_flags NATIVE_COMMAND
    "${CMAKE_SHARED_LINKER_FLAGS} ${CMAKE_SHARED_LINKER_FLAGS_${type}}")
  list(APPEND options ${link_flags})
  list(TRANSFORM options PREPEND -Clink-arg=)
  set(${result} -Clinker=${compiler} ${options} PARENT_SCOPE)
endfunction()

function(ranluxpp_choose_target)
  ranluxpp_describe_c_compiler(settings usual_triple)
  ranluxpp_ask_rustc(host --print host-tuple)
  ranluxpp_unmet_settings(host_lacks ${host} "${settings}")

  if(RANLUXPP_RUST_TARGET)
    string(REPLACE host-tuple ${host} triple ${RANLUXPP_RUST_TARGET})
  elseif(NOT host_lacks AND (usual_triple OR NOT CMAKE_CROSSCOMPILING))
    set(triple ${host})
  elseif(usual_triple)
    set(triple ${usual_triple})
  else()
    message(FATAL_ERROR "ranluxpp cannot tell which Rust target goes with the C compiler "
      "${CMAKE_C_COMPILER}. Name it with -DRANLUXPP_RUST_TARGET=... "
      "(`rustc --print target-list` shows the choices).")
  endif()

  ranluxpp_unmet_settings(unmet ${triple} "${settings}")
  if(unmet)
    message(FATAL_ERROR "The Rust target ${triple} does not go with the C compiler "
      "${CMAKE_C_COMPILER}, which builds for ${unmet}. The target comes from RANLUXPP_RUST_TARGET, "
      "or at first from CARGO_BUILD_TARGET. Choose a C compiler for it, or give "
      "-DRANLUXPP_RUST_TARGET= with no value to let the target follow the compiler.")
  endif()
  ranluxpp_ask_rustc(directory --print target-libdir --target ${triple})
  file(GLOB standard_library "${directory}/libstd-*.rlib")
  if(NOT standard_library)
    message(FATAL_ERROR "Rust has no standard library for ${triple}, the target that goes with "
      "${CMAKE_C_COMPILER}. Install it with `rustup target add ${triple}`.")
  endif()

  # Rust passes GCC's options to its linker. With another kind of compiler it keeps the system's cc.
  set(flags "")
  if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang|IntelLLVM" OR CMAKE_CROSSCOMPILING OR NOT triple STREQUAL host)
    ranluxpp_link_with_c_compiler(flags)
  endif()
  # A search for a Fortran compiler would find this machine's own.
  if(NOT triple STREQUAL host AND NOT CMAKE_Fortran_COMPILER AND NOT DEFINED ENV{FC})
    set(CMAKE_Fortran_COMPILER NOTFOUND PARENT_SCOPE)
  endif()
  message(STATUS "ranluxpp's Rust target: ${triple}")
  set(RANLUXPP_TRIPLE ${triple} PARENT_SCOPE)
  set(RANLUXPP_RUSTC_FLAGS "${flags}" PARENT_SCOPE)
endfunction()

ranluxpp_choose_target()
