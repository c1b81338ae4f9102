# Sets RANLUXPP_ARCHIVE_LINKER to the linker with which SealArchive.cmake makes the static libraries.
#
# That step links part of an archive into one object, which only GNU ld does reliably: gold refuses,
# LLD 14 writes a file that GNU objcopy cannot read, and mold may write a corrupt one without a word.
# The finished libraries can be linked with any of them.

function(ranluxpp_choose_archive_linker)
  ranluxpp_machine_options(options)
  execute_process(COMMAND ${CMAKE_C_COMPILER} ${options} -print-prog-name=ld.bfd
    OUTPUT_VARIABLE compilers_own ERROR_QUIET OUTPUT_STRIP_TRAILING_WHITESPACE)
  foreach(linker IN ITEMS ${CMAKE_LINKER} ${compilers_own} ld.bfd)
    execute_process(COMMAND ${linker} --version OUTPUT_VARIABLE version ERROR_QUIET)
    if(version MATCHES "^GNU ld ")
      set(RANLUXPP_ARCHIVE_LINKER ${linker} PARENT_SCOPE)
      return()
    endif()
  endforeach()
  message(FATAL_ERROR "ranluxpp needs GNU ld to make its static libraries, but '${CMAKE_LINKER}' is "
    "another linker and ld.bfd was not found. Install binutils, or give the path of GNU ld as "
    "-DCMAKE_LINKER=...")
endfunction()

# macOS has its own way, and Windows has no static libraries.
if(NOT APPLE AND NOT WIN32)
  ranluxpp_choose_archive_linker()
endif()
