//! libranluxpp: the C interface, and the entry points of the headers that replace other libraries.

use {ranluxpp_c as _, ranluxpp_clhep as _, ranluxpp_cxx as _};
