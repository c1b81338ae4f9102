//! RANLUX++.
