"""The tests of `Generator` that ship in NumPy's wheel, run on ours.

A test that also fails with NumPy's own `Generator` and PCG64 pins MT19937's values or state, and
is left out. Any other failure must be explained here.
"""

import re
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import numpy as np

SUITE = Path(np.random.__file__).parent / "tests"
MODULES = ["test_generator_mt19937.py", "test_generator_mt19937_regressions.py"]
OURS = "from ranluxpp import Generator, Ranluxpp as MT19937"
CONTROL = "from numpy.random import PCG64 as MT19937"

BY_CHANCE = "It pins a few of MT19937's values, which PCG64 happens to give too."
EXPLAINED = {
    "TestBroadcast.test_hypergeometric": BY_CHANCE,
    "TestRandomDist.test_choice_multidimensional_custom_axis": BY_CHANCE,
    "TestRandomDist.test_poisson": BY_CHANCE,
    "TestRegression.test_shuffle_mixed_dimension": BY_CHANCE,
    "test_generator_mt19937.test_ragged_shuffle": BY_CHANCE,
    "TestRandomDist.test_random_distribution_of_lsb": "The paper's doubles have 52 bits, not 53.",
    "TestSeed.test_noninstantized_bitgen": "Anything but a Ranluxpp is a TypeError here.",
    "TestRegression.test_binomial_btpe_sign_fix": "It needs a PCG64 inside.",
    "test_generator_mt19937.test_legacy_pickle": "It expects our class in NumPy's own pickle.",
}


def outcomes(directory, replacement, *options):
    """Return the names of the tests that pass, and a message for each that fails."""
    for module in MODULES:
        source = (SUITE / module).read_text(encoding="utf-8")
        source, imports = re.subn(
            r"(?m)^from numpy\.random import .*\bMT19937\b.*$", rf"\g<0>; {replacement}", source
        )
        assert imports == 1
        (directory / module).write_text(source, encoding="utf-8")
    call = [sys.executable, "-B", "-m", "pytest", "--assert=plain", "--tb=no", "--junit-xml=out"]
    finished = subprocess.run([*call, *options], cwd=directory, capture_output=True, text=True)
    assert finished.returncode in (0, 1), finished.stdout + finished.stderr
    passed, failed = set(), {}
    for case in ElementTree.parse(directory / "out").iter("testcase"):
        name = f"{case.get('classname').rpartition('.')[2]}.{case.get('name')}"
        if faults := case.findall("failure") + case.findall("error"):
            failed[name] = faults[0].get("message")
        elif case.find("skipped") is None:
            passed.add(name)
    return passed, failed


def test_numpys_tests_pass(tmp_path):
    shutil.copytree(SUITE / "data", tmp_path / "data")
    (tmp_path / "pytest.ini").touch()
    passed, failed = outcomes(tmp_path, OURS)
    _, pinned = outcomes(tmp_path, CONTROL, "--last-failed")
    assert len(passed) > len(pinned)
    ours = {name: message for name, message in failed.items() if name not in pinned}
    assert {name: ours[name] for name in ours if name.partition("[")[0] not in EXPLAINED} == {}
