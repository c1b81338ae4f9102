! The Fortran module's compact generators. With an argument, it draws from one that was never
! started, which must stop the program.
program test_sites
  use, intrinsic :: iso_c_binding, only: c_sizeof
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use ranluxpp
  implicit none

  type(ranluxpp_compact) :: unstarted
  real(real64) :: number

  if (command_argument_count() > 0) call ranluxpp_compact_fill(unstarted, number)
  call check(c_sizeof(unstarted) == 80, "80 bytes")
  call sites_are_keyed_streams("ranluxpp")
  call sites_are_keyed_streams("root-ranluxpp")
  call saved_sites_resume
  call children_of_any_keys
  call errors

contains

  subroutine check(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    if (holds) return
    print "(2a)", "not so: ", what
    error stop 1
  end subroutine

  subroutine sites_are_keyed_streams(engine)
    character(*), intent(in) :: engine
    type(ranluxpp_rng) :: rng, child
    type(ranluxpp_compact) :: sites(3, 4), branches(3, 4)
    real(real64) :: field(3, 4), ours(60), expected(33)
    integer :: i, j

    call rng%init(7, engine)
    do i = 1, 3
      call rng%children(4*(i - 1), sites(i, :))
    end do
    call ranluxpp_compact_fill(sites, field)
    call ranluxpp_compact_branch(sites, branches)
    do i = 1, 3
      do j = 1, 4
        call rng%descendant([4*(i - 1) + j - 1], child)
        call child%fill(expected)
        call ranluxpp_compact_fill(sites(i, j), ours(1:0))
        call ranluxpp_compact_fill(sites(i, j), number)
        call ranluxpp_compact_fill(sites(i, j), ours(::2))
        call check(field(i, j) == expected(1), "one number from each site")
        call check(number == expected(3), "a branch takes the place of one number")
        call check(all(ours(::2) == expected(4:)), "many numbers from one site")
        call ranluxpp_compact_fill(branches(i, j), number)
        call check(all(number /= expected), "a branch has numbers of its own")
      end do
    end do
  end subroutine

  subroutine children_of_any_keys
    type(ranluxpp_rng) :: rng, child
    type(ranluxpp_compact) :: by_key(100), by_path(10, 10)
    integer(int64) :: paths(2, 10, 10)
    real(real64) :: first(100), second(10, 10)
    character(200) :: errmsg
    integer :: keys(100), i, stat

    call rng%init(7)
    call rng%integers(keys, 0, 100000)
    call rng%integers(paths, 0_int64, 2_int64**40)
    call rng%children(keys(100:1:-1), by_key)
    call rng%children(paths, by_path)
    keys(7) = -1
    call rng%children(keys, by_key, stat, errmsg)
    call check(stat > 0 .and. index(errmsg, "child 7 is negative") > 0, errmsg)
    call rng%children(keys(:5), by_key, stat, errmsg)
    call check(stat > 0 .and. index(errmsg, "shape of the keys") > 0, errmsg)
    call ranluxpp_compact_fill(by_key, first)
    call ranluxpp_compact_fill(by_path, second)
    do i = 1, 10
      call rng%descendant([keys(101 - i)], child)
      call child%fill(number)
      call check(number == first(i), "one key for each child")
      call rng%descendant(paths(:, i, 11 - i), child)
      call child%fill(number)
      call check(number == second(i, 11 - i), "two keys for each child")
    end do
  end subroutine

  subroutine saved_sites_resume
    type(ranluxpp_rng) :: rng, loaded
    type(ranluxpp_compact) :: sites(5), read_back(5), decoded
    character(:), allocatable :: state
    real(real64) :: expected(20), found(20)
    integer :: unit

    call rng%init(7)
    call rng%children(2_int64**40, sites)
    call ranluxpp_compact_fill(sites(2), expected(:3))
    open (newunit=unit, status="scratch", form="unformatted")
    write (unit) sites
    rewind (unit)
    read (unit) read_back
    close (unit)
    call rng%from_compact(sites(2))
    call rng%encode(state)
    call loaded%decode(state)
    call loaded%to_compact(decoded)

    call ranluxpp_compact_fill(sites(2), expected)
    call ranluxpp_compact_fill(read_back(2), found)
    call check(all(found == expected), "an unformatted file")
    call ranluxpp_compact_fill(decoded, found)
    call check(all(found == expected), "a checkpoint")
  end subroutine

  subroutine errors
    type(ranluxpp_rng) :: james
    type(ranluxpp_compact) :: sites(2)
    character(200) :: errmsg
    integer :: stat

    call james%init(1, "james")
    call james%children(-1, sites, stat, errmsg)
    call check(stat > 0 .and. index(errmsg, "key -1 is negative") > 0, errmsg)
    call james%children(0, sites, stat, errmsg)
    call check(stat > 0 .and. index(errmsg, "james has no compact form") > 0, errmsg)
    call james%from_compact(sites(1), stat, errmsg)
    call check(stat > 0 .and. index(errmsg, "never started") > 0, errmsg)
    call james%to_compact(sites(1), stat, errmsg)
    call check(stat > 0 .and. index(errmsg, "james has no compact form") > 0, errmsg)
  end subroutine

end program
