# C++ in one directory of a C project. Our targets raise its standard to 17, apart from two.
enable_language(CXX)
set(CMAKE_CXX_STANDARD 11)
add_executable(cxx17 cxx17.cpp)
target_link_libraries(cxx17 PRIVATE ranluxpp::ranluxpp)

add_library(cxx11-object OBJECT cxx11.cpp)
target_link_libraries(cxx11-object PRIVATE ranluxpp::cxx11 ranluxpp::cxx11_static)
foreach(target cxx11 cxx11_static)
  add_executable(${target} $<TARGET_OBJECTS:cxx11-object>)
  target_link_libraries(${target} PRIVATE ranluxpp::${target})
endforeach()
