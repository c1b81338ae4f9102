// How the C++ classes report failure. It is a part of ranluxpp.hpp.
// SPDX-License-Identifier: MIT OR Apache-2.0
#ifndef RANLUXPP_DETAIL_ERROR_HPP
#define RANLUXPP_DETAIL_ERROR_HPP

#include <ranluxpp.h>

#include <cstdio>
#include <cstdlib>
#include <new>
#include <stdexcept>
#include <string>

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define RANLUXPP_DETAIL_EXCEPTIONS 1
#else
#define RANLUXPP_DETAIL_EXCEPTIONS 0
#endif

namespace ranluxpp {

class error : public std::runtime_error {
public:
    error(int status, const std::string &message) : std::runtime_error(message), status_(status) {}

    // One of the RANLUXPP_ERROR_ codes.
    int status() const noexcept { return status_; }

private:
    int status_;
};

namespace detail {

[[noreturn]] inline void fail(int status, const char *message) {
    if (!message) message = ranluxpp_strerror(status);
#if RANLUXPP_DETAIL_EXCEPTIONS
    if (status == RANLUXPP_ERROR_MEMORY) throw std::bad_alloc();
    throw error(status, message);
#else
    std::fprintf(stderr, "ranluxpp: %s\n", message);
    std::abort();
#endif
}

[[noreturn]] inline void fail(int status, const std::string &message) {
    fail(status, message.c_str());
}

inline void check(int status, const char *message = nullptr) {
    if (status != RANLUXPP_OK) fail(status, message);
}

// Calls a C function whose last argument is a ranluxpp_error.
template <class Function, class... Arguments> void call(Function function, Arguments... arguments) {
    ranluxpp_error cause;
    cause.message[0] = '\0';
    check(function(arguments..., &cause), cause.message);
}

// Calls a C function that makes a generator.
template <class Function, class... Arguments>
ranluxpp_rng *make(Function function, Arguments... arguments) {
    ranluxpp_rng *rng = nullptr;
    call(function, &rng, arguments...);
    return rng;
}

} // namespace detail

} // namespace ranluxpp

#endif
