# The libraries for programs that only relink. Only their installed names say "legacy". Their
# symbols are weak in the archives, so that a program can keep some of the names for itself, as it
# can with the shared libraries.
set(cernlib ranlux_ rluxgo_ rluxat_ rluxin_ rluxut_)
set(luscher
  ranlxs rlxs_init rlxs_size rlxs_get rlxs_reset ranlxd rlxd_init rlxd_size rlxd_get rlxd_reset)

ranluxpp_cargo_library(
  NAME ranluxpp-legacy
  PACKAGE ranluxpp-relink-default
  TARGET legacy
  WEAK ${cernlib} ${luscher} ranlxs_init ranlxd_init
  DESCRIPTION "CERNLIB's and Luscher's RANLUX entry points, for programs that only relink")

ranluxpp_cargo_library(
  NAME ranluxpp-legacy-real8
  PACKAGE ranluxpp-relink-real8
  TARGET legacy_real8
  WEAK ${cernlib}
  DESCRIPTION "CERNLIB's RANLUX entry points, for programs whose reals have 8 bytes")

if(UNIX)
  ranluxpp_cargo_library(
    NAME ranluxpp-legacy-openqcd
    PACKAGE ranluxpp-relink-openqcd
    TARGET legacy_openqcd
    WEAK ${luscher}
    DESCRIPTION "The RANLUX entry points of openQCD 2.4, with a copy for each OpenMP thread")
endif()

add_subdirectory(luxury)
add_subdirectory(check)
