! ranluxpp for Fortran 2008. Compiled modules are not portable between compilers, so this file is
! installed too: compile it with yours, and link libranluxpp.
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
    generic :: fill => fill_real32_0, fill_real32_1, fill_real32_2, fill_real32_3, &
                       fill_real64_0, fill_real64_1, fill_real64_2, fill_real64_3
    generic :: skip => skip_int32, skip_int64
    procedure :: save => save_file
    procedure :: load => load_file
    procedure :: encode, decode
    generic :: children => children_int32, children_int64
    procedure :: to_compact, from_compact
    procedure, private :: children_int32, children_int64
    procedure, private :: init_int32, init_int64, descendant_int32, descendant_int64
    procedure, private :: fill_real32_0, fill_real32_1, fill_real32_2, fill_real32_3
    procedure, private :: fill_real64_0, fill_real64_1, fill_real64_2, fill_real64_3
    procedure, private :: skip_int32, skip_int64
  end type

  ! The struct of ranluxpp/compact.h, for a generator at each site. Its components are public only
  ! so that it can be written to a file.
  type, public, bind(c) :: ranluxpp_compact
    integer(c_int64_t) :: block(9) = 0
    integer(c_int) :: used = 0, is_root = 0
  end type

  public :: ranluxpp_compact_fill, ranluxpp_compact_branch
  interface ranluxpp_compact_fill
    module procedure compact_fill_each, compact_fill_vector
  end interface

  ! As in ranluxpp.h.
  integer(c_int), parameter :: ok = 0, error_argument = 2, error_capacity = 4
  integer(c_int), parameter :: default_luxury = -1, type_f64 = 1, type_f32 = 2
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
      real(c_float), intent(out) :: number
    end subroutine

    subroutine c_flat_draw_f64(flat, number) bind(c, name="ranluxpp_detail_flat_draw_f64")
      import
      integer(c_int64_t), intent(inout) :: flat(*)
      real(c_double), intent(out) :: number
    end subroutine

    integer(c_int) function c_compact_children(children, count, parent, first_key, error) &
        bind(c, name="ranluxpp_compact_children")
      import
      type(ranluxpp_compact), intent(inout) :: children(*)
      integer(c_size_t), value :: count
      type(c_ptr), value :: parent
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

    integer(c_int) function c_compact_fill(compact, numbers, count) &
        bind(c, name="ranluxpp_detail_compact_fill")
      import
      type(ranluxpp_compact), intent(inout) :: compact
      real(c_double), intent(out) :: numbers(*)
      integer(c_size_t), value :: count
    end function

    integer(c_int) function c_compact_branch(child, parent) &
        bind(c, name="ranluxpp_detail_compact_branch")
      import
      type(ranluxpp_compact), intent(inout) :: child, parent
    end function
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

  ! ---- Drawing. Fortran 2008 has no assumed rank, so each rank has its procedure. ----

  subroutine fill_real32_0(self, number)
    class(ranluxpp_rng), intent(inout) :: self
    real(real32), intent(out) :: number
    call require_seeded(self)
    call c_flat_draw_f32(self%flat, number)
  end subroutine

  subroutine fill_real32_1(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(real32), intent(out) :: numbers(:)
    call fill_real32_sequence(self, numbers, size(numbers, kind=c_size_t))
  end subroutine

  subroutine fill_real32_2(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(real32), intent(out) :: numbers(:, :)
    call fill_real32_sequence(self, numbers, size(numbers, kind=c_size_t))
  end subroutine

  subroutine fill_real32_3(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(real32), intent(out) :: numbers(:, :, :)
    call fill_real32_sequence(self, numbers, size(numbers, kind=c_size_t))
  end subroutine

  subroutine fill_real64_0(self, number)
    class(ranluxpp_rng), intent(inout) :: self
    real(real64), intent(out) :: number
    call require_seeded(self)
    call c_flat_draw_f64(self%flat, number)
  end subroutine

  subroutine fill_real64_1(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(real64), intent(out) :: numbers(:)
    call fill_real64_sequence(self, numbers, size(numbers, kind=c_size_t))
  end subroutine

  subroutine fill_real64_2(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(real64), intent(out) :: numbers(:, :)
    call fill_real64_sequence(self, numbers, size(numbers, kind=c_size_t))
  end subroutine

  subroutine fill_real64_3(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(real64), intent(out) :: numbers(:, :, :)
    call fill_real64_sequence(self, numbers, size(numbers, kind=c_size_t))
  end subroutine

  ! The compiler passes a contiguous array to these two as it is, and any other through a copy.
  subroutine fill_real32_sequence(self, numbers, count)
    class(ranluxpp_rng), intent(inout) :: self
    integer(c_size_t), intent(in) :: count
    real(real32), intent(out), target :: numbers(count)
    if (count > 0) call fill_memory(self, type_f32, c_loc(numbers), count)
  end subroutine

  subroutine fill_real64_sequence(self, numbers, count)
    class(ranluxpp_rng), intent(inout) :: self
    integer(c_size_t), intent(in) :: count
    real(real64), intent(out), target :: numbers(count)
    if (count > 0) call fill_memory(self, type_f64, c_loc(numbers), count)
  end subroutine

  subroutine fill_memory(self, number_type, numbers, count)
    class(ranluxpp_rng), intent(inout) :: self
    integer(c_int), intent(in) :: number_type
    type(c_ptr), intent(in) :: numbers
    integer(c_size_t), intent(in) :: count
    call require_seeded(self)
    call require_ok(c_flat_fill(self%flat, number_type, numbers, count))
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
    type(ranluxpp_compact), intent(inout) :: children(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(c_ptr) :: rng
    type(outcome) :: result

    rng = handle_of(self)
    call refuse_negative("key", first_key, result)
    if (result%status == ok) result%status = &
      c_compact_children(children, size(children, kind=c_size_t), rng, first_key, result%message)
    call c_free(rng)
    call report(result, stat, errmsg)
  end subroutine

  subroutine children_int32(self, first_key, children, stat, errmsg)
    class(ranluxpp_rng), intent(in) :: self
    integer(int32), intent(in) :: first_key
    type(ranluxpp_compact), intent(inout) :: children(:)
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

  impure elemental subroutine compact_fill_each(compact, number)
    type(ranluxpp_compact), intent(inout) :: compact
    real(real64), intent(out) :: number
    real(real64) :: numbers(1)
    call require_started(c_compact_fill(compact, numbers, 1_c_size_t))
    number = numbers(1)
  end subroutine

  subroutine compact_fill_vector(compact, numbers)
    type(ranluxpp_compact), intent(inout) :: compact
    real(real64), intent(out) :: numbers(:)
    call require_started(c_compact_fill(compact, numbers, size(numbers, kind=c_size_t)))
  end subroutine

  impure elemental subroutine ranluxpp_compact_branch(parent, child)
    type(ranluxpp_compact), intent(inout) :: parent, child
    call require_started(c_compact_branch(child, parent))
  end subroutine

  subroutine require_started(status)
    integer(c_int), intent(in) :: status
    if (status /= ok) &
      call halt("the compact generator was never started: call children or to_compact first")
  end subroutine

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
