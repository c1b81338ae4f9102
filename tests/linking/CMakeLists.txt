# What our libraries do to a program's link line.

add_test(NAME symbols COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-symbols ${ranluxpp_DIR}/../..)
add_test(NAME toolchain COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-toolchain ${REPOSITORY})

set(archives ranluxpp::legacy_static ranluxpp::ranluxpp_static)

add_executable(maths-alone own_maths.c)
target_link_libraries(maths-alone PRIVATE m)
add_executable(maths-with-archives own_maths.c)
target_compile_definitions(maths-with-archives PRIVATE WITH_RANLUXPP)
target_link_libraries(maths-with-archives PRIVATE ${archives} m)
add_test(NAME own-maths
  COMMAND sh -c "./maths-alone > alone && ./maths-with-archives > ours && diff alone ours")

find_program(RUSTC rustc REQUIRED)
set(neighbour ${CMAKE_CURRENT_BINARY_DIR}/libneighbour.a)
add_custom_target(neighbour BYPRODUCTS ${neighbour}
  COMMAND ${CMAKE_COMMAND} -E env --unset=MAKEFLAGS
    ${RUSTC} --edition=2024 --crate-type=staticlib -Dwarnings -o ${neighbour}
    ${CMAKE_CURRENT_SOURCE_DIR}/neighbour.rs)
set(before ${archives} ${neighbour})
set(after ${neighbour} ${archives})
foreach(order before after)
  add_executable(${order}-rust beside_rust.c)
  add_dependencies(${order}-rust neighbour)
  target_link_libraries(${order}-rust PRIVATE ${${order}})
  add_test(NAME ${order}-rust COMMAND ${order}-rust)
endforeach()

add_executable(wholly-static wholly_static.f90)
target_link_libraries(wholly-static PRIVATE ranluxpp::ranluxpp_static -static)
add_test(NAME wholly-static COMMAND wholly-static)
