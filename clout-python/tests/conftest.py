import os
import re
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

import clout
from clout import _progress


@pytest.fixture(autouse=True)
def no_message_names_a_flag(monkeypatch):
    """Fails any test in which a note, or the error of a command, names a flag in place of a keyword."""
    said = []
    from_texts, error_of = _progress.from_texts, _progress.error_of

    def notes(texts):
        said.extend(from_texts(texts))
        return from_texts(texts)

    def error(failure):
        said.append(str(failure.message()))
        return error_of(failure)

    monkeypatch.setattr(_progress, "from_texts", notes)
    monkeypatch.setattr(_progress, "error_of", error)
    yield
    assert [message for message in said if re.search(r"(?<![\w-])--[a-z]", message)] == []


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
