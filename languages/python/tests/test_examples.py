"""The examples of arrays of keys."""

import re
import subprocess
import sys

import pytest
from expected import REPOSITORY


def output_of(name):
    script = REPOSITORY / "examples" / name / f"{name}.py"
    return subprocess.check_output([sys.executable, script], text=True)


def test_the_jets_do_not_depend_on_the_chunks():
    one, other = (line.split(":") for line in output_of("jets").splitlines())
    assert one[0] != other[0] and one[1] == other[1]


def test_the_bootstrap_sees_the_shared_events():
    """With independent weights, the error would be over four times as large."""
    found, expected = map(float, re.findall(r"\d+\.\d", output_of("bootstrap")))
    assert found == pytest.approx(expected, rel=0.12)  # Four standard deviations.
