"""Every engine and state format, against what the original programs printed and saved."""

import hashlib

import numpy as np
import pytest
from expected import DATA, DTYPES, recorded

import ranluxpp
from ranluxpp import Ranluxpp

STREAMS = recorded("streams.jsonl")
STATES = recorded("states/index.jsonl")


def seeded(case):
    bit_generator = Ranluxpp(int(case["seed"]), engine=case["engine"], luxury=case["luxury"])
    return bit_generator.advance(int(case["skip"]), DTYPES[case["type"]])


def assert_continues(bit_generator, case):
    numbers = bit_generator.fill(case["count"], DTYPES[case["type"]])
    assert numbers[: len(case["first"])].tolist() == case["first"]
    little_endian = numbers.astype(numbers.dtype.newbyteorder("<"))
    assert hashlib.sha256(little_endian).hexdigest() == case["sha256"]


@pytest.mark.parametrize("case", STREAMS, ids=lambda case: f"{case['engine']}-{case['type']}")
def test_stream(case):
    assert_continues(seeded(case), case)
    count = len(case["first"])
    if case["type"] == "int":
        bit_generator = seeded(case)
        assert [bit_generator.random_raw() for _ in range(count)] == case["first"]
    elif case["type"] == "f64":
        assert np.random.Generator(seeded(case)).random(count).tolist() == case["first"]


@pytest.mark.parametrize("case", STATES, ids=lambda case: case["file"])
def test_state_file(case, tmp_path):
    names = {"format": case["format"], "engine": case["engine"]}
    assert_continues(Ranluxpp.load(DATA / "states" / case["file"], **names), case)
    seeded(case).save(tmp_path / "state", case["format"])
    assert_continues(Ranluxpp.load(tmp_path / "state", **names), case)
    assert seeded(case).dumps(case["format"]) == (tmp_path / "state").read_bytes()


def test_the_table_lists_what_was_recorded():
    table = ranluxpp.engines()
    assert {case["engine"] for case in STREAMS} <= set(table)
    assert all(case["format"] in table[case["engine"]].formats for case in STATES)
    assert (table["james"].native_dtype, table["james"].default_luxury) == ("float32", 3)


@pytest.mark.parametrize("info", ranluxpp.engines().values(), ids=lambda info: info.name)
def test_the_table_describes_the_engine(info):
    bit_generator = Ranluxpp(1, engine=info.name)
    assert (bit_generator.engine, bit_generator.luxury) == (info.name, info.default_luxury)
    assert int(bit_generator.random_raw(1000).max()).bit_length() == info.raw_bits
    if info.has_keys:
        assert bit_generator.spawn(1)[0].engine == info.name
    else:
        with pytest.raises(TypeError, match="no keyed streams"):
            bit_generator.spawn(1)


def test_james_restarts_from_its_count():
    running = Ranluxpp(12345, engine="james", luxury=4)
    running.fill(24 * 5 + 7, np.float32)
    assert running.james_count() == (12345, 389 * 5 + 7)
    restarted = Ranluxpp.james_restart(*running.james_count(), luxury=4)
    assert restarted.fill(100).tolist() == running.fill(100).tolist()
    assert Ranluxpp(1).james_count() is None


def test_clheps_three_ways_to_seed():
    def first(bit_generator):
        return bit_generator.fill(100).tolist()

    constructed = first(Ranluxpp(12345, engine="clhep-ranlux", luxury=2))
    james = first(Ranluxpp(12345, engine="james", luxury=2))
    assert first(Ranluxpp.clhep_set_seed(12345, luxury=2)) == james != constructed
    assert first(Ranluxpp.clhep_set_seeds([12345], luxury=2)) == constructed
    assert first(Ranluxpp.clhep_set_seeds([12345, 6], luxury=2)) != constructed
