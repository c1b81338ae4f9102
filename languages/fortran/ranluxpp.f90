! ranluxpp for Fortran. Compiled modules are not portable between compilers, so this file is
! installed too: compile it with yours, and link libranluxpp. Of Fortran 2018 it needs arguments of
! assumed rank and type, and ERROR STOP in pure procedures. Programs that use it need none of those.
! SPDX-License-Identifier: MIT OR Apache-2.0
module ranluxpp
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit, int32, int64, real32, real64
  implicit none
  private

  ! A generator. Its whole state lies in one allocatable component, so every kind of copy is an
  ! independent generator and there is nothing to free.
  type, public :: ranluxpp_rng
    private
    integer(c_int64_t), allocatable :: flat(:)
  contains
    generic :: init => init_int32, init_int64
    generic :: descendant => descendant_int32, descendant_int64
    procedure :: next_sibling
    generic :: fill => fill_real32, fill_real64, fill_number_real32, fill_number_real64
    generic :: open_uniform => open_real32, open_real64
    generic :: normal => normal_real32, normal_real64
    generic :: exponential => exponential_real32, exponential_real64
    generic :: integers => integers_int32, integers_int64
    generic :: shuffle => shuffle_int32, shuffle_int64
    generic :: skip => skip_int32, skip_int64
    procedure :: save => save_file
    procedure :: load => load_file
    procedure :: encode, decode
    generic :: children => children_int32, children_int64
    procedure :: to_compact, from_compact
    procedure, private :: children_int32, children_int64
    procedure, private :: init_int32, init_int64, descendant_int32, descendant_int64
    procedure, private :: fill_real32, fill_real64, fill_number_real32, fill_number_real64
    procedure, private :: open_real32, open_real64, normal_real32, normal_real64
    procedure, private :: exponential_real32, exponential_real64
    procedure, private :: integers_int32, integers_int64, shuffle_int32, shuffle_int64
    procedure, private :: skip_int32, skip_int64
  end type

  ! The struct of ranluxpp/compact.h, for a generator at each site. Its components are public only
  ! so that it can be written to a file.
  type, public, bind(c) :: ranluxpp_compact
    integer(c_int64_t) :: block(9) = 0
    integer(c_int) :: used = 0, is_root = 0
  end type

  public :: ranluxpp_compact_fill, ranluxpp_compact_open_uniform, ranluxpp_compact_normal
  public :: ranluxpp_compact_exponential, ranluxpp_compact_integers, ranluxpp_compact_branch
  interface ranluxpp_compact_fill
    module procedure compact_fill_real32, compact_fill_real64, compact_fill_number
  end interface
  interface ranluxpp_compact_open_uniform
    module procedure compact_open_real32, compact_open_real64
  end interface
  interface ranluxpp_compact_normal
    module procedure compact_normal_real32, compact_normal_real64
  end interface
  interface ranluxpp_compact_exponential
    module procedure compact_exponential_real32, compact_exponential_real64
  end interface
  interface ranluxpp_compact_integers
    module procedure compact_integers_int32, compact_integers_int64
  end interface

  ! Released programs may write the keyword `number=` in a fill. An optional argument of this type
  ! tells the procedures that take that keyword from those that take `numbers=`.
  type :: never_passed
  end type

  ! As in ranluxpp.h.
  integer(c_int), parameter :: ok = 0, error_argument = 2, error_capacity = 4, default_luxury = -1
  integer(c_int), parameter :: type_f64 = 1, type_f32 = 2, type_open_f64 = 5, type_open_f32 = 6
  integer(c_int), parameter :: type_normal = 7, type_normal_f32 = 8
  integer(c_int), parameter :: type_exponential = 9, type_exponential_f32 = 10
  integer, parameter :: message_length = 512

  ! How a call went. `message` is a ranluxpp_error.
  type :: outcome
    integer(c_int) :: status = ok
    character(message_length, c_char) :: message = c_null_char
  end type

  interface
    integer(c_int) function c_new(rng, engine, seed, luxury, error) bind(c, name="ranluxpp_new")
      import
      type(c_ptr), intent(out) :: rng
      character(kind=c_char), intent(in) :: engine(*)
      integer(c_int64_t), value :: seed
      integer(c_int), value :: luxury
      character(kind=c_char), intent(inout) :: error(*)
    end function

    subroutine c_free(rng) bind(c, name="ranluxpp_free")
      import
      type(c_ptr), value :: rng
    end subroutine

    integer(c_int) function c_descendant(child, parent, keys, count, error) &
        bind(c, name="ranluxpp_descendant")
      import
      type(c_ptr), intent(out) :: child
      type(c_ptr), value :: parent
      integer(c_int64_t), intent(in) :: keys(*)
      integer(c_size_t), value :: count
      character(kind=c_char), intent(inout) :: error(*)
    end function

    integer(c_int) function c_flat_next_sibling(flat, error) &
        bind(c, name="ranluxpp_detail_flat_next_sibling")
      import
      integer(c_int64_t), intent(inout) :: flat(*)
      character(kind=c_char), intent(inout) :: error(*)
    end function

    integer(c_int) function c_skip(rng, number_type, distance) bind(c, name="ranluxpp_skip")
      import
      type(c_ptr), value :: rng
      integer(c_int), value :: number_type
      integer(c_int64_t), value :: distance
    end function

    integer(c_int) function c_save(rng, path, format, error) bind(c, name="ranluxpp_save")
      import
      type(c_ptr), value :: rng, format
      character(kind=c_char), intent(in) :: path(*)
      character(kind=c_char), intent(inout) :: error(*)
    end function

    integer(c_int) function c_load(rng, path, format, engine, error) bind(c, name="ranluxpp_load")
      import
      type(c_ptr), intent(out) :: rng
      character(kind=c_char), intent(in) :: path(*)
      type(c_ptr), value :: format, engine
      character(kind=c_char), intent(inout) :: error(*)
    end function

    integer(c_int) function c_encode(rng, buffer, capacity, size, format, error) &
        bind(c, name="ranluxpp_encode")
      import
      type(c_ptr), value :: rng, format
      character(kind=c_char), intent(inout) :: buffer(*), error(*)
      integer(c_size_t), value :: capacity
      integer(c_size_t), intent(out) :: size
    end function

    integer(c_int) function c_decode(rng, state, size, format, engine, error) &
        bind(c, name="ranluxpp_decode")
      import
      type(c_ptr), intent(out) :: rng
      character(kind=c_char), intent(in) :: state(*)
      integer(c_size_t), value :: size
      type(c_ptr), value :: format, engine
      character(kind=c_char), intent(inout) :: error(*)
    end function

    integer(c_size_t) function c_flat_size() bind(c, name="ranluxpp_flat_size")
      import
    end function

    integer(c_int) function c_flat_store(flat, rng) bind(c, name="ranluxpp_flat_store")
      import
      integer(c_int64_t), intent(out) :: flat(*)
      type(c_ptr), value :: rng
    end function

    integer(c_int) function c_flat_load(rng, flat) bind(c, name="ranluxpp_flat_load")
      import
      type(c_ptr), intent(out) :: rng
      integer(c_int64_t), intent(in) :: flat(*)
    end function

    integer(c_int) function c_flat_fill(flat, number_type, numbers, count) &
        bind(c, name="ranluxpp_flat_fill")
      import
      integer(c_int64_t), intent(inout) :: flat(*)
      integer(c_int), value :: number_type
      type(c_ptr), value :: numbers
      integer(c_size_t), value :: count
    end function

    subroutine c_flat_draw_f32(flat, number) bind(c, name="ranluxpp_detail_flat_draw_f32")
      import
      integer(c_int64_t), intent(inout) :: flat(*)
      type(c_ptr), value :: number
    end subroutine

    subroutine c_flat_draw_f64(flat, number) bind(c, name="ranluxpp_detail_flat_draw_f64")
      import
      integer(c_int64_t), intent(inout) :: flat(*)
      type(c_ptr), value :: number
    end subroutine

    subroutine c_flat_draw(flat, number_type, number) bind(c, name="ranluxpp_detail_flat_draw")
      import
      integer(c_int64_t), intent(inout) :: flat(*)
      integer(c_int), value :: number_type
      type(c_ptr), value :: number
    end subroutine

    integer(c_int) function c_flat_integers(flat, low, high, numbers, count, bits) &
        bind(c, name="ranluxpp_detail_flat_integers")
      import
      integer(c_int64_t), intent(inout) :: flat(*)
      integer(c_int64_t), value :: low, high
      type(c_ptr), value :: numbers
      integer(c_size_t), value :: count
      integer(c_int), value :: bits
    end function

    integer(c_int) function c_shuffle(rng, items, count, size) bind(c, name="ranluxpp_shuffle")
      import
      type(c_ptr), value :: rng, items
      integer(c_size_t), value :: count, size
    end function

    integer(c_int) function c_compact_children(children, count, parent, first_key, error) &
        bind(c, name="ranluxpp_compact_children")
      import
      type(c_ptr), value :: children, parent
      integer(c_size_t), value :: count
      integer(c_int64_t), value :: first_key
      character(kind=c_char), intent(inout) :: error(*)
    end function

    integer(c_int) function c_compact_from_rng(compact, rng, error) &
        bind(c, name="ranluxpp_compact_from_rng")
      import
      type(ranluxpp_compact), intent(inout) :: compact
      type(c_ptr), value :: rng
      character(kind=c_char), intent(inout) :: error(*)
    end function

    integer(c_int) function c_compact_to_rng(rng, compact, error) &
        bind(c, name="ranluxpp_compact_to_rng")
      import
      type(c_ptr), intent(out) :: rng
      type(ranluxpp_compact), intent(in) :: compact
      character(kind=c_char), intent(inout) :: error(*)
    end function

    pure subroutine c_compact_draw(compact, count, number_type, numbers, each, status) &
        bind(c, name="ranluxpp_detail_compact_draw")
      import
      type(c_ptr), value :: compact, numbers
      integer(c_size_t), value :: count, each
      integer(c_int), value :: number_type
      integer(c_int), intent(out) :: status
    end subroutine

    pure subroutine c_compact_integers(compact, count, low, high, numbers, each, bits, status) &
        bind(c, name="ranluxpp_detail_compact_integers")
      import
      type(c_ptr), value :: compact, numbers
      integer(c_size_t), value :: count, each
      integer(c_int64_t), value :: low, high
      integer(c_int), value :: bits
      integer(c_int), intent(out) :: status
    end subroutine

    pure subroutine c_compact_child(child, parent, status) &
        bind(c, name="ranluxpp_detail_compact_child")
      import
      type(ranluxpp_compact), intent(inout) :: child, parent
      integer(c_int), intent(out) :: status
    end subroutine
  end interface

contains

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
    type(c_ptr) :: parent, rng
    type(outcome) :: result

    parent = handle_of(self)
    call refuse_negative("key", minval(keys), result)
    if (result%status == ok) &
      result%status = c_descendant(rng, parent, keys, size(keys, kind=c_size_t), result%message)
    call c_free(parent)
    if (result%status == ok) call adopt(child, rng)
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
    result%status = c_flat_next_sibling(self%flat, result%message)
    call report(result, stat, errmsg)
  end subroutine

  ! ---- Drawing. The compiler passes an array with gaps through a contiguous copy. ----

  subroutine fill_real32(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(real32), intent(out), contiguous, target :: numbers(..)
    if (rank(numbers) == 0 .and. allocated(self%flat)) then
      call c_flat_draw_f32(self%flat, c_loc(numbers))
    else
      call draw(self, type_f32, numbers)
    end if
  end subroutine

  subroutine fill_real64(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(real64), intent(out), contiguous, target :: numbers(..)
    if (rank(numbers) == 0 .and. allocated(self%flat)) then
      call c_flat_draw_f64(self%flat, c_loc(numbers))
    else
      call draw(self, type_f64, numbers)
    end if
  end subroutine

  subroutine fill_number_real32(self, absent, number)
    class(ranluxpp_rng), intent(inout) :: self
    type(never_passed), intent(in), optional :: absent
    real(real32), intent(out) :: number
    if (.not. present(absent)) call fill_real32(self, number)
  end subroutine

  subroutine fill_number_real64(self, absent, number)
    class(ranluxpp_rng), intent(inout) :: self
    type(never_passed), intent(in), optional :: absent
    real(real64), intent(out) :: number
    if (.not. present(absent)) call fill_real64(self, number)
  end subroutine

  subroutine open_real32(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(real32), intent(out), contiguous :: numbers(..)
    call draw(self, type_open_f32, numbers)
  end subroutine

  subroutine open_real64(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(real64), intent(out), contiguous :: numbers(..)
    call draw(self, type_open_f64, numbers)
  end subroutine

  subroutine normal_real32(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(real32), intent(out), contiguous :: numbers(..)
    call draw(self, type_normal_f32, numbers)
  end subroutine

  subroutine normal_real64(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(real64), intent(out), contiguous :: numbers(..)
    call draw(self, type_normal, numbers)
  end subroutine

  subroutine exponential_real32(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(real32), intent(out), contiguous :: numbers(..)
    call draw(self, type_exponential_f32, numbers)
  end subroutine

  subroutine exponential_real64(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(real64), intent(out), contiguous :: numbers(..)
    call draw(self, type_exponential, numbers)
  end subroutine

  subroutine draw(self, number_type, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    integer(c_int), value :: number_type
    type(*), contiguous, target :: numbers(..)
    call require_seeded(self)
    if (rank(numbers) == 0) then
      call c_flat_draw(self%flat, number_type, c_loc(numbers))
    else if (count_of(numbers) > 0) then
      call require_ok(c_flat_fill(self%flat, number_type, c_loc(numbers), count_of(numbers)))
    end if
  end subroutine

  subroutine integers_int32(self, numbers, low, high, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    integer(int32), intent(inout), contiguous :: numbers(..)
    integer(int32), intent(in) :: low, high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_integers(self, numbers, 32, int(low, int64), int(high, int64), stat, errmsg)
  end subroutine

  subroutine integers_int64(self, numbers, low, high, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    integer(int64), intent(inout), contiguous :: numbers(..)
    integer(int64), intent(in) :: low, high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_integers(self, numbers, 64, low, high, stat, errmsg)
  end subroutine

  subroutine draw_integers(self, numbers, bits, low, high, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    type(*), contiguous, target :: numbers(..)
    integer(c_int), value :: bits
    integer(int64), value :: low, high
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    integer(c_size_t) :: count

    call require_seeded(self)
    count = count_of(numbers)
    if (present(stat)) stat = ok
    if (low > high) then
      call report(empty_range(low, high), stat, errmsg)
    else if (count > 0) then
      call require_ok(c_flat_integers(self%flat, low, high, c_loc(numbers), count, bits))
    end if
  end subroutine

  subroutine shuffle_int32(self, items)
    class(ranluxpp_rng), intent(inout) :: self
    integer(int32), intent(inout), contiguous :: items(:)
    call shuffle_items(self, items, 4_c_size_t)
  end subroutine

  subroutine shuffle_int64(self, items)
    class(ranluxpp_rng), intent(inout) :: self
    integer(int64), intent(inout), contiguous :: items(:)
    call shuffle_items(self, items, 8_c_size_t)
  end subroutine

  subroutine shuffle_items(self, items, item_bytes)
    class(ranluxpp_rng), intent(inout) :: self
    type(*), contiguous, target :: items(..)
    integer(c_size_t), value :: item_bytes
    type(c_ptr) :: rng
    rng = handle_of(self)
    if (count_of(items) > 0) &
      call require_ok(c_shuffle(rng, c_loc(items), count_of(items), item_bytes))
    call adopt(self, rng)
  end subroutine

  ! Passes over `count` numbers of the real kind `kind`.
  subroutine skip_int64(self, count, kind, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    integer(int64), intent(in) :: count
    integer, intent(in) :: kind
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    type(outcome) :: result

    call refuse_negative("count", count, result)
    if (kind /= real32 .and. kind /= real64) &
      call refuse("kind", int(kind, int64), "is neither real32 nor real64", result)
    if (result%status == ok) then
      rng = handle_of(self)
      call require_ok(c_skip(rng, merge(type_f32, type_f64, kind == real32), count))
      call adopt(self, rng)
    end if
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
    type(c_ptr) :: rng, format_p
    type(outcome) :: result

    call point_to(format, format_z, format_p)
    rng = handle_of(self)
    result%status = c_save(rng, trim(path)//c_null_char, format_p, result%message)
    call c_free(rng)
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
    type(c_ptr) :: rng, format_p
    type(outcome) :: result

    call point_to(format, format_z, format_p)
    rng = handle_of(self)
    state = ""
    result%status = c_encode(rng, state, 0_c_size_t, length, format_p, result%message)
    if (result%status == error_capacity) then
      state = repeat(" ", length)
      result%status = c_encode(rng, state, len(state, c_size_t), length, format_p, result%message)
    end if
    call c_free(rng)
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

  ! ---- Between Fortran and C ----

  ! The last dimension of an array that is declared with * has the extent -1 here.
  pure integer(c_size_t) function count_of(array)
    type(*), intent(in) :: array(..)
    count_of = size(array, kind=c_size_t)
    if (count_of < 0) error stop "ranluxpp: an array of assumed size needs bounds, as in x(1:n)"
  end function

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

end module
