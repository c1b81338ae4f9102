//! What a function in assembly needs besides its work, and a compiler would have added.

/// The body of a naked function that leaves the stack pointer alone, or describes what it does to
/// it with [`dwarf!`] and [`seh!`]. Profilers, debuggers and crash handlers can then find its
/// caller, and a system that checks the targets of indirect calls lets it be called.
macro_rules! function_body {
    ($($text:expr),+ $(,)?) => {
        concat!(
            dwarf!(".cfi_startproc"),
            landing_pad!(),
            $($text,)+
            dwarf!(".cfi_endproc"),
        )
    };
}

/// Older processors ignore both instructions.
#[cfg(x86_kernels)]
macro_rules! landing_pad {
    () => {
        "endbr64\n"
    };
}
#[cfg(not(x86_kernels))]
macro_rules! landing_pad {
    () => {
        "bti c\n"
    };
}

/// Unwind directives for ELF and Mach-O.
#[cfg(not(windows))]
macro_rules! dwarf {
    ($directives:expr) => {
        concat!("\n", $directives, "\n")
    };
}
#[cfg(windows)]
macro_rules! dwarf {
    ($directives:expr) => {
        ""
    };
}

/// Unwind directives for Windows, which needs none for a function that leaves the stack alone.
#[cfg(all(x86_kernels, windows))]
macro_rules! seh {
    ($directives:expr) => {
        concat!("\n", $directives, "\n")
    };
}
/// The text stays, because Rust refuses an operand that the assembly does not name.
#[cfg(all(x86_kernels, not(windows)))]
macro_rules! seh {
    ($directives:expr) => {
        concat!("\n.if 0\n", $directives, "\n.endif\n")
    };
}
