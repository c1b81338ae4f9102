//! The program's OpenMP library, if it has one.

/// `omp_get_thread_num()`, or 0 in a program without OpenMP.
#[inline]
pub(crate) fn thread_number() -> usize {
    // SAFETY: the function has no conditions.
    link::function().map_or(0, |number| unsafe { number() } as usize)
}

type ThreadNumber = unsafe extern "C" fn() -> libc::c_int;

/// A weak reference finds the program's OpenMP library in a static link too. Only assembly can
/// make one.
#[cfg(not(target_vendor = "apple"))]
mod link {
    std::arch::global_asm!(
        ".weak omp_get_thread_num",
        ".pushsection .data.rel.ro.ranluxpp_omp_get_thread_num, \"aw\"",
        ".balign 8",
        ".globl ranluxpp_omp_get_thread_num",
        ".hidden ranluxpp_omp_get_thread_num",
        "ranluxpp_omp_get_thread_num: .dc.a omp_get_thread_num",
        ".popsection",
    );

    #[inline]
    pub(super) fn function() -> Option<super::ThreadNumber> {
        unsafe extern "C" {
            safe static ranluxpp_omp_get_thread_num: Option<super::ThreadNumber>;
        }
        ranluxpp_omp_get_thread_num
    }
}

/// Apple's linker refuses a weak reference that no library defines, and has no static links.
#[cfg(target_vendor = "apple")]
mod link {
    use std::sync::LazyLock;

    #[inline]
    pub(super) fn function() -> Option<super::ThreadNumber> {
        // SAFETY: the name ends in a zero, and OpenMP fixes the function's type.
        static FOUND: LazyLock<Option<super::ThreadNumber>> = LazyLock::new(|| unsafe {
            let name = c"omp_get_thread_num";
            std::mem::transmute(libc::dlsym(libc::RTLD_DEFAULT, name.as_ptr()))
        });
        *FOUND
    }
}
