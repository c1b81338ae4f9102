! The module's distributions, against the file of known answers that the argument names.
! reference/check_distributions.py describes that file.
program test_distributions
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use ranluxpp
  implicit none

  call known_answers
  call any_rank
  call sites_in_do_concurrent
  call siblings_and_refusals

contains

  subroutine check(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    if (holds) return
    print *, "failed: ", what
    error stop 2
  end subroutine

  subroutine known_answers
    character(1000) :: path
    character(32) :: what, engine
    integer(int64) :: seed, most, count, checksum, next
    type(ranluxpp_rng) :: rng
    type(ranluxpp_compact) :: site
    real(real64) :: after
    integer :: unit, status, lines

    call get_command_argument(1, path)
    open (newunit=unit, file=path, status="old", action="read")
    lines = 0
    do
      read (unit, *, iostat=status) what, engine, seed, most, count, checksum, next
      if (status /= 0) exit
      if (index(engine, "fraction") == 1) cycle
      lines = lines + 1
      call rng%init(seed, engine)
      if (what /= "shuffle" .and. (engine == "ranluxpp" .or. engine == "root-ranluxpp")) then
        call rng%to_compact(site)
        call check(from_site(site, what, most, int(count)) == checksum, "compact "//what//engine)
        call ranluxpp_compact_fill(site, after)
        call check(transfer(after, next) == next, "after compact "//what//engine)
      end if
      call check(from_generator(rng, what, most, int(count)) == checksum, what//engine)
      call rng%fill(after)
      call check(transfer(after, next) == next, "after "//what//engine)
    end do
    call check(lines > 200, "the file was read")
  end subroutine

  ! Fortran's integers are signed, so ranges start at the least one, and lose their top bit again.
  integer(int64) function from_generator(rng, what, most, count) result(checksum)
    type(ranluxpp_rng), intent(inout) :: rng
    character(*), intent(in) :: what
    integer(int64), intent(in) :: most
    integer, intent(in) :: count
    integer(int64) :: integers(count), least
    real(real64) :: doubles(count)
    real(real32) :: floats(count)
    integer :: i

    least = ibset(0_int64, 63)
    select case (what)
    case ("open")
      call rng%open_uniform(doubles(1))
      call rng%open_uniform(doubles(2:))
    case ("normal")
      call rng%normal(doubles(1))
      call rng%normal(doubles(2:))
    case ("exponential")
      call rng%exponential(doubles(1))
      call rng%exponential(doubles(2:))
    case ("normal-f32")
      call rng%normal(floats(1))
      call rng%normal(floats(2:))
    case ("exponential-f32")
      call rng%exponential(floats(1))
      call rng%exponential(floats(2:))
    case ("integer")
      call rng%integers(integers(1), least, ieor(most, least))
      call rng%integers(integers(2:), least, ieor(most, least))
      integers = ieor(integers, least)
    case ("shuffle")
      integers = [(int(i, int64), i=0, count - 1)]
      call rng%shuffle(integers)
    end select
    checksum = checksum_of(what, integers, doubles, floats)
  end function

  integer(int64) function from_site(site, what, most, count) result(checksum)
    type(ranluxpp_compact), intent(inout) :: site
    character(*), intent(in) :: what
    integer(int64), intent(in) :: most
    integer, intent(in) :: count
    integer(int64) :: integers(count), least
    real(real64) :: doubles(count)
    real(real32) :: floats(count)

    least = ibset(0_int64, 63)
    if (what == "open") call ranluxpp_compact_open_uniform(site, doubles)
    if (what == "normal") call ranluxpp_compact_normal(site, doubles)
    if (what == "normal-f32") call ranluxpp_compact_normal(site, floats)
    if (what == "exponential") call ranluxpp_compact_exponential(site, doubles)
    if (what == "exponential-f32") call ranluxpp_compact_exponential(site, floats)
    if (what == "integer") then
      call ranluxpp_compact_integers(site, integers, least, ieor(most, least))
      integers = ieor(integers, least)
    end if
    checksum = checksum_of(what, integers, doubles, floats)
  end function

  integer(int64) function checksum_of(what, integers, doubles, floats) result(checksum)
    character(*), intent(in) :: what
    integer(int64) :: integers(:)
    real(real64) :: doubles(:)
    real(real32) :: floats(:)
    integer :: i

    if (index(what, "f32") > 0) doubles = real(floats, real64)
    if (what /= "integer" .and. what /= "shuffle") integers = transfer(doubles, integers)
    checksum = 0
    do i = 1, size(integers)
      checksum = ieor(ishftc(checksum, 1), integers(i))
    end do
  end function

  subroutine any_rank
    type(ranluxpp_rng) :: rng, twin
    real(real64) :: field(2, 3, 2, 2, 3), line(72)
    integer(int32) :: spins(2, 3, 2, 2), order(9)
    integer(int64) :: wide_spins(24), wide_order(9)
    real(real32) :: opens(5), floats(5)
    integer :: i

    call rng%init(4)
    twin = rng
    call rng%fill(field)
    call twin%fill(line)
    call check(all(reshape(field, [72]) == line), "uniforms of rank 5")
    field = 0
    call rng%normal(field(:, 1:3:2, :, :, 2))
    call twin%normal(line(:16))
    call check(all(pack(field, field /= 0) == line(:16)), "normals in a section with gaps")
    call rng%integers(spins, -1, 1)
    call twin%integers(wide_spins, -1_int64, 1_int64)
    call check(all(reshape(spins, [24]) == wide_spins), "integers of both kinds")
    order = [(i, i=1, 9)]
    wide_order = order
    call rng%shuffle(order)
    call twin%shuffle(wide_order)
    call check(all(order == wide_order), "shuffles of both kinds")
    call rng%open_uniform(opens(1))
    call rng%open_uniform(opens(2:))
    call twin%fill(floats)
    call check(all(opens*2**24 == real(ior(int(floats*2**24), 1))), "open floats")
  end subroutine

  subroutine sites_in_do_concurrent
    type(ranluxpp_rng) :: rng
    type(ranluxpp_compact) :: lattice(4, 3, 2, 2), sites(48)
    real(real64) :: vectors(3, 4, 3, 2, 2), singles(3, 48), doubles(48)
    real(real32) :: floats(4, 3, 2, 2)
    integer :: faces(4, 3, 2, 2), throws(48), i

    call rng%init(4)
    call rng%children(0, lattice)
    call rng%children(0, sites)
    call ranluxpp_compact_normal(lattice, vectors)
    call ranluxpp_compact_fill(lattice, floats)
    call ranluxpp_compact_integers(lattice, faces, 1, 6)
    do concurrent (i=1:48)
      call ranluxpp_compact_normal(sites(i), singles(:, i))
      call ranluxpp_compact_fill(sites(i), doubles(i))
      call ranluxpp_compact_integers(sites(i), throws(i), 1, 6)
    end do
    call check(all(reshape(vectors, [3, 48]) == singles), "three normals at each site")
    call check(all(int(reshape(floats, [48])*2**24) == int(doubles*2**24)), "floats at each site")
    call check(all(reshape(faces, [48]) == throws) .and. minval(faces) == 1, "integers at each site")
  end subroutine

  subroutine siblings_and_refusals
    type(ranluxpp_rng) :: rng, event, direct
    real(real64) :: x, y
    character(200) :: errmsg
    integer :: stat, number

    call rng%init(4)
    call rng%descendant([3, 17], event)
    call event%normal(x)
    call event%next_sibling()
    call rng%descendant([3, 18], direct)
    call event%integers(number, 6, 1, stat, errmsg)
    call check(stat > 0 .and. index(errmsg, "from 6 to 1 is empty") > 0, errmsg)
    call event%normal(x)
    call direct%normal(y)
    call check(x == y, "the next sibling")
    call rng%next_sibling(stat, errmsg)
    call check(stat > 0 .and. index(errmsg, "key") > 0, errmsg)
  end subroutine

end program
