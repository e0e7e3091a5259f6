import os
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

import clout


@pytest.fixture(scope="session")
def root():
    return Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def jar():
    return Path(clout.__file__).with_name("clout.jar")


@pytest.fixture(scope="session")
def cli(jar):
    """What the command line prints."""
    def run(*words):
        return subprocess.run(["java", "-jar", jar, *map(str, words)], capture_output=True, text=True, check=True)
    return run


@pytest.fixture
def fresh():
    """Runs a script in a new interpreter. The time limit only turns a hang into a failure."""
    def run(script, **environment):
        done = subprocess.run(
            [sys.executable, "-c", textwrap.dedent(script)],
            capture_output=True, text=True, env={**os.environ, **environment}, timeout=300,
        )
        assert done.returncode == 0, done.stderr
        return done
    return run
