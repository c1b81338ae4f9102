# Makes a static library that defines the symbols which the shared library exports, and no others.
#
# The archive that cargo writes also defines thousands of symbols of Rust's runtime, among them
# cbrt, fmod and __divdc3, and a program that linked to it would get those in place of its own.
# So we link what our interface reaches into one object, and make every other symbol local to it.
#
# CargoLibrary.cmake runs this as a script. It gives RAW (cargo's archive), SHARED, OUTPUT,
# WORK (a directory), SYSTEM (CMAKE_SYSTEM_NAME), TRIPLE, WEAK (symbols, with commas between them),
# and the tools NM, LINKER, OBJCOPY, AR and CC, with CC_OPTIONS.
cmake_minimum_required(VERSION 3.21...3.31)

file(TIMESTAMP ${RAW} time "%s")
file(SIZE ${RAW} size)
file(SHA1 ${SHARED} shared_digest)
file(SHA1 ${CMAKE_CURRENT_LIST_FILE} script_digest)
string(SHA1 inputs "${time} ${size} ${shared_digest} ${script_digest} ${WEAK} ${LINKER}")
set(stamp ${WORK}/done-${inputs})
if(EXISTS ${stamp} AND EXISTS ${OUTPUT})
  return()
endif()
file(REMOVE_RECURSE ${WORK} ${OUTPUT})
file(MAKE_DIRECTORY ${WORK})

macro(run)
  execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${WORK} OUTPUT_VARIABLE output
    COMMAND_ERROR_IS_FATAL ANY)
endmacro()

if(SYSTEM STREQUAL "Darwin")
  run(${NM} -P -g -U ${SHARED})
else()
  run(${NM} -P --dynamic --defined-only ${SHARED})
endif()
string(REGEX REPLACE " [^\n]*" "" interface "${output}")
file(WRITE ${WORK}/interface.txt "${interface}")
string(REGEX MATCHALL "[^\n]+" interface "${interface}")
if(NOT interface)
  message(FATAL_ERROR "${SHARED} exports no symbols")
endif()

# Rust's runtime calls pthread_key_create. libgfortran takes that as a sign that it may call these
# too, but refers to them weakly: in a program linked with -static they would be null pointers.
set(for_gfortran "")
if(TRIPLE MATCHES "linux-gnu")
  set(for_gfortran cond_broadcast cond_destroy cond_init cond_wait create getspecific join
    key_delete mutex_destroy mutex_init mutex_lock mutex_trylock mutex_unlock self setspecific)
  list(TRANSFORM for_gfortran PREPEND pthread_)
endif()

set(roots "")
foreach(symbol IN LISTS interface for_gfortran)
  list(APPEND roots -u ${symbol})
endforeach()

get_filename_component(member ${OUTPUT} NAME_WE)
if(SYSTEM STREQUAL "Darwin")
  separate_arguments(CC_OPTIONS NATIVE_COMMAND "${CC_OPTIONS}")
  run(${CC} ${CC_OPTIONS} -r -nostdlib ${roots}
    -Wl,-S,-exported_symbols_list,interface.txt ${RAW} -o ${member}.o)
else()
  # The linker of a 64-bit system has to be told of a build with -m32.
  set(emulation "")
  if(TRIPLE MATCHES "^i686-.*linux")
    set(emulation -m elf_i386)
  endif()
  run(${LINKER} ${emulation} -r --gc-sections ${roots} ${RAW} -o whole.o)
  # Section groups go, because a linker drops a group whose name it has met in another Rust library,
  # and our local symbols would point into nothing. LLVM's bitcode goes, because it is large and
  # upsets older tools. Rust's own names stay, as local symbols, for profilers and debuggers.
  list(TRANSFORM for_gfortran PREPEND --keep-symbol=)
  string(REPLACE "," ";" weak "${WEAK}")
  list(TRANSFORM weak PREPEND --weaken-symbol=)
  run(${OBJCOPY} --keep-global-symbols=interface.txt ${weak} --strip-debug
    --remove-section=.group --remove-section=.llvmbc --remove-section=.llvmcmd whole.o local.o)
  run(${OBJCOPY} --strip-unneeded --wildcard --keep-symbol=_R* --keep-symbol=_ZN* ${for_gfortran}
    local.o ${member}.o)
  file(REMOVE ${WORK}/whole.o ${WORK}/local.o)
endif()
run(${AR} rcs ${OUTPUT} ${member}.o)
file(TOUCH ${stamp})
