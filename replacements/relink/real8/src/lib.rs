//! `libranluxpp-legacy-real8`: CERNLIB's RANLUX for programs whose reals have 8 bytes.

ranluxpp_relink::export_cernlib!(ranluxpp_relink::Unrounded);
