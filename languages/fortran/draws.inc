  ! ---- Drawing ----
  ! Each array is handed on to an argument of assumed size, for which the compiler copies it if it has gaps.

!@for NAME=fill,open_uniform,normal,exponential KIND=real32,real64
  subroutine @NAME@_@KIND@_0(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(@KIND@), intent(out) :: numbers
    if (.not. allocated(self%flat)) call require_seeded(self)
    numbers = c_@NAME@_@KIND@(self%flat)
  end subroutine

!@end
!@for NAME=fill,open_uniform,normal,exponential KIND=real32,real64 RANK=1..15
  subroutine @NAME@_@KIND@_@RANK@(self, numbers)
    class(ranluxpp_rng), intent(inout) :: self
    real(@KIND@), intent(out) :: numbers@RANK_DIMENSIONS@
    call draw_array(self, distribution(kind_@NAME@), type_@KIND@, numbers, size(numbers, kind=c_size_t))
  end subroutine

!@end
!@for NAME=integers,poisson,binomial,gamma,choice BITS=32,64
  subroutine @NAME@_@KIND@_0(self, numbers, @ARGUMENTS@, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    @TYPE@(@KIND@), intent(inout), target :: numbers
    @DECLARATIONS@
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw(self, @LAW@, type_@KIND@, c_loc(numbers), 1_c_size_t, stat, errmsg)
  end subroutine

!@end
!@for NAME=integers,poisson,binomial,gamma,choice BITS=32,64 RANK=1..15
  subroutine @NAME@_@KIND@_@RANK@(self, numbers, @ARGUMENTS@, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    @TYPE@(@KIND@), intent(inout) :: numbers@RANK_DIMENSIONS@
    @DECLARATIONS@
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_array(self, @LAW@, type_@KIND@, numbers, &
                    size(numbers, kind=c_size_t), stat, errmsg)
  end subroutine

!@end
  subroutine draw_array(self, law, number_type, numbers, count, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    type(distribution), intent(in) :: law
    integer(c_int), value :: number_type
    type(*), target :: numbers(*)
    integer(c_size_t), value :: count
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw(self, law, number_type, address(numbers, count), count, stat, errmsg)
  end subroutine

  subroutine draw(self, law, number_type, numbers, count, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    type(distribution), intent(in) :: law
    integer(c_int), value :: number_type
    type(c_ptr), value :: numbers
    integer(c_size_t), value :: count
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    character(message_length, c_char) :: message
    integer(c_int) :: status

    if (.not. allocated(self%flat)) call require_seeded(self)
    status = c_fill(self%flat, law, number_type, numbers, count, message)
    if (present(stat)) stat = status
    if (status /= ok) call report(outcome(status, message), stat, errmsg)
  end subroutine

!@for KIND=int32,int64
  subroutine shuffle_@KIND@(self, items)
    class(ranluxpp_rng), intent(inout) :: self
    integer(@KIND@), intent(inout) :: items(:)
    call shuffle_items(self, items, size(items, kind=c_size_t), storage_size(items, c_size_t)/8)
  end subroutine

!@end
  subroutine shuffle_items(self, items, count, item_bytes)
    class(ranluxpp_rng), intent(inout) :: self
    type(*), target :: items(*)
    integer(c_size_t), value :: count, item_bytes
    call require_seeded(self)
    call require_ok(c_shuffle(self%flat, address(items, count), count, item_bytes))
  end subroutine

  ! ---- Weighted choice ----

  subroutine init_table(self, weights, stat, errmsg)
    class(ranluxpp_choice_table), intent(inout) :: self
    real(real64), intent(in) :: weights(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    type(choice_row), allocatable :: rows(:)
    type(outcome) :: result

    allocate (rows(size(weights, kind=c_size_t)))
    result%status = c_prepare_choice(rows, weights, size(weights, kind=c_size_t), result%message)
    if (result%status == ok) call move_alloc(rows, self%rows)
    call report(result, stat, errmsg)
  end subroutine

  ! Its indices start at 1.
  pure type(distribution) function choice_of(table) result(law)
    type(ranluxpp_choice_table), intent(in), target :: table
    law = distribution(kind_choice, low=1)
    if (.not. allocated(table%rows)) return
    law%table = c_loc(table%rows)
    law%rows = size(table%rows, kind=c_size_t)
  end function
