  ! ---- Between Fortran and C ----

  subroutine make_room(self)
    class(ranluxpp_rng), intent(inout) :: self
    if (.not. allocated(self%flat)) allocate (self%flat((c_flat_size() + 7)/8))
  end subroutine

  ! Takes the position of a C generator, and frees that.
  subroutine adopt(self, rng)
    class(ranluxpp_rng), intent(inout) :: self
    type(c_ptr), intent(in) :: rng
    call make_room(self)
    call require_ok(c_flat_store(self%flat, rng))
    call c_free(rng)
  end subroutine

  ! For an empty section such as a(3:1), gfortran's SHAPE gives a negative extent. These two allow for that.
  pure logical function same_shape(one, other)
    integer(c_size_t), intent(in) :: one(:), other(:)
    same_shape = all(max(one, 0_c_size_t) == max(other, 0_c_size_t))
  end function

  pure integer(c_size_t) function count_of(extents)
    integer(c_size_t), intent(in) :: extents(:)
    count_of = product(max(extents, 0_c_size_t))
  end function

  ! An empty array has no address.
  pure type(c_ptr) function address(array, count)
    type(*), intent(in), target :: array(*)
    integer(c_size_t), value :: count
    address = c_null_ptr
    if (count > 0) address = c_loc(array)
  end function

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
