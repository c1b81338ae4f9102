  ! ---- Compact generators ----

  ! Makes `children` the streams of this one's consecutive keys from `first_key` on.
  subroutine start_children(self, first_key, children, count, stat, errmsg)
    class(ranluxpp_rng), intent(in) :: self
    integer(int64), value :: first_key
    type(*), target :: children(*)
    integer(c_size_t), value :: count
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: result

    call require_seeded(self)
    call refuse_negative("key", first_key, result)
    if (result%status == ok) result%status = &
      c_compact_children(address(children, count), count, self%flat, first_key, result%message)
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
  ! The same for any keys. The first dimension of `keys` runs along one child's path.
  subroutine start_descendants(self, keys, keys_extents, children, extents, stat, errmsg)
    class(ranluxpp_rng), intent(in) :: self
    integer(int64), intent(in) :: keys(:)
    integer(c_size_t), intent(in) :: keys_extents(:), extents(:)
    type(*), target :: children(*)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_size_t) :: count, each, place
    type(outcome) :: result

    call require_seeded(self)
    count = count_of(extents)
    each = count_of(keys_extents(:1))
    if (.not. same_shape(keys_extents(2:), extents)) then
      result = outcome(error_argument, "the shape of the keys must end with that of the children"//c_null_char)
    else if (any(keys < 0)) then
      place = minloc(keys, 1, keys < 0, c_size_t)
      call refuse("a key of child", int((place - 1)/each + 1, int64), "is negative: use 0 or more", result)
    else
      result%status = c_compact_descendants(address(children, count), count, self%flat, keys, each, result%message)
    end if
    call report(result, stat, errmsg)
  end subroutine

!@for KIND=int32,int64 RANK=1..7
  subroutine children_of_keys_@KIND@_@RANK@(self, keys, children, stat, errmsg)
    class(ranluxpp_rng), intent(in) :: self
    integer(@KIND@), intent(in) :: keys@RANK_DIMENSIONS@
    type(ranluxpp_compact), intent(inout) :: children@RANK_DIMENSIONS@
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call start_descendants(self, [int(keys, int64)], [1_c_size_t, shape(keys, c_size_t)], children, &
                           shape(children, c_size_t), stat, errmsg)
  end subroutine

!@end
!@for KIND=int32,int64 RANK=1..7
  subroutine children_of_paths_@KIND@_@RANK@(self, keys, children, stat, errmsg)
    class(ranluxpp_rng), intent(in) :: self
    integer(@KIND@), intent(in) :: keys(:, @RANK_COLONS@)
    type(ranluxpp_compact), intent(inout) :: children@RANK_DIMENSIONS@
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call start_descendants(self, [int(keys, int64)], shape(keys, c_size_t), children, &
                           shape(children, c_size_t), stat, errmsg)
  end subroutine

!@end
  subroutine to_compact(self, compact, stat, errmsg)
    class(ranluxpp_rng), intent(in) :: self
    type(ranluxpp_compact), intent(inout) :: compact
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: result

    call require_seeded(self)
    result%status = c_compact_from_rng(compact, self%flat, result%message)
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
