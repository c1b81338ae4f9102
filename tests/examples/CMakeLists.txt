# The programs of examples/pi, which must agree. `.ci/python` runs the one in Python.

add_subdirectory(${REPOSITORY}/examples/pi pi)
foreach(language c cpp fortran)
  add_output_test(pi-${language} pi-${language} ${CMAKE_CURRENT_SOURCE_DIR}/pi.expected)
endforeach()

# It checks its own physics, and must not depend on the number of threads.
add_subdirectory(${REPOSITORY}/examples/langevin langevin)
add_test(NAME langevin COMMAND sh -c
  [[OMP_NUM_THREADS=1 "$0" > one && OMP_WAIT_POLICY=passive OMP_NUM_THREADS=3 "$0" | diff one -]]
  $<TARGET_FILE:langevin>)
