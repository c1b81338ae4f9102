//! The C interface that `include/ranluxpp.h` declares and documents.
