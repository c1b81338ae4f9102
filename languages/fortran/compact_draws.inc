  ! ---- Drawing from compact generators. These are pure, so DO CONCURRENT accepts them. ----

!@for NAME=fill,open_uniform,normal,exponential KIND=real32,real64
  elemental subroutine compact_@NAME@_@KIND@(compact, numbers)
    type(ranluxpp_compact), intent(inout), target :: compact
    real(@KIND@), intent(out), target :: numbers
    call compact_draw(c_loc(compact), 1_c_size_t, distribution(kind_@NAME@), type_@KIND@, c_loc(numbers), 1_c_size_t)
  end subroutine

!@end
!@for NAME=fill,open_uniform,normal,exponential KIND=real32,real64 RANK=1..15
  pure subroutine compact_@NAME@_@KIND@_0_@RANK@(compact, numbers)
    type(ranluxpp_compact), intent(inout) :: compact
    real(@KIND@), intent(out) :: numbers@RANK_DIMENSIONS@
    call draw_from_one(compact, distribution(kind_@NAME@), type_@KIND@, numbers, size(numbers, kind=c_size_t))
  end subroutine

!@end
!@for NAME=fill,open_uniform,normal,exponential KIND=real32,real64 SITES=1..7 RANK=@SITES@..7
  pure subroutine compact_@NAME@_@KIND@_@SITES@_@RANK@(compact, numbers)
    type(ranluxpp_compact), intent(inout) :: compact@SITES_DIMENSIONS@
    real(@KIND@), intent(out) :: numbers@RANK_DIMENSIONS@
    call draw_from_each(compact, shape(compact, c_size_t), distribution(kind_@NAME@), type_@KIND@, &
                        numbers, shape(numbers, c_size_t))
  end subroutine

!@end
!@for NAME=integers,poisson,binomial,gamma,choice BITS=32,64
  elemental subroutine compact_@NAME@_@KIND@(compact, numbers, @ARGUMENTS@)
    type(ranluxpp_compact), intent(inout), target :: compact
    @TYPE@(@KIND@), intent(out), target :: numbers
    @DECLARATIONS@
    call compact_draw(c_loc(compact), 1_c_size_t, @LAW@, type_@KIND@, &
                      c_loc(numbers), 1_c_size_t)
  end subroutine

!@end
!@for NAME=integers,poisson,binomial,gamma,choice BITS=32,64 RANK=1..15
  pure subroutine compact_@NAME@_@KIND@_0_@RANK@(compact, numbers, @ARGUMENTS@)
    type(ranluxpp_compact), intent(inout) :: compact
    @TYPE@(@KIND@), intent(out) :: numbers@RANK_DIMENSIONS@
    @DECLARATIONS@
    call draw_from_one(compact, @LAW@, type_@KIND@, numbers, &
                       size(numbers, kind=c_size_t))
  end subroutine

!@end
!@for NAME=integers,poisson,binomial,gamma,choice BITS=32,64 SITES=1..7 RANK=@SITES@..7
  pure subroutine compact_@NAME@_@KIND@_@SITES@_@RANK@(compact, numbers, @ARGUMENTS@)
    type(ranluxpp_compact), intent(inout) :: compact@SITES_DIMENSIONS@
    @TYPE@(@KIND@), intent(out) :: numbers@RANK_DIMENSIONS@
    @DECLARATIONS@
    call draw_from_each(compact, shape(compact, c_size_t), @LAW@, &
                        type_@KIND@, numbers, shape(numbers, c_size_t))
  end subroutine

!@end
  pure subroutine draw_from_one(compact, law, number_type, numbers, count)
    type(ranluxpp_compact), intent(inout), target :: compact
    type(distribution), intent(in) :: law
    integer(c_int), value :: number_type
    type(*), intent(inout), target :: numbers(*)
    integer(c_size_t), value :: count
    call compact_draw(c_loc(compact), 1_c_size_t, law, number_type, address(numbers, count), count)
  end subroutine

  ! The last dimensions of `numbers` select a generator, and that fills any dimensions before them.
  pure subroutine draw_from_each(compacts, sites, law, number_type, numbers, extents)
    type(*), intent(inout), target :: compacts(*), numbers(*)
    integer(c_size_t), intent(in) :: sites(:), extents(:)
    type(distribution), intent(in) :: law
    integer(c_int), value :: number_type
    integer :: extra

    extra = size(extents) - size(sites)
    if (.not. same_shape(sites, extents(extra + 1:))) error stop &
      "ranluxpp: the shape of the numbers must end with the shape of the compact generators"
    if (all(extents > 0)) &
      call compact_draw(c_loc(compacts), product(sites), law, number_type, c_loc(numbers), product(extents(:extra)))
  end subroutine

  pure subroutine compact_draw(compacts, count, law, number_type, numbers, each)
    type(c_ptr), value :: compacts, numbers
    integer(c_size_t), value :: count, each
    type(distribution), intent(in) :: law
    integer(c_int), value :: number_type
    character(message_length, c_char) :: message
    integer(c_int) :: status
    call c_compact_draw(compacts, count, law, number_type, numbers, each, message, status)
    if (status /= ok) call halt_purely(message)
  end subroutine

  elemental subroutine ranluxpp_compact_branch(parent, child)
    type(ranluxpp_compact), intent(inout) :: parent, child
    character(message_length, c_char) :: message
    integer(c_int) :: status
    call c_compact_child(child, parent, message, status)
    if (status /= ok) call halt_purely(message)
  end subroutine

  pure subroutine halt_purely(message)
    character(*, c_char), intent(in) :: message
    error stop "ranluxpp: "//message(:index(message, c_null_char) - 1)
  end subroutine
