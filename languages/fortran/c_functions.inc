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
