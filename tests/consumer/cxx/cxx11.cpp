// Under C++17, this program's `beta` would clash with std::beta.
#include <ranluxpp.hpp>

#include <cmath>

using namespace std;
enum Decay { alpha, beta };

static_assert(__cplusplus == 201103L, "ranluxpp's target raised the standard");

int main() { return ranluxpp::ranlux24()() == 15039276 ? alpha : beta; }
