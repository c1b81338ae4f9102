! A small job for own_cernlib.F90. It draws too few numbers to meet a padded one.
program use_cernlib
#ifdef AS_MODULE
  use luxury
#endif
  implicit none
  real :: numbers(30)
  integer :: level, seed, k1, k2
  seed = 4711
  call rluxgo(2, seed, 0, 0)
#ifdef UNSEEN
  call draw_unseen(numbers)
#else
  call ranlux(numbers, 30)
#endif
#ifdef WRITES_FILES
  write(8, *) numbers
  close(8)
#endif
  call rluxat(level, seed, k1, k2)
  print *, numbers(30), k1
#if defined(AS_MODULE)
  call rluxut
  print *, isdext(25)
#elif !defined(NO_SAVING)
  block
    integer :: state(25)
    call rluxut(state)
    print *, state(25)
  end block
#endif
end program
