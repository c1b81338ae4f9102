  ! ---- Drawing ----
  ! Each array is handed on to an argument of assumed size, for which the compiler copies it if it has gaps.

  subroutine fill_real32_0(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(real32), intent(out), target :: numbers
    call require_seeded(self)
    call c_flat_draw_f32(self%flat, c_loc(numbers))
  end subroutine

  subroutine fill_real64_0(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(real64), intent(out), target :: numbers
    call require_seeded(self)
    call c_flat_draw_f64(self%flat, c_loc(numbers))
  end subroutine

!@for NAME=open_uniform,normal,exponential KIND=real32,real64
  subroutine @NAME@_@KIND@_0(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(@KIND@), intent(out), target :: numbers
    call require_seeded(self)
    call c_flat_draw(self%flat, @NAME@_@KIND@, c_loc(numbers))
  end subroutine

!@end
!@for NAME=fill,open_uniform,normal,exponential KIND=real32,real64 RANK=1..15
  subroutine @NAME@_@KIND@_@RANK@(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(@KIND@), intent(out) :: numbers@RANK_DIMENSIONS@
    call draw(self, @NAME@_@KIND@, numbers, size(numbers, kind=c_size_t))
  end subroutine

!@end
  subroutine draw(self, number_type, numbers, count)
    class(ranluxpp_rng), intent(inout) :: self
    integer(c_int), value :: number_type
    type(*), target :: numbers(*)
    integer(c_size_t), value :: count
    call require_seeded(self)
    if (count > 0) call require_ok(c_flat_fill(self%flat, number_type, c_loc(numbers), count))
  end subroutine

!@for BITS=32,64
  subroutine integers_int@BITS@_0(self, numbers, low, high, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    integer(int@BITS@), intent(inout) :: numbers
    integer(int@BITS@), intent(in) :: low, high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(int@BITS@) :: one(1)
    call draw_integers(self, one, 1_c_size_t, @BITS@, int(low, int64), int(high, int64), stat, errmsg)
    if (low <= high) numbers = one(1)
  end subroutine

  subroutine shuffle_int@BITS@(self, items)
    class(ranluxpp_rng), intent(inout) :: self
    integer(int@BITS@), intent(inout) :: items(:)
    call shuffle_items(self, items, size(items, kind=c_size_t), @BITS@_c_size_t/8)
  end subroutine

!@end
!@for BITS=32,64 RANK=1..15
  subroutine integers_int@BITS@_@RANK@(self, numbers, low, high, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    integer(int@BITS@), intent(inout) :: numbers@RANK_DIMENSIONS@
    integer(int@BITS@), intent(in) :: low, high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_integers(self, numbers, size(numbers, kind=c_size_t), @BITS@, int(low, int64), &
                       int(high, int64), stat, errmsg)
  end subroutine

!@end
  subroutine draw_integers(self, numbers, count, bits, low, high, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    type(*), target :: numbers(*)
    integer(c_size_t), value :: count
    integer(c_int), value :: bits
    integer(int64), value :: low, high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg

    call require_seeded(self)
    if (present(stat)) stat = ok
    if (low > high) then
      call report(empty_range(low, high), stat, errmsg)
    else if (count > 0) then
      call require_ok(c_flat_integers(self%flat, low, high, c_loc(numbers), count, bits))
    end if
  end subroutine

  subroutine shuffle_items(self, items, count, item_bytes)
    class(ranluxpp_rng), intent(inout) :: self
    type(*), target :: items(*)
    integer(c_size_t), value :: count, item_bytes
    type(c_ptr) :: rng
    rng = handle_of(self)
    if (count > 0) call require_ok(c_shuffle(rng, c_loc(items), count, item_bytes))
    call adopt(self, rng)
  end subroutine
