"""Pickles and states that earlier releases wrote: see record_release.py."""

import base64
import json
import pickle
from pathlib import Path

import numpy as np
import pytest
from record_release import extras, future, origin

from ranluxpp import Ranluxpp

SAMPLES = [
    json.loads(line)
    for path in sorted((Path(__file__).parent / "data").glob("*.jsonl"))
    for line in path.read_text().splitlines()
]
# NumPy 1 cannot read the pickles of NumPy 2's own classes.
PICKLES = [s for s in SAMPLES if "pickle" in s and s["numpy"][0] <= np.__version__[0]]
STATES = [s for s in SAMPLES if "state" in s]


def test_there_are_samples():
    assert {"origin" in sample for sample in PICKLES} == {False, True}
    assert ["ranluxpp", "Generator", None] in [sample.get("extras") for sample in PICKLES]
    assert STATES


@pytest.mark.parametrize("sample", PICKLES)
def test_a_pickle_goes_on_as_it_did(sample):
    loaded = pickle.loads(base64.b64decode(sample["pickle"]))
    if "origin" in sample:
        assert origin(loaded) == sample["origin"]
    if "extras" in sample:
        assert extras(loaded) == sample["extras"]
    assert future(loaded) == sample["future"]


def content(state):
    """A state's items, with the counts left out of a checkpoint that has them too."""
    lines = state["state"].splitlines()[1:-1]
    return state | {"state": [line for line in lines if not line.startswith(("spawned", "jumps"))]}


@pytest.mark.parametrize("sample", STATES)
def test_a_state_goes_on_as_it_did(sample):
    bit_generator = Ranluxpp(engine=sample["engine"])
    bit_generator.state = sample["state"]
    assert content(bit_generator.state) == content(sample["state"])
    assert Ranluxpp.loads(bit_generator.state["state"]).state == bit_generator.state
    assert future(bit_generator) == sample["future"]
