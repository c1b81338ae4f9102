# The programs of examples/pi, which must agree. `.ci/python` runs the one in Python.

add_subdirectory(${REPOSITORY}/examples/pi pi)
foreach(language c cpp fortran)
  add_output_test(pi-${language} pi-${language} ${CMAKE_CURRENT_SOURCE_DIR}/pi.expected)
endforeach()

# `.ci/python` compares calorimeter.py with the same file.
add_subdirectory(${REPOSITORY}/examples/calorimeter calorimeter)
add_output_test(calorimeter calorimeter ${CMAKE_CURRENT_SOURCE_DIR}/calorimeter.expected)

# It checks its own physics, and must not depend on the number of threads.
add_subdirectory(${REPOSITORY}/examples/langevin langevin)
add_test(NAME langevin COMMAND sh -c
  [[OMP_NUM_THREADS=1 "$0" > one && OMP_WAIT_POLICY=passive OMP_NUM_THREADS=3 "$0" | diff one -]]
  $<TARGET_FILE:langevin>)

# The job of docs/start.md. Python's tests run its third form.
find_package(OpenMP REQUIRED COMPONENTS CXX Fortran)
extract_example(start.md text job.expected)
extract_example(start.md cpp job.cpp)
extract_example(start.md fortran job.f90)
add_executable(job-cpp ${CMAKE_CURRENT_BINARY_DIR}/job.cpp)
target_link_libraries(job-cpp PRIVATE ranluxpp::ranluxpp OpenMP::OpenMP_CXX)
add_executable(job-fortran ${CMAKE_CURRENT_BINARY_DIR}/job.f90)
target_link_libraries(job-fortran PRIVATE ranluxpp::fortran OpenMP::OpenMP_Fortran)
foreach(language cpp fortran)
  add_output_test(start-${language} job-${language} ${CMAKE_CURRENT_BINARY_DIR}/job.expected)
  set_tests_properties(start-${language} PROPERTIES ENVIRONMENT OMP_NUM_THREADS=3)
endforeach()
