"""The Python form of the job in docs/start.md."""

import re
import subprocess
import sys

from expected import REPOSITORY


def test_the_job_prints_what_the_other_languages_do(tmp_path):
    page = (REPOSITORY / "docs/start.md").read_text(encoding="utf-8")
    job, output = (re.search(f"```{kind}\n([^`]*)```", page)[1] for kind in ("python", "text"))
    assert subprocess.check_output([sys.executable, "-c", job], cwd=tmp_path, text=True) == output
