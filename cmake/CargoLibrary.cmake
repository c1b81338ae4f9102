# Turns a crate of this workspace into a shared and a static library that install as C ones do.

include(${CMAKE_CURRENT_LIST_DIR}/RustToolchain.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/ArchiveLinker.cmake)

# Programs contain the headers' inline code, which a release may change unless only its last number is new.
set(RANLUXPP_ABI_VERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})

# What Rust's standard library needs in a static link, beyond the C library.
if(APPLE OR WIN32)
  set(RANLUXPP_SYSTEM_LIBRARIES "")
else()
  set(RANLUXPP_SYSTEM_LIBRARIES pthread ${CMAKE_DL_LIBS} m)
endif()
if(WIN32 AND NOT MINGW)
  message(FATAL_ERROR "On Windows, ranluxpp's libraries build with MinGW only")
endif()

# ranluxpp_cargo_library(NAME <name> PACKAGE <crate> TARGET <target> DESCRIPTION <text>
#                        [INCLUDE_DIRS <directory>...] [REQUIRES <pkg-config packages>]
#                        [WEAK <symbol>...] [CXX17] [SHARED_ONLY] [ALWAYS_LINKED])
#
# Builds and installs lib<name>.so with a soname, lib<name>.a, <name>.pc and the headers under
# each <directory>. The targets ranluxpp::<target> and ranluxpp::<target>_static exist both in this
# build and after find_package(ranluxpp). The crate's library must have its default name.
# Both libraries define what the crate and its dependencies export with `no_mangle`, and no more.
# A file <name>.pc.in in the calling directory takes the place of the usual template.
#
#   WEAK           In the static library, these symbols give way to a program's own.
#   CXX17          The targets ask for C++17, wherever C++ is in use.
#   SHARED_ONLY    There is no static library. On Windows there never is: we can hide Rust's
#                  runtime only in the object files of Unix.
#   ALWAYS_LINKED  The linker keeps the shared library even if the program names none of its symbols.
function(ranluxpp_cargo_library)
  cmake_parse_arguments(PARSE_ARGV 0 arg "CXX17;SHARED_ONLY;ALWAYS_LINKED"
    "NAME;PACKAGE;TARGET;DESCRIPTION;REQUIRES" "INCLUDE_DIRS;WEAK")
  if(arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "ranluxpp_cargo_library does not know ${arg_UNPARSED_ARGUMENTS}")
  endif()

  set(link_name lib${arg_NAME}${CMAKE_SHARED_LIBRARY_SUFFIX})
  set(static_name lib${arg_NAME}.a)
  set(shared_directory ${CMAKE_INSTALL_LIBDIR})
  if(WIN32)
    set(arg_SHARED_ONLY ON)
    set(link_name lib${arg_NAME}.dll.a)
    set(shared_name lib${arg_NAME}-${RANLUXPP_ABI_VERSION}.dll)
    set(shared_directory ${CMAKE_INSTALL_BINDIR})
    set(recorded_name ${shared_name})
    # The linker writes this name into the import library, in place of the crate's.
    set(soname_flag ${CMAKE_CURRENT_BINARY_DIR}/${shared_name}.def)
    file(CONFIGURE OUTPUT ${soname_flag} CONTENT "LIBRARY \"${recorded_name}\"\n")
  elseif(APPLE)
    set(soname lib${arg_NAME}.${RANLUXPP_ABI_VERSION}.dylib)
    set(shared_name lib${arg_NAME}.${PROJECT_VERSION}.dylib)
    set(recorded_name @rpath/${soname})
    set(soname_flag -Wl,-headerpad_max_install_names,-install_name,${recorded_name})
  else()
    set(soname ${link_name}.${RANLUXPP_ABI_VERSION})
    set(shared_name ${link_name}.${PROJECT_VERSION})
    set(recorded_name ${soname})
    set(soname_flag -Wl,-soname,${recorded_name})
  endif()
  # As with CMake's own libraries, the name changes only on installation, so the build tree can be run.
  set(installed_name ${recorded_name})
  if(APPLE AND CMAKE_INSTALL_NAME_DIR)
    string(REPLACE "$<INSTALL_PREFIX>" [[${CMAKE_INSTALL_PREFIX}]] installed_name
      "${CMAKE_INSTALL_NAME_DIR}/${soname}")
  endif()
  set(out ${PROJECT_BINARY_DIR}/lib)
  set(target ranluxpp::${arg_TARGET})

  ranluxpp_build_library()
  ranluxpp_describe_library()
endfunction()

# The rules that make and install the files. This is a part of ranluxpp_cargo_library.
function(ranluxpp_build_library)
  string(REPLACE "-" "_" crate ${arg_PACKAGE})
  set(built ${RANLUXPP_CARGO_TARGET_DIR}/${RANLUXPP_TRIPLE}/release)
  set(copy COMMAND ${CMAKE_COMMAND} -E copy_if_different)
  set(link COMMAND ${CMAKE_COMMAND} -E create_symlink)
  file(MAKE_DIRECTORY ${out})

  set(crate_types cdylib)
  if(WIN32)
    set(files ${out}/${link_name})
    set(commands
      ${copy} ${built}/${crate}.dll ${out}/${shared_name}
      ${copy} ${built}/lib${crate}.dll.a ${out}/${link_name})
  else()
    set(files ${out}/${soname} ${out}/${link_name})
    set(commands
      ${copy} ${built}/lib${crate}${CMAKE_SHARED_LIBRARY_SUFFIX} ${out}/${shared_name}
      ${link} ${shared_name} ${out}/${soname}
      ${link} ${soname} ${out}/${link_name})
  endif()
  if(NOT arg_SHARED_ONLY)
    ranluxpp_machine_options(machine_options)
    list(JOIN machine_options " " machine_options)
    list(JOIN arg_WEAK "," weak)
    set(crate_types cdylib,staticlib)
    list(APPEND files ${out}/${static_name})
    list(APPEND commands
      COMMAND ${CMAKE_COMMAND} -DRAW=${built}/lib${crate}.a -DSHARED=${out}/${shared_name}
        -DOUTPUT=${out}/${static_name} -DWORK=${CMAKE_CURRENT_BINARY_DIR}/${arg_NAME}-archive
        -DSYSTEM=${CMAKE_SYSTEM_NAME} -DTRIPLE=${RANLUXPP_TRIPLE} -DWEAK=${weak}
        -DNM=${CMAKE_NM} -DLINKER=${RANLUXPP_ARCHIVE_LINKER} -DOBJCOPY=${CMAKE_OBJCOPY}
        -DAR=${CMAKE_AR} -DCC=${CMAKE_C_COMPILER} -DCC_OPTIONS=${machine_options}
        -P ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/SealArchive.cmake)
  endif()

  # Cargo knows what is out of date, so it runs every time. It always optimises: a Debug build
  # of a simulation has no use for a slow generator. It is always told the target, since a default
  # in the user's environment or cargo configuration would move its output.
  add_custom_target(${arg_NAME}-cargo ALL
    COMMAND ${CMAKE_COMMAND} -E env RUSTC=${RANLUXPP_RUSTC}
      ${RANLUXPP_CARGO} rustc --release --locked --package ${arg_PACKAGE} --lib
      --crate-type ${crate_types} --target ${RANLUXPP_TRIPLE}
      --target-dir ${RANLUXPP_CARGO_TARGET_DIR} -- -Clink-arg=${soname_flag} ${RANLUXPP_RUSTC_FLAGS}
    ${commands}
    BYPRODUCTS ${out}/${shared_name} ${files}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMENT "Building lib${arg_NAME} with cargo"
    USES_TERMINAL VERBATIM)

  install(PROGRAMS ${out}/${shared_name} DESTINATION ${shared_directory})
  if(NOT installed_name STREQUAL recorded_name)
    install(CODE "cmake_path(APPEND CMAKE_INSTALL_PREFIX [[${shared_directory}]] OUTPUT_VARIABLE place)
      execute_process(COMMAND [[${CMAKE_INSTALL_NAME_TOOL}]] -id \"${installed_name}\"
        \"\$ENV{DESTDIR}\${place}/${shared_name}\" COMMAND_ERROR_IS_FATAL ANY)")
  endif()
  install(FILES ${files} DESTINATION ${CMAKE_INSTALL_LIBDIR})
  foreach(directory IN LISTS arg_INCLUDE_DIRS)
    install(DIRECTORY ${directory}/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  endforeach()
endfunction()

# The CMake targets and the pkg-config file. This is a part of ranluxpp_cargo_library.
function(ranluxpp_describe_library)
  # Where C++ is not enabled, CMake takes a C++ feature for an error.
  set(features "")
  if(arg_CXX17)
    set(features "$<$<BOOL:$<CXX_COMPILER_ID>>:cxx_std_17>")
  endif()
  # One word, because pkg-config and CMake both reorder and merge separate ones.
  set(link_options "")
  set(pc_link_options "")
  if(arg_ALWAYS_LINKED AND NOT APPLE AND NOT WIN32)
    set(link_options "LINKER:--push-state,--no-as-needed,$<TARGET_FILE:${target}>,--pop-state")
    set(pc_link_options "-Wl,--push-state,--no-as-needed,\${libdir}/${link_name},--pop-state ")
  endif()

  set(targets ${target})
  add_library(${target} SHARED IMPORTED GLOBAL)
  set_target_properties(${target} PROPERTIES IMPORTED_LOCATION ${out}/${shared_name}
    IMPORTED_SONAME ${recorded_name} INTERFACE_LINK_OPTIONS "${link_options}")
  if(WIN32)
    set_target_properties(${target} PROPERTIES IMPORTED_IMPLIB ${out}/${link_name})
  endif()
  if(NOT arg_SHARED_ONLY)
    list(APPEND targets ${target}_static)
    add_library(${target}_static STATIC IMPORTED GLOBAL)
    set_target_properties(${target}_static PROPERTIES IMPORTED_LOCATION ${out}/${static_name}
      INTERFACE_LINK_LIBRARIES "${RANLUXPP_SYSTEM_LIBRARIES}")
  endif()
  foreach(each IN LISTS targets)
    add_dependencies(${each} ${arg_NAME}-cargo)
    target_include_directories(${each} INTERFACE ${arg_INCLUDE_DIRS})
    set_target_properties(${each} PROPERTIES INTERFACE_COMPILE_FEATURES "${features}")
  endforeach()

  # Both descriptions find the prefix from their own place, so `cmake --install --prefix` works
  # and an installation can be moved.
  file(RELATIVE_PATH lib_to_include ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  set(lib_to_shared "")
  if(WIN32)
    file(RELATIVE_PATH lib_to_shared ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_BINDIR})
    string(APPEND lib_to_shared /)
  endif()
  list(TRANSFORM RANLUXPP_SYSTEM_LIBRARIES PREPEND -l OUTPUT_VARIABLE system_flags)
  list(JOIN system_flags " " system_flags)
  set(templates ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
  set(pc_template ${CMAKE_CURRENT_SOURCE_DIR}/${arg_NAME}.pc.in)
  if(NOT EXISTS ${pc_template})
    set(pc_template ${templates}/library.pc.in)
  endif()
  configure_file(${pc_template} ${arg_NAME}.pc @ONLY)
  configure_file(${templates}/library-targets.cmake.in ${arg_NAME}-targets.cmake @ONLY)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${arg_NAME}.pc
    DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${arg_NAME}-targets.cmake
    DESTINATION ${RANLUXPP_INSTALL_CMAKEDIR})
endfunction()
