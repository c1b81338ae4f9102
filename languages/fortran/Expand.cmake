# Writes the module's source from its parts. Only arguments of assumed shape take every form of array
# that random_number takes, with every compiler, and those need a procedure for each rank and kind.
#
# The lines between "!@for RANK=1..7 KIND=real32,real64" and "!@end" are repeated for each
# combination of the values, which replace @RANK@ and @KIND@. @RANK_DIMENSIONS@ becomes (:), (:,:) and
# so on, and @RANK_COLONS@ the same without brackets. A range may start at an earlier variable, as in
# RANK=@OTHER@..7. Blocks do not nest.

include(${CMAKE_CURRENT_LIST_DIR}/Parameters.cmake)

# Sets `result` to the source. With `ends_only`, it has only rank 1 and the ends of each range of
# ranks, which is enough to try a compiler on.
function(ranluxpp_fortran_source result ends_only)
  file(READ ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/module.f90.in rest)
  while(rest MATCHES "  include \"([a-z_]+\\.inc)\"\n")
    file(READ ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/${CMAKE_MATCH_1} part)
    string(REPLACE "${CMAKE_MATCH_0}" "${part}" rest "${rest}")
  endwhile()

  set(source "")
  set(NAME "")
  while(rest MATCHES "!@for ([^\n]*)\n")
    string(REPLACE " " ";" loops "${CMAKE_MATCH_1}")
    ranluxpp_take_text(before rest "${CMAKE_MATCH_0}")
    ranluxpp_take_text(body rest "!@end\n")
    ranluxpp_repeat_text(repeated ${loops})
    string(APPEND source "${before}${repeated}")
  endwhile()
  set(${result} "${source}${rest}" PARENT_SCOPE)
endfunction()

# Moves what stands before `mark` in the variable `from` to `result`, and drops the mark.
function(ranluxpp_take_text result from mark)
  string(FIND "${${from}}" "${mark}" start)
  string(LENGTH "${mark}" length)
  math(EXPR end "${start} + ${length}")
  string(SUBSTRING "${${from}}" 0 ${start} before)
  string(SUBSTRING "${${from}}" ${end} -1 after)
  set(${result} "${before}" PARENT_SCOPE)
  set(${from} "${after}" PARENT_SCOPE)
endfunction()

# Sets `result` to the caller's `body`, once for each combination of the loops' values.
function(ranluxpp_repeat_text result loop)
  string(CONFIGURE "${loop}" loop @ONLY)
  string(REGEX MATCH "^[A-Z]+" name "${loop}")
  string(REGEX REPLACE "^[A-Z]+=" "" values "${loop}")
  string(REPLACE "," ";" values "${values}")
  if(values MATCHES "^([0-9]+)\\.\\.([0-9]+)$")
    set(values "")
    foreach(rank RANGE ${CMAKE_MATCH_1} ${CMAKE_MATCH_2})
      if(NOT ends_only OR rank LESS_EQUAL 1 OR rank EQUAL CMAKE_MATCH_1 OR rank EQUAL CMAKE_MATCH_2)
        list(APPEND values ${rank})
      endif()
    endforeach()
  endif()

  set(text "")
  foreach(value IN LISTS values)
    set(${name} ${value})
    set(${name}_DIMENSIONS "")
    if(value GREATER 0)
      string(REPEAT ",:" ${value} colons)
      string(SUBSTRING "${colons}" 1 -1 ${name}_COLONS)
      set(${name}_DIMENSIONS "(${${name}_COLONS})")
    endif()
    if(ARGN)
      ranluxpp_repeat_text(one ${ARGN})
    else()
      ranluxpp_fortran_parameters("${NAME}")
      string(CONFIGURE "${body}" one @ONLY)
    endif()
    string(APPEND text "${one}")
  endforeach()
  set(${result} "${text}" PARENT_SCOPE)
endfunction()
