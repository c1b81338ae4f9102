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

  include "c_functions.inc"

contains

  include "generator.inc"

  include "compact.inc"

  include "support.inc"

end module
