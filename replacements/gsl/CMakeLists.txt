ranluxpp_cargo_library(
  NAME ranluxpp-gsl
  PACKAGE ranluxpp-gsl
  TARGET gsl
  DESCRIPTION "A faster replacement for GSL's own RANLUX types"
  REQUIRES gsl
  SHARED_ONLY
  # A program that takes its type from GSL_RNG_TYPE names none of the symbols.
  ALWAYS_LINKED)
