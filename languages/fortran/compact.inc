  ! ---- Compact generators ----

  ! Makes `children` the streams of this one's consecutive keys from `first_key` on.
  subroutine children_int64(self, first_key, children, stat, errmsg)
    class(ranluxpp_rng), intent(in) :: self
    integer(int64), intent(in) :: first_key
    type(ranluxpp_compact), intent(inout), contiguous, target :: children(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng, first
    type(outcome) :: result

    rng = handle_of(self)
    first = c_null_ptr
    if (count_of(children) > 0) first = c_loc(children)
    call refuse_negative("key", first_key, result)
    if (result%status == ok) &
      result%status = c_compact_children(first, count_of(children), rng, first_key, result%message)
    call c_free(rng)
    call report(result, stat, errmsg)
  end subroutine

  subroutine children_int32(self, first_key, children, stat, errmsg)
    class(ranluxpp_rng), intent(in) :: self
    integer(int32), intent(in) :: first_key
    type(ranluxpp_compact), intent(inout), contiguous :: children(..)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call children_int64(self, int(first_key, int64), children, stat, errmsg)
  end subroutine

  subroutine to_compact(self, compact, stat, errmsg)
    class(ranluxpp_rng), intent(in) :: self
    type(ranluxpp_compact), intent(inout) :: compact
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    type(outcome) :: result

    rng = handle_of(self)
    result%status = c_compact_from_rng(compact, rng, result%message)
    call c_free(rng)
    call report(result, stat, errmsg)
  end subroutine

  subroutine from_compact(self, compact, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    type(ranluxpp_compact), intent(in) :: compact
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    type(outcome) :: result

    result%status = c_compact_to_rng(rng, compact, result%message)
    if (result%status == ok) call adopt(self, rng)
    call report(result, stat, errmsg)
  end subroutine

  ! ---- Drawing from compact generators. These are pure, so DO CONCURRENT accepts them. ----

  pure subroutine compact_fill_real32(compact, numbers)
    type(ranluxpp_compact), intent(inout), contiguous :: compact(..)
    real(real32), intent(out), contiguous :: numbers(..)
    call compact_draw(compact, type_f32, numbers)
  end subroutine

  pure subroutine compact_fill_real64(compact, numbers)
    type(ranluxpp_compact), intent(inout), contiguous :: compact(..)
    real(real64), intent(out), contiguous :: numbers(..)
    call compact_draw(compact, type_f64, numbers)
  end subroutine

  elemental subroutine compact_fill_number(compact, absent, number)
    type(ranluxpp_compact), intent(inout) :: compact
    type(never_passed), intent(in), optional :: absent
    real(real64), intent(out) :: number
    if (.not. present(absent)) call compact_fill_real64(compact, number)
  end subroutine

  pure subroutine compact_open_real32(compact, numbers)
    type(ranluxpp_compact), intent(inout), contiguous :: compact(..)
    real(real32), intent(out), contiguous :: numbers(..)
    call compact_draw(compact, type_open_f32, numbers)
  end subroutine

  pure subroutine compact_open_real64(compact, numbers)
    type(ranluxpp_compact), intent(inout), contiguous :: compact(..)
    real(real64), intent(out), contiguous :: numbers(..)
    call compact_draw(compact, type_open_f64, numbers)
  end subroutine

  pure subroutine compact_normal_real32(compact, numbers)
    type(ranluxpp_compact), intent(inout), contiguous :: compact(..)
    real(real32), intent(out), contiguous :: numbers(..)
    call compact_draw(compact, type_normal_f32, numbers)
  end subroutine

  pure subroutine compact_normal_real64(compact, numbers)
    type(ranluxpp_compact), intent(inout), contiguous :: compact(..)
    real(real64), intent(out), contiguous :: numbers(..)
    call compact_draw(compact, type_normal, numbers)
  end subroutine

  pure subroutine compact_exponential_real32(compact, numbers)
    type(ranluxpp_compact), intent(inout), contiguous :: compact(..)
    real(real32), intent(out), contiguous :: numbers(..)
    call compact_draw(compact, type_exponential_f32, numbers)
  end subroutine

  pure subroutine compact_exponential_real64(compact, numbers)
    type(ranluxpp_compact), intent(inout), contiguous :: compact(..)
    real(real64), intent(out), contiguous :: numbers(..)
    call compact_draw(compact, type_exponential, numbers)
  end subroutine

  pure subroutine compact_draw(compact, number_type, numbers)
    type(ranluxpp_compact), intent(inout), contiguous, target :: compact(..)
    integer(c_int), value :: number_type
    type(*), intent(inout), contiguous, target :: numbers(..)
    integer(c_size_t) :: count, each
    integer(c_int) :: status

    count = 1
    each = 1
    if (rank(compact) > 0) count = size(compact, kind=c_size_t)
    if (rank(compact) + rank(numbers) > 0) each = numbers_for_each(compact, numbers)
    if (each == 0) return
    call c_compact_draw(c_loc(compact), count, number_type, c_loc(numbers), each, status)
    call require_started(status)
  end subroutine

  pure subroutine compact_integers_int32(compact, numbers, low, high)
    type(ranluxpp_compact), intent(inout), contiguous :: compact(..)
    integer(int32), intent(out), contiguous :: numbers(..)
    integer(int32), intent(in) :: low, high
    call compact_draw_integers(compact, numbers, 32, int(low, int64), int(high, int64))
  end subroutine

  pure subroutine compact_integers_int64(compact, numbers, low, high)
    type(ranluxpp_compact), intent(inout), contiguous :: compact(..)
    integer(int64), intent(out), contiguous :: numbers(..)
    integer(int64), intent(in) :: low, high
    call compact_draw_integers(compact, numbers, 64, low, high)
  end subroutine

  pure subroutine compact_draw_integers(compact, numbers, bits, low, high)
    type(ranluxpp_compact), intent(inout), contiguous, target :: compact(..)
    type(*), intent(inout), contiguous, target :: numbers(..)
    integer(c_int), value :: bits
    integer(int64), value :: low, high
    integer(c_size_t) :: each
    integer(c_int) :: status

    if (low > high) error stop "ranluxpp: the range is empty: low must not exceed high"
    each = numbers_for_each(compact, numbers)
    if (each == 0) return
    call c_compact_integers(c_loc(compact), size(compact, kind=c_size_t), low, high, &
                            c_loc(numbers), each, bits, status)
    call require_started(status)
  end subroutine

  elemental subroutine ranluxpp_compact_branch(parent, child)
    type(ranluxpp_compact), intent(inout) :: parent, child
    integer(c_int) :: status
    call c_compact_child(child, parent, status)
    call require_started(status)
  end subroutine

  ! The last dimensions of `numbers` select a generator, and that fills any dimensions before them.
  pure integer(c_size_t) function numbers_for_each(compact, numbers) result(each)
    type(ranluxpp_compact), intent(in) :: compact(..)
    type(*), intent(in) :: numbers(..)
    character(*), parameter :: mismatch = &
      "ranluxpp: the shape of the numbers must end with the shape of the compact generators"
    integer :: extra, axis

    extra = rank(numbers) - rank(compact)
    if (extra < 0) error stop mismatch
    do axis = 1, rank(compact)
      if (size(compact, axis, c_size_t) /= size(numbers, extra + axis, c_size_t)) error stop mismatch
    end do
    each = count_of(numbers)
    if (each > 0 .and. rank(compact) > 0) each = each/size(compact, kind=c_size_t)
  end function

  pure subroutine require_started(status)
    integer(c_int), value :: status
    if (status /= ok) error stop &
      "ranluxpp: the compact generator was never started: call children or to_compact first"
  end subroutine
