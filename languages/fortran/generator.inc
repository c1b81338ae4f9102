  ! ---- Starting streams ----

  subroutine init_int64(self, seed, engine, luxury, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    integer(int64), intent(in) :: seed
    character(*), intent(in), optional :: engine
    integer, intent(in), optional :: luxury
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(:), allocatable :: name
    integer(c_int) :: level
    type(c_ptr) :: rng
    type(outcome) :: result

    name = "ranluxpp"
    if (present(engine)) name = trim(engine)
    level = default_luxury
    if (present(luxury)) level = int(luxury, c_int)
    call refuse_negative("seed", seed, result)
    if (result%status == ok) &
      result%status = c_new(rng, name//c_null_char, seed, level, result%message)
    if (result%status == ok) call adopt(self, rng)
    call report(result, stat, errmsg)
  end subroutine

  subroutine init_int32(self, seed, engine, luxury, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    integer(int32), intent(in) :: seed
    character(*), intent(in), optional :: engine
    integer, intent(in), optional :: luxury
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call init_int64(self, int(seed, int64), engine, luxury, stat, errmsg)
  end subroutine

  ! Makes `child` the stream whose path is this one's followed by `keys`.
  subroutine descendant_int64(self, keys, child, stat, errmsg)
    class(ranluxpp_rng), intent(in) :: self
    integer(int64), intent(in) :: keys(:)
    type(ranluxpp_rng), intent(inout) :: child
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: result
    logical :: was_seeded

    call require_seeded(self)
    was_seeded = allocated(child%flat)
    call make_room(child)
    call refuse_negative("key", minval(keys), result)
    if (result%status == ok) &
      result%status = c_descendant(child%flat, self%flat, keys, size(keys, kind=c_size_t), result%message)
    if (result%status /= ok .and. .not. was_seeded) deallocate (child%flat)
    call report(result, stat, errmsg)
  end subroutine

  subroutine descendant_int32(self, keys, child, stat, errmsg)
    class(ranluxpp_rng), intent(in) :: self
    integer(int32), intent(in) :: keys(:)
    type(ranluxpp_rng), intent(inout) :: child
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call descendant_int64(self, int(keys, int64), child, stat, errmsg)
  end subroutine

  ! Moves to the start of the stream whose last key is one more.
  subroutine next_sibling(self, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: result

    call require_seeded(self)
    result%status = c_next_sibling(self%flat, result%message)
    call report(result, stat, errmsg)
  end subroutine

  ! Passes over `count` numbers of the real kind `kind`.
  subroutine skip_int64(self, count, kind, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    integer(int64), intent(in) :: count
    integer, intent(in) :: kind
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(outcome) :: result

    call require_seeded(self)
    call refuse_negative("count", count, result)
    if (kind /= real32 .and. kind /= real64) &
      call refuse("kind", int(kind, int64), "is neither real32 nor real64", result)
    if (result%status == ok) &
      call require_ok(c_skip(self%flat, merge(type_real32, type_real64, kind == real32), count))
    call report(result, stat, errmsg)
  end subroutine

  subroutine skip_int32(self, count, kind, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    integer(int32), intent(in) :: count
    integer, intent(in) :: kind
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call skip_int64(self, int(count, int64), kind, stat, errmsg)
  end subroutine

  ! ---- Saved states ----

  subroutine save_file(self, path, format, stat, errmsg)
    class(ranluxpp_rng), intent(in) :: self
    character(*), intent(in) :: path
    character(*), intent(in), optional :: format
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(kind=c_char), allocatable, target :: format_z(:)
    type(c_ptr) :: format_p
    type(outcome) :: result

    call point_to(format, format_z, format_p)
    call require_seeded(self)
    result%status = c_save(self%flat, trim(path)//c_null_char, format_p, result%message)
    call report(result, stat, errmsg)
  end subroutine

  subroutine load_file(self, path, format, engine, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    character(*), intent(in) :: path
    character(*), intent(in), optional :: format, engine
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(kind=c_char), allocatable, target :: format_z(:), engine_z(:)
    type(c_ptr) :: rng, format_p, engine_p
    type(outcome) :: result

    call point_to(format, format_z, format_p)
    call point_to(engine, engine_z, engine_p)
    result%status = c_load(rng, trim(path)//c_null_char, format_p, engine_p, result%message)
    if (result%status == ok) call adopt(self, rng)
    call report(result, stat, errmsg)
  end subroutine

  ! Gives what `save` would write, for a program's own checkpoint or for a message.
  subroutine encode(self, state, format, stat, errmsg)
    class(ranluxpp_rng), intent(in) :: self
    character(:), allocatable, intent(out) :: state
    character(*), intent(in), optional :: format
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(kind=c_char), allocatable, target :: format_z(:)
    integer(c_size_t) :: length
    type(c_ptr) :: format_p
    type(outcome) :: result

    call point_to(format, format_z, format_p)
    call require_seeded(self)
    state = ""
    result%status = c_encode(self%flat, state, 0_c_size_t, length, format_p, result%message)
    if (result%status == error_capacity) then
      state = repeat(" ", length)
      result%status = c_encode(self%flat, state, len(state, c_size_t), length, format_p, result%message)
    end if
    call report(result, stat, errmsg)
  end subroutine

  subroutine decode(self, state, format, engine, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    character(*), intent(in) :: state
    character(*), intent(in), optional :: format, engine
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(kind=c_char), allocatable, target :: format_z(:), engine_z(:)
    type(c_ptr) :: rng, format_p, engine_p
    type(outcome) :: result

    call point_to(format, format_z, format_p)
    call point_to(engine, engine_z, engine_p)
    result%status = c_decode(rng, state, len(state, c_size_t), format_p, engine_p, result%message)
    if (result%status == ok) call adopt(self, rng)
    call report(result, stat, errmsg)
  end subroutine
