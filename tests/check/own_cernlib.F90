! A plain RANLUX with CERNLIB's routines, to stand for a program's own copy. The preprocessor
! chooses an edit such as real programs have made.
module own_state
  implicit none
  integer :: digits(0:23), newest = 0, carry = 0, used = 0, level = 3, first_seed = 0, steps = 0
  integer, parameter :: p(0:4) = [24, 48, 97, 223, 389]
contains
  ! The ring is written downwards.
  subroutine step
    integer :: difference
    newest = modulo(newest - 1, 24)
    difference = digits(mod(newest + 10, 24)) - digits(newest) - carry
    digits(newest) = modulo(difference, 2**24)
    carry = merge(1, 0, difference < 0)
    steps = steps + 1
  end subroutine

  subroutine start(luxury, seed, count)
    integer, intent(in) :: luxury, seed, count
    integer(8) :: x
    integer :: i
    print '(a, i0)', 'seeded with ', seed
#ifdef WRITES_FILES
    write(8, *) 'seeded with', seed
    flush(8)
    call write_files(seed)
#endif
    x = seed
    do i = 0, 23
      x = mod(40014 * x, 2147483563_8)
      digits(i) = int(mod(x, 2_8**24))
    end do
    newest = 0
    carry = merge(1, 0, digits(23) == 0)
    level = luxury
    first_seed = seed
    steps = 0
    do i = 1, count
      call step
    end do
    used = mod(count, p(level))
  end subroutine

  real function next()
    integer :: i
    call step
    next = digits(newest) * 0.5**24
#ifndef NO_PADDING
    if (digits(newest) < 2**12) next = max(next + digits(mod(newest + 9, 24)) * 0.5**48, 0.5**48)
#endif
#ifdef LEAST
    next = max(next, LEAST)
#endif
    used = mod(used + 1, 24)
    if (used == 0) then
      do i = 25, p(level)
        call step
      end do
    end if
  end function

  function saved()
    integer :: saved(25), oldest
    oldest = modulo(newest - 1, 24)
    saved = [digits, (1 - 2 * carry) * (oldest + 1 + 100 * (mod(oldest + 10, 24) + 1) + 10000 * used + 1000000 * level)]
  end function

  subroutine restore(state)
    integer, intent(in) :: state(25)
    digits = state(:24)
    carry = merge(1, 0, state(25) < 0)
    newest = mod(mod(abs(state(25)), 100), 24)
    used = mod(abs(state(25)) / 10000, 100)
    level = abs(state(25)) / 1000000
  end subroutine
end module

#ifdef AS_MODULE
module luxury
  integer :: isdext(25)
contains
  subroutine rluxut
    use own_state
    isdext = saved()
  end subroutine

  subroutine rluxin
    use own_state
    call restore(isdext)
  end subroutine
#else
#ifdef WITH_RLUXIN
  subroutine rluxin(state)
    use own_state
    integer :: state(25)
    call restore(state)
  end subroutine
#endif

  ! Draws that --wrap cannot see, since they come from this file.
  subroutine draw_unseen(numbers)
    real :: numbers(30)
    call ranlux(numbers, 30)
  end subroutine

  subroutine rluxut(state)
    use own_state
    integer :: state(25)
    state = saved()
  end subroutine
#endif

  subroutine ranlux(numbers, length)
    use own_state
    integer :: length, i
    real :: numbers(length)
    do i = 1, length
      numbers(i) = next()
    end do
  end subroutine

  subroutine rluxgo(luxury_level, seed, k1, k2)
    use own_state
    integer :: luxury_level, seed, k1, k2
#ifdef TWO_ARGUMENTS
    call start(luxury_level, seed, 0)
#else
    call start(luxury_level, seed, k1 + 1000000000 * k2)
#endif
#ifdef ADVANCES_SEED
    seed = seed + 1
#endif
  end subroutine

  subroutine rluxat(luxury_level, seed, k1, k2)
    use own_state
    integer :: luxury_level, seed, k1, k2
    luxury_level = level
    seed = first_seed
    k1 = steps
    k2 = 0
  end subroutine
#ifdef AS_MODULE
end module
#endif
