ranluxpp_cargo_library(
  NAME ranluxpp-legacy
  PACKAGE ranluxpp-legacy
  TARGET legacy
  DESCRIPTION "CERNLIB's and Luscher's RANLUX entry points, for programs that only relink")
