"""No stream is handed out twice: after a restart, by `child` and `spawn`, or after a jump."""

import copy
import json
import os
import pickle
import signal
import subprocess
import sys
import threading

import pytest
from expected import DATA
from numpy.random import SeedSequence
from scipy.stats import qmc

from ranluxpp import Ranluxpp, _lineage, default_rng


def assigned(original):
    resumed = Ranluxpp(engine=original.engine)
    resumed.state = json.loads(json.dumps(original.state))
    return resumed


@pytest.fixture(params=["none", "file", "dumps", "state", "text", "pickle", "copy", "seed_seq"])
def restart(request, tmp_path):
    path = tmp_path / "run.state"
    return {
        "none": lambda run: run,
        "file": lambda run: run.save(path) or Ranluxpp.load(path),
        "dumps": lambda run: Ranluxpp.loads(run.dumps()),
        "state": assigned,
        "text": lambda run: Ranluxpp.loads(run.state["state"]),
        "pickle": lambda run: pickle.loads(pickle.dumps(default_rng(run))).bit_generator,
        "copy": copy.copy,
        "seed_seq": lambda run: Ranluxpp(pickle.loads(pickle.dumps(run._seed_seq))),
    }[request.param]


@pytest.fixture(params=["integer", "sequence", "root"])
def run(request):
    engine = "root-ranluxpp" if request.param == "root" else None
    return Ranluxpp(SeedSequence(1) if request.param == "sequence" else 1, engine=engine)


def keys(children):
    return [child.seed_seq.spawn_key[-1] for child in children]


def test_spawn_goes_on_after_a_restart(run, restart):
    run.spawn(4)
    assert keys(restart(run).spawn(2)) == [4, 5]
    jumped = run.jumped(3)
    jumped.spawn(1)
    assert keys(restart(jumped).spawn(1)) == [3 * 2**32 + 1]


def test_child_refuses_the_keys_that_were_spawned(run, restart):
    run.spawn(2)
    run = restart(run)
    for path in (0,), (1,), (1, 9):
        with pytest.raises(ValueError, match=f"spawn has handed out the key {path[0]} "):
            run.child(*path)
    assert keys([run.child(2), run.child(2), run.child(3, 0)]) == [2, 2, 0]


def test_spawn_stops_at_the_lowest_key_that_was_named(run, restart):
    run.child(9), run.child(3, 0), run.child(5)
    run = restart(run)
    with pytest.raises(ValueError, match="child has been given the key 3 "):
        run.spawn(4)
    assert keys(run.spawn(3)) == [0, 1, 2]
    with pytest.raises(ValueError, match="the key 3 "):
        restart(run).spawn(1)


def test_a_sampler_spawns_too():
    rng = default_rng(1)
    rng.child(0)
    with pytest.raises(ValueError, match="SciPy's samplers"):
        qmc.Sobol(2, rng=rng)


def test_a_jumped_copy_refuses_the_children_that_it_would_share(run, restart):
    jumped = restart(run.jumped())
    for derive in (
        lambda: jumped.child(5),
        lambda: jumped.hashed_child("muon"),
        lambda: Ranluxpp(jumped._seed_seq, key=5),
    ):
        with pytest.raises(ValueError, match="jumped"):
            derive()
    assert keys([jumped.spawn(1)[0].child(5), run.jumped(0).child(5)]) == [5, 5]


def test_a_jumped_copy_spawns_no_key_that_was_named(run, restart):
    earlier = run.jumped()
    run.child(2**32 + 1), run.child(7)
    for jumped in earlier, restart(run.jumped()):
        assert keys(jumped.spawn(1)) == [2**32]
        with pytest.raises(ValueError, match=f"the key {2**32 + 1} "):
            jumped.spawn(1)
    assert keys(run.jumped(2).spawn(1)) == [2**33]


def test_child_refuses_the_keys_that_a_jumped_copy_spawned(run):
    run.jumped().jumped().spawn(2)
    run.state = run.state
    for derive in run.child, lambda key: default_rng(run).children([5, key, 2**63]):
        with pytest.raises(ValueError, match=f"spawn has handed out the key {2**33 + 1} "):
            derive(2**33 + 1)
    assert keys([run.child(2**33 - 1), run.child(2**33 + 2)]) == [2**33 - 1, 2**33 + 2]


def test_an_engine_without_keys_keeps_its_jumps():
    last = Ranluxpp(1, engine="james").jumped(2**32 - 1)
    with pytest.raises(ValueError, match="total of jumps"):
        Ranluxpp.loads(last.dumps()).jumped()


def test_version_2_is_written_only_if_there_is_something_to_keep():
    run = Ranluxpp(42)
    run.spawn(0), run.child(2**32), run.hashed_child("muon"), run.jumped()
    assert run.dumps() == (DATA / "checkpoints/v1/ranluxpp.fresh.txt").read_bytes()
    for key in range(100):
        run.child(key)
    assert run.dumps() == (DATA / "checkpoints/v2/ranluxpp.fresh.txt").read_bytes()
    resumed = Ranluxpp.load(DATA / "checkpoints/v2/ranluxpp.keyed.txt")
    for child in resumed.child(17), *resumed.spawn(1):
        assert child.dumps().startswith(b"ranluxpp checkpoint 1")


@pytest.mark.skipif(sys.platform == "win32", reason="it cannot fork")
@pytest.mark.filterwarnings("ignore:.*fork")
@pytest.mark.parametrize("busy_with", ["drawing", "spawning"])
def test_a_forked_worker_has_children_whatever_a_thread_was_doing(busy_with):
    rng, is_busy, forked = default_rng(1), threading.Event(), threading.Event()

    def work():
        with rng.bit_generator.lock if busy_with == "drawing" else _lineage._COUNTING:
            is_busy.set()
            # The fork waits for a thread that is spawning.
            forked.wait(None if busy_with == "drawing" else 0.1)

    (thread := threading.Thread(target=work)).start()
    is_busy.wait()
    if not (pid := os.fork()):
        try:
            signal.signal(signal.SIGALRM, signal.SIG_DFL)
            signal.alarm(20)
            rng.spawn(1)[0].random(), rng.child(5).random(), repr(rng)
            rng.bit_generator.hashed_child("muon"), qmc.LatinHypercube(2, rng=rng)
            os._exit(0)
        finally:
            os._exit(1)
    forked.set()
    thread.join()
    assert os.waitpid(pid, 0)[1] == 0


SPAWNS_UNDER_A_CAP = """
import resource, sys, ranluxpp
rng = ranluxpp.default_rng(1)
with open("/proc/self/statm") as sizes:
    cap = int(sizes.read().split()[0]) * resource.getpagesize() + (40 << 20)
resource.setrlimit(resource.RLIMIT_AS, (cap, cap))
try:
    rng.spawn(int(sys.argv[1]))
except (MemoryError, RuntimeError) as error:
    # That is CPython's error if the memory ends at a lock, which NumPy makes for each generator.
    assert isinstance(error, MemoryError) or "allocate lock" in str(error)
else:
    sys.exit("they all fitted")
print(len(rng.spawn(2)))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
@pytest.mark.parametrize("count", [10**9, 20_000], ids=["names", "engines"])
def test_spawning_more_than_fits_raises_an_exception(count):
    call = [sys.executable, "-c", SPAWNS_UNDER_A_CAP, str(count)]
    assert subprocess.check_output(call, text=True) == "2\n"
