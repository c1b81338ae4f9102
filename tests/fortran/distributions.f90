! The module's distributions, against the file of known answers that the argument names.
! reference/check_distributions.py describes that file.
program test_distributions
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use ranluxpp
  implicit none

  call known_answers
  call any_rank
  call arrays_of_parameters
  call refused_parameters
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
      if (index(engine, "fraction") == 1 .or. engine == "none") cycle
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
    type(ranluxpp_choice_table) :: table
    real(real64) :: value
    integer :: i

    least = ibset(0_int64, 63)
    value = transfer(most, value)
    if (index(what, "binomial-") == 1) then
      call rng%binomial(integers(1), size_in(what), value)
      call rng%binomial(integers(2:), size_in(what), value)
    else if (index(what, "choice-") == 1) then
      table = table_of(what, most)
      call rng%choice(integers(1), table)
      call rng%choice(integers(2:), table)
      integers = integers - 1
    end if
    select case (what)
    case ("poisson")
      call rng%poisson(integers(1), value)
      call rng%poisson(integers(2:), value)
    case ("gamma")
      call rng%gamma(doubles(1), value)
      call rng%gamma(doubles(2:), value)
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
    if (what == "poisson") call ranluxpp_compact_poisson(site, integers, transfer(most, 0.0_real64))
    if (what == "gamma") call ranluxpp_compact_gamma(site, doubles, transfer(most, 0.0_real64))
    if (index(what, "binomial-") == 1) &
      call ranluxpp_compact_binomial(site, integers, size_in(what), transfer(most, 0.0_real64))
    if (index(what, "choice-") == 1) then
      call ranluxpp_compact_choice(site, integers, table_of(what, most))
      integers = integers - 1
    end if
    if (what == "integer") then
      call ranluxpp_compact_integers(site, integers, least, ieor(most, least))
      integers = ieor(integers, least)
    end if
    checksum = checksum_of(what, integers, doubles, floats)
  end function

  integer(int64) function size_in(what)
    character(*), intent(in) :: what
    read (what(index(what, "-") + 1:), *) size_in
  end function

  type(ranluxpp_choice_table) function table_of(what, most) result(table)
    character(*), intent(in) :: what
    integer(int64), intent(in) :: most
    integer :: i
    call table%init([(real(ibits(most, 4*mod(i, 16), 4), real64), i=0, int(size_in(what)) - 1)])
  end function

  integer(int64) function checksum_of(what, integers, doubles, floats) result(checksum)
    character(*), intent(in) :: what
    integer(int64) :: integers(:)
    real(real64) :: doubles(:)
    real(real32) :: floats(:)
    integer :: i

    if (index(what, "f32") > 0) doubles = real(floats, real64)
    if (what == "open" .or. what == "gamma" .or. index(what, "normal") + index(what, "exponential") > 0) &
      integers = transfer(doubles, integers)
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

  subroutine arrays_of_parameters
    type(ranluxpp_rng) :: rng, twin
    type(ranluxpp_compact) :: sites(4, 5), twins(4, 5)
    real(real64) :: means(4, 10)
    real(real32) :: energies(4, 5), energy
    integer :: counts(4, 5), trials(4, 5), found(3, 4, 5), one, i, x, y

    call rng%init(4)
    call rng%fill(means)
    call rng%integers(trials, 0, 500)
    call rng%children(0, sites)
    twin = rng
    twins = sites
    associate (p => means(:, 10:1:-2))
      call rng%poisson(counts, 50*p)
      call rng%gamma(energies, real(3*p))
      call rng%binomial(found(1, :, :), trials, p)
      call rng%binomial(found(2, :, :), trials, 0.3_real64)
      call rng%binomial(found(3, :, :), 70, p)
      do y = 1, 5
        do x = 1, 4
          call twin%poisson(one, 50*p(x, y))
          call check(one == counts(x, y), "an array of means")
        end do
      end do
      do y = 1, 5
        do x = 1, 4
          call twin%gamma(energy, real(3*p(x, y)))
          call check(energy == energies(x, y), "an array of shapes")
        end do
      end do
      do i = 1, 3
        do y = 1, 5
          do x = 1, 4
            call twin%binomial(one, merge(70, trials(x, y), i == 3), merge(0.3_real64, p(x, y), i == 2))
            call check(one == found(i, x, y), "arrays of trials and probabilities")
          end do
        end do
      end do

      call ranluxpp_compact_poisson(sites, counts, 50*p)
      call ranluxpp_compact_poisson(sites, found, 7.5_real64)
      call twin%from_compact(twins(3, 2))
      call twin%poisson(one, 50*p(3, 2))
      call twin%poisson(trials(:3, 1), 7.5_real64)
      call check(one == counts(3, 2) .and. all(trials(:3, 1) == found(:, 3, 2)), "counts at each site")
    end associate
  end subroutine

  subroutine refused_parameters
    type(ranluxpp_rng) :: rng, twin
    type(ranluxpp_choice_table) :: table
    real(real64) :: x, y
    character(200) :: errmsg
    integer :: stat, counts(3)

    call rng%init(4)
    twin = rng
    counts = -1
    call rng%poisson(counts, -10.0_real64, stat, errmsg)
    call check(stat > 0 .and. index(errmsg, "mean is -10") > 0, errmsg)
    call rng%poisson(counts, 3e9_real64, stat, errmsg)
    call check(stat > 0 .and. index(errmsg, "cannot hold") > 0, errmsg)
    call rng%poisson(counts, [1.0_real64, 2.0_real64], stat, errmsg)
    call check(stat > 0 .and. index(errmsg, "shape of the numbers") > 0, errmsg)
    call rng%binomial(counts, [5, 5, -2], 0.5_real64, stat, errmsg)
    call check(stat > 0 .and. index(errmsg, "trials") > 0 .and. index(errmsg, "is -2") > 0, errmsg)
    call table%init([0.0_real64, 0.0_real64], stat, errmsg)
    call check(stat > 0 .and. index(errmsg, "no weight is positive") > 0, errmsg)
    call rng%choice(counts, table, stat, errmsg)
    call check(stat > 0 .and. index(errmsg, "never prepared") > 0, errmsg)
    call rng%fill(x)
    call twin%fill(y)
    call check(x == y .and. all(counts == -1), "nothing was drawn")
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
    call check(stat > 0 .and. index(errmsg, "from 6 to 1 inclusive is empty") > 0, errmsg)
    call event%normal(x)
    call direct%normal(y)
    call check(x == y, "the next sibling")
    call rng%next_sibling(stat, errmsg)
    call check(stat > 0 .and. index(errmsg, "key") > 0, errmsg)
  end subroutine

end program
