cmake_minimum_required(VERSION 3.21...3.31)
project(ranluxpp-langevin-example LANGUAGES CXX)

find_package(ranluxpp REQUIRED)
find_package(OpenMP COMPONENTS CXX)

add_executable(langevin main.cpp)
target_link_libraries(langevin PRIVATE ranluxpp::ranluxpp $<TARGET_NAME_IF_EXISTS:OpenMP::OpenMP_CXX>)
