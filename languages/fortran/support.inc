  ! ---- Between Fortran and C ----

  ! A C generator at this one's position, to be freed or adopted.
  type(c_ptr) function handle_of(self)
    class(ranluxpp_rng), intent(in) :: self
    call require_seeded(self)
    call require_ok(c_flat_load(handle_of, self%flat))
  end function

  ! Takes the position of a C generator, and frees that.
  subroutine adopt(self, rng)
    class(ranluxpp_rng), intent(inout) :: self
    type(c_ptr), intent(in) :: rng
    if (.not. allocated(self%flat)) allocate (self%flat((c_flat_size() + 7)/8))
    call require_ok(c_flat_store(self%flat, rng))
    call c_free(rng)
  end subroutine

  ! Points to a C string in `storage`, or nowhere if there is no text.
  subroutine point_to(text, storage, pointer)
    character(*), intent(in), optional :: text
    character(kind=c_char), allocatable, target, intent(out) :: storage(:)
    type(c_ptr), intent(out) :: pointer
    pointer = c_null_ptr
    if (.not. present(text)) return
    storage = transfer(trim(text)//c_null_char, [c_null_char])
    pointer = c_loc(storage)
  end subroutine

  ! ---- Errors ----

  ! C would read a negative integer as a huge one.
  subroutine refuse_negative(name, value, result)
    character(*), intent(in) :: name
    integer(int64), intent(in) :: value
    type(outcome), intent(inout) :: result
    if (value < 0) call refuse(name, value, "is negative: use 0 or more", result)
  end subroutine

  type(outcome) function empty_range(low, high) result(result)
    integer(int64), intent(in) :: low, high
    result%status = error_argument
    write (result%message, "(2(a, i0), 2a)") "the range from ", low, " to ", high, &
      " is empty: low must not exceed high", c_null_char
  end function

  subroutine refuse(name, value, cause, result)
    character(*), intent(in) :: name, cause
    integer(int64), intent(in) :: value
    type(outcome), intent(inout) :: result
    result%status = error_argument
    write (result%message, "(a, 1x, i0, 1x, 2a)") name, value, cause, c_null_char
  end subroutine

  ! Treats `stat` and `errmsg` as ALLOCATE does: without `stat`, an error stops the program.
  subroutine report(result, stat, errmsg)
    type(outcome), intent(in) :: result
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer :: length

    if (present(stat)) stat = result%status
    if (result%status == ok) return
    length = index(result%message, c_null_char) - 1
    if (.not. present(stat)) call halt(result%message(:length))
    if (present(errmsg)) errmsg = result%message(:length)
  end subroutine

  subroutine require_seeded(self)
    class(ranluxpp_rng), intent(in) :: self
    if (.not. allocated(self%flat)) &
      call halt("the generator has no stream yet: call init, load or decode first")
  end subroutine

  ! For calls that no argument of the user's can make fail.
  subroutine require_ok(status)
    integer(c_int), intent(in) :: status
    if (status /= ok) call halt("out of memory, or the generator's memory was overwritten")
  end subroutine

  subroutine halt(cause)
    character(*), intent(in) :: cause
    write (error_unit, "(2a)") "ranluxpp: ", cause
    flush (error_unit)
    error stop 1
  end subroutine
