  ! ---- Draws with a parameter for each number ----

!@for KIND=int32,int64 RANK=1..7
  subroutine poisson_each_@KIND@_@RANK@(self, numbers, mean, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    integer(@KIND@), intent(inout) :: numbers@RANK_DIMENSIONS@
    real(real64), intent(in) :: mean@RANK_DIMENSIONS@
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_each(self, distribution(kind_poisson), type_@KIND@, numbers, shape(numbers, c_size_t), stat, errmsg, &
                   [mean], shape(mean, c_size_t))
  end subroutine

!@end
!@for KIND=real32,real64 RANK=1..7
  subroutine gamma_each_@KIND@_@RANK@(self, numbers, alpha, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    real(@KIND@), intent(inout) :: numbers@RANK_DIMENSIONS@
    real(@KIND@), intent(in) :: alpha@RANK_DIMENSIONS@
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_each(self, distribution(kind_gamma), type_@KIND@, numbers, shape(numbers, c_size_t), stat, errmsg, &
                   [real(alpha, real64)], shape(alpha, c_size_t))
  end subroutine

!@end
!@for KIND=int32,int64 RANK=1..7
  subroutine binomial_each_@KIND@_@RANK@(self, numbers, trials, p, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    integer(@KIND@), intent(inout) :: numbers@RANK_DIMENSIONS@
    integer(@KIND@), intent(in) :: trials@RANK_DIMENSIONS@
    real(real64), intent(in) :: p@RANK_DIMENSIONS@
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_each(self, distribution(kind_binomial), type_@KIND@, numbers, shape(numbers, c_size_t), stat, errmsg, &
                   [p], shape(p, c_size_t), [int(trials, int64)], shape(trials, c_size_t))
  end subroutine

!@end
!@for KIND=int32,int64 RANK=1..7
  subroutine binomial_trials_@KIND@_@RANK@(self, numbers, trials, p, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    integer(@KIND@), intent(inout) :: numbers@RANK_DIMENSIONS@
    integer(@KIND@), intent(in) :: trials@RANK_DIMENSIONS@
    real(real64), intent(in) :: p
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_each(self, distribution(kind_binomial, value=p), type_@KIND@, numbers, shape(numbers, c_size_t), stat, errmsg, &
                   trials=[int(trials, int64)], trials_extents=shape(trials, c_size_t))
  end subroutine

!@end
!@for KIND=int32,int64 RANK=1..7
  subroutine binomial_p_@KIND@_@RANK@(self, numbers, trials, p, stat, errmsg)
    class(ranluxpp_rng), intent(inout) :: self
    integer(@KIND@), intent(inout) :: numbers@RANK_DIMENSIONS@
    integer(@KIND@), intent(in) :: trials
    real(real64), intent(in) :: p@RANK_DIMENSIONS@
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    call draw_each(self, distribution(kind_binomial, trials=trials), type_@KIND@, numbers, shape(numbers, c_size_t), stat, errmsg, &
                   [p], shape(p, c_size_t))
  end subroutine

!@end
  subroutine draw_each(self, law, number_type, numbers, extents, stat, errmsg, values, values_extents, &
                       trials, trials_extents)
    class(ranluxpp_rng), intent(inout) :: self
    type(distribution), intent(in) :: law
    integer(c_int), value :: number_type
    type(*), target :: numbers(*)
    integer(c_size_t), intent(in) :: extents(:)
    integer, intent(out), optional :: stat
    character(*), intent(inout), optional :: errmsg
    real(real64), intent(in), optional, target :: values(*)
    integer(int64), intent(in), optional, target :: trials(*)
    integer(c_size_t), intent(in), optional :: values_extents(:), trials_extents(:)
    type(distribution) :: with_arrays
    integer(c_size_t) :: count
    logical :: conform

    count = count_of(extents)
    with_arrays = law
    conform = .true.
    if (present(values)) then
      conform = same_shape(extents, values_extents)
      if (conform) with_arrays%each_value = address(values, count)
    end if
    if (present(trials) .and. conform) then
      conform = same_shape(extents, trials_extents)
      if (conform) with_arrays%each_trials = address(trials, count)
    end if
    if (conform) then
      call draw_array(self, with_arrays, number_type, numbers, count, stat, errmsg)
    else
      call report(outcome(error_argument, "an array of parameters must have the shape of the numbers"//c_null_char), &
                  stat, errmsg)
    end if
  end subroutine
