cmake_minimum_required(VERSION 3.21...3.31)
project(ranluxpp-calorimeter-example LANGUAGES CXX)

find_package(ranluxpp REQUIRED)

add_executable(calorimeter main.cpp)
target_link_libraries(calorimeter PRIVATE ranluxpp::ranluxpp)
