  ! ---- Compact generators ----

  ! Makes `children` the streams of this one's consecutive keys from `first_key` on.
  subroutine start_children(self, first_key, children, count, stat, errmsg)
    class(ranluxpp_rng), intent(in) :: self
    integer(int64), value :: first_key
    type(*), target :: children(*)
    integer(c_size_t), value :: count
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng, first
    type(outcome) :: result

    rng = handle_of(self)
    first = c_null_ptr
    if (count > 0) first = c_loc(children)
    call refuse_negative("key", first_key, result)
    if (result%status == ok) &
      result%status = c_compact_children(first, count, rng, first_key, result%message)
    call c_free(rng)
    call report(result, stat, errmsg)
  end subroutine

!@for KIND=int32,int64
  subroutine children_@KIND@_0(self, first_key, children, stat, errmsg)
    class(ranluxpp_rng), intent(in) :: self
    integer(@KIND@), intent(in) :: first_key
    type(ranluxpp_compact), intent(inout) :: children
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(ranluxpp_compact) :: one(1)
    one = children
    call start_children(self, int(first_key, int64), one, 1_c_size_t, stat, errmsg)
    children = one(1)
  end subroutine

!@end
!@for KIND=int32,int64 RANK=1..15
  subroutine children_@KIND@_@RANK@(self, first_key, children, stat, errmsg)
    class(ranluxpp_rng), intent(in) :: self
    integer(@KIND@), intent(in) :: first_key
    type(ranluxpp_compact), intent(inout) :: children@RANK_DIMENSIONS@
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call start_children(self, int(first_key, int64), children, size(children, kind=c_size_t), stat, errmsg)
  end subroutine

!@end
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

!@for NAME=fill,open_uniform,normal,exponential KIND=real32,real64
  elemental subroutine compact_@NAME@_@KIND@(compact, numbers)
    type(ranluxpp_compact), intent(inout), target :: compact
    real(@KIND@), intent(out), target :: numbers
    integer(c_int) :: status
    call c_compact_draw(c_loc(compact), 1_c_size_t, @NAME@_@KIND@, c_loc(numbers), 1_c_size_t, status)
    call require_started(status)
  end subroutine

!@end
!@for NAME=fill,open_uniform,normal,exponential KIND=real32,real64 RANK=1..15
  pure subroutine compact_@NAME@_@KIND@_0_@RANK@(compact, numbers)
    type(ranluxpp_compact), intent(inout), target :: compact
    real(@KIND@), intent(out) :: numbers@RANK_DIMENSIONS@
    call compact_draw(c_loc(compact), 1_c_size_t, @NAME@_@KIND@, numbers, size(numbers, kind=c_size_t))
  end subroutine

!@end
!@for NAME=fill,open_uniform,normal,exponential KIND=real32,real64 SITES=1..7 RANK=@SITES@..7
  pure subroutine compact_@NAME@_@KIND@_@SITES@_@RANK@(compact, numbers)
    type(ranluxpp_compact), intent(inout) :: compact@SITES_DIMENSIONS@
    real(@KIND@), intent(out) :: numbers@RANK_DIMENSIONS@
    call compacts_draw(compact, shape(compact, c_size_t), @NAME@_@KIND@, numbers, shape(numbers, c_size_t))
  end subroutine

!@end
  pure subroutine compacts_draw(compacts, sites, number_type, numbers, extents)
    type(*), intent(inout), target :: compacts(*), numbers(*)
    integer(c_size_t), intent(in) :: sites(:), extents(:)
    integer(c_int), value :: number_type
    integer(c_size_t) :: each
    each = numbers_for_each(sites, extents)
    if (each > 0) call compact_draw(c_loc(compacts), product(sites), number_type, numbers, each)
  end subroutine

  pure subroutine compact_draw(compacts, count, number_type, numbers, each)
    type(c_ptr), value :: compacts
    integer(c_size_t), value :: count, each
    integer(c_int), value :: number_type
    type(*), intent(inout), target :: numbers(*)
    integer(c_int) :: status
    if (each == 0) return
    call c_compact_draw(compacts, count, number_type, c_loc(numbers), each, status)
    call require_started(status)
  end subroutine

!@for BITS=32,64
  elemental subroutine compact_integers_int@BITS@(compact, numbers, low, high)
    type(ranluxpp_compact), intent(inout) :: compact
    integer(int@BITS@), intent(out) :: numbers
    integer(int@BITS@), intent(in) :: low, high
    integer(int@BITS@) :: one(1)
    call compact_integers_int@BITS@_0_1(compact, one, low, high)
    numbers = one(1)
  end subroutine

!@end
!@for BITS=32,64 RANK=1..15
  pure subroutine compact_integers_int@BITS@_0_@RANK@(compact, numbers, low, high)
    type(ranluxpp_compact), intent(inout) :: compact
    integer(int@BITS@), intent(out) :: numbers@RANK_DIMENSIONS@
    integer(int@BITS@), intent(in) :: low, high
    type(ranluxpp_compact) :: one(1)
    one = compact
    call compacts_integers(one, [1_c_size_t], numbers, [size(numbers, kind=c_size_t), 1_c_size_t], @BITS@, &
                           int(low, int64), int(high, int64))
    compact = one(1)
  end subroutine

!@end
!@for BITS=32,64 SITES=1..7 RANK=@SITES@..7
  pure subroutine compact_integers_int@BITS@_@SITES@_@RANK@(compact, numbers, low, high)
    type(ranluxpp_compact), intent(inout) :: compact@SITES_DIMENSIONS@
    integer(int@BITS@), intent(out) :: numbers@RANK_DIMENSIONS@
    integer(int@BITS@), intent(in) :: low, high
    call compacts_integers(compact, shape(compact, c_size_t), numbers, shape(numbers, c_size_t), @BITS@, &
                           int(low, int64), int(high, int64))
  end subroutine

!@end
  pure subroutine compacts_integers(compacts, sites, numbers, extents, bits, low, high)
    type(*), intent(inout), target :: compacts(*), numbers(*)
    integer(c_size_t), intent(in) :: sites(:), extents(:)
    integer(c_int), value :: bits
    integer(int64), value :: low, high
    integer(c_size_t) :: each
    integer(c_int) :: status

    if (low > high) error stop "ranluxpp: the range is empty: low must not exceed high"
    each = numbers_for_each(sites, extents)
    if (each == 0) return
    call c_compact_integers(c_loc(compacts), product(sites), low, high, c_loc(numbers), each, bits, status)
    call require_started(status)
  end subroutine

  elemental subroutine ranluxpp_compact_branch(parent, child)
    type(ranluxpp_compact), intent(inout) :: parent, child
    integer(c_int) :: status
    call c_compact_child(child, parent, status)
    call require_started(status)
  end subroutine

  ! The last dimensions of `numbers` select a generator, and that fills any dimensions before them.
  pure integer(c_size_t) function numbers_for_each(sites, extents) result(each)
    integer(c_size_t), intent(in) :: sites(:), extents(:)
    integer :: extra

    extra = size(extents) - size(sites)
    ! For an empty section such as a(3:1), gfortran's SHAPE gives a negative extent.
    if (any(max(sites, 0_c_size_t) /= max(extents(extra + 1:), 0_c_size_t))) error stop &
      "ranluxpp: the shape of the numbers must end with the shape of the compact generators"
    each = merge(product(extents(:extra)), 0_c_size_t, all(extents > 0))
  end function

  pure subroutine require_started(status)
    integer(c_int), value :: status
    if (status /= ok) error stop &
      "ranluxpp: the compact generator was never started: call children or to_compact first"
  end subroutine
