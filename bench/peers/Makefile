# Builds a plug-in in $(OUT) for each peer library that is installed.
OUT ?= ../../target/bench-peers
PYTHON ?= python3
TUNING ?= -O3 -march=native

compiler := $(notdir $(CXX)) $(shell $(CXX) -dumpversion) $(TUNING)
has_header = $(shell $(CXX) -E -x c++ -include $(1) /dev/null >/dev/null 2>&1 && echo yes)
root := $(shell $(PYTHON) -c 'import importlib.util as u; print(*getattr(u.find_spec("ROOT"), "submodule_search_locations", ""))' 2>/dev/null)

peers := standard xoshiro
peers += $(if $(call has_header,boost/version.hpp),boost)
peers += $(if $(call has_header,dSFMT.h),dsfmt)
peers += $(if $(call has_header,Random123/features/compilerfeatures.h),random123)
peers += $(if $(call has_header,gsl/gsl_version.h),gsl)
peers += $(if $(call has_header,gmp.h),gmp)
peers += $(if $(call has_header,CLHEP/Random/defs.h),clhep)
peers += $(if $(root),root)

gsl_flags = -lgsl -lgslcblas
dsfmt_flags = -ldSFMT-19937
gmp_flags = -lgmp
clhep_flags = -DBENCH_CLHEP='"$(shell clhep-config --version)"' -lCLHEP
root_flags = -isystem $(root)/include -L$(root)/lib -Wl,-rpath,$(root)/lib -lMathCore -lCore

all: $(peers:%=$(OUT)/%.so)

$(OUT)/%.so: %.cpp cases.hpp plugin.h xoshiro.hpp Makefile
	@mkdir -p $(OUT)
	$(CXX) -std=c++17 $(TUNING) -Wall -Wextra $(CXXFLAGS) -shared -fPIC -fvisibility=hidden -fno-plt \
	    -DBENCH_COMPILER='"$(compiler)"' -DBENCH_LIBRARY='"system package"' \
	    $< -o $@ $($*_flags)

.PHONY: all
