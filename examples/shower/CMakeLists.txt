cmake_minimum_required(VERSION 3.21...3.31)
project(ranluxpp-shower-example LANGUAGES C)

# The example needs one header of ranluxpp and no library, so a checkout is enough.
find_path(RANLUXPP_INCLUDE_DIR ranluxpp/compact.h
  PATHS ${PROJECT_SOURCE_DIR}/../../languages/gpu/include REQUIRED)
find_package(OpenCL REQUIRED)

add_executable(shower main.c)
target_include_directories(shower PRIVATE ${RANLUXPP_INCLUDE_DIR})
target_link_libraries(shower PRIVATE OpenCL::OpenCL)
# OpenCL compiles the kernels when the program runs, and looks for their files here.
target_compile_definitions(shower PRIVATE
  "INCLUDE_OPTIONS=\"-I ${PROJECT_SOURCE_DIR} -I ${RANLUXPP_INCLUDE_DIR}\"")
