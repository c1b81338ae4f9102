! Every form of array that random_number takes. The intrinsic shows which elements a form names, and
! a draw into a plain array shows what they must receive. All other elements must stay as they were.

! Both the intrinsic and the module are given the same text, which names a part of the variables below.
#define TRY(form) \
  call reset; call random_number(form); call note_elements(size(form)); \
  call rng%fill(form); call twin%fill(plain); call compare([form], __LINE__); \
  call rng%normal(form); call twin%normal(plain); call compare([form], __LINE__); \
  call rng%exponential(form); call twin%exponential(plain); call compare([form], __LINE__); \
  call rng%open_uniform(form); call twin%open_uniform(plain); call compare([form], __LINE__); \
  call ranluxpp_compact_normal(site, form); call site_twin%normal(plain); call compare([form], __LINE__)

module variables
  use, intrinsic :: iso_fortran_env, only: int32, int64, real64
  use ranluxpp
  implicit none

  type :: particle
    integer(int32) :: charge
    real(real64) :: mass, velocity(3)
    type(ranluxpp_compact) :: rng
  end type

  real(real64), parameter :: unset = -100
  real(real64), target :: phi(0:5, 0:5), line(10), deep(2, 1, 1, 2, 1, 1, 1, 3, 1, 1, 1, 1, 1, 1, 2)
  complex(real64), target :: z(4)
  type(particle), target :: particles(5)
  real(real64), allocatable :: plain(:)
  logical, allocatable :: named(:)
  type(ranluxpp_rng) :: rng, twin, site_twin
  type(ranluxpp_compact) :: site

contains

  subroutine check(holds, line_number)
    logical, intent(in) :: holds
    integer, intent(in) :: line_number
    if (holds) return
    print "(a, i0)", "failed at line ", line_number
    error stop 2
  end subroutine

  function everything()
    real(real64), allocatable :: everything(:)
    integer :: i
    everything = [phi, line, deep, real(z), aimag(z), (particles(i)%mass, particles(i)%velocity, i=1, 5)]
  end function

  subroutine reset
    integer :: i
    phi = unset
    line = unset
    deep = unset
    z = cmplx(unset, unset, real64)
    do i = 1, 5
      particles(i)%mass = unset
      particles(i)%velocity = unset
    end do
  end subroutine

  subroutine note_elements(length)
    integer, intent(in) :: length
    named = everything() /= unset
    call check(count(named) == length, __LINE__)
    plain = spread(unset, 1, length)
    call reset
  end subroutine

  subroutine compare(found, line_number)
    real(real64), intent(in) :: found(:)
    integer, intent(in) :: line_number
    call check(all(found == plain) .and. all(named .eqv. everything() /= unset), line_number)
    call reset
  end subroutine

end module

program forms
  use variables
  implicit none

  call rng%init(1)
  call twin%init(1)
  call site_twin%init(2)
  call site_twin%to_compact(site)
  call reals(command_argument_count())
  call through_dummies(phi(1:5:2, 4:0:-2), line)
  call integers_and_shuffles(command_argument_count())
  call compact_generators(command_argument_count())

contains

  subroutine reals(zero)
    integer, intent(in) :: zero
    real(real64), pointer :: some(:), plane(:, :)

    TRY(phi)
    TRY(phi(1:4, 1:4))
    TRY(phi(2, :))
    TRY(line(9:2:-3))
    TRY(line(2:zero))
    TRY(phi(3:zero, 4:zero))
    TRY(deep)
    TRY(deep(:, :, :, 2:1:-1, :, :, :, ::2, :, :, :, :, :, :, :))
    TRY(z%im)
    TRY(z(4:1:-2)%re)
    TRY(particles%mass)
    TRY(particles(2:4)%velocity(2))
    TRY(particles(3)%velocity)
    associate (interior => phi(1:4, 1:4), row => phi(2, :), reversed => line(10:1:-1))
      TRY(interior)
      TRY(interior(2:3, :))
      TRY(row)
      TRY(reversed)
    end associate
    associate (masses => particles%mass, none => line(2:zero))
      TRY(masses)
      TRY(none)
    end associate
    some => phi(5:0:-2, 3)
    TRY(some)
    some => particles%mass
    TRY(some)
    plane(1:2, 1:3) => line(2:7)
    TRY(plane(2, :))
  end subroutine

  subroutine through_dummies(assumed_shape, assumed_size)
    real(real64), target :: assumed_shape(:, :), assumed_size(*)
    TRY(assumed_shape)
    TRY(assumed_shape(3:1:-1, 2))
    TRY(assumed_size(2:6))
  end subroutine

  subroutine integers_and_shuffles(zero)
    integer, intent(in) :: zero
    integer(int32) :: table(3, 4), expected(4), charges(5)

    table = 0
    associate (row => table(2, 4:1:-1))
      call rng%integers(row, 1, 1000)
      call twin%integers(expected, 1, 1000)
      call check(all(row == expected), __LINE__)
      call rng%shuffle(row)
      call twin%shuffle(expected)
      call check(all(row == expected), __LINE__)
      call ranluxpp_compact_integers(site, row, 1, 1000)
      call site_twin%integers(expected, 1, 1000)
    end associate
    call rng%integers(table(3:zero, :), 1, 6)
    call rng%shuffle(table(3:zero, 1))
    call check(all(table(2, 4:1:-1) == expected) .and. count(table /= 0) == 4, __LINE__)

    call reset
    call rng%integers(particles%charge, 1, 1000)
    call twin%integers(charges, 1, 1000)
    call check(all(particles%charge == charges) .and. all(everything() == unset), __LINE__)
  end subroutine

  subroutine compact_generators(zero)
    integer, intent(in) :: zero
    type(ranluxpp_compact) :: lattice(0:5, 0:5), sites(24), deep_sites(2, 1, 1, 2, 1, 1, 1, 3, 1, 1, 1, 1, 1, 1, 2)
    real(real64) :: expected(24), vectors(2, 24)

    call reset
    call rng%children(0, sites)
    call ranluxpp_compact_normal(sites, expected)
    call ranluxpp_compact_fill(sites, vectors)
    associate (interior => lattice(4:1:-1, 1:4), field => phi(1:4, 1:4))
      call rng%children(0, interior)
      call ranluxpp_compact_normal(interior, field)
      call check(all([field] == expected(:16)) .and. count(phi /= unset) == 16, __LINE__)
    end associate
    call check(count(lattice%block(9) /= 0) == 16 .and. all(lattice(1:4, 1:4)%used == 1), __LINE__)
    call ranluxpp_compact_fill(lattice(4:1:-1, 1), phi(0:5:5, 1:4))
    call check(all(phi(0:5:5, 1:4) == vectors(:, :4)), __LINE__)

    call reset
    call rng%children(0, particles%rng)
    call ranluxpp_compact_normal(particles%rng, particles%mass)
    call check(all(particles%mass == expected(:5)) .and. count(everything() /= unset) == 5, __LINE__)

    call rng%children(0, deep_sites)
    call ranluxpp_compact_normal(deep_sites, deep)
    call check(all([deep] == expected), __LINE__)

    call rng%children(0, sites(2:zero))
    call ranluxpp_compact_normal(sites(2:zero), line(3:zero))
    call ranluxpp_compact_normal(sites(2:zero), vectors(:, 3:zero))
  end subroutine

end program
