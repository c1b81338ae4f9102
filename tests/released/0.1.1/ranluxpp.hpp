// ranluxpp: RANLUX++ and the classic RANLUX generators, for C++17 and later.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// An error is thrown as ranluxpp::error, and leaves the generator as it was. In a program that is
// compiled without exceptions, it prints its cause and aborts. The rule for threads is the
// standard library's: any number may use one object as const, or one may change it.
//
// Include this file, and not its parts. Nothing in the namespace `detail` is for programs to use.
#ifndef RANLUXPP_HPP
#define RANLUXPP_HPP

#if !defined(__cplusplus) ||                                                                       \
    (__cplusplus < 201703L && !(defined(_MSVC_LANG) && _MSVC_LANG >= 201703L))
#define RANLUXPP_DETAIL_CXX17 0
#error "ranluxpp.hpp needs C++17 or later: compile with -std=c++17, or use the C header ranluxpp.h"
#else
#define RANLUXPP_DETAIL_CXX17 1

#include <ranluxpp/detail/error.hpp>     // error
#include <ranluxpp/detail/generator.hpp> // generator: any engine, by name
#include <ranluxpp/detail/engine.hpp>    // engine: the paper's generator
#include <ranluxpp/detail/drop_ins.hpp>  // ranlux24, ranlux48, ranlux24_base and ranlux48_base

#endif
#endif
