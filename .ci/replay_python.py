"""Makes the calls of released/calls.py with whichever package clout is on the path.

"record FOLDER", run on the release, writes there what it promises and a pickle of each result. "check FOLDER", run on
the checkout, fails if a promise is broken or a pickle does not open whole.
"""
import json
import os
import pickle
import runpy
import sys
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import clout
import portraits
from comparisons import lost_from_json

CALLS = Path(__file__).resolve().parent / "released" / "calls.py"


class Calls:
    def __init__(self) -> None:
        self.names = runpy.run_path(str(CALLS))

    def make(self, call: str, depth: portraits.Depth) -> tuple[object, object]:
        """The result, which may be an error, and a portrait of it and of the kinds of warning that it gave."""
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            try:
                result = eval(call, self.names)
            except clout.CloutError as error:
                return error, {"raises": portraits.lineage(type(error))}
        kinds = {name: True for warning in caught for name in portraits.lineage(warning.category)}
        return result, {"returns": portraits.of_result(result, depth), "warns": kinds}

    def with_every_keyword(self, function: str) -> str:
        """A call that gives None for each keyword that it does not need. The release lists them in its refusal."""
        plain = self.names["PLAIN"][function]
        start = f"clout.{function}({plain}{', ' if plain else ''}"
        refusal, _ = self.make(start + "zzzzzzzz=0)", "shape")
        keywords = str(refusal).split("It takes ")[1].rstrip(".").split(", ")
        return start + ", ".join(f"{key}=None" for key in keywords if f" {key}=" not in plain) + ")"


def record(folder: Path) -> int:
    calls = Calls()
    functions = [name for name in clout.__all__ if name.islower()]
    depths: dict[str, portraits.Depth] = {
        **dict.fromkeys(map(calls.with_every_keyword, ["Graph", *functions]), "shape"),
        **dict.fromkeys(calls.names["EXACT"], "values"),
        **dict.fromkeys(calls.names["SHAPED"] + calls.names["REFUSED"], "shape"),
    }
    records: list[object] = []
    for call, depth in depths.items():
        result, portrait = calls.make(call, depth)
        if isinstance(result, Exception) != (call in calls.names["REFUSED"]):
            raise SystemExit(f"FAIL: the list is wrong: in the release, {call} gives {result!r}")
        whole = portraits.of_result(result, "notes")
        (folder / f"{len(records)}.pickle").write_bytes(pickle.dumps(result))
        records.append({"call": call, "depth": depth, "portrait": portrait, "whole": whole})
    (folder / "promises.json").write_text(json.dumps({"package": portraits.of_package(), "calls": records}))
    return 0


def lost(promised: object, subject: str, observe: Callable[[], object]) -> Iterator[str]:
    try:
        found = list(lost_from_json(promised, json.loads(json.dumps(observe())), "$"))
    except Exception as error:
        found = [f"it raises {error!r}"]
    if found:
        yield "\n    ".join([f"FAIL: {subject}", *(line[:300] for line in found[:3])])


def check(folder: Path) -> int:
    calls = Calls()
    promises: dict[str, Any] = json.loads((folder / "promises.json").read_text())
    failures = list(lost(promises["package"], "the names and signatures of the package", portraits.of_package))
    for number, promise in enumerate(promises["calls"]):
        call, stored = promise["call"], (folder / f"{number}.pickle").read_bytes()
        failures += lost(promise["portrait"], call, lambda: calls.make(call, promise["depth"])[1])
        failures += lost(
            promise["whole"], f"the pickle of {call}", lambda: portraits.of_result(pickle.loads(stored), "notes")
        )
    print(*failures, f"Replayed {len(promises['calls'])} calls and their pickles; failures: {len(failures)}", sep="\n")
    return 1 if failures else 0


if __name__ == "__main__":
    os.chdir(sys.argv[2])
    sys.exit({"record": record, "check": check}[sys.argv[1]](Path.cwd()))
