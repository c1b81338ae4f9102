//! The header of NumPy's `.npy` format, version 1.0. Little-endian binary follows it.

const MAGIC_AND_VERSION: &[u8] = b"\x93NUMPY\x01\x00";

/// NumPy aligns the data to 64 bytes, and this holds the description of any one-dimensional array.
const LENGTH: u16 = 128;

pub fn header(dtype: &str, count: u64) -> Vec<u8> {
    let description_length = LENGTH - MAGIC_AND_VERSION.len() as u16 - 2;
    let description =
        format!("{{'descr': '{dtype}', 'fortran_order': False, 'shape': ({count},), }}");
    let mut header = MAGIC_AND_VERSION.to_vec();
    header.extend(description_length.to_le_bytes());
    header.extend(description.bytes());
    header.resize(usize::from(LENGTH) - 1, b' ');
    header.push(b'\n');
    header
}
