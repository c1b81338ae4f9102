//! Every kernel against an independent big-integer crate, and the numbers that the paper states.

mod common;

use common::{big, modulus, residue, wide};
use num_bigint::BigUint;
use ranluxpp::{Kernel, Luxury, Residue, U576, Window};

#[test]
fn products_of_awkward_and_random_values_are_exact() {
    let (m, mut values) = (modulus(), common::awkward_states());
    values.extend(common::random_states(1).take(60));
    values.push(BigUint::ZERO);
    let kernels = common::kernels();
    for left in &values {
        for right in values.iter().step_by(3) {
            check_product(&kernels, left, right, &m);
        }
    }
}

/// Every rare branch of a remainder depends on what the product comes to.
#[test]
fn products_that_land_on_awkward_values_are_exact() {
    let (m, kernels) = (modulus(), common::kernels());
    for left in common::random_states(2).take(40) {
        let inverse = left.modinv(&m).unwrap();
        for target in common::awkward_states() {
            check_product(&kernels, &left, &(target * &inverse % &m), &m);
        }
    }
}

/// With a factor of 2^575, the other one chooses the product's upper half, limb by limb.
#[test]
fn products_with_extreme_upper_limbs_are_exact() {
    let (m, kernels) = (modulus(), common::kernels());
    for (index, noise) in common::random_states(3).take(20_000).enumerate() {
        let mut high = wide(&noise).to_limbs();
        for (limb, choice) in high.iter_mut().zip(noise.to_bytes_le()) {
            *limb = [0, 1, u64::MAX, u64::MAX - 1, 0xffff, !0xffff, *limb, *limb]
                [usize::from(choice % 8)];
        }
        high[8] >>= 2;
        let left = (BigUint::from(1_u8) << 575) + index % 3;
        check_product(
            &kernels,
            &left,
            &(big(U576::from_limbs(high)) * 2_u8 + index % 2),
            &m,
        );
    }
}

/// A carry out of the portable remainder's last additions happens once in 2^16 products.
#[test]
fn a_long_chain_of_products_is_a_power() {
    let factor = common::random_states(4).next().unwrap();
    let expected = residue(&factor.modpow(&1_000_000_u32.into(), &modulus()));
    for kernel in common::kernels() {
        let (mut power, factor) = (Residue::ONE, residue(&factor));
        (0..1_000_000).for_each(|_| kernel.multiply_assign(&mut power, &factor));
        assert_eq!(power, expected, "{kernel}");
    }
}

fn check_product(kernels: &[Kernel], left: &BigUint, right: &BigUint, m: &BigUint) {
    let whole = left * right;
    let mut limbs = whole.to_u64_digits();
    limbs.resize(18, 0);
    let (expected, left, right) = (residue(&(whole % m)), residue(left), residue(right));
    for kernel in kernels {
        let mut product = left;
        kernel.multiply_assign(&mut product, &right);
        assert_eq!(product, expected, "{kernel}: {left:x} * {right:x}");
        let product = wide_product(*kernel, &left.value().to_limbs(), &right.value().to_limbs());
        assert_eq!(product[..], limbs, "{kernel}: {left:x} * {right:x}");
    }
}

fn wide_product(kernel: Kernel, left: &[u64; 9], right: &[u64; 9]) -> [u64; 18] {
    let mut product = [0; 18];
    ranluxpp::internal::wide_product(kernel, left, right, &mut product);
    product
}

#[test]
fn the_wide_product_takes_limbs_beyond_the_modulus() {
    let square = big(U576::MAX).pow(2).to_u64_digits();
    for kernel in common::kernels() {
        assert_eq!(
            wide_product(kernel, &[u64::MAX; 9], &[u64::MAX; 9])[..],
            square
        );
    }
}

#[test]
fn powers_take_exponents_of_every_width() {
    let (m, base) = (modulus(), Luxury::PRIMITIVE.multiplier());
    let mut exponents: Vec<_> = (0..576).map(|bit| BigUint::from(1_u8) << bit).collect();
    exponents.extend(
        common::random_states(5)
            .take(48)
            .enumerate()
            .map(|(index, value)| value >> (12 * index)),
    );
    exponents.extend([BigUint::ZERO, big(U576::MAX)]);
    for exponent in exponents {
        for base in [Residue::STEP, base] {
            let expected = big(base.value()).modpow(&exponent, &m);
            assert_eq!(
                base.pow(wide(&exponent)),
                residue(&expected),
                "{exponent:x}"
            );
        }
    }
}

#[test]
fn windows_are_the_floor_of_the_scaled_state() {
    let m = modulus();
    let states = common::awkward_states().into_iter();
    for state in states.chain(common::random_states(6).take(500)) {
        let window = Window::from_state(residue(&state)).unwrap();
        let digits = window.digits().into_iter().rev();
        let packed = digits.fold(BigUint::ZERO, |sum, digit| (sum << 24) + digit);
        assert_eq!(packed, (&state << 576) / &m, "{state:x}");
        assert_eq!(window.to_state(), residue(&state));
    }
    assert_eq!(Window::from_state(residue(&BigUint::ZERO)), None);
}

#[test]
fn the_multipliers_are_those_of_table_1() {
    for line in include_str!("data/table-1.txt").lines() {
        let (p, digits) = line.split_once(' ').unwrap();
        let multiplier = Luxury::from_p(p.parse().unwrap()).unwrap().multiplier();
        assert_eq!(format!("{multiplier:0144x}"), digits);
    }
    let levels = [
        Luxury::LEVEL_0,
        Luxury::LEVEL_1,
        Luxury::LEVEL_2,
        Luxury::LEVEL_3,
        Luxury::LEVEL_4,
    ];
    assert_eq!(
        levels.map(|level| level.p().unwrap()),
        [24, 48, 97, 223, 389]
    );
}

const PRIMES_OF_M_LESS_1: [u64; 26] = [
    2,
    3,
    5,
    7,
    13,
    17,
    29,
    43,
    97,
    113,
    127,
    241,
    257,
    337,
    673,
    1429,
    2017,
    3361,
    5153,
    5419,
    14449,
    15790321,
    25629623713,
    54410972897,
    88959882481,
    1538595959564161,
];

fn order(element: Residue) -> BigUint {
    let mut order = modulus() - 1_u8;
    assert_eq!(element.pow(wide(&order)), Residue::ONE);
    for prime in PRIMES_OF_M_LESS_1 {
        while &order % prime == BigUint::ZERO
            && element.pow(wide(&(&order / prime))) == Residue::ONE
        {
            order /= prime;
        }
    }
    order
}

/// An element of order m − 1 also proves that m is prime.
#[test]
fn the_periods_are_as_documented() {
    let mut rest = modulus() - 1_u8;
    for prime in PRIMES_OF_M_LESS_1 {
        assert!(
            (2..=prime.isqrt()).all(|divisor| !prime.is_multiple_of(divisor)),
            "{prime}"
        );
        while &rest % prime == BigUint::ZERO {
            rest /= prime;
        }
    }
    assert_eq!(rest, 1_u8.into());

    let group = modulus() - 1_u8;
    assert_eq!(order(Residue::STEP), &group / 48_u8);
    assert_eq!(order(Luxury::DEFAULT.multiplier()), &group / 98304_u32);
    assert_eq!(order(Luxury::PRIMITIVE.multiplier()), group);
    let primitive = big(Luxury::DEFAULT.multiplier().value()) + 13_u8;
    assert_eq!(Luxury::PRIMITIVE.multiplier(), residue(&primitive));
    // All 2^448 streams of 2^96 blocks fit in one period at the largest p.
    assert!(BigUint::from(65536_u32) << (448 + 96) < order(Residue::STEP));
}

#[test]
fn wide_integers_agree_with_the_big_integer_crate() {
    let values = common::random_states(7)
        .enumerate()
        .map(|(index, value)| value >> (19 * index));
    let values: Vec<_> = values.take(32).chain([big(U576::MAX)]).collect();
    let fitting = |value: BigUint| U576::from_le_bytes(&value.to_bytes_le());
    for left in &values {
        let ours = wide(left);
        assert_eq!(u64::from(ours.bits()), left.bits());
        assert_eq!(format!("{ours} {ours:#x}"), format!("{left} {left:#x}"));
        assert_eq!(
            (left.to_string().parse(), format!("{left:#x}").parse()),
            (Ok(ours), Ok(ours))
        );
        assert_eq!(
            (ours.to_u64(), ours.to_u128()),
            (left.try_into().ok(), left.try_into().ok())
        );
        assert_eq!(ours.checked_pow(3), fitting(left.pow(3)));
        for right in &values {
            assert_eq!(ours.cmp(&wide(right)), left.cmp(right));
            assert_eq!(ours.checked_add(wide(right)), fitting(left + right));
            assert_eq!(ours.checked_mul(wide(right)), fitting(left * right));
            assert_eq!(
                ours.checked_sub(wide(right)),
                (left >= right).then(|| wide(&(left - right)))
            );
        }
    }
}

#[test]
fn values_out_of_range_are_refused() {
    let too_large = (big(U576::MAX) + 1_u8).to_string();
    assert!(
        too_large
            .parse::<U576>()
            .unwrap_err()
            .to_string()
            .contains("is over 2^576 - 1")
    );
    for text in ["", "0x", "-1", "1 2", "1.0", "12a", "\u{661}"] {
        assert!(
            text.parse::<U576>()
                .unwrap_err()
                .to_string()
                .contains("is not a decimal"),
            "{text}"
        );
    }
    assert_eq!(Residue::new(Residue::MODULUS), None);
    assert_eq!(U576::from_le_bytes(&[1; 73]), None);
    for p in [0, 23, 65537] {
        assert_eq!(
            Luxury::from_p(p).unwrap_err().to_string(),
            format!("p = {p} is out of range: 24 to 65536")
        );
    }
    let message = "sse9".parse::<Kernel>().unwrap_err().to_string();
    assert!(
        message.contains("'sse9'") && message.contains("avx512-ifma"),
        "{message}"
    );
}

/// The standard library detects the processor's features independently of ours.
#[test]
fn the_kernels_are_those_that_the_processor_has() {
    #[allow(unused_mut)]
    let mut expected = vec![("portable", true)];
    #[cfg(x86_kernels)]
    {
        use std::arch::is_x86_feature_detected as has;
        let avx512 = has!("avx512f") && has!("avx512vl");
        expected.extend([
            ("mulx", has!("bmi2")),
            ("mulx-adx", has!("bmi2") && has!("adx")),
            ("avx2", has!("avx2") && has!("fma")),
            ("avx512", avx512 && has!("avx512bw")),
            ("avx512-ifma", avx512 && has!("avx512ifma")),
        ]);
    }
    #[cfg(all(target_arch = "aarch64", vector_kernels))]
    expected.push(("neon", std::arch::is_aarch64_feature_detected!("neon")));

    let expected: Vec<_> = expected
        .iter()
        .filter(|kernel| kernel.1)
        .map(|kernel| kernel.0)
        .collect();
    assert_eq!(
        Kernel::available().map(Kernel::name).collect::<Vec<_>>(),
        expected
    );
    assert_eq!(Some(&Kernel::best().name()), expected.last());
}
