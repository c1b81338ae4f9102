// Replacements for CLHEP's RanluxEngine and RanluxppEngine. For Geant4, see geant4.hpp.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
//     CLHEP::HepRandom::setTheEngine(new ranluxpp::clhep::RanluxEngine(seed));
//
// Each class has the members, the numbers and the saved states of CLHEP's class of the same name.
// Where CLHEP would carry on with wrong numbers, as after a missing status file, these throw
// ranluxpp::error. Without exceptions, they print the message and abort.
#ifndef RANLUXPP_CLHEP_HPP
#define RANLUXPP_CLHEP_HPP

#include <ranluxpp.hpp>

#if RANLUXPP_DETAIL_CXX17
#include <ranluxpp/detail/clhep_ranlux.hpp>
#include <ranluxpp/detail/clhep_ranluxpp.hpp>
#endif

#endif
