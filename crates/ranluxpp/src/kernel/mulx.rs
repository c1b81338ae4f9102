//! The paper's two x86-64 products: `mulx`, and `mulx` with the twin carry chains of `adcx` and
//! `adox`. They are assembly because the compiler neither keeps a carry in the flags across a
//! multiplication nor emits `adox`, and because they need all fifteen registers.

use core::arch::naked_asm;

use super::Products;
use crate::arithmetic::limbs::{self, Limbs, WideLimbs};

pub(super) const BMI2: Option<Products> = Some(products::<false>());
pub(super) const ADX: Option<Products> = Some(products::<true>());

const fn products<const ADX: bool>() -> Products {
    Products {
        modular: modular::<ADX>,
        wide: wide::<ADX>,
    }
}

/// # Safety
/// The CPU has BMI2, and ADX if `ADX` is set.
unsafe fn modular<const ADX: bool>(left: &mut Limbs, right: &Limbs) {
    // SAFETY: the caller vouches for the CPU, and `left` has nine limbs.
    unsafe { multiply::<ADX, true>(left.as_mut_ptr(), right, core::ptr::null()) }
}

/// # Safety
/// The CPU has BMI2, and ADX if `ADX` is set.
unsafe fn wide<const ADX: bool>(product: &mut WideLimbs, right: &Limbs, left: &Limbs) {
    // SAFETY: the caller vouches for the CPU, and `product` has eighteen limbs.
    unsafe { multiply::<ADX, false>(product.as_mut_ptr(), right, left) }
}

/// Pushes the caller's registers, and tells the unwinder where they are.
macro_rules! save {
    ($($register:ident),+) => {
        concat!($(
            "push ", stringify!($register),
            dwarf!(concat!(".cfi_adjust_cfa_offset 8; .cfi_rel_offset ", stringify!($register), ", 0")),
            seh!(concat!(".seh_pushreg ", stringify!($register))),
        )+)
    };
}

macro_rules! restore {
    ($($register:ident),+) => {
        concat!($(
            "\npop ", stringify!($register), "\n",
            dwarf!(concat!(".cfi_adjust_cfa_offset -8; .cfi_restore ", stringify!($register))),
        )+)
    };
}

/// If `REDUCE` is set, multiplies the nine limbs at `result` by `right` modulo m. Otherwise it
/// writes the whole product of `left` and `right` there.
///
/// Nine registers hold the running sum and a tenth takes each row's top limb. A row finishes one
/// limb, which may replace the limb that the row used, and the registers' roles rotate.
///
/// For z = low + high·2^576, the quotient by m is q = high + (high >> 336) + e, where e is −1, 0
/// or 1, and the remainder is low − q + q·2^240 modulo 2^576. The top limbs give e at once unless
/// the remainder is close to 0 or to m. That case, and any carry beyond the limbs that are added
/// here, goes to `reduce_slowly`. Most shifts are products with 2^48, which give both halves.
///
/// The frame's 72 bytes hold the pointer `left` or the high half, and align the stack. Its size is
/// fixed, because Windows can unwind no other.
///
/// # Safety
/// The CPU has BMI2, and ADX if `ADX` is set. `result` points to nine limbs if `REDUCE` is set.
/// Otherwise it points to eighteen, and `left` is valid. Neither factor overlaps it.
#[unsafe(naked)]
unsafe extern "sysv64" fn multiply<const ADX: bool, const REDUCE: bool>(
    result: *mut u64,
    right: &Limbs,
    left: *const Limbs,
) {
    naked_asm!(
        seh!(".seh_proc {this}"),
        function_body!(
        save!(rbx, rbp, r12, r13, r14, r15),
        "sub rsp, 72",
        dwarf!(".cfi_adjust_cfa_offset 72"),
        seh!(".seh_stackalloc 72; .seh_endprologue"),
        r"
        .macro ranluxpp_row index, s0, s1, s2, s3, s4, s5, s6, s7, s8, top
        .if {reduce}
            mov rdx, [rdi + 8 * \index]
        .else
            mov rdx, [rsp]; mov rdx, [rdx + 8 * \index]
        .endif
        .if {adx}
            // Low halves carry through OF and high halves through CF. A row leaves both clear,
            // but clearing them again lets it start before the last one ends. rcx is zero.
            xor ecx, ecx
            mulx \top, rax, [rsi];      adox \s0, rax; adcx \s1, \top
            mov [rdi + 8 * \index], \s0
            mulx \top, rax, [rsi + 8];  adox \s1, rax; adcx \s2, \top
            mulx \top, rax, [rsi + 16]; adox \s2, rax; adcx \s3, \top
            mulx \top, rax, [rsi + 24]; adox \s3, rax; adcx \s4, \top
            mulx \top, rax, [rsi + 32]; adox \s4, rax; adcx \s5, \top
            mulx \top, rax, [rsi + 40]; adox \s5, rax; adcx \s6, \top
            mulx \top, rax, [rsi + 48]; adox \s6, rax; adcx \s7, \top
            mulx \top, rax, [rsi + 56]; adox \s7, rax; adcx \s8, \top
            mulx \top, rax, [rsi + 64]; adox \s8, rax; adcx \top, rcx; adox \top, rcx
        .else
            // The products of the even limbs do not overlap, so one chain adds them all. A second
            // adds those of the odd limbs.
            mulx rcx, rax, [rsi];       add \s0, rax; adc \s1, rcx
            mulx rcx, rax, [rsi + 16];  adc \s2, rax; adc \s3, rcx
            mulx rcx, rax, [rsi + 32];  adc \s4, rax; adc \s5, rcx
            mulx rcx, rax, [rsi + 48];  adc \s6, rax; adc \s7, rcx
            mulx \top, rax, [rsi + 64]; adc \s8, rax; adc \top, 0
            mulx rcx, rax, [rsi + 8];   add \s1, rax; adc \s2, rcx
            mulx rcx, rax, [rsi + 24];  adc \s3, rax; adc \s4, rcx
            mulx rcx, rax, [rsi + 40];  adc \s5, rax; adc \s6, rcx
            mulx rcx, rax, [rsi + 56];  adc \s7, rax; adc \s8, rcx; adc \top, 0
            mov [rdi + 8 * \index], \s0
        .endif
        .endm

        // The first row has nothing to add to.
        .if {reduce}
            mov rdx, [rdi]
        .else
            mov [rsp], rdx; mov rdx, [rdx]
        .endif
        mulx r11, r10, [rsi]
        mulx r12, rax, [rsi + 8];  add r11, rax
        mulx r13, rax, [rsi + 16]; adc r12, rax
        mulx r14, rax, [rsi + 24]; adc r13, rax
        mulx r15, rax, [rsi + 32]; adc r14, rax
        mulx rbx, rax, [rsi + 40]; adc r15, rax
        mulx rbp, rax, [rsi + 48]; adc rbx, rax
        mulx r8, rax, [rsi + 56];  adc rbp, rax
        mulx r9, rax, [rsi + 64];  adc r8, rax; adc r9, 0
        mov [rdi], r10

        ranluxpp_row 1, r11, r12, r13, r14, r15, rbx, rbp, r8, r9, r10
        ranluxpp_row 2, r12, r13, r14, r15, rbx, rbp, r8, r9, r10, r11
        ranluxpp_row 3, r13, r14, r15, rbx, rbp, r8, r9, r10, r11, r12
        ranluxpp_row 4, r14, r15, rbx, rbp, r8, r9, r10, r11, r12, r13
        ranluxpp_row 5, r15, rbx, rbp, r8, r9, r10, r11, r12, r13, r14
        ranluxpp_row 6, rbx, rbp, r8, r9, r10, r11, r12, r13, r14, r15
        ranluxpp_row 7, rbp, r8, r9, r10, r11, r12, r13, r14, r15, rbx
        ranluxpp_row 8, r8, r9, r10, r11, r12, r13, r14, r15, rbx, rbp
        .purgem ranluxpp_row
        // low is at rdi with its top limb still in r8, and high is r9 ... r15, rbx, rbp.

        .if {reduce}
            // r8 becomes the remainder's top limb, to within 3, and its carries are e.
            // rsi becomes the lowest limb of (high >> 336) + e.
            mov rdx, 1 << 48
            mulx rsi, rax, r14
            mov rcx, r13; shr rcx, 16; add rax, rcx
            add r8, rax; adc rsi, 0
            sub r8, rbp; sbb rsi, 0; jc 3f
            add r8, 4; cmp r8, 8; jb 3f
            mulx rcx, rax, r15; add rsi, rax; jc 3f
            cmp r13, -1; je 3f

            // high becomes q.
            mov r8, r15;  shrd r8, rbx, 16
            mov rcx, rbx; shrd rcx, rbp, 16
            mov rax, rbp; shr rax, 16
            add r9, rsi; adc r10, r8; adc r11, rcx; adc r12, rax; adc r13, 0

            sub [rdi], r9;       sbb [rdi + 8], r10;  sbb [rdi + 16], r11
            sbb [rdi + 24], r12; sbb [rdi + 32], r13; sbb [rdi + 40], r14
            sbb [rdi + 48], r15; sbb [rdi + 56], rbx; sbb [rdi + 64], rbp

            mulx rcx, rax, r9;                        add [rdi + 24], rax
            mulx rsi, rax, r10; lea rax, [rax + rcx]; adc [rdi + 32], rax
            mulx rcx, rax, r11; lea rax, [rax + rsi]; adc [rdi + 40], rax
            mulx rsi, rax, r12; lea rax, [rax + rcx]; adc [rdi + 48], rax
            mulx rcx, rax, r13; lea rax, [rax + rsi]; adc [rdi + 56], rax
            mulx rsi, rax, r14; lea rax, [rax + rcx]; adc [rdi + 64], rax
        .else
            mov [rdi + 72], r9;   mov [rdi + 80], r10;  mov [rdi + 88], r11
            mov [rdi + 96], r12;  mov [rdi + 104], r13; mov [rdi + 112], r14
            mov [rdi + 120], r15; mov [rdi + 128], rbx; mov [rdi + 136], rbp
        .endif
        2:
        add rsp, 72",
        dwarf!(".cfi_remember_state; .cfi_adjust_cfa_offset -72"),
        restore!(r15, r14, r13, r12, rbp, rbx),
        "ret",
        dwarf!(".cfi_restore_state"),
        r"
        3:
        mov [rsp], r9;       mov [rsp + 8], r10;  mov [rsp + 16], r11
        mov [rsp + 24], r12; mov [rsp + 32], r13; mov [rsp + 40], r14
        mov [rsp + 48], r15; mov [rsp + 56], rbx; mov [rsp + 64], rbp
        mov rsi, rsp
        call {reduce_slowly}
        jmp 2b",
        ),
        seh!(".seh_endproc"),
        this = sym multiply::<ADX, REDUCE>,
        adx = const ADX as u8,
        reduce = const REDUCE as u8,
        reduce_slowly = sym reduce_slowly,
    )
}

#[cold]
extern "sysv64" fn reduce_slowly(low: &mut Limbs, high: &Limbs) {
    let wide = core::array::from_fn(|i| if i < 9 { low[i] } else { high[i - 9] });
    limbs::reduce(&wide, low);
}
