# ranluxpp::cxx11 and ranluxpp::cxx11_static are ranluxpp::ranluxpp and ranluxpp::ranluxpp_static
# without their request for C++17.
foreach(_ranluxpp_kind "" _static)
  if(TARGET ranluxpp::ranluxpp${_ranluxpp_kind} AND NOT TARGET ranluxpp::cxx11${_ranluxpp_kind})
    add_library(ranluxpp::cxx11${_ranluxpp_kind} INTERFACE IMPORTED ${_ranluxpp_scope})
    set_target_properties(ranluxpp::cxx11${_ranluxpp_kind} PROPERTIES
      INTERFACE_LINK_LIBRARIES "$<LINK_ONLY:ranluxpp::ranluxpp${_ranluxpp_kind}>"
      INTERFACE_INCLUDE_DIRECTORIES
        "$<TARGET_PROPERTY:ranluxpp::ranluxpp,INTERFACE_INCLUDE_DIRECTORIES>")
  endif()
endforeach()
