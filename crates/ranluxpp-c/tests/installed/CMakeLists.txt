# The tests of the C and C++ headers, as a part of tests/native.
