"""A graph on Java's side."""
import dataclasses
import os
from collections.abc import Mapping
from typing import Any

import pandas as pd

from ._arrays import to_strings
from ._edges import Crossing, Source
from ._errors import UsageError, warn_of
from ._jvm import embedded, translating
from ._keywords import Keywords, absolute, are_edges, reading_keywords
from ._nodes import Nodes
from ._progress import Notes, finish
from ._sources import source_of


@dataclasses.dataclass(frozen=True)
class Loaded:
    """Java's LoadedGraph. `nodes` is None for a file, whose nodes are text."""

    java: Any
    name: str
    nodes: Nodes | None
    notes: Notes


class Graph:
    """A graph that is converted once, for repeated calls. Later changes to `data` in memory do not reach it.

    The keywords are those of reading, such as `weights` and `directed`, and hold for every call. A call that gives
    others converts the data again, once.
    """

    def __init__(self, data: object, **keywords: object) -> None:
        with translating():
            Keywords("info", keywords)
            self._keywords = {
                key: value.copy() if isinstance(value, pd.DataFrame) else value for key, value in keywords.items()
            }
            self._source = detach(data, keywords, copy=True)
            self._readings: dict[str, Loaded] = {}
            loaded = self._load(self._keywords)
        self._summary = loaded.notes.lines[0]
        warn_of(loaded.notes.warnings)

    def __repr__(self) -> str:
        return f"<clout.Graph: {self._summary}>"

    def __getstate__(self) -> dict[str, object]:
        """Java's objects cannot be pickled, so another process converts the data anew."""
        return {**self.__dict__, "_readings": {}}

    def _merged(self, keywords: Mapping[str, object]) -> dict[str, object]:
        given = {key: value for key, value in keywords.items() if value is not None}
        directions = {"directed", "undirected"}
        overridden = directions if directions & given.keys() else set()
        return {**keywords, **{key: value for key, value in self._keywords.items() if key not in overridden}, **given}

    def _load(self, keywords: Mapping[str, object]) -> Loaded:
        node_table = keywords.get("node_table")
        if isinstance(node_table, pd.DataFrame) and node_table is not self._keywords.get("node_table"):
            return load(self._source, keywords)
        key = repr(sorted((name, str(value)) for name, value in _of_reading(keywords).items()))
        if key not in self._readings:
            self._readings[key] = load(self._source, keywords)
        return self._readings[key]


def detach(data: object, keywords: Mapping[str, object], copy: bool) -> Source | str:
    """The path of a file, or the data in memory."""
    return absolute(data, "graph") if isinstance(data, (str, os.PathLike)) else source_of(data, keywords, copy)


def _of_reading(keywords: Mapping[str, object]) -> dict[str, object]:
    """The keywords that decide what is read. Where `pick` chooses edges, those include their costs and teams."""
    given = {key: value for key, value in keywords.items() if value is not None}
    wanted = reading_keywords()
    if are_edges(given) and given.keys() & {"cost", "per_team"}:
        wanted |= {"players", "cost", "teams"}
    return {key: value for key, value in given.items() if key in wanted}


def load(source: Source | str, keywords: Mapping[str, object]) -> Loaded:
    reading = _of_reading(keywords)
    flags = Keywords("pick" if "players" in reading else "info", {**reading, "threads": keywords.get("threads")}).java
    node_table = keywords.get("node_table")
    held = crossing = None
    if not isinstance(source, str):
        held = embedded("HeldEdges")(flags, source.format, to_strings(source.keywords))
        edges = source.edges(held, keywords)
        if isinstance(node_table, pd.DataFrame):
            edges = edges.with_node_table(node_table, held)
        crossing = Crossing(edges, held)
    elif isinstance(node_table, pd.DataFrame):
        raise UsageError("node_table must be a path when the graph is one. Write the frame with to_csv.")
    name = source if isinstance(source, str) else source.format
    task = embedded("Task").read(flags, name, held)
    notes = finish(task, quiet=True)
    java = task.graph().get()
    return Loaded(java, name, crossing.nodes(java.graph()) if crossing else None, notes)
