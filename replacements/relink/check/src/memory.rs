//! Reading the program's memory at addresses that may be nonsense. A routine that takes fewer
//! arguments than its name promises leaves whatever was there in place of the others.

use std::ffi::c_int;

/// A pipe takes this much without a reader.
const PIECE: usize = 4096;

/// Copies from `address`, or returns `None` if it cannot be read. The kernel does the reading,
/// into a pipe, since it reports a bad address where the processor would end the program.
pub(crate) fn read_into(address: usize, bytes: &mut [u8]) -> Option<()> {
    let mut ends = [0; 2];
    // SAFETY: the array has room for both ends.
    if unsafe { libc::pipe2(ends.as_mut_ptr(), libc::O_CLOEXEC) } != 0 {
        return None;
    }
    let is_whole = bytes.chunks_mut(PIECE).enumerate().all(|(index, piece)| {
        let (from, length) = (address.wrapping_add(index * PIECE), piece.len());
        // SAFETY: the kernel checks `from`, and `piece` has this length. The write is a bare
        // system call because AddressSanitizer would inspect the arguments of `write`.
        unsafe {
            libc::syscall(libc::SYS_write, ends[1], from, length) as usize == length
                && libc::read(ends[0], piece.as_mut_ptr().cast(), length) as usize == length
        }
    });
    for end in ends {
        // SAFETY: the pipe is ours.
        unsafe { libc::close(end) };
    }
    is_whole.then_some(())
}

pub(crate) fn read_integers(address: usize, count: usize) -> Option<Vec<c_int>> {
    let mut bytes = vec![0; count * size_of::<c_int>()];
    read_into(address, &mut bytes)?;
    let integers = bytes.as_chunks().0.iter().copied();
    Some(integers.map(c_int::from_ne_bytes).collect())
}

pub(crate) fn read_integer(address: usize) -> Option<c_int> {
    let mut bytes = [0; size_of::<c_int>()];
    read_into(address, &mut bytes)?;
    Some(c_int::from_ne_bytes(bytes))
}
