//! What this library needs to know about threads under glibc.

use std::hint::black_box;
use std::sync::atomic::AtomicU8;

/// glibc's flag, which is cleared before a second thread starts. It is looked up while running
/// because versions before 2.32 lack it.
pub(crate) fn find_single_threaded_flag() -> Option<&'static AtomicU8> {
    // Every entry point that has a generator comes here, so the linker cannot leave this out.
    black_box(&NEEDED_BY_GFORTRAN);
    // SAFETY: the name ends in a zero. If found, it is a `char` that lasts as long as the process.
    unsafe {
        libc::dlsym(libc::RTLD_DEFAULT, c"__libc_single_threaded".as_ptr())
            .cast::<AtomicU8>()
            .as_ref()
    }
}

/// Rust's standard library brings in `pthread_key_create`. libgfortran takes that as a sign that
/// it may call these too, but refers to them weakly: with `-static` they would be null pointers.
const NEEDED_BY_GFORTRAN: [*const (); 12] = [
    libc::pthread_cond_broadcast as _,
    libc::pthread_cond_destroy as _,
    libc::pthread_cond_init as _,
    libc::pthread_cond_wait as _,
    libc::pthread_create as _,
    libc::pthread_join as _,
    libc::pthread_mutex_destroy as _,
    libc::pthread_mutex_init as _,
    libc::pthread_mutex_lock as _,
    libc::pthread_mutex_trylock as _,
    libc::pthread_mutex_unlock as _,
    libc::pthread_self as _,
];
