! The interface of Alan Miller's module `luxury`, over the RANLUX routines of libranluxpp-legacy.
! If it is compiled with 8-byte default reals, it needs libranluxpp-legacy-real8 instead.
module luxury
  use, intrinsic :: iso_c_binding, only: c_double, c_float, c_int
  implicit none
  private
  public :: ranlux, rluxgo, rluxat, rluxin, rluxut, isdext, maxlev, lxdflt, jsdflt

  ! The highest luxury level, the default level and the default seed.
  integer, parameter :: maxlev = 4, lxdflt = 3, jsdflt = 314159265
  ! The state that rluxut writes and rluxin reads.
  integer, save :: isdext(25)

  ! The kind of a default real, under a name that C knows.
  integer, parameter :: real_kind = merge(c_double, c_float, kind(1.0) == c_double)

  interface
    subroutine draw(numbers, length) bind(c, name='ranlux_')
      import :: c_int, real_kind
      real(real_kind), intent(out) :: numbers(*)
      integer(c_int), intent(in) :: length
    end subroutine

    subroutine restart(level, seed, k1, k2) bind(c, name='rluxgo_')
      import :: c_int
      integer(c_int), intent(in) :: level, seed, k1, k2
    end subroutine

    subroutine locate(level, seed, k1, k2) bind(c, name='rluxat_')
      import :: c_int
      integer(c_int), intent(out) :: level, seed, k1, k2
    end subroutine

    subroutine load(state) bind(c, name='rluxin_')
      import :: c_int
      integer(c_int), intent(in) :: state(25)
    end subroutine

    subroutine store(state) bind(c, name='rluxut_')
      import :: c_int
      integer(c_int), intent(out) :: state(25)
    end subroutine
  end interface

contains

  subroutine ranlux(rvec, lenv)
    integer, intent(in) :: lenv
    real, intent(out) :: rvec(lenv)
    call draw(rvec, lenv)
  end subroutine

  subroutine rluxgo(lux, ins, k1, k2)
    integer, intent(in) :: lux, ins, k1, k2
    call restart(lux, ins, k1, k2)
  end subroutine

  subroutine rluxat(lout, inout, k1, k2)
    integer, intent(out) :: lout, inout, k1, k2
    call locate(lout, inout, k1, k2)
  end subroutine

  subroutine rluxin
    call load(isdext)
  end subroutine

  subroutine rluxut
    call store(isdext)
  end subroutine

end module
