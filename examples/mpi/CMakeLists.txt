cmake_minimum_required(VERSION 3.21...3.31)
project(ranluxpp-mpi-example LANGUAGES C)

find_package(ranluxpp REQUIRED)
find_package(MPI REQUIRED COMPONENTS C)

add_executable(transport transport.c)
target_link_libraries(transport PRIVATE ranluxpp::ranluxpp MPI::MPI_C m)
