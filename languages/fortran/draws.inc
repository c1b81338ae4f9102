  ! ---- Drawing ----
  ! Each array is handed on to an argument of assumed size, for which the compiler copies it if it has gaps.

!@for NAME=fill,open_uniform,normal,exponential KIND=real32,real64
  subroutine @NAME@_@KIND@_0(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(@KIND@), intent(out) :: numbers
    if (.not. allocated(self%flat)) call require_seeded(self)
    numbers = c_@NAME@_@KIND@(self%flat)
  end subroutine

!@end
!@for NAME=fill,open_uniform,normal,exponential KIND=real32,real64 RANK=1..15
  subroutine @NAME@_@KIND@_@RANK@(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(@KIND@), intent(out) :: numbers@RANK_DIMENSIONS@
    call draw_array(self, distribution(kind_@NAME@), type_@KIND@, numbers, size(numbers, kind=c_size_t))
  end subroutine

!@end
!@for KIND=int32,int64
  subroutine integers_@KIND@_0(self, numbers, low, high, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    integer(@KIND@), intent(inout), target :: numbers
    integer(@KIND@), intent(in) :: low, high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw(self, distribution(kind_integers, low, high), type_@KIND@, c_loc(numbers), 1_c_size_t, stat, errmsg)
  end subroutine

  subroutine shuffle_@KIND@(self, items)
    class(ranluxpp_rng), intent(inout) :: self
    integer(@KIND@), intent(inout) :: items(:)
    call shuffle_items(self, items, size(items, kind=c_size_t), storage_size(items, c_size_t)/8)
  end subroutine

!@end
!@for KIND=int32,int64 RANK=1..15
  subroutine integers_@KIND@_@RANK@(self, numbers, low, high, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    integer(@KIND@), intent(inout) :: numbers@RANK_DIMENSIONS@
    integer(@KIND@), intent(in) :: low, high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_array(self, distribution(kind_integers, low, high), type_@KIND@, numbers, &
                    size(numbers, kind=c_size_t), stat, errmsg)
  end subroutine

!@end
  subroutine draw_array(self, law, number_type, numbers, count, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    type(distribution), intent(in) :: law
    integer(c_int), value :: number_type
    type(*), target :: numbers(*)
    integer(c_size_t), value :: count
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw(self, law, number_type, address(numbers, count), count, stat, errmsg)
  end subroutine

  subroutine draw(self, law, number_type, numbers, count, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    type(distribution), intent(in) :: law
    integer(c_int), value :: number_type
    type(c_ptr), value :: numbers
    integer(c_size_t), value :: count
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(message_length, c_char) :: message
    integer(c_int) :: status

    if (.not. allocated(self%flat)) call require_seeded(self)
    status = c_fill(self%flat, law, number_type, numbers, count, message)
    if (present(stat)) stat = status
    if (status /= ok) call report(outcome(status, message), stat, errmsg)
  end subroutine

  subroutine shuffle_items(self, items, count, item_bytes)
    class(ranluxpp_rng), intent(inout) :: self
    type(*), target :: items(*)
    integer(c_size_t), value :: count, item_bytes
    call require_seeded(self)
    call require_ok(c_shuffle(self%flat, address(items, count), count, item_bytes))
  end subroutine
