! Times the module's fills beside the same fills in Rust, and its single draws beside the
! intrinsic random_number. `.ci/native speed` builds and runs it.
program speed
  use, intrinsic :: iso_c_binding, only: c_bool, c_intptr_t, c_loc, c_ptr, c_size_t
  use, intrinsic :: iso_fortran_env, only: int64, real32, real64
  use ranluxpp, only: ranluxpp_compact, ranluxpp_compact_fill, ranluxpp_rng
  implicit none

  interface
    subroutine rust_fills(numbers, floats, length, repeats) bind(c)
      import
      type(c_ptr), value :: numbers
      logical(c_bool), value :: floats
      integer(c_size_t), value :: length, repeats
    end subroutine
  end interface

  integer, parameter :: rounds = 41, numbers_a_round = 2112000

  call compare(8, 2112)
  call compare(4, 2112)
  call compare(8, 96)
  call compare_single_draws("ranluxpp", 8)
  call compare_single_draws("ranluxpp", 4)
  call compare_single_draws("james", 4)
  call compare_sites

contains

  ! Rounds alternate between the two, so that both meet the same conditions.
  subroutine compare(bytes, length)
    integer, intent(in) :: bytes, length
    real(real64), dimension(rounds) :: fortran, rust
    integer(int64) :: start, middle, finish, rate
    integer :: round, repeats
    character(46) :: label

    repeats = numbers_a_round/length
    do round = 1, rounds
      call system_clock(start, rate)
      call fills(bytes, length, repeats, in_rust=.false.)
      call system_clock(middle)
      call fills(bytes, length, repeats, in_rust=.true.)
      call system_clock(finish)
      fortran(round) = 1d9*(middle - start)/rate/numbers_a_round
      rust(round) = 1d9*(finish - middle)/rate/numbers_a_round
    end do
    write (label, "(a, i0, a, i0, a)") "Fortran real", 8*bytes, ", ", length, " numbers"
    call report(label, fortran, "Rust", rust)
  end subroutine

  subroutine compare_single_draws(engine, bytes)
    character(*), intent(in) :: engine
    integer, intent(in) :: bytes
    integer, parameter :: draws = 500000
    real(real64), dimension(rounds) :: ours, theirs
    real(real64) :: double
    real(real32) :: float
    integer(int64) :: start, middle, finish, rate
    type(ranluxpp_rng) :: rng
    integer :: round, i
    character(46) :: label

    call rng%init(1, engine)
    do round = 1, rounds
      call system_clock(start, rate)
      do i = 1, merge(draws, 0, bytes == 8)
        call rng%fill(double)
      end do
      do i = 1, merge(draws, 0, bytes == 4)
        call rng%fill(float)
      end do
      call system_clock(middle)
      do i = 1, draws
        call random_number(double)
      end do
      call system_clock(finish)
      ours(round) = 1d9*(middle - start)/rate/draws
      theirs(round) = 1d9*(finish - middle)/rate/draws
    end do
    write (label, "(a, i0, 2a)") "Fortran real", 8*bytes, ", one number of ", engine
    call report(label, ours, "random_number", theirs)
  end subroutine

  ! Eleven sweeps use one whole block of each site.
  subroutine compare_sites
    integer, parameter :: length = 8000, sweeps = 11
    type(ranluxpp_compact), save :: sites(length)
    real(real64) :: numbers(length), whole(rounds), single(rounds)
    integer(int64) :: start, middle, finish, rate
    type(ranluxpp_rng) :: rng
    integer :: round, sweep, i

    call rng%init(1)
    call rng%children(0, sites)
    do round = 1, rounds
      call system_clock(start, rate)
      do sweep = 1, sweeps
        call ranluxpp_compact_fill(sites, numbers)
      end do
      call system_clock(middle)
      do i = 0, sweeps*length - 1
        call ranluxpp_compact_fill(sites(mod(i, length) + 1), numbers(mod(i, length) + 1))
      end do
      call system_clock(finish)
      whole(round) = 1d9*(middle - start)/rate/(sweeps*length)
      single(round) = 1d9*(finish - middle)/rate/(sweeps*length)
    end do
    call report("Fortran, a double from each site", whole, "a call for each", single)
  end subroutine

  subroutine report(label, ours, peer_label, peer)
    character(*), intent(in) :: label, peer_label
    real(real64), intent(in) :: ours(:), peer(:)
    print "(a, t47, f7.2, 2x, a, t72, f8.2, f8.2, a, f4.2, a, f4.2, a)", label, quartile(ours, 2), &
      peer_label, quartile(peer, 2), quartile(peer/ours, 2), &
      " (", quartile(peer/ours, 1), " to ", quartile(peer/ours, 3), ")"
  end subroutine

  subroutine fills(bytes, length, repeats, in_rust)
    integer, intent(in) :: bytes, length, repeats
    logical, intent(in) :: in_rust
    real(real64), target :: doubles(length + 8)
    real(real32), target :: floats(length + 16)
    type(ranluxpp_rng) :: rng
    integer :: i, gap

    if (in_rust) then
      gap = bytes_to_cache_line(c_loc(doubles))/8
      call rust_fills(c_loc(doubles(gap + 1)), logical(bytes == 4, c_bool), &
                      int(length, c_size_t), int(repeats, c_size_t))
    else if (bytes == 8) then
      call rng%init(1)
      gap = bytes_to_cache_line(c_loc(doubles))/8
      do i = 1, repeats
        call rng%fill(doubles(gap + 1:gap + length))
      end do
    else
      call rng%init(1)
      gap = bytes_to_cache_line(c_loc(floats))/4
      do i = 1, repeats
        call rng%fill(floats(gap + 1:gap + length))
      end do
    end if
  end subroutine

  integer function bytes_to_cache_line(address)
    type(c_ptr), intent(in) :: address
    bytes_to_cache_line = int(modulo(-transfer(address, 0_c_intptr_t), 64_c_intptr_t))
  end function

  real(real64) function quartile(values, which)
    real(real64), intent(in) :: values(:)
    integer, intent(in) :: which
    integer :: i
    quartile = minval(values, &
                      [(count(values <= values(i)) > which*size(values)/4, i=1, size(values))])
  end function

end program
