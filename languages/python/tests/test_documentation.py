"""The examples in the manual and in the docstrings."""

import doctest
import importlib.metadata
import importlib.resources
import re

import numpy as np
from expected import REPOSITORY

import ranluxpp


def run(text, name, names):
    examples = doctest.DocTestParser().get_doctest(text, names, name, name, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert failed == 0
    return attempted


def test_the_manual(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = (REPOSITORY / "docs/python.md").read_text(encoding="utf-8")
    assert "```python" not in page, "write examples as pycon, which this test runs"
    assert run(re.sub("(?m)^```.*$", "", page), "python.md", {}) > 0


def test_the_manual_has_no_link_that_would_break_on_pypi():
    page = (REPOSITORY / "docs/python.md").read_text(encoding="utf-8")
    assert re.findall(r"\]\((?!https://).*?\)", page) == []


def test_public_names_have_docstrings_whose_examples_run():
    members = [value for name, value in vars(ranluxpp.Ranluxpp).items() if name[0] != "_"]
    public = [ranluxpp, *(getattr(ranluxpp, name) for name in ranluxpp.__all__), *members]
    assert [value for value in public if not value.__doc__] == []
    names = {"np": np, "ranluxpp": ranluxpp}
    assert sum(run(value.__doc__, repr(value), names) for value in public) > 0


def test_the_wheel_has_its_types_and_version():
    files = {file.name for file in importlib.resources.files(ranluxpp).iterdir()}
    assert {"py.typed", "_native.pyi"} <= files
    assert ranluxpp.__version__ == importlib.metadata.version("ranluxpp")
