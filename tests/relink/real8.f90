! A user of RANLUX with 8-byte reals that knows nothing of this project. real8.expected is its
! output with CERNLIB's V115 compiled under -fdefault-real-8, less the lines that CERNLIB prints.
program real8
  implicit none
  integer, parameter :: luxuries(6) = [0, 1, 2, 3, 4, 75]
  integer :: i, state(25), luxury, seed, k1, k2

  call draw(100000)
  do i = 1, size(luxuries)
    call rluxgo(luxuries(i), 4711 * i, 0, 0)
    call draw(300000 + i)
    call rluxut(state)
    call rluxat(luxury, seed, k1, k2)
    print '(a, 6(1x, i0))', 'state', luxury, seed, k1, k2, sum(state(:24)), state(25)
    call rluxgo(2, 1, 0, 0)
    call rluxin(state)
    call draw(50000)
  end do
  ! This seed's first 30,000 numbers have a digit of zero among them.
  call rluxgo(0, 299, 0, 0)
  call draw(30000)

contains

  ! Draws in arrays of 1, 2, 3, ... and prints a digest of all the bits.
  subroutine draw(count)
    integer, intent(in) :: count
    double precision :: numbers(2000)
    integer(8) :: digest
    integer :: left, n, j, unrounded, tiny
    digest = 0
    unrounded = 0
    tiny = 0
    left = count
    n = 0
    do while (left > 0)
      n = min(n + 1, left, size(numbers))
      call ranlux(numbers, n)
      do j = 1, n
        digest = ieor(ishftc(digest, 5), transfer(numbers(j), digest))
        if (iand(transfer(numbers(j), digest), 2_8**29 - 1) /= 0) unrounded = unrounded + 1
        if (numbers(j) < 0.5d0**24) tiny = tiny + 1
      end do
      left = left - n
    end do
    print '(a, z16.16, 2(a, i0))', 'digest ', digest, ' wider than a float ', unrounded, ' tiny ', tiny
  end subroutine
end program
