//! The types that a distribution's numbers can have.

/// `f64`, `f32` and the integers of up to 64 bits. A distribution gives either reals or integers.
pub trait Variate: Sealed {}

/// The integer types of up to 64 bits. The numbers depend on the distribution alone, and not on
/// their type.
pub trait Integer: Variate {}

/// An array of variates, by the way in which it is filled.
pub enum Array<'a, T> {
    Doubles(&'a mut [f64]),
    Floats(&'a mut [f32]),
    Integers(&'a mut [T]),
}

pub trait Sealed: Copy + Default + Send {
    const NAME: &'static str;
    const IS_FLOAT: bool = false;
    /// The least and the greatest value of an integer type.
    const LIMITS: Option<(i128, i128)> = None;

    fn widen(self) -> i128;
    fn from_double(double: f64) -> Self;
    fn from_low_bits(bits: u64) -> Self;
    fn array(numbers: &mut [Self]) -> Array<'_, Self>;
}

macro_rules! impl_variate {
    ($type:ty, $array:ident, { $($constants:tt)* }) => {
        impl Variate for $type {}

        impl Sealed for $type {
            const NAME: &'static str = stringify!($type);
            $($constants)*

            #[inline(always)]
            fn widen(self) -> i128 {
                self as i128
            }

            #[inline(always)]
            fn from_double(double: f64) -> Self {
                double as Self
            }

            #[inline(always)]
            fn from_low_bits(bits: u64) -> Self {
                bits as Self
            }

            #[inline(always)]
            fn array(numbers: &mut [Self]) -> Array<'_, Self> {
                Array::$array(numbers)
            }
        }
    };
    ($($type:ty)*) => {$(
        impl Integer for $type {}
        impl_variate!($type, Integers, {
            const LIMITS: Option<(i128, i128)> = Some((Self::MIN as i128, Self::MAX as i128));
        });
    )*};
}

impl_variate!(f64, Doubles, {});
impl_variate!(f32, Floats, {
    const IS_FLOAT: bool = true;
});
impl_variate!(u8 u16 u32 u64 usize i8 i16 i32 i64 isize);
