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
        bind(c, name="ranluxpp_flat_descendant")
      import
      integer(c_int64_t), intent(inout) :: child(*)
      integer(c_int64_t), intent(in) :: parent(*)
      integer(c_int64_t), intent(in) :: keys(*)
      integer(c_size_t), value :: count
      character(kind=c_char), intent(inout) :: error(*)
    end function

    integer(c_int) function c_next_sibling(rng, error) bind(c, name="ranluxpp_next_sibling")
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      character(kind=c_char), intent(inout) :: error(*)
    end function

    integer(c_int) function c_skip(rng, number_type, distance) bind(c, name="ranluxpp_skip")
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      integer(c_int), value :: number_type
      integer(c_int64_t), value :: distance
    end function

    integer(c_int) function c_save(rng, path, format, error) bind(c, name="ranluxpp_save")
      import
      integer(c_int64_t), intent(in) :: rng(*)
      type(c_ptr), value :: format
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
      integer(c_int64_t), intent(in) :: rng(*)
      type(c_ptr), value :: format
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

    integer(c_int) function c_shuffle(rng, items, count, size) bind(c, name="ranluxpp_shuffle")
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      type(c_ptr), value :: items
      integer(c_size_t), value :: count, size
    end function

    integer(c_int) function c_compact_children(children, count, parent, first_key, error) &
        bind(c, name="ranluxpp_compact_children")
      import
      integer(c_int64_t), intent(in) :: parent(*)
      type(c_ptr), value :: children
      integer(c_size_t), value :: count
      integer(c_int64_t), value :: first_key
      character(kind=c_char), intent(inout) :: error(*)
    end function

    integer(c_int) function c_compact_descendants(children, count, parent, keys, each, error) &
        bind(c, name="ranluxpp_compact_descendants")
      import
      type(c_ptr), value :: children
      integer(c_size_t), value :: count, each
      integer(c_int64_t), intent(in) :: parent(*), keys(*)
      character(kind=c_char), intent(inout) :: error(*)
    end function

    integer(c_int) function c_prepare_choice(table, weights, count, error) bind(c, name="ranluxpp_prepare_choice")
      import
      type(choice_row), intent(out) :: table(*)
      real(c_double), intent(in) :: weights(*)
      integer(c_size_t), value :: count
      character(kind=c_char), intent(inout) :: error(*)
    end function

    integer(c_int) function c_compact_from_rng(compact, rng, error) &
        bind(c, name="ranluxpp_compact_from_rng")
      import
      type(ranluxpp_compact), intent(inout) :: compact
      integer(c_int64_t), intent(in) :: rng(*)
      character(kind=c_char), intent(inout) :: error(*)
    end function

    integer(c_int) function c_compact_to_rng(rng, compact, error) &
        bind(c, name="ranluxpp_compact_to_rng")
      import
      type(c_ptr), intent(out) :: rng
      type(ranluxpp_compact), intent(in) :: compact
      character(kind=c_char), intent(inout) :: error(*)
    end function

    pure subroutine c_compact_draw(compacts, count, law, number_type, numbers, each, error, status) &
        bind(c, name="ranluxpp_detail_compact_draw")
      import
      type(c_ptr), value :: compacts, numbers
      integer(c_size_t), value :: count, each
      type(distribution), intent(in) :: law
      integer(c_int), value :: number_type
      character(kind=c_char), intent(inout) :: error(*)
      integer(c_int), intent(out) :: status
    end subroutine

    pure subroutine c_compact_child(child, parent, error, status) &
        bind(c, name="ranluxpp_detail_compact_child")
      import
      type(ranluxpp_compact), intent(inout) :: child, parent
      character(kind=c_char), intent(inout) :: error(*)
      integer(c_int), intent(out) :: status
    end subroutine

    integer(c_int) function c_fill(rng, law, number_type, numbers, count, error) &
        bind(c, name="ranluxpp_fill_variates")
      import
      integer(c_int64_t), intent(inout) :: rng(*)
      type(distribution), intent(in) :: law
      integer(c_int), value :: number_type
      type(c_ptr), value :: numbers
      integer(c_size_t), value :: count
      character(kind=c_char), intent(inout) :: error(*)
    end function

    real(c_double) function c_fill_real64(rng) bind(c, name="ranluxpp_detail_draw_f64")
      import
      integer(c_int64_t), intent(inout) :: rng(*)
    end function

    real(c_float) function c_fill_real32(rng) bind(c, name="ranluxpp_detail_draw_f32")
      import
      integer(c_int64_t), intent(inout) :: rng(*)
    end function

    real(c_double) function c_open_uniform_real64(rng) bind(c, name="ranluxpp_draw_open_f64")
      import
      integer(c_int64_t), intent(inout) :: rng(*)
    end function

    real(c_float) function c_open_uniform_real32(rng) bind(c, name="ranluxpp_draw_open_f32")
      import
      integer(c_int64_t), intent(inout) :: rng(*)
    end function

!@for NAME=normal,exponential
    real(c_double) function c_@NAME@_real64(rng) bind(c, name="ranluxpp_draw_@NAME@")
      import
      integer(c_int64_t), intent(inout) :: rng(*)
    end function

    real(c_float) function c_@NAME@_real32(rng) bind(c, name="ranluxpp_draw_@NAME@_f32")
      import
      integer(c_int64_t), intent(inout) :: rng(*)
    end function

!@end
  end interface
