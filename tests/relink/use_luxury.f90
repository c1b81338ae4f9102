! A user of the module `luxury` that knows nothing of this project. use_luxury.expected is its
! output with Alan Miller's module, less the lines that the module prints.
program use_luxury
  use luxury
  implicit none
  real :: numbers(100)
  integer :: level, seed, k1, k2, saved(25)

  call draw
  call rluxgo(lux=maxlev, ins=4711, k1=0, k2=0)
  call draw
  call rluxut
  saved = isdext
  print '(a, 2(1x, i0))', 'state', sum(isdext(:24)), isdext(25)
  call rluxat(level, seed, k1, k2)
  call draw
  call rluxgo(lxdflt, jsdflt, 0, 0)
  call draw
  isdext = saved
  call rluxin
  call draw
  call rluxgo(level, seed, k1, k2)
  call draw

contains

  subroutine draw
    call ranlux(rvec=numbers, lenv=size(numbers))
    print '(a, 2f11.8)', 'numbers', numbers(1), numbers(100)
  end subroutine
end program
