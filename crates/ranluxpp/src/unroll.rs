//! A loop that is certain to unroll.

/// `for index in 0..count`, written out, for a constant `count` of at most 24. The optimiser
/// leaves long loops rolled, and their shifts are then not constants.
macro_rules! unroll {
    ($index:ident < $count:expr => $body:block) => {
        unroll!($index, $count, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23)
    };
    ($index:ident, $count:expr, $body:block, $($value:literal)*) => {{
        $(
            // A constant condition keeps the unused copies away from the optimiser.
            if const { $count > $value } {
                let $index = core::convert::identity::<usize>($value);
                $body
            }
        )*
    }};
}
